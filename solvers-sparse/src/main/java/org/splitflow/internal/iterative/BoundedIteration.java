package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.splitflow.SolveContext;
import org.splitflow.Work;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.Refusals;

/**
 * Solves a component for one inflow by iterative refinement, until the {@link ErrorBound} proves the result accurate
 * enough. It has two methods, and the second goes on from where the first gave up.
 */
public final class BoundedIteration {
    /** The first solve shrinks the residual by this factor, which is enough for one round of refinement to finish. */
    private static final double FIRST_REDUCTION = 1e-7;
    /**
     * The largest residual allowed at a vertex, relative to its throughput, even if the error bound would allow more.
     * Otherwise arcs that saturate together would not tie.
     */
    private static final double LOOSEST_BALANCE = 2e-14;
    /**
     * No round aims for a smaller reduction: at about this one, BiCGSTAB's updated residual drifts from the true one.
     */
    private static final double DEEPEST_REDUCTION = 1e-12;
    /** A round aims at this fraction of the residual that it needs, since it measures another norm than the bound. */
    private static final double MARGIN = 0.3;
    /** A round that gained nothing shows that the two norms are far apart, so the later ones aim at this fraction. */
    private static final double IDLE_MARGIN = 1e-4;
    /** A correction no longer suits throughputs whose proportions differ from those of its guess by this factor. */
    private static final double STALE = 10;

    private static final int MOST_SET_UPS = 3;
    private static final int MOST_ROUNDS = 20;
    /** An iteration is given up once this many rounds together have not halved the imbalance. */
    private static final int IDLE_ROUNDS = 3;

    /**
     * Every vertex gets this part of the inflow too, so that no throughput underflows. That is less than what {@code
     * RareStates} allows for, which finds the true levels of the vertices that this drowns.
     */
    private static final double DUST = 1e-290;

    /** A throughput below this part of the inflow may be mostly dust. */
    private static final double DUSTY = 1e-250;

    private final double[] inflow;

    /** The iteration counts in units of 2 to this power, in which the total inflow is about 1. */
    private final int exponent;

    private final Throughputs throughputs;
    private final Feed feed;
    private final double bound;
    private final SolveContext context;
    private int setUps;
    private boolean isDusty;

    /** Decides whether a method is still worth its time. */
    @FunctionalInterface
    public interface Patience {
        /** Returns whether to go on, given the work done and the work predicted to be left, both in plain sweeps. */
        boolean lasts(double done, double left);
    }

    /** The bound is the relative error allowed in a level. */
    public BoundedIteration(Equations equations, double[] inflow, double bound, SolveContext context) {
        context.requireMemory(24.0 * Double.BYTES * inflow.length);
        context.progress("iterating on " + inflow.length + " vertices");
        this.inflow = inflow;
        feed = Feed.of(inflow);
        if (!Double.isFinite(feed.total())) {
            throw Refusals.outOfRange();
        }
        exponent = Math.getExponent(feed.total());
        double[] dusted = new double[inflow.length];
        Arrays.fill(dusted, DUST);
        for (int vertex : feed.vertices()) {
            dusted[vertex] += Math.scalb(inflow[vertex], -exponent);
        }
        throughputs = new Throughputs(equations, dusted);
        this.bound = bound;
        this.context = context;
    }

    /** Returns an iteration to the same bound on other equations, which starts from a guess of their levels. */
    public BoundedIteration on(Equations others, double[] inflow, double[] levels) {
        BoundedIteration iteration = new BoundedIteration(others, inflow, bound, context);
        Arrays.setAll(
                iteration.throughputs.high,
                vertex -> Math.scalb(levels[vertex], exponent - iteration.exponent) / others.unit[vertex]);
        return iteration;
    }

    public double[] inflow() {
        return inflow;
    }

    /** Whether a set-up has found a throughput near the smallest that a double can hold beside the inflow. */
    public boolean isOutOfRange() {
        return isDusty;
    }

    /**
     * Returns each vertex's depth under a guess: its throughput times the resistance of a path to it from the busiest
     * vertex. That is about how often flow returns to it before it escapes, and how much an error in its balance grows.
     */
    public double[] depths(double[] guess) {
        Throughputs guessed = new Throughputs(throughputs.equations, throughputs.inflow);
        guessed.set(guess);
        return ErrorBound.depths(guessed);
    }

