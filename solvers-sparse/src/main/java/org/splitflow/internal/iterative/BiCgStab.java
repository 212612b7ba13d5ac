package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Parallel;

/**
 * BiCGSTAB (van der Vorst, 1992) on a closed chain. Its vector steps are fused, since each costs a pass over memory.
 * Nothing here is trusted: the caller checks the result. One instance serves one thread.
 */
final class BiCgStab {
    private static final int BLOCK = 1 << 16;

    private final Equations equations;
    private final Feed feed;
    private final double[] p;
    private final double[] v;
    private final double[] t;
    private long sweeps;

    /** Decides after each step whether to go on. */
    @FunctionalInterface
    interface Watcher {
        /** The residual has shrunk to this part of what it was. */
        boolean goesOn(double reduction);
    }

    BiCgStab(Equations equations, Feed feed) {
        this.equations = equations;
        this.feed = feed;
        p = new double[equations.leak.length];
        v = new double[equations.leak.length];
        t = new double[equations.leak.length];
    }

    long sweeps() {
        return sweeps;
    }

    /**
     * Adds to y what takes its preconditioned residual r away, until the watcher is content or the method breaks down.
     * Norms and inner products are taken on the vectors times the scale.
     */
    void improve(double[] y, double[] r, double[] scale, Watcher watcher) {
        System.arraycopy(r, 0, p, 0, r.length);
        double rho = withShadow(r, scale);
        Arrays.fill(v, 0);
        double first = halfStep(r, 0, scale);
        while (true) {
            apply(p, v);
            double alpha = rho / withShadow(v, scale);
            if (!Double.isFinite(alpha)) {
                return;
            }
            if (!watcher.goesOn(halfStep(r, alpha, scale) / first)) {
                fullStep(y, r, alpha, 0, 0);
                return;
            }
            apply(r, t);
            double[] step = stabilise(r, scale);
            double omega = step[0];
            double beta = step[1] / rho * (alpha / omega);
            if (!Double.isFinite(beta)) {
                fullStep(y, r, alpha, 0, 0);
                return;
            }
            fullStep(y, r, alpha, omega, beta);
            rho = step[1];
        }
    }

    void apply(double[] y, double[] image) {
        Interrupts.check();
        equations.apply(y, feed, image);
        sweeps++;
    }

    /** A fixed positive vector with no pattern, so that no structure of the network is orthogonal to it. */
    private static double shadow(int i) {
        return 0.5 + ((i * 0x9E3779B9) >>> 8) * 0x1p-24;
    }

    private double withShadow(double[] vector, double[] scale) {
        return sums(1, (from, to, sums) -> {
            double product = 0;
            for (int i = from; i < to; i++) {
                product += shadow(i) * scale[i] * vector[i];
            }
            sums[0] = product;
        })[0];
    }

    /** r −= α·v; returns its norm. */
    private double halfStep(double[] r, double alpha, double[] scale) {
        return sums(1, (from, to, sums) -> {
            double norm = 0;
            for (int i = from; i < to; i++) {
                r[i] -= alpha * v[i];
                norm += Math.abs(r[i]) * scale[i];
            }
            sums[0] = norm;
        })[0];
    }

    /** The ω that minimises r − ω·t, and the product of that with the shadow. */
    private double[] stabilise(double[] r, double[] scale) {
        double[] products = sums(4, (from, to, sums) -> {
            double tr = 0;
            double tt = 0;
            double shadowR = 0;
            double shadowT = 0;
            for (int i = from; i < to; i++) {
                double scaledR = scale[i] * r[i];
                double scaledT = scale[i] * t[i];
                tr += scaledT * scaledR;
                tt += scaledT * scaledT;
                shadowR += shadow(i) * scaledR;
                shadowT += shadow(i) * scaledT;
            }
            System.arraycopy(new double[] {tr, tt, shadowR, shadowT}, 0, sums, 0, 4);
        });
        double omega = products[0] / products[1];
        return new double[] {omega, products[2] - omega * products[3]};
    }

    private void fullStep(double[] y, double[] r, double alpha, double omega, double beta) {
        Parallel.ranges(equations.threads, y.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] += alpha * p[i] + omega * r[i];
                r[i] -= omega * t[i];
                p[i] = r[i] + beta * (p[i] - omega * v[i]);
            }
        });
    }

    /** Work on a range of the vectors, which leaves its parts of some sums. */
    @FunctionalInterface
    private interface Summing {
        void run(int from, int to, double[] sums);
    }

    /** The parts are added in their order, so that the digits do not depend on the number of threads. */
    private double[] sums(int count, Summing task) {
        double[][] parts = new double[(p.length - 1) / BLOCK + 1][count];
        Parallel.blocks(
                p.length < 2 * BLOCK ? 1 : equations.threads,
                p.length,
                BLOCK,
                (from, to) -> task.run(from, to, parts[from / BLOCK]));
        for (int block = 1; block < parts.length; block++) {
            for (int i = 0; i < count; i++) {
                parts[0][i] += parts[block][i];
            }
        }
        return parts[0];
    }
}
