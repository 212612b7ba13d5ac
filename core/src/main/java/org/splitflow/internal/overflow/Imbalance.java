package org.splitflow.internal.overflow;

import java.util.Arrays;
import org.splitflow.internal.network.PackedNetwork;

/**
 * What each vertex takes in beyond what it gives out, summed in twice the precision from the network's exact numbers.
 *
 * @param turnover all that passes in and out
 * @param noise the most by which each surplus is off
 */
record Imbalance(double[] surplus, double[] turnover, double[] noise) {
    /** Far above what underflow can take from one vertex's sum. */
    private static final double UNDERFLOW = 1e-316;

    /**
     * Of levels, of which the sink's entry holds the value.
     *
     * @param withHeld whether the held arcs carry their capacities, or nothing
     */
    static Imbalance of(Held held, LowDigits digits, LongVector levels, boolean withHeld) {
        LivePart live = held.live();
        PackedNetwork network = live.network;
        LongVector sums = new LongVector(levels.high.length);
        double[] turnover = new double[levels.high.length];
        sums.add(network.source(), levels.high[network.sink()], levels.low[network.sink()]);
        for (int arc : live.arcs()) {
            int tail = network.tail(arc);
            int head = network.head(arc);
            boolean isHeld = held.holds(arc);
            if (tail != head && (withHeld || !isHeld)) {
                double flow = isHeld ? network.capacity(arc) : live.shares[arc] * levels.high[tail];
                double rest = isHeld
                        ? digits.capacities()[arc]
                        : levels.restOfProduct(tail, live.shares[arc], digits.shares()[arc]);
                sums.add(head, flow, rest);
                sums.add(tail, -flow, -rest);
                turnover[head] += Math.abs(flow);
                turnover[tail] += Math.abs(flow);
            }
        }
        double[] noise = new double[turnover.length];
        for (int vertex : live.vertices) {
            int terms = live.out.start()[vertex + 1]
                    - live.out.start()[vertex]
                    + live.in.start()[vertex + 1]
                    - live.in.start()[vertex];
            noise[vertex] = LongVector.accuracyOfSum(terms) * turnover[vertex] + UNDERFLOW;
        }
        sums.high[network.sink()] = 0;
        turnover[network.sink()] = 0;
        return new Imbalance(sums.high, turnover, noise);
    }

    /** The imbalance of all vertices together, relative to their turnover. */
    double overall() {
        return Arrays.stream(surplus).map(Math::abs).sum()
                / (Arrays.stream(turnover).sum() + Double.MIN_NORMAL);
    }

    /** Twice the most that each true surplus can be. The last term evens it out, which makes it easier to solve for. */
    double[] cover() {
        double overall = overall();
        double[] cover = new double[surplus.length];
        Arrays.setAll(cover, vertex -> 2 * (Math.abs(surplus[vertex]) + noise[vertex]) + overall * turnover[vertex]);
        return cover;
    }
}
