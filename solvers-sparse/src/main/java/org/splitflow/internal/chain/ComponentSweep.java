package org.splitflow.internal.chain;

import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.Work;

/** Solves a vertex system component by component: each one's inflow is complete when its turn comes. */
public final class ComponentSweep {
    private ComponentSweep() {}

    /** Solves the components of more than one vertex. */
    @FunctionalInterface
    public interface Solver {
        /** Replaces the component's inflows by its levels, and adds what leaves it to the inflows of later vertices. */
        void solve(int component, double[] levels);
    }

    /**
     * Turns the inflow of every vertex into its level, and returns the same array.
     *
     * @param eliminatesTiny whether to eliminate the smallest components here, without asking the solver
     */
    public static double[] levels(
            AbsorbingChain whole, double[] levels, Solver solver, boolean eliminatesTiny, SolveContext context) {
        int count = whole.componentCount();
        int places = whole.firstPlace(count);
        long singleArcs = 0;
        int singles = 0;
        TinyComponents tiny = new TinyComponents(whole);
        Prefetch prefetch = new Prefetch(whole, whole::vertexAt);
        for (int component = 0; component < count; component++) {
            int place = whole.firstPlace(component);
            int size = whole.firstPlace(component + 1) - place;
            if (size == 1) {
                prefetch.reach(place, places);
                singleArcs += passOn(whole, whole.vertexAt(place), levels);
                singles++;
            } else if (eliminatesTiny && size <= TinyComponents.MOST_VERTICES) {
                tiny.solve(place, size, levels);
            } else {
                solver.solve(component, levels);
            }
        }
        if (singles == places) {
            context.chose("substitution");
        } else if (tiny.fill > 0) {
            context.chose("elimination");
        }
        levels[whole.sink()] = 0;
        // The sink counts as a single vertex too.
        context.count(Work.OPERATIONS, 3 * singleArcs + singles + 1 + tiny.operations);
        context.count(Work.FILL, singleArcs + singles + 1 + tiny.fill);
        return levels;
    }

    /** Solves a vertex that is a component by itself, and returns the number of its arcs. */
    private static int passOn(AbsorbingChain whole, int vertex, double[] levels) {
        int from = whole.firstArc(vertex);
        int to = whole.firstArc(vertex + 1);
        double leaving = 0;
        for (int arc = from; arc < to; arc++) {
            leaving += whole.head(arc) == vertex ? 0 : whole.weight(arc);
        }
        double level = leaving > 0 ? levels[vertex] / leaving : 0;
        for (int arc = from; arc < to; arc++) {
            levels[whole.head(arc)] += level * whole.weight(arc);
        }
        levels[vertex] = level;
        return to - from;
    }
}
