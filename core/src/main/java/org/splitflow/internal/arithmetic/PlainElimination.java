package org.splitflow.internal.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.splitflow.SolveContext;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.ordering.BlockOrder;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.structure.Heap;

/**
 * Eliminates a vertex system in any number type, row by row in a fill-reducing order. A vertex's weights into earlier
 * vertices are rerouted over those vertices' shares. Its pivot is the sum of what then leaves it, so every level has a
 * small relative error (O'Cinneide, Numer. Math. 65, 1993). Vertices go by their place in that order.
 */
public final class PlainElimination<T> {
    /** An update rounds four times: the product, the sum, and twice in its factor. Each counts double in a level. */
    private static final int ROUNDINGS_PER_STEP = 8;

    private final ShareGraph graph;
    private final Components components;
    private final Arithmetic<T> numbers;
    private final Budget budget;
    private final int[] order;
    private final int[] placeOf;
    private final List<Step<T>> steps = new ArrayList<>();
    private long operations;

    /** Numbers at some places. */
    private record Entries<T>(int[] places, NumberVector<T> values) {
        void addTo(NumberVector<T> sum, T factor) {
            sum.addMultiple(places, factor, values);
        }
    }

    /**
     * A vertex as it was eliminated.
     *
     * @param back its weights into the earlier vertices of its component
     * @param onward its shares into the later ones, and into the sink for all that leaves the component
     * @param exits the weights of its own arcs that leave the component
     */
    private record Step<T>(Entries<T> back, T pivot, Entries<T> onward, Entries<T> exits) {}

    /**
     * Eliminates every vertex of the components but the sink, which must be the last. The weights are by slot.
     *
     * @throws OutOfReach if the budget runs out, or the order shows that it will
     */
    public PlainElimination(
            ShareGraph graph,
            Components components,
            IntFunction<T> weights,
            Arithmetic<T> numbers,
            Budget budget,
            SolveContext context) {
        this.graph = graph;
        this.components = components;
        this.numbers = numbers;
        this.budget = budget;
        order = BlockOrder.of(
                graph, components, context, clique -> budget.require(numbers.cost() * Math.pow(clique, 3) / 3));
        placeOf = new int[graph.vertexCount()];
        IntStream.range(0, order.length).forEach(place -> placeOf[order[place]] = place);
        Row row = new Row();
        for (int component = 0; component < components.count() - 1; component++) {
            int end = components.start()[component + 1];
            for (int place = components.start()[component]; place < end; place++) {
                steps.add(row.eliminate(place, end, weights));
                if (place % 1024 == 1023) {
                    context.progress("eliminating in " + numbers.name() + ": vertex " + place + " of " + order.length);
                }
            }
        }
    }

    /** The weights out of the vertex that is being eliminated, by place. */
    private final class Row {
        private final NumberVector<T> weights = numbers.zeros(order.length);
        private final T zero = numbers.zero();

        /** For each place, 1 + the place of the last row that had a weight into it. */
        private final int[] lastRow = new int[order.length];

        private final Heap earlier = new Heap();
        private IntStream.Builder later = IntStream.builder();
        private int own;

        /** Eliminates the vertex at this place, whose component ends before the place {@code end}. */
        Step<T> eliminate(int place, int end, IntFunction<T> given) {
            own = place;
            later = IntStream.builder();
            int[] slots = IntStream.range(graph.start()[order[place]], graph.start()[order[place] + 1])
                    .toArray();
            for (int slot : slots) {
                int head = headOf(slot) < end ? headOf(slot) : order.length - 1;
                meet(head);
                weights.set(head, numbers.sum().apply(weights.get(head), given.apply(slot)));
            }
            int[] back = rerouteBack();
            int[] onward = later.build().toArray();
            T pivot = Arrays.stream(onward).mapToObj(weights::get).reduce(zero, numbers.sum());
            pay(slots.length + onward.length);
            return new Step<>(
                    entries(back, head -> head, weights::get),
                    pivot,
                    entries(onward, head -> head, head -> numbers.quotient().apply(weights.get(head), pivot)),
                    entries(
                            Arrays.stream(slots)
                                    .filter(slot -> headOf(slot) >= end)
                                    .toArray(),
                            this::headOf,
                            given));
        }

        private int headOf(int slot) {
            return placeOf[graph.head()[slot]];
        }

        /** Returns the earlier places that had a weight. Each is final when it is taken, since shares lead onward. */
        private int[] rerouteBack() {
            IntStream.Builder back = IntStream.builder();
            while (!earlier.isEmpty()) {
                int via = earlier.take();
                back.add(via);
                Entries<T> shares = steps.get(via).onward();
                for (int head : shares.places()) {
                    meet(head);
                }
                shares.addTo(weights, weights.get(via));
                pay(shares.places().length);
            }
            return back.build().toArray();
        }

        /** Notes that the row has a weight into this place. A self-loop stands on both sides, and is never read. */
        private void meet(int head) {
            if (lastRow[head] <= own) {
                lastRow[head] = own + 1;
                weights.set(head, zero);
                if (head < own) {
                    earlier.add(head, -head);
                } else if (head > own) {
                    later.add(head);
                }
            }
        }

        private Entries<T> entries(int[] keys, IntUnaryOperator place, IntFunction<T> value) {
            Entries<T> entries = new Entries<>(new int[keys.length], numbers.zeros(keys.length));
            for (int k = 0; k < keys.length; k++) {
                entries.places()[k] = place.applyAsInt(keys[k]);
                entries.values().set(k, value.apply(keys[k]));
            }
            return entries;
        }
    }

    /** The 4 covers what a solve adds for the same row. */
    private void pay(int entries) {
        operations += entries + 4;
        budget.spend(numbers.cost() * (entries + 4), 0);
    }

    /**
     * A bound on the relative error of every level. A level is a ratio of two sums of products that take one weight
     * from each vertex, so a relative error ε in one weight changes it by at most a relative 2ε.
     */
    public double accuracy() {
        return ROUNDINGS_PER_STEP * (double) operations * numbers.rounding();
    }

    /** The level of each vertex, for inflows by vertex that are not negative. It is 0 outside the components. */
    public List<T> levels(IntFunction<T> inflows) {
        NumberVector<T> x = numbers.zeros(order.length);
        IntStream.range(0, order.length).forEach(place -> x.set(place, inflows.apply(order[place])));
        for (int component = 0; component < components.count() - 1; component++) {
            int first = components.start()[component];
            int end = components.start()[component + 1];
            for (int place = first; place < end; place++) {
                steps.get(place).onward().addTo(x, x.get(place));
            }
            for (int place = end - 1; place >= first; place--) {
                Step<T> step = steps.get(place);
                x.set(place, numbers.quotient().apply(x.get(place), step.pivot()));
                step.back().addTo(x, x.get(place));
                step.exits().addTo(x, x.get(place));
            }
        }
        List<T> levels = new ArrayList<>(Collections.nCopies(placeOf.length, numbers.zero()));
        IntStream.range(0, steps.size()).forEach(place -> levels.set(order[place], x.get(place)));
        return levels;
    }
}
