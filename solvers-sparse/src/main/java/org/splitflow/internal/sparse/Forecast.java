package org.splitflow.internal.sparse;

import java.util.Optional;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.MiddleCut;
import org.splitflow.internal.dense.Kernels;
import org.splitflow.internal.frontal.Plan;

/**
 * The predicted costs of our methods on a chain, all in sweeps. The constants were read off profiles of the generated
 * families and the tuning part of the public list; {@code experiments/auto.txt} tests the resulting choices.
 *
 * @param sweep the time of one sweep, in rough nanoseconds
 * @param sweeps the cost of solving by plain sweeps
 * @param ordering the cost of elimination apart from its fronts
 * @param operations the number of floating-point operations in those fronts
 * @param isWebLike see {@link Growth#isWebLike}; the operations are then far too many
 */
record Forecast(double sweep, double sweeps, double ordering, double operations, boolean isWebLike) {
    /** Multilevel cycles cost about this much on any chain, their set-up included. */
    static final double CYCLES = 300;
    /** Sweeps are chosen only if forecast to be this many times faster, since their forecast is the less certain. */
    private static final double CAUTION = 1.4;

    /** Sweeps cost this much where flow mixes at once, with the residuals and the error bound. */
    private static final double FEWEST_SWEEPS = 35;
    /**
     * A chain's length in slices is its size over a separator's. Each slice costs this many sweeps, times the share of
     * the flow that turns back: what goes forward crosses the whole chain in one sweep.
     */
    private static final double SWEEPS_PER_SLICE = 23;

    /** Ordering, planning and assembling cost this much on any sparse chain. A third of it comes after the plan. */
    private static final double ORDERING = 100;
    /** Elimination's operations over the cube of a separator's size: from 0.4 on a mesh to 7 on a cubic grid. */
    private static final double OPERATIONS_PER_CUBED_SEPARATOR = 3;
    /** That separator is about twice the {@link MiddleCut} on a lattice. A core is irregular, and has better cuts. */
    private static final double SEPARATOR_PER_CUT = 2;

    private static final double CORE_SEPARATOR_PER_CUT = 0.6;
    /** A wider cut is not measured, since it rules elimination out. */
    private static final int WIDEST_CUT = 8192;
    /** A cut this many times narrower than expected may be a waist between two wide halves, so the first half is cut too. */
    private static final int WAIST = 100;

    /** In a random network of this degree, half the vertices end up in one front. */
    private static final double DEGREE_THAT_HALF_FILLS = 6;

    // Rough nanoseconds. An arc takes 1 in a sweep, and assembling fronts grows as their operations to the power 2/3.
    private static final double SWEEP_PER_VERTEX = 3;
    private static final double SWEEP_PER_DENSE_ENTRY = 0.3;
    private static final double VECTOR_OPERATION = 0.016;
    private static final double PLAIN_OPERATION = 0.1;
    private static final double PER_AREA = 5;

    /** A core is what a {@link org.splitflow.internal.chain.Reduction} has left. */
    static Forecast of(Chain chain, boolean isCore) {
        double size = chain.size();
        double arcs = chain.arcCount();
        double sweep = arcs + SWEEP_PER_VERTEX * size;
        if (Component.isDense(chain.size(), chain.arcCount())) {
            return new Forecast(sweep, FEWEST_SWEEPS, 0, operationsOf(size), false);
        }
        // Each of the two estimates is far too large on some shapes.
        double perCutVertex = isCore ? CORE_SEPARATOR_PER_CUT : SEPARATOR_PER_CUT;
        double grown = Growth.separator(chain);
        int widest = (int) Math.min(WIDEST_CUT, grown / perCutVertex);
        double separator = MiddleCut.within(widest, chain)
                .map(MiddleCut::size)
                .flatMap(middle -> middle > widest / WAIST
                        ? Optional.of(middle)
                        : MiddleCut.within(widest, chain, chain.size() / 4)
                                .map(quarter -> Math.max(middle, quarter.size())))
                .map(cut -> perCutVertex * cut)
                .orElse(grown);
        double front = size * arcs / (arcs + DEGREE_THAT_HALF_FILLS * size);
        return new Forecast(
                sweep,
                FEWEST_SWEEPS + SWEEPS_PER_SLICE * slices(chain, size / separator) * backwardShare(chain),
                ORDERING,
                Math.min(OPERATIONS_PER_CUBED_SEPARATOR * Math.pow(separator, 3), operationsOf(front)),
                Growth.isWebLike(chain));
    }

