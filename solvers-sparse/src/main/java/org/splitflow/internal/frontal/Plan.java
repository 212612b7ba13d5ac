package org.splitflow.internal.frontal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.splitflow.SolveContext;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.dense.FrontShape;
import org.splitflow.internal.ordering.EliminationOrder;
import org.splitflow.internal.ordering.Pattern;

/**
 * The symbolic analysis of a chain: the tree of fronts, which depends on the arcs but not on their weights. An arc is
 * assembled into the front that eliminates the earlier of its two ends. That front finds it among a pivot's own arcs if
 * it eliminates the tail, and otherwise in its list of {@link BackArcs}.
 */
public final class Plan {
    final Front[] fronts;
    /** The front in which each vertex is a pivot. */
    final int[] frontOf;

    final BackArcs backArcs;
    /** Where each front's factor begins in the one array that holds all the factors. */
    final long[] factorStart;
    /** Entry f is the number of operations for all the fronts before front f. */
    private final double[] operationsBefore;

    private Plan(Chain chain, Front[] fronts) {
        this.fronts = fronts;
        frontOf = new int[chain.size()];
        factorStart = new long[fronts.length + 1];
        operationsBefore = new double[fronts.length + 1];
        for (int front = 0; front < fronts.length; front++) {
            FrontShape shape = fronts[front].shape();
            for (int i = 0; i < shape.pivots(); i++) {
                frontOf[fronts[front].vertices()[i]] = front;
            }
            factorStart[front + 1] = factorStart[front] + shape.factorLength();
            operationsBefore[front + 1] = operationsBefore[front] + shape.operations();
        }
        backArcs = BackArcs.of(chain, frontOf, fronts.length);
    }

    /** Plans one front for a small or dense chain, and otherwise a tree of fronts in a fill-reducing order. */
    public static Plan of(Chain chain, SolveContext context) {
        return PhaseClock.during(
                        PhaseClock.ORDERING,
                        () -> of(chain, pattern -> Optional.of(EliminationOrder.of(pattern, context))))
                .orElseThrow();
    }

    /**
     * Plans as {@link #of(Chain, SolveContext)} does, but returns empty if the elimination would need more than so many
     * bytes, or the order makes a clique of more than {@code largestClique} vertices.
     */
    public static Optional<Plan> fitting(
            double bytes, Keep keep, double largestClique, Chain chain, SolveContext context) {
        double largest = Math.min(largestClique, Math.sqrt(bytes / Double.BYTES));
        return PhaseClock.during(
                        PhaseClock.ORDERING,
                        () -> of(chain, pattern -> EliminationOrder.within(pattern, context, size -> size <= largest)))
                .filter(plan -> plan.fitsArrays() && plan.bytes(keep) < bytes);
    }

    private static Optional<Plan> of(Chain chain, Function<Pattern, Optional<EliminationOrder>> ordering) {
        int size = chain.size();
        if (Component.isDense(size, chain.arcCount())) {
            int[] vertices = IntStream.range(0, size).toArray();
            return Optional.of(new Plan(chain, new Front[] {new Front(new FrontShape(size, size), vertices, -1, 0)}));
        }
        Pattern pattern = Pattern.of(size, chain.start(), chain.target());
        return ordering.apply(pattern).map(order -> new Plan(chain, Symbolic.fronts(pattern, order)));
    }

    public double operations() {
        return operationsBefore[fronts.length];
    }

    int root() {
        return fronts.length - 1;
    }

    double subtreeOperations(int front) {
        return operationsBefore[front + 1] - operationsBefore[fronts[front].firstDescendant()];
    }

    long fill() {
        return Arrays.stream(fronts).mapToLong(front -> front.shape().fill()).sum();
    }

    /**
     * Returns the bytes needed for the factors, plus the peak for the fronts that exist at one time. Under
     * {@link Keep#FRONTS} that is all of them.
     */
    public double bytes(Keep keep) {
        long[] ofChildren = new long[fronts.length];
        long alive = 0;
        long peak = 0;
        for (int front = 0; front < fronts.length; front++) {
            long length = fronts[front].shape().length();
            alive += length;
            peak = Math.max(peak, alive);
            alive -= keep == Keep.FRONTS ? 0 : ofChildren[front];
            if (front < root()) {
                ofChildren[fronts[front].parent()] += length;
            }
        }
        return (double) Double.BYTES * (peak + (keep == Keep.BOTH_FACTORS ? 2 : 1) * factorStart[fronts.length]);
    }

    /** Whether the factor and every front each fit one Java array. */
    boolean fitsArrays() {
        long longest = Integer.MAX_VALUE - 16;
        return factorStart[fronts.length] <= longest
                && Arrays.stream(fronts).allMatch(front -> front.shape().length() <= longest);
    }
}
