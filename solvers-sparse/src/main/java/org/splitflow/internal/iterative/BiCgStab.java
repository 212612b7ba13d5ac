package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Parallel;

/**
 * BiCGSTAB (van der Vorst, 1992) on the closed chain of {@link Refinement}. Its vector operations are fused,
 * since each costs a pass over memory. Nothing here is trusted: the caller checks the result. One instance serves one
 * thread.
 */
final class BiCgStab {
    private final Equations equations;
    private final Feed feed;
    private final UnaryOperator<double[]> correction;
    private final double[] p;
    private final double[] v;
    private final double[] t;
    private long sweeps;

    /** Decides after each sweep whether to go on. */
    @FunctionalInterface
    interface Watcher {
        /** Returns whether to go on, given the residual's norm as a fraction of its norm at the start. */
        boolean goesOn(double reduction);
    }

    /** The correction is applied to each vector before the preconditioner Q, and must be linear. */
    BiCgStab(Equations equations, Feed feed, UnaryOperator<double[]> correction) {
        this.equations = equations;
        this.feed = feed;
        this.correction = correction;
        p = new double[equations.leak.length];
        v = new double[equations.leak.length];
        t = new double[equations.leak.length];
    }

    long sweeps() {
        return sweeps;
    }

    /**
     * Improves y, whose preconditioned residual is r, until the watcher says to stop or the method breaks down. It
     * overwrites r. Norms and inner products weight entry i by {@code scale[i]}.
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
            double reduction = halfStep(r, alpha, scale) / first;
            if (!watcher.goesOn(reduction)) {
                fullStep(y, r, alpha, 0, 0);
                return;
            }
            apply(r, t);
            Stabilising step = stabilise(r, scale);
            double omega = step.omega();
            double beta = step.rho() / rho * (alpha / omega);
            if (!Double.isFinite(beta)) {
                fullStep(y, r, alpha, 0, 0);
                return;
            }
            fullStep(y, r, alpha, omega, beta);
            if (!watcher.goesOn(reduction * step.shrinking())) {
                return;
            }
            rho = step.rho();
        }
    }

    void apply(double[] y, double[] image) {
        Interrupts.check();
        equations.apply(correction.apply(y), feed, image);
        sweeps++;
    }

    /** Turns a vector that {@link #improve} has found into the throughputs that it stands for. */
    void toThroughputs(double[] y) {
        System.arraycopy(correction.apply(y), 0, y, 0, y.length);
        equations.toThroughputs(y);
    }

    /**
     * Returns entry i of the shadow residual. That vector is fixed, positive and pseudo-random, so that no structure of
     * the network is orthogonal to it.
     */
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

    /** Sets r −= α·v, and returns the scaled 1-norm of the new r. */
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

    /**
     * The step from r to r − ω·t that has the least 2-norm.
     *
     * @param rho the new residual's inner product with the shadow residual
     * @param shrinking its 2-norm over that of r, which stands in for the ratio of the 1-norms
     */
    private record Stabilising(double omega, double rho, double shrinking) {}

    private Stabilising stabilise(double[] r, double[] scale) {
        double[] products = sums(5, (from, to, sums) -> {
            double tr = 0;
            double tt = 0;
            double rr = 0;
            double shadowR = 0;
            double shadowT = 0;
            for (int i = from; i < to; i++) {
                double scaledR = scale[i] * r[i];
                double scaledT = scale[i] * t[i];
                tr += scaledT * scaledR;
                tt += scaledT * scaledT;
                rr += scaledR * scaledR;
                shadowR += shadow(i) * scaledR;
                shadowT += shadow(i) * scaledT;
            }
            System.arraycopy(new double[] {tr, tt, shadowR, shadowT, rr}, 0, sums, 0, 5);
        });
        double omega = products[0] / products[1];
        double shrinking = Math.sqrt(Math.max(Math.ulp(1.0), 1 - omega * products[0] / products[4]));
        return new Stabilising(omega, products[2] - omega * products[3], shrinking);
    }

    private void fullStep(double[] y, double[] r, double alpha, double omega, double beta) {
        Parallel.overVector(equations.threads, y.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] += alpha * p[i] + omega * r[i];
                r[i] -= omega * t[i];
                p[i] = r[i] + beta * (p[i] - omega * v[i]);
            }
        });
    }

    /** Works on a range of the vectors, and writes that range's partial sums into the given array. */
    @FunctionalInterface
    private interface Summing {
        void run(int from, int to, double[] sums);
    }

    /**
     * Runs the task on fixed blocks, and returns the totals. The partial sums are added in block order, so that the
     * rounding does not depend on the number of threads.
     */
    private double[] sums(int count, Summing task) {
        double[][] parts = new double[(p.length - 1) / Parallel.VECTOR_BLOCK + 1][count];
        Parallel.overVector(
                equations.threads, p.length, (from, to) -> task.run(from, to, parts[from / Parallel.VECTOR_BLOCK]));
        for (int block = 1; block < parts.length; block++) {
            for (int i = 0; i < count; i++) {
                parts[0][i] += parts[block][i];
            }
        }
        return parts[0];
    }
}
