package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainWriter;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;

/** A connected set of vertices of a chain, eliminated as a small chain of its own. */
final class Trap {
    /** The vertices, in ascending order. */
    final int[] members;
    /** The vertices outside that its arcs lead to, in ascending order. */
    final int[] exits;

    private final Chain whole;
    private final Factorisation factorisation;

    Trap(Chain whole, int[] members, SolveContext context) {
        this.whole = whole;
        this.members = members;
        exits = exitsOf(whole, members, head -> Arrays.binarySearch(members, head) < 0);
        ChainWriter writer = new ChainWriter(
                members.length, Arrays.stream(members).map(whole::degree).sum());
        for (int member : members) {
            double leak = whole.leak()[member];
            for (int arc = whole.start()[member]; arc < whole.start()[member + 1]; arc++) {
                int head = Arrays.binarySearch(members, whole.target()[arc]);
                if (head >= 0) {
                    writer.add(head, whole.weight()[arc]);
                } else {
                    leak += whole.weight()[arc];
                }
            }
            writer.endVertex(leak);
        }
        Chain own = writer.chain();
        factorisation = new Factorisation(own, Plan.of(own, context), Keep.BOTH_FACTORS, context);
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
        return factorisation.levels(Arrays.stream(members).mapToDouble(inflow).toArray());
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
