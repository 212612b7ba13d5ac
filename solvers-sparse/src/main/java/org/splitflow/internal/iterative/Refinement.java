package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The rounds in which one method improves the throughputs.
 *
 * <p>A large chain leaks slowly, which gives A one tiny eigenvalue that would slow the iteration down. So we iterate on
 * the <em>closed chain</em> instead, in which all that leaks enters again, distributed like the inflow. The throughputs
 * are that chain's steady state, scaled so that the flow that leaks equals the inflow.
 */
final class Refinement {
    private static final long MOST_SWEEPS = 20_000;
    /** The operations of BiCGSTAB itself, for each vertex and sweep. */
    private static final long VECTOR_OPERATIONS = 14;
    /**
     * A round ends once this many cycles have not halved the residual. Where flow circles
     * 10ᵏ times before it leaves a set of vertices, rounding lets a round gain only 16 − k digits.
     */
    private static final int STALL = 24;

    private static final int PLAIN_STALL = 100;
    private static final double FIRST_DIGITS = 5;

    private final Throughputs throughputs;
    private final Equations equations;
    private final Feed feed;
    private final BiCgStab krylov;
    private final BoundedIteration.Patience patience;
    private final Convergence convergence;
    private final long plainOperations;
    private final @Nullable CoarseCorrection correction;
    /** One over each vertex's throughput. */
    private final double[] scale;

    private long operations;
    private boolean hasStalled;
    private boolean isGivenUp;

    Refinement(
            Throughputs throughputs,
            Feed feed,
            @Nullable CoarseCorrection correction,
            BoundedIteration.Patience patience) {
        this.throughputs = throughputs;
        this.feed = feed;
        this.correction = correction;
        this.patience = patience;
        equations = throughputs.equations;
        krylov = new BiCgStab(equations, feed, correction == null ? y -> y : correction::apply);
        scale = new double[throughputs.high.length];
        convergence = new Convergence(scale.length);
        plainOperations = equations.operations() + VECTOR_OPERATIONS * scale.length;
    }

    /** Finds a first approximation from a vector of ones, which needs no exact residual. */
    void start(double reduction) {
        double[] y = new double[scale.length];
        double[] residual = new double[scale.length];
        Arrays.fill(y, -1);
        krylov.apply(y, residual);
        operations += plainOperations;
        Arrays.fill(y, 1);
        Arrays.fill(scale, 1);
        improve(y, residual, reduction);
        throughputs.set(y);
    }

    /** Shrinks the residual r by about this factor, and overwrites it. The closed chain's is r − feed·surplus. */
    void round(double[] residual, double reduction) {
        for (int i = 0; i < scale.length; i++) {
            scale[i] = 1 / throughputs.high[i];
        }
        feed.add(-throughputs.surplus(), residual);
        equations.precondition(residual);
        double[] step = new double[scale.length];
        improve(step, residual, reduction);
        throughputs.add(step);
    }

    private void improve(double[] y, double[] residual, double wanted) {
        double digitsBefore = convergence.digits();
        int stepsBefore = convergence.steps();
        long perSweep = plainOperations + (correction == null ? 0 : correction.operations());
        hasStalled = false;
        krylov.improve(y, residual, scale, reduction -> {
            operations += perSweep;
            convergence.add(digitsBefore - Math.log10(reduction));
            if (!(reduction > wanted)) {
                return false;
            }
            hasStalled = stalls(convergence.steps() - stepsBefore);
            return goesOn(convergence.stepsLeft() * perSweep / plainOperations) && !hasStalled;
        });
        krylov.toThroughputs(y);
        // That takes the correction and a backward sweep.
        operations += perSweep - plainOperations + equations.operations() / 2;
    }

    /** Plain sweeps can linger and then go on. So they get more time, and never stall before their first digits. */
    private boolean stalls(int steps) {
        int window = correction == null ? Math.max(PLAIN_STALL, steps / 3) : STALL;
        return steps > window
                && (correction != null || convergence.gainedInLast(steps) > FIRST_DIGITS)
                && convergence.gainedInLast(window) < Math.log10(2);
    }

    /** Counts work that is done outside the rounds, and returns whether the patience lasts. */
    boolean affords(long more) {
        operations += more;
        return goesOn(Double.POSITIVE_INFINITY);
    }

    private boolean goesOn(double left) {
        isGivenUp = sweeps() >= MOST_SWEEPS || !patience.lasts((double) operations / plainOperations, left);
        return !isGivenUp;
    }

    /** The last round did not halve the imbalance. If it stalled, the later ones take a plainer correction. */
    void wasIdle() {
        if (hasStalled && correction != null) {
            correction.stopRepeating();
        }
    }

    long sweeps() {
        return krylov.sweeps();
    }

    long operations() {
        return operations;
    }

    boolean hasStalled() {
        return hasStalled;
    }

    boolean isGivenUp() {
        return isGivenUp;
    }
}
