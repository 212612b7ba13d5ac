package org.splitflow.internal.sparse;

import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.dense.Kernels;
import org.splitflow.internal.frontal.Plan;

/**
 * Both methods' times on a chain, in rough nanoseconds. Only their ratios matter. The constants were read off profiles of
 * {@code elimination} and {@code iterative} on the generated families, from a thousand to a million vertices, on the
 * machine of docs/performance.md; {@code experiments/auto.txt} tests the choices that come of them.
 *
 * @param operations of elimination
 * @param sweeps of iteration
 * @param sweep the time of one
 * @param overhead the time that elimination takes apart from its fronts
 * @param setUp the time that iteration takes apart from its sweeps
 */
record Forecast(int size, double operations, double overhead, double sweeps, double sweep, double setUp) {
    // Ordering and planning.
    private static final double OVERHEAD_PER_ARC = 45;
    private static final double OVERHEAD_PER_VERTEX = 150;

    private static final double VECTOR_OPERATION = 0.016;
    private static final double PLAIN_OPERATION = 0.1;
    /** Clearing and adding up fronts goes with their area, and so with the operations to the power 2/3. */
    private static final double PER_AREA = 12;
    /** Iteration must promise to be this much quicker, since its forecast is the less certain. */
    static final double CAUTION = 1.5;
    /** Over the cube of the {@link Growth} estimate: from 0.4 on a mesh to 7 in a cube. */
    private static final double OPERATIONS_PER_CUBED_SEPARATOR = 3;
    /** In a random network of degree d, about the part 1 − 2.5/d of the vertices ends in one dense front. */
    private static final double DEGREE_THAT_FILLS = 2.5;

    private static final double LEAST_PART_FILLED = 0.2;

    private static final double SWEEP_PER_ARC = 0.9;
    private static final double SWEEP_PER_VERTEX = 2.5;
    private static final double SWEEP_PER_DENSE_ENTRY = 0.3;
    /** Sorting the arcs, and two rounds of residuals and bounds. */
    private static final double SET_UP_PER_ARC = 20;

    private static final double SET_UP_PER_DENSE_ENTRY = 4;
    private static final double SET_UP = 20_000;
    /** A correction travels about a layer a sweep, and has to cross the chain a few times. */
    private static final double SWEEPS_PER_LAYER = 2.1;

    private static final double FEWEST_SWEEPS = 16;
    /** Of a mesh or a cube, over the vertices per separator. A few long arcs make the true depth misleadingly small. */
    private static final double LAYERS_PER_SLICE = 4;

    /** The depth is the number of breadth-first layers. */
    static Forecast of(Chain chain, double depth) {
        double size = chain.size();
        double arcs = chain.arcCount();
        boolean dense = Component.isDense(chain.size(), chain.arcCount());
        double separator = dense ? size : Growth.separator(chain);
        double front = dense ? size : size * Math.max(LEAST_PART_FILLED, 1 - DEGREE_THAT_FILLS * size / arcs);
        return new Forecast(
                chain.size(),
                Math.min(OPERATIONS_PER_CUBED_SEPARATOR * Math.pow(separator, 3), operationsOf(front)),
                dense ? 0 : OVERHEAD_PER_ARC * arcs + OVERHEAD_PER_VERTEX * size,
                Stiffness.of(chain)
                        * (FEWEST_SWEEPS + SWEEPS_PER_LAYER * Math.max(depth, LAYERS_PER_SLICE * size / separator)),
                SWEEP_PER_ARC * arcs + SWEEP_PER_VERTEX * size,
                SET_UP + SET_UP_PER_ARC * arcs);
    }

    /** For a component that is held as a matrix by either method. */
    static Forecast ofMatrix(int size) {
        double entries = (double) size * size;
        return new Forecast(
                size,
                operationsOf(size),
                0,
                FEWEST_SWEEPS,
                SWEEP_PER_DENSE_ENTRY * entries,
                SET_UP + SET_UP_PER_DENSE_ENTRY * entries);
    }

    /** Of eliminating a dense front of so many vertices. */
    private static double operationsOf(double front) {
        return 2.0 / 3 * front * front * front;
    }

    /** The largest dense front that can be eliminated in this time. */
    static double frontWithin(double time) {
        return Math.cbrt(time / arithmetic(operationsOf(1)));
    }

    private static double arithmetic(double operations) {
        return operations * (Kernels.canVectorise() ? VECTOR_OPERATION : PLAIN_OPERATION);
    }

    private static double ofFronts(double operations) {
        return arithmetic(operations) + PER_AREA * Math.pow(operations, 2.0 / 3);
    }

    double elimination() {
        return overhead + ofFronts(operations);
    }

    /** Once there is a plan, which is most of the overhead. */
    double eliminationBy(Plan plan) {
        return overhead / 4 + ofFronts(plan.operations());
    }

    double iteration() {
        return setUp + sweeps * sweep;
    }

    boolean favoursIteration() {
        return CAUTION * iteration() < elimination();
    }

    /** An update needs no order or plan, and does again little but the largest fronts: a third of the arithmetic. */
    boolean favoursUpdates() {
        return arithmetic(operations) / 3 < iteration();
    }

    /** The time that iteration still needs, if it goes on as it has so far. It must gain about 11 + log n digits. */
    double remaining(long sweepsDone, double digits) {
        double needed = 11 + Math.log10(size);
        double left = sweepsDone * Math.max(0.25, needed / Math.max(digits, 0.01) - 1);
        return Math.min(left, Solvers.MOST_SWEEPS) * sweep;
    }

    /** Whether so many sweeps tell enough. BiCGSTAB often gains nothing in its first few. */
    boolean isEvidence(long sweepsDone) {
        return sweepsDone >= Math.max(FEWEST_SWEEPS, sweeps / 4);
    }
}
