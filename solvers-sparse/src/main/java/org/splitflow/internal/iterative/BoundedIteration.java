package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.Optional;
import org.splitflow.SolveContext;
import org.splitflow.Work;

/**
 * Solves a component by iterative refinement, until the {@link ErrorBound} proves the result.
 *
 * <p>A large chain leaks slowly, which gives A one tiny eigenvalue that iteration would labour over. So it works on the
 * closed chain instead, which feeds what leaks back in as the inflow does. The levels are that chain's steady state,
 * scaled so that as much leaks as flows in.
 */
public final class BoundedIteration {
    /** Deep enough for one more round to finish. */
    private static final double FIRST_REDUCTION = 1e-7;
    /** Each vertex must balance this well whatever the bound allows, or arcs that saturate together would not tie. */
    private static final double LOOSEST_BALANCE = 2e-14;
    /** BiCGSTAB's own residual parts from the true one at about this reduction. */
    private static final double DEEPEST_REDUCTION = 1e-12;
    /** A round aims this much lower than it must, since it watches another norm than the bound does. */
    private static final double MARGIN = 0.3;

    private static final int MOST_ROUNDS = 10;

    private final Equations equations;
    private final double[] inflow;
    private final Feed feed;
    private final BiCgStab krylov;
    private final Patience patience;
    /** x = high + low: on a large chain the bound needs a residual below the rounding of one double. */
    private final double[] high;

    private final double[] low;
    /** One over each vertex's throughput. */
    private final double[] scale;

    private double digits;
    private boolean givenUp;

    /** Decides whether iteration is still worth its time. */
    @FunctionalInterface
    public interface Patience {
        /** So many sweeps have gained so many decimal digits. */
        boolean lasts(long sweeps, double digits);
    }

    private BoundedIteration(Equations equations, double[] inflow, Feed feed, Patience patience) {
        this.equations = equations;
        this.inflow = inflow;
        this.feed = feed;
        this.patience = patience;
        krylov = new BiCgStab(equations, feed);
        high = new double[inflow.length];
        low = new double[inflow.length];
        scale = new double[inflow.length];
    }

    /** The levels, each with a relative error proven to be below the bound; or nothing, if that cannot be had. */
    public static Optional<double[]> levels(
            Equations equations, double[] inflow, double bound, Patience patience, SolveContext context) {
        Feed feed = Feed.of(inflow);
        if (feed.total() == 0) {
            return Optional.of(new double[inflow.length]);
        }
        context.requireMemory(24.0 * Double.BYTES * inflow.length);
        context.progress("iterating on " + inflow.length + " vertices");
        BoundedIteration iteration = new BoundedIteration(equations, inflow, feed, patience);
        boolean proven = iteration.run(bound);
        context.count("sweeps", iteration.krylov.sweeps());
        context.count(Work.OPERATIONS, iteration.krylov.sweeps() * (equations.operations() + 14L * inflow.length));
        Arrays.setAll(iteration.high, vertex -> iteration.high[vertex] * equations.unit[vertex]);
        return proven ? Optional.of(iteration.high) : Optional.empty();
    }

    private boolean run(double bound) {
        start();
        for (int round = 1; !givenUp; round++) {
            double[] residual = equations.residual(inflow, high, low);
            double error = ErrorBound.of(equations, inflow, high, residual);
            double imbalance = rescale(residual);
            if (ErrorBound.isWithin(error, bound) && imbalance <= LOOSEST_BALANCE) {
                return true;
            }
            if (round == MOST_ROUNDS || Double.isNaN(error)) {
                return false;
            }
            refine(
                    residual,
                    Math.max(DEEPEST_REDUCTION, MARGIN * Math.min(bound / error, LOOSEST_BALANCE / imbalance)));
        }
        return false;
    }

    /** From the same mass at every vertex. */
    private void start() {
        Arrays.fill(scale, 1);
        Arrays.fill(high, -1);
        double[] residual = new double[high.length];
        krylov.apply(high, residual);
        Arrays.fill(high, 1);
        improve(high, residual, FIRST_REDUCTION);
        equations.toThroughputs(high);
        makePositive();
    }

    /** The closed chain's residual is r − feed·Σr. Its correction δ is followed by the scaling that balances the leak. */
    private void refine(double[] residual, double reduction) {
        double excess = sum(residual);
        feed.add(-excess, residual);
        equations.precondition(residual);
        double[] correction = new double[high.length];
        improve(correction, residual, reduction);
        equations.toThroughputs(correction);
        double moreLeaked = leaked(correction);
        double growth = (excess - moreLeaked) / (leaked(high) + moreLeaked);
        boolean positive = true;
        for (int i = 0; i < high.length; i++) {
            double small = low[i] + (correction[i] + growth * (high[i] + correction[i]));
            double sum = high[i] + small;
            low[i] = Equations.errorOfSum(high[i], small, sum);
            high[i] = sum;
            positive &= sum > 0;
        }
        if (!positive) {
            makePositive();
        }
    }

    private void improve(double[] y, double[] residual, double wanted) {
        double before = digits;
        krylov.improve(y, residual, scale, reduction -> {
            digits = Math.max(digits, before - Math.log10(reduction));
            givenUp = reduction > wanted && !patience.lasts(krylov.sweeps(), digits);
            return reduction > wanted && !givenUp;
        });
    }

    /** A faint vertex's level may be mere noise so far. Its size still tells the next round where to look. */
    private void makePositive() {
        for (int i = 0; i < high.length; i++) {
            high[i] = Math.max(Math.abs(high[i]), Double.MIN_NORMAL);
        }
        double factor = feed.total() / leaked(high);
        for (int i = 0; i < high.length; i++) {
            high[i] *= factor;
            low[i] = 0;
        }
    }

    /** Sets the scale, and returns the largest residual relative to its vertex's throughput. */
    private double rescale(double[] residual) {
        double largest = 0;
        for (int i = 0; i < scale.length; i++) {
            scale[i] = 1 / high[i];
            largest = Math.max(largest, Math.abs(residual[i]) * scale[i]);
        }
        return largest;
    }

    private double leaked(double[] levels) {
        double[] leak = equations.leak;
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += leak[i] * levels[i];
        }
        return sum;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
