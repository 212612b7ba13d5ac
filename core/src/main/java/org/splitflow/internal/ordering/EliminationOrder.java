package org.splitflow.internal.ordering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.splitflow.SolveContext;
import org.splitflow.internal.Parallel;

/**
 * An elimination order in groups, each of which is eliminated as one dense block.
 *
 * @param endsGroup for each place in the order, whether a group ends there
 */
public record EliminationOrder(int[] vertices, boolean[] endsGroup) {
    /**
     * Orders by nested dissection while that finds small separators, and then by minimum degree on the pieces. Hubs,
     * the vertices of very high degree, go last.
     */
    public static EliminationOrder of(Pattern whole, SolveContext context) {
        return of(whole, context, clique -> {});
    }

    /** The same order. The consumer is told the size of each clique, and may refuse it by throwing. */
    static EliminationOrder of(Pattern whole, SolveContext context, IntConsumer cliques) {
        IntPredicate refusesTooLarge = clique -> {
            cliques.accept(clique);
            context.requireMemory((double) Double.BYTES * clique * clique);
            return true;
        };
        return within(whole, context, refusesTooLarge).orElseThrow();
    }

    /**
     * The same order as {@link #of}, but empty as soon as it makes a clique whose size fails the test. It works best on
     * vertices that are numbered breadth first.
     */
    public static Optional<EliminationOrder> within(Pattern whole, SolveContext context, IntPredicate isAffordable) {
        context.progress("ordering " + whole.size() + " vertices");
        int threads = context.threads();
        EliminationOrder ordering = new EliminationOrder(new int[whole.size()], new boolean[whole.size()]);
        AtomicBoolean affordable = new AtomicBoolean(true);
        List<Piece> pieces = List.of(new Piece(ordering.withoutHubs(whole), 0));
        while (!pieces.isEmpty() && affordable.get()) {
            List<Piece> current = pieces;
            List<Piece> parts = Collections.synchronizedList(new ArrayList<>());
            Parallel.each(threads, current.size(), i -> {
                Piece piece = current.get(i);
                if (!ordering.dissect(piece, parts)
                        && !new PieceOrder(piece.pattern(), ordering, piece.first()).run(threads, isAffordable)) {
                    affordable.set(false);
                }
            });
            pieces = parts;
        }
        return Optional.of(ordering).filter(found -> affordable.get());
    }

    /** A part of the graph, and where its vertices begin in the order. */
    private record Piece(Pattern pattern, int first) {}

    /**
     * Places the hubs last, and returns the rest of the graph. Minimum degree would scan a hub's long list at every
     * step, and eliminate it late anyway.
     */
    private Pattern withoutHubs(Pattern whole) {
        double hubDegree = 10 * Math.sqrt(whole.size());
        int[] sorted = new int[whole.size()];
        int ordinary = 0;
        int firstHub = sorted.length;
        for (int vertex = 0; vertex < sorted.length; vertex++) {
            sorted[whole.degree(vertex) > hubDegree ? --firstHub : ordinary++] = vertex;
        }
        if (ordinary == sorted.length) {
            return whole;
        }
        placeGroup(whole, sorted, ordinary, sorted.length, ordinary);
        return whole.piece(sorted, 0, ordinary).withoutHalo();
    }

    /** Places a separator and adds the two sides to the parts, or returns false if there is no separator. */
    private boolean dissect(Piece piece, List<Piece> parts) {
        Pattern pattern = piece.pattern();
        Optional<LayerCut> found = LayerCut.find(pattern);
        if (found.isEmpty()) {
            return false;
        }
        LayerCut cut = found.get();
        int rest = pattern.size() - cut.to();
        placeGroup(pattern, cut.vertices(), cut.from(), cut.to(), piece.first() + cut.from() + rest);
        parts.add(new Piece(pattern.piece(cut.vertices(), 0, cut.from()), piece.first()));
        parts.add(new Piece(pattern.piece(cut.vertices(), cut.to(), pattern.size()), piece.first() + cut.from()));
        return true;
    }

    private void placeGroup(Pattern pattern, int[] members, int from, int to, int first) {
        for (int i = from; i < to; i++) {
            vertices[first + i - from] = pattern.label()[members[i]];
        }
        endsGroup[first + to - from - 1] = true;
    }
}
