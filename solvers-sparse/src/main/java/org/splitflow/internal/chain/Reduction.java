package org.splitflow.internal.chain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/**
 * Eliminates an independent set of vertices of few arcs from a chain. Those vertices are <em>taken</em>, and the chain
 * that remains is the <em>core</em>. Each arc into a taken vertex is rerouted over that vertex's own arcs, in
 * proportion to their weights, which needs no subtraction and adds almost no arcs. Repeated, this solves a tree or a
 * ring outright.
 */
public final class Reduction {
    /**
     * A reduction costs as much as twenty sweeps, or a fifth of an elimination. It repays that only if this part of the
     * vertices is {@link CheapVertices cheap}.
     */
    private static final double CHEAP_TO_START = 0.6;
    /** Beyond the cache it costs up to three times as much, and must save more to beat sweeps. */
    private static final double CHEAP_TO_START_BEYOND_CACHE = 0.8;

    private static final int VERTICES_IN_CACHE = 1 << 16;
    /** A chain that was worth reducing mixes slowly, so its core is dear to solve and worth reducing further. */
    private static final double CHEAP_TO_GO_ON = 0.4;
    /** It must also take this part of the vertices, so that all the reductions of a chain take linear time. */
    private static final double LEAST_PART_TAKEN = 0.12;

    private static final int TAKEN = -1;

    private final Chain chain;
    /** Each vertex's number in the core, or {@link #TAKEN}. */
    private final int[] number;

    private final int[] taken;
    /** For each taken vertex, the reciprocal of the total weight that leaves it. */
    private final double[] inverseLeaving;
    /** The arcs into the vertices that are taken, and their tails in the core. */
    private final int[] inArcs;

    private final int[] inTails;
    private final Chain core;
    private long reroutingOperations;

    private Reduction(Chain chain, int[] number, int[] taken, int arcsIn, int mostArcs) {
        this.chain = chain;
        this.number = number;
        this.taken = taken;
        inverseLeaving = new double[chain.size()];
        for (int vertex : taken) {
            inverseLeaving[vertex] = 1 / chain.leaving(vertex);
        }
        inArcs = new int[arcsIn];
        inTails = new int[arcsIn];
        core = reroute(mostArcs);
    }

    /** Returns the reduction of the chain, or empty if it would remove too little to pay. */
    public static Optional<Reduction> of(Chain chain) {
        return of(chain, CHEAP_TO_START);
    }

    /** Whether a reduction may pay where sweeps are the other choice. It asks about those only if that decides. */
    public static boolean mayBeatSweeps(Chain chain, BooleanSupplier sweepsAreSlow) {
        if (chain.size() <= VERTICES_IN_CACHE) {
            return true;
        }
        double cheap = CheapVertices.of(chain).part();
        return cheap >= CHEAP_TO_START_BEYOND_CACHE || (cheap >= CHEAP_TO_START && sweepsAreSlow.getAsBoolean());
    }

    /** Returns the reduction of this one's core, or empty if that would not pay. */
    public Optional<Reduction> next() {
        return of(core, CHEAP_TO_GO_ON);
    }

    private static Optional<Reduction> of(Chain chain, double leastPartCheap) {
        if (Component.isDense(chain.size(), chain.arcCount())) {
            return Optional.empty();
        }
        int size = chain.size();
        CheapVertices cheap = CheapVertices.of(chain);
        if (cheap.part() < leastPartCheap) {
            return Optional.empty();
        }
        int[] arcsIn = new int[size];
        for (int arc = 0; arc < chain.arcCount(); arc++) {
            arcsIn[chain.target()[arc]]++;
        }
        int[] number = new int[size];
        int[] taken = choose(chain, cheap.degree(), arcsIn, number);
        if (taken.length < LEAST_PART_TAKEN * size) {
            return Optional.empty();
        }
        int rerouted = 0;
        int mostArcs = chain.arcCount();
        for (int vertex : taken) {
            rerouted += arcsIn[vertex];
            mostArcs += arcsIn[vertex] * (chain.degree(vertex) - 1) - chain.degree(vertex);
        }
        return Optional.of(new Reduction(chain, number, taken, rerouted, mostArcs));
    }

