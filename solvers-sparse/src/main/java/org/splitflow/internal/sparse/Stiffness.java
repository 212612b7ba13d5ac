package org.splitflow.internal.sparse;

import org.splitflow.internal.chain.Chain;

/**
 * Estimates from a sample by how much stiff shares slow iteration down. Where one arc of each vertex takes nearly all, the
 * flow runs in loops that it seldom leaves. The slowing was measured to follow the typical ratio of a vertex's heaviest arc
 * to its second, on random networks and cubes with ratios spread over 3 to 14 powers of ten.
 */
final class Stiffness {
    private static final int SAMPLES = 64;
    /** That of the generated families, on which the forecast was measured. */
    private static final double USUAL_RATIO = 1.6;
    /** Beyond this the sweeps themselves are the better evidence. */
    private static final double MOST = 20;

    private Stiffness() {}

    /** At least 1. */
    static double of(Chain chain) {
        int samples = Math.min(SAMPLES, chain.size());
        double logarithms = 0;
        for (int i = 0; i < samples; i++) {
            int vertex = (int) ((long) i * chain.size() / samples);
            double heaviest = 0;
            double second = 0;
            for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                second = Math.max(second, Math.min(heaviest, chain.weight()[arc]));
                heaviest = Math.max(heaviest, chain.weight()[arc]);
            }
            logarithms += second > 0 ? Math.log(heaviest / second) : 0;
        }
        return Math.max(1, Math.min(MOST, Math.exp(logarithms / samples) / USUAL_RATIO));
    }
}
