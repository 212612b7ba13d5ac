package org.splitflow.internal.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.splitflow.internal.system.VertexSystem;

/**
 * Checks that underflow has not spoiled a solve. Any product may underflow and lose a tiny flow. That is harmless
 * unless cycles downstream multiply the loss. So the guard solves once more with a unit inflow at every vertex, and
 * scales the response by the most that one vertex can have lost.
 */
public final class UnderflowGuard {
    /** A number below this is <em>faint</em>: underflow may have cost it its digits. */
    public static final double FAINT = 1e-300;

    /** The most that one vertex can lose, relative to the largest level: ten million times the smallest double. */
    private static final double LOST = 1e7 * Double.MIN_VALUE;

    private static final double NEGLIGIBLE = 1e-12;

    /**
     * The smallest arc flow that needs no check, relative to the largest level. If every arc carries at least φ, a unit
     * from the source visits each of the n vertices with probability at least φ/2n. So a loss δ at one vertex changes
     * each level by at most a relative 2n·δ/φ. This leaves a margin of n² for the largest network.
     */
    private static final double LEAST_SAFE_FLOW = 1e-270;

    private UnderflowGuard() {}

    /**
     * Refuses levels, given by unknown, that are out of range or may be spoiled. Returns whether some flow came near the
     * smallest doubles.
     */
    public static boolean check(VertexSystem system, double[] levels, double leastShare, SystemSolver solver) {
        double least = Double.POSITIVE_INFINITY;
        double most = 1;
        for (double level : levels) {
            least = Math.min(least, level);
            most = Math.max(most, level);
        }
        if (!(least >= 0 && most < Double.POSITIVE_INFINITY)) {
            throw solver.unusableSolution();
        }
        if (least * leastShare >= LEAST_SAFE_FLOW * most) {
            return false;
        }
        double[] everywhere = new double[system.inflow().length];
        Arrays.fill(everywhere, 1);
        double[] gain = system.view().toUnknowns(solver.prepare(system).apply(everywhere));
        for (int unknown = 0; unknown < gain.length; unknown++) {
            if (!(LOST * most * gain[unknown] <= NEGLIGIBLE * levels[unknown] + FAINT)) {
                throw solver.unusableSolution();
            }
        }
        return true;
    }

    /** The checked levels by vertex that the prepared solver gives for the system's inflows. Counts as one solve. */
    public static double[] levels(VertexSystem system, UnaryOperator<double[]> prepared, SystemSolver solver) {
        solver.tally().countSolves(1);
        double[] levels = prepared.apply(system.inflow());
        double leastShare = Arrays.stream(system.graph().share()).reduce(1, Math::min);
        check(system, system.view().toUnknowns(levels), leastShare, solver);
        return levels;
    }

    /** A library may treat small numbers as zeros. Scaling up by a power of two avoids that, and is exact. */
    static double[] solveScaledUp(double[] inflows, UnaryOperator<double[]> solver) {
        double largest = Arrays.stream(inflows).max().orElse(0);
        if (largest == 0) {
            return new double[inflows.length];
        }
        int lift = Math.max(0, -Math.getExponent(largest));
        double[] levels = solver.apply(
                Arrays.stream(inflows).map(each -> Math.scalb(each, lift)).toArray());
        Arrays.setAll(levels, vertex -> Math.scalb(levels[vertex], -lift));
        return levels;
    }
}
