package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainWriter;

/**
 * A chain with some {@link Trap traps} eliminated: each arc into a trap is rerouted to that trap's exits, which needs
 * no subtraction. The other vertices are the <em>core</em>, and keep their levels.
 */
public final class Bypass {
    /** The core may have this many times the arcs of the chain. */
    private static final int MOST_GROWTH = 8;

    /** A breadth-first layer is thin if the widest has this many times its vertices. */
    private static final int THIN = 100;

    /** Sweeps cross fewer thin layers quickly enough. */
    private static final int FEWEST_THIN_LAYERS = 30;

    private final Chain chain;
    private final List<Trap> traps;
    /** Each vertex's number in the core, or −1 − k if it is in trap k. */
    private final int[] number;

    private final int[] kept;
    final Chain core;

    private Bypass(Chain chain, List<Trap> traps, int[] number, int mostArcs) {
        this.chain = chain;
        this.traps = traps;
        this.number = number;
        kept = IntStream.range(0, number.length)
                .filter(vertex -> number[vertex] >= 0)
                .toArray();
        IntStream.range(0, kept.length).forEach(place -> number[kept[place]] = place);
        core = reroute(mostArcs);
    }

    /** Returns the chain without these vertices, or empty if that would add too many arcs or take too long. */
    static Optional<Bypass> of(Chain chain, IntPredicate isTrapped, SolveContext context) {
        List<int[]> sets = connectedSets(chain, isTrapped);
        int[] number = new int[chain.size()];
        int[] exitCounts = new int[sets.size()];
        for (int k = 0; k < sets.size(); k++) {
            exitCounts[k] = Trap.exitsOf(chain, sets.get(k), isTrapped.negate()).length;
            for (int member : sets.get(k)) {
                number[member] = -1 - k;
            }
        }
        long arcs = 0;
        for (int tail = 0; tail < number.length; tail++) {
            for (int arc = chain.start()[tail]; number[tail] >= 0 && arc < chain.start()[tail + 1]; arc++) {
                int into = number[chain.target()[arc]];
                arcs += into < 0 ? exitCounts[-1 - into] : 1;
            }
        }
        if (arcs > (long) MOST_GROWTH * chain.arcCount()) {
            return Optional.empty();
        }
        List<Trap> traps = sets.stream()
                .map(set -> Trap.of(chain, set, context))
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        return traps.size() < sets.size()
                ? Optional.empty()
                : Optional.of(new Bypass(chain, traps, number, (int) arcs));
    }

    /**
     * Returns the chain without its thin layers, if those are most of its layers. So it is where a long queue hangs on
     * a network that mixes fast: sweeps are slow in the one, and elimination in the other.
     */
    public static Optional<Bypass> ofThinLayers(Chain chain, SolveContext context) {
        int[] width = new int[chain.size()];
        int widest = 0;
        for (int from = 0, to = 1, reached = 1; from < width.length; from = to, to = Math.max(reached, to + 1)) {
            for (int arc = chain.start()[from]; arc < chain.start()[to]; arc++) {
                reached = Math.max(reached, chain.target()[arc] + 1);
            }
            Arrays.fill(width, from, to, to - from);
            widest = Math.max(widest, to - from);
        }
        int most = widest / THIN;
        int thin = 0;
        int layers = 0;
        for (int from = 0; from < width.length; from += width[from], layers++) {
            thin += width[from] <= most ? 1 : 0;
        }
        return thin >= FEWEST_THIN_LAYERS && 2 * thin > layers
                ? of(chain, vertex -> width[vertex] <= most, context)
                : Optional.empty();
    }

    /** Returns the solver of the whole chain, given a way to make that of the core. */
    public UnaryOperator<double[]> around(Function<Chain, UnaryOperator<double[]>> solverOf) {
        UnaryOperator<double[]> ofCore = solverOf.apply(core);
        return inflow -> levels(inflow, ofCore.apply(coreInflow(inflow)));
    }

    /** Splits the vertices into the sets that their arcs connect, by union-find with path halving. */
    private static List<int[]> connectedSets(Chain chain, IntPredicate isMember) {
        int[] parent = IntStream.range(0, chain.size()).toArray();
        int[] members = IntStream.range(0, chain.size()).filter(isMember).toArray();
        for (int tail : members) {
            Arrays.stream(chain.target(), chain.start()[tail], chain.start()[tail + 1])
                    .filter(isMember)
                    .forEach(head -> parent[root(parent, head)] = root(parent, tail));
        }
        return Arrays.stream(members)
                .boxed()
                .collect(Collectors.groupingBy(member -> root(parent, member), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private static int root(int[] parent, int vertex) {
        int root = vertex;
        for (; parent[root] != root; root = parent[root]) {
            parent[root] = parent[parent[root]];
        }
        return root;
    }

    private Chain reroute(int mostArcs) {
        ChainWriter writer = new ChainWriter(kept.length, mostArcs);
        Map<Integer, double[]> sharesByEntrance = new HashMap<>();
        for (int tail : kept) {
            double leak = chain.leak()[tail];
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                int head = chain.target()[arc];
                if (number[head] >= 0) {
                    writer.add(number[head], chain.weight()[arc]);
                    continue;
                }
                Trap trap = traps.get(-1 - number[head]);
                double[] shares =
                        sharesByEntrance.computeIfAbsent(head, entrance -> trap.outflows(each -> each == head ? 1 : 0));
                for (int exit = 0; exit < trap.exits.length; exit++) {
                    writer.add(number[trap.exits[exit]], chain.weight()[arc] * shares[exit]);
                }
                leak += chain.weight()[arc] * shares[trap.exits.length];
            }
            writer.endVertex(leak);
        }
        return writer.chain();
    }

    /** Returns the entries of the core's vertices. */
    double[] inCore(double[] byVertex) {
        return Arrays.stream(kept).mapToDouble(vertex -> byVertex[vertex]).toArray();
    }

    double[] coreInflow(double[] inflow) {
        double[] coreInflow = inCore(inflow);
        for (Trap trap : traps) {
            double[] outflows = trap.outflows(member -> inflow[member]);
            for (int exit = 0; exit < trap.exits.length; exit++) {
                coreInflow[number[trap.exits[exit]]] += outflows[exit];
            }
        }
        return coreInflow;
    }

    /** Returns the levels of the whole chain, from those of the core. */
    double[] levels(double[] inflow, double[] coreLevels) {
        double[] arriving = inflow.clone();
        double[] levels = new double[inflow.length];
        for (int tail : kept) {
            levels[tail] = coreLevels[number[tail]];
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                arriving[chain.target()[arc]] += levels[tail] * chain.weight()[arc];
            }
        }
        for (Trap trap : traps) {
            double[] inside = trap.levels(member -> arriving[member]);
            for (int i = 0; i < inside.length; i++) {
                levels[trap.members[i]] = inside[i];
            }
        }
        return levels;
    }
}