    /**
     * Returns the vertices to take, chosen greedily: each that is cheap to eliminate and has no taken neighbour. It
     * also writes each vertex's number in the core, or {@link #TAKEN}, into {@code number}.
     */
    private static int[] choose(Chain chain, int degree, int[] arcsIn, int[] number) {
        int[] start = chain.start();
        int[] target = chain.target();
        boolean[] barred = new boolean[chain.size()];
        int[] taken = new int[chain.size()];
        int count = 0;
        for (int vertex = 0; vertex < number.length; vertex++) {
            int out = chain.degree(vertex);
            // Of the in·out new arcs, the first for each arc in only replaces it.
            boolean free =
                    !barred[vertex] && out <= degree && (long) arcsIn[vertex] * (out - 1) <= degree * (degree - 1L);
            for (int arc = start[vertex]; free && arc < start[vertex + 1]; arc++) {
                free = number[target[arc]] != TAKEN;
            }
            for (int arc = start[vertex]; free && arc < start[vertex + 1]; arc++) {
                barred[target[arc]] = true;
            }
            number[vertex] = free ? TAKEN : vertex - count;
            taken[count] = vertex;
            count += free ? 1 : 0;
        }
        return Arrays.copyOf(taken, count);
    }

    private Chain reroute(int mostArcs) {
        ChainWriter writer = new ChainWriter(chain.size() - taken.length, mostArcs);
        int[] start = chain.start();
        int[] target = chain.target();
        int rerouted = 0;
        for (int vertex = 0; vertex < number.length; vertex++) {
            if (number[vertex] == TAKEN) {
                continue;
            }
            double leak = chain.leak()[vertex];
            for (int arc = start[vertex]; arc < start[vertex + 1]; arc++) {
                int via = target[arc];
                if (number[via] != TAKEN) {
                    writer.add(number[via], chain.weight()[arc]);
                    continue;
                }
                reroutingOperations += 3L * chain.degree(via) + 5;
                inArcs[rerouted] = arc;
                inTails[rerouted++] = number[vertex];
                for (int onward = start[via]; onward < start[via + 1]; onward++) {
                    writer.add(
                            number[target[onward]],
                            chain.weight()[arc] * (chain.weight()[onward] * inverseLeaving[via]));
                }
                leak += chain.weight()[arc] * (chain.leak()[via] * inverseLeaving[via]);
            }
            writer.endVertex(leak);
        }
        return writer.chain();
    }

    public Chain core() {
        return core;
    }

    /** Returns the levels of the unreduced chain, given a function from the core's inflows to the core's levels. */
    public double[] levels(double[] inflow, UnaryOperator<double[]> ofCore) {
        double[] coreInflow = new double[core.size()];
        for (int vertex = 0; vertex < number.length; vertex++) {
            if (number[vertex] != TAKEN) {
                coreInflow[number[vertex]] += inflow[vertex];
            } else if (inflow[vertex] > 0) {
                for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                    coreInflow[number[chain.target()[arc]]] +=
                            inflow[vertex] * (chain.weight()[arc] * inverseLeaving[vertex]);
                }
            }
        }
        double[] coreLevels = ofCore.apply(coreInflow);
        double[] levels = new double[number.length];
        for (int vertex = 0; vertex < number.length; vertex++) {
            levels[vertex] = number[vertex] == TAKEN ? inflow[vertex] : coreLevels[number[vertex]];
        }
        for (int k = 0; k < inArcs.length; k++) {
            levels[chain.target()[inArcs[k]]] += coreLevels[inTails[k]] * chain.weight()[inArcs[k]];
        }
        for (int vertex : taken) {
            levels[vertex] *= inverseLeaving[vertex];
        }
        return levels;
    }

    /** Returns the number of entries that the taken vertices' rows and columns would have in L and U together. */
    public long fill() {
        long fill = inArcs.length;
        for (int vertex : taken) {
            fill += 1 + chain.degree(vertex);
        }
        return fill;
    }

    /** Returns the number of floating-point operations for the rerouting and for one right-hand side. */
    public long operations() {
        return reroutingOperations + 2 * fill();
    }
}
