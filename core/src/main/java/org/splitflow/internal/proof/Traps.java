package org.splitflow.internal.proof;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.ExactLevels;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.arithmetic.WholeNumbers;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.SearchTree;
import org.splitflow.internal.network.ShareGraph;

/**
 * Proves that the flow did not have to stop at any <em>trap</em>: a set of vertices that the source no longer feeds,
 * and whose last outgoing arc is full within rounding. If that arc were overfull by any amount, the flow would have
 * stopped there. No finite precision proves an equality, so the proof is exact: by sums of capacities where they
 * suffice, and otherwise in fractions.
 */
final class Traps {
    private final Breakpoint point;
    private final LivePart live;
    private final PackedNetwork network;
    private final SearchTree fed;
    /**
     * The vertices of the traps for which sums do not suffice, and of their basins. A trap's <em>basin</em> is every
     * vertex that reaches it over arcs that are not full.
     */
    private final BitSet hard = new BitSet();

    private Traps(Breakpoint point) {
        this.point = point;
        live = point.held.live();
        network = live.network;
        fed = live.fedWithout(point.full);
    }

    /** Whether every trap is proven not to be overfull. Throws {@link OutOfReach} if the budget runs out. */
    static boolean areSafe(Breakpoint point, Budget budget) {
        Traps traps = new Traps(point);
        for (int arc : traps.live.lastExits(point)) {
            int tail = traps.network.tail(arc);
            if (!traps.fed.contains(tail)) {
                traps.examine(tail);
            }
        }
        return traps.hard.isEmpty() || traps.holdInFractions(budget);
    }

    /** Tries to prove one trap by sums of capacities, and marks its basin as hard if that fails. */
    private void examine(int trap) {
        Set<Integer> basin = search(live.in, trap, vertex -> !hard.get(vertex));
        if (!fitsBySums(basin, search(live.out, trap, basin::contains))) {
            basin.forEach(hard::set);
        }
    }

    /**
     * Whether all arcs into and out of the basin are full, and the capacity out is at least the capacity in. Among the
     * arcs out, only the trap's own may be in doubt: flow that another did not take would go on into the trap.
     */
    private boolean fitsBySums(Set<Integer> basin, Set<Integer> trap) {
        BigFraction spare = BigFraction.ZERO;
        for (int vertex : basin) {
            for (int arc : leaving(live.out, vertex, basin)) {
                if (!point.full.get(arc) || (point.unsure.containsKey(arc) && !trap.contains(vertex))) {
                    return false;
                }
                spare = spare.add(network.exactCapacity(arc).orElseThrow());
            }
            for (int arc : leaving(live.in, vertex, basin)) {
                if (!point.full.get(arc)) {
                    return false;
                }
                spare = spare.subtract(network.exactCapacity(arc).orElseThrow());
            }
        }
        return spare.signum() >= 0;
    }

    private static int[] leaving(ShareGraph graph, int vertex, Set<Integer> set) {
        return IntStream.range(graph.start()[vertex], graph.start()[vertex + 1])
                .filter(slot -> !set.contains(graph.head()[slot]))
                .map(slot -> graph.arc()[slot])
                .toArray();
    }

    /** The vertices that the root reaches over arcs that are not full, through allowed vertices only. */
    private Set<Integer> search(ShareGraph graph, int root, IntPredicate allowed) {
        Set<Integer> found = new HashSet<>(Set.of(root));
        Deque<Integer> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            int vertex = pending.pop();
            for (int slot = graph.start()[vertex]; slot < graph.start()[vertex + 1]; slot++) {
                int next = graph.head()[slot];
                if (!point.full.get(graph.arc()[slot]) && allowed.test(next) && found.add(next)) {
                    pending.push(next);
                }
            }
        }
        return found;
    }

    /**
     * Whether the hard basins are consistent in exact arithmetic when every arc into them is at its capacity, which is
     * the most that can enter.
     */
    private boolean holdInFractions(Budget budget) {
        int[] touching = Arrays.stream(live.arcs())
                .filter(arc -> hard.get(network.tail(arc)) || hard.get(network.head(arc)))
                .toArray();
        budget.spend(10.0 * touching.length, Long.SIZE);
        BitSet fixed = new BitSet();
        Arrays.stream(touching)
                .filter(arc -> point.held.holds(arc) || !hard.get(network.tail(arc)))
                .forEach(fixed::set);
        WholeNumbers whole = WholeNumbers.of(network, touching);
        ExactLevels.Levels levels = ExactLevels.of(
                        network.graphOf(live.sharesWithout(fixed)),
                        hard.stream().toArray(),
                        whole.weights(),
                        List.<BigInteger[]>of(BigParametricFlow.heldInflows(network, fixed, whole)),
                        budget)
                .get(0);
        return Arrays.stream(touching)
                .filter(arc -> hard.get(network.tail(arc)) && whole.capacities()[arc].signum() >= 0)
                .allMatch(arc -> {
                    int side = whole.weights()[arc]
                            .multiply(levels.numerators()[network.tail(arc)])
                            .compareTo(whole.capacities()[arc].multiply(levels.denominator()));
                    return fixed.get(arc) ? side >= 0 : side <= 0;
                });
    }
}