    /** A slice is about two cuts thick, so a short path from the last vertex back to the first limits their number. */
    private static double slices(Chain chain, double most) {
        double crossed = 0;
        for (int vertex = chain.size() - 1; vertex > 0 && crossed < most; crossed += 1 / SEPARATOR_PER_CUT) {
            int earliest = vertex;
            for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                earliest = Math.min(earliest, chain.target()[arc]);
            }
            if (earliest == vertex) {
                return most;
            }
            vertex = earliest;
        }
        return Math.min(crossed, most);
    }

    /**
     * Returns the mean share that leads to earlier vertices, over a sample. It is about a half if arcs go both ways.
     */
    private static double backwardShare(Chain chain) {
        int samples = 32;
        double sum = 0;
        for (int i = 0; i < samples; i++) {
            int vertex = (int) (chain.size() * (i + 0.5) / samples);
            double back = 0;
            for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                back += chain.target()[arc] < vertex ? chain.weight()[arc] : 0;
            }
            sum += back / chain.leaving(vertex);
        }
        return sum / samples;
    }

    /**
     * Returns the forecast for a component that both methods would hold as a dense matrix, where flow mixes in a step.
     */
    static Forecast ofMatrix(int size) {
        return new Forecast(SWEEP_PER_DENSE_ENTRY * size * size, FEWEST_SWEEPS / 2, 0, operationsOf(size), false);
    }

    /** Returns the number of operations to eliminate a dense front of the given number of vertices. */
    private static double operationsOf(double front) {
        return 2.0 / 3 * front * front * front;
    }

    /** Returns the number of vertices in the largest dense front that can be eliminated at the given cost. */
    double frontWithin(double cost) {
        return Math.cbrt(cost / arithmetic(operationsOf(1)));
    }

    private double arithmetic(double count) {
        return count * (Kernels.canVectorise() ? VECTOR_OPERATION : PLAIN_OPERATION) / sweep;
    }

    private double ofFronts(double count) {
        return arithmetic(count) + PER_AREA * Math.pow(count, 2.0 / 3) / sweep;
    }

    double elimination() {
        return ordering + ofFronts(operations);
    }

    /** Returns what elimination still costs once its plan is made. */
    double eliminationBy(Plan plan) {
        return ordering / 3 + ofFronts(plan.operations());
    }

    /** Returns the cost that elimination must beat to be tried first. */
    double iteration() {
        return Math.min(CAUTION * sweeps, CYCLES);
    }

    /**
     * Whether to go on sweeping rather than move on to cycles. BiCGSTAB speeds up as it goes, so a forecast that
     * favours sweeps stands for their first third. One that does not is overruled only by a clear lead.
     */
    boolean favoursSweeps(double done, double left) {
        return (sweepsAreSlow() || isWebLike) ? left < CYCLES / 2 : (isEarly(done) || left < CYCLES);
    }

    boolean sweepsAreSlow() {
        return sweeps >= CYCLES;
    }

    /** Whether so few sweeps are done that their rate says little. */
    boolean isEarly(double done) {
        return done < Math.min(sweeps, CYCLES) / 3;
    }

    boolean favoursIteration() {
        return iteration() < elimination();
    }

    /** Whether updating an elimination is faster than iterating afresh. An update redoes about a third of it. */
    boolean favoursUpdates() {
        return arithmetic(operations) / 3 < Math.min(sweeps, CYCLES);
    }
}
