package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.splitflow.SolveContext;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;

/** A connected set of vertices of a chain, eliminated as a small chain of its own. */
final class Trap {
    private static final double OPERATIONS_PER_ARC = 1e4;

    /** The vertices, in ascending order. */
    final int[] members;
    /** The vertices outside that its arcs lead to, in ascending order. */
    final int[] exits;

    private final Chain whole;
    private final Factorisation factorisation;

    private Trap(Chain whole, int[] members, Factorisation factorisation) {
        this.whole = whole;
        this.members = members;
        this.factorisation = factorisation;
        exits = exitsOf(whole, members, head -> Arrays.binarySearch(members, head) < 0);
    }

    /** Returns the trap, or empty if eliminating it would cost more than a few hundred sweeps of the whole chain. */
    static Optional<Trap> of(Chain whole, int[] members, SolveContext context) {
        Chain own = whole.within(members, head -> Arrays.binarySearch(members, head));
        double largestClique = Math.cbrt(OPERATIONS_PER_ARC * whole.arcCount());
        return Plan.fitting(Double.POSITIVE_INFINITY, Keep.BOTH_FACTORS, largestClique, own, context)
                .map(plan -> new Trap(whole, members, new Factorisation(own, plan, Keep.BOTH_FACTORS, context)));
    }

    /** Returns the heads of the members' arcs that pass the test, each once and in ascending order. */
    static int[] exitsOf(Chain whole, int[] members, IntPredicate isOutside) {
        return Arrays.stream(members)
                .flatMap(member -> Arrays.stream(whole.target(), whole.start()[member], whole.start()[member + 1]))
                .filter(isOutside)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Returns the members' levels for these inflows, which are by vertex of the whole chain. */
    double[] levels(IntToDoubleFunction inflow) {
        double[] levels =
                factorisation.levels(Arrays.stream(members).mapToDouble(inflow).toArray());
        if (!Arrays.stream(levels).allMatch(Double::isFinite)) {
            throw Refusals.outOfRange();
        }
        return levels;
    }

    /** Returns the flow that these inflows send to each exit, and then the flow that leaks from the whole chain. */
    double[] outflows(IntToDoubleFunction inflow) {
        double[] levels = levels(inflow);
        double[] outflows = new double[exits.length + 1];
        for (int i = 0; i < members.length; i++) {
            outflows[exits.length] += levels[i] * whole.leak()[members[i]];
            for (int arc = whole.start()[members[i]]; arc < whole.start()[members[i] + 1]; arc++) {
                int exit = Arrays.binarySearch(exits, whole.target()[arc]);
                if (exit >= 0) {
                    outflows[exit] += levels[i] * whole.weight()[arc];
                }
            }
        }
        return outflows;
    }
}