    /**
     * Returns the levels by sweeps alone, each with a relative error proven to be within the bound. It returns empty if
     * the patience or the rounds run out first, or if the iteration breaks down.
     */
    public Optional<double[]> bySweeps(Patience patience) {
        Refinement refinement = new Refinement(throughputs, feed, null, patience);
        return attempt("iterative", refinement, () -> {
            refinement.start(FIRST_REDUCTION);
            return refineUntilProven(refinement, () -> true);
        });
    }

    /**
     * As {@link #bySweeps}, but with a coarse correction in each sweep. It sets the correction up where needed, and
     * asks whether to go on whenever a round has stalled.
     */
    public Optional<double[]> byCycles(CoarseCorrection correction, Patience patience, BooleanSupplier goesOn) {
        Refinement refinement = new Refinement(throughputs, feed, correction, patience);
        return attempt("multilevel", refinement, () -> {
            Optional<double[]> earlier = correction.guess();
            earlier.ifPresent(throughputs::set);
            if (earlier.isEmpty() && !setUp(correction, refinement)) {
                return false;
            }
            refinement.round(throughputs.residual(), FIRST_REDUCTION);
            return refineUntilProven(
                    refinement,
                    () -> !refinement.hasStalled() || (goesOn.getAsBoolean() && recovers(correction, refinement)));
        });
    }

    private Optional<double[]> attempt(String method, Refinement refinement, BooleanSupplier proves) {
        if (feed.total() == 0) {
            return Optional.of(new double[throughputs.high.length]);
        }
        context.phase(PhaseClock.ITERATING);
        boolean isProven = proves.getAsBoolean();
        context.count("sweeps", refinement.sweeps());
        context.count(Work.OPERATIONS, refinement.operations());
        context.chose(isProven ? method : method + " given up");
        return isProven ? Optional.of(throughputs.toLevels(Math.scalb(1.0, exponent))) : Optional.empty();
    }

    /** After a stall, sets the correction up again if it is stale. Returns whether there is any hope left. */
    private boolean recovers(CoarseCorrection correction, Refinement refinement) {
        return throughputs.spreadOver(correction.guess().orElseThrow()) < STALE
                || (setUps < MOST_SET_UPS && setUp(correction, refinement));
    }

    private boolean setUp(CoarseCorrection correction, Refinement refinement) {
        setUps++;
        double[] guess = throughputs.high.clone();
        boolean isSetUp =
                PhaseClock.during("coarsening", () -> correction.setUp(guess, throughputs.inflow, refinement::affords));
        isDusty |= Arrays.stream(guess).anyMatch(each -> each < DUSTY);
        throughputs.set(guess);
        return isSetUp;
    }

    private boolean refineUntilProven(Refinement refinement, BooleanSupplier getsReady) {
        double[] imbalances = new double[MOST_ROUNDS + 1];
        double margin = MARGIN;
        for (int round = 1; !refinement.isGivenUp() && getsReady.getAsBoolean(); round++) {
            double[] residual = throughputs.residual();
            double imbalance = throughputs.imbalance(residual);
            // Better paths are worth a search only once refining has done what it can.
            boolean isBalanced = imbalance <= LOOSEST_BALANCE;
            double error = ErrorBound.of(throughputs, residual, isBalanced ? bound : Double.POSITIVE_INFINITY);
            if (isBalanced && ErrorBound.isWithin(error, bound)) {
                return true;
            }
            imbalances[round] = imbalance;
            if (round == MOST_ROUNDS || isIdle(imbalances, round, IDLE_ROUNDS) || Double.isNaN(error)) {
                return false;
            }
            if (isIdle(imbalances, round, 1)) {
                refinement.wasIdle();
                margin = IDLE_MARGIN;
            }
            refinement.round(
                    residual,
                    Math.max(DEEPEST_REDUCTION, margin * Math.min(bound / error, LOOSEST_BALANCE / imbalance)));
        }
        return false;
    }

    /**
     * Whether the last rounds together have not halved the imbalance. One near 1 says nothing: throughputs that are
     * still noise have it, however much they shrink.
     */
    private static boolean isIdle(double[] imbalances, int round, int rounds) {
        return round > rounds && imbalances[round] < 0.01 && imbalances[round] > imbalances[round - rounds] / 2;
    }
}
