package org.splitflow.internal.ordering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splitflow.SolveContext;
import org.splitflow.internal.Parallel;

/**
 * An elimination order in groups, each of which is eliminated as one dense block.
 *
 * @param endsGroup by place in the order
 */
public record EliminationOrder(int[] vertices, boolean[] endsGroup) {
    /** Hubs last; nested dissection while it finds small separators; and minimum degree on the pieces. */
    public static EliminationOrder of(Pattern whole, SolveContext context) {
        EliminationOrder ordering = new EliminationOrder(new int[whole.size()], new boolean[whole.size()]);
        List<Piece> pieces = List.of(new Piece(ordering.withoutHubs(whole), 0));
        while (!pieces.isEmpty()) {
            List<Piece> current = pieces;
            List<Piece> parts = Collections.synchronizedList(new ArrayList<>());
            Parallel.each(context.threads(), current.size(), i -> ordering.place(current.get(i), parts, context));
            pieces = parts;
        }
        return ordering;
    }

    /** A part of the graph, and where its vertices begin in the order. */
    private record Piece(Pattern pattern, int first) {}

    /** Minimum degree would scan a hub's long list at every step, and eliminate it late anyway. */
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

    private void place(Piece piece, List<Piece> parts, SolveContext context) {
        Pattern pattern = piece.pattern();
        Optional<LayerCut> found = LayerCut.find(pattern);
        if (found.isEmpty()) {
            new MinimumDegree(pattern, this, piece.first(), context).run();
            return;
        }
        LayerCut cut = found.get();
        int rest = pattern.size() - cut.to();
        placeGroup(pattern, cut.vertices(), cut.from(), cut.to(), piece.first() + cut.from() + rest);
        parts.add(new Piece(pattern.piece(cut.vertices(), 0, cut.from()), piece.first()));
        parts.add(new Piece(pattern.piece(cut.vertices(), cut.to(), pattern.size()), piece.first() + cut.from()));
    }

    private void placeGroup(Pattern pattern, int[] members, int from, int to, int first) {
        for (int i = from; i < to; i++) {
            vertices[first + i - from] = pattern.label()[members[i]];
        }
        endsGroup[first + to - from - 1] = true;
    }
}
