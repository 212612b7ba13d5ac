package org.splitflow.internal.ordering;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.splitflow.SolveContext;
import org.splitflow.SparseMatrix;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.BreadthFirstCopy;
import org.splitflow.internal.structure.Components;

/**
 * A fill-reducing order for a library's LU, after KLU (Davis and Palamadai Natarajan, ACM TOMS 37(3), 2010): strong
 * components make the matrix block upper triangular, and each block gets the order that our own elimination would use.
 * An acyclic network's matrix becomes triangular, and does not fill at all.
 */
public final class BlockOrder {
    /** A block of two fills the same in either order. */
    private static final int SMALLEST_ORDERED_BLOCK = 3;

    private BlockOrder() {}

    /** The order: entry i is the unknown that comes i-th. */
    public static int[] of(SparseMatrix matrix, SolveContext context) {
        ShareGraph graph = graphOf(matrix);
        Components components = Components.of(graph, context.threads());
        int[] forward = of(graph, components, context, clique -> {});
        int[] order = new int[matrix.size()];
        // Component 0 is the added root. The others go in reverse order, which leaves no entry below the blocks.
        for (int component = 1; component < components.count(); component++) {
            int from = components.start()[component];
            int size = components.start()[component + 1] - from;
            System.arraycopy(forward, from, order, forward.length - from - size, size);
        }
        return order;
    }

    /**
     * The components' vertices in their topological order, and within each in a fill-reducing one.
     *
     * @param cliques is told the size of each clique that the order makes, and may refuse it by throwing
     */
    public static int[] of(ShareGraph graph, Components components, SolveContext context, IntConsumer cliques) {
        BreadthFirstCopy copies = new BreadthFirstCopy(graph, components, context.threads());
        int[] order = components.order().clone();
        for (int component = 0; component < components.count(); component++) {
            int from = components.start()[component];
            int size = components.start()[component + 1] - from;
            if (size >= SMALLEST_ORDERED_BLOCK) {
                int arcs = Arrays.stream(order, from, from + size)
                        .map(vertex -> graph.start()[vertex + 1] - graph.start()[vertex])
                        .sum();
                BreadthFirstCopy.Copy block = copies.read(from, size, arcs, order[from]);
                int[] within = EliminationOrder.of(Pattern.of(size, block.start, block.target), context, cliques)
                        .vertices();
                for (int i = 0; i < size; i++) {
                    order[from + i] = block.vertices[within[i]];
                }
            }
        }
        return order;
    }

    /** An arc from each column to the rows of its entries off the diagonal, and a root with an arc to every column. */
    private static ShareGraph graphOf(SparseMatrix matrix) {
        int root = matrix.size();
        int[] start = new int[root + 2];
        int[] head = new int[matrix.rows().length + root];
        int count = 0;
        for (int column = 0; column < root; column++) {
            for (int k = matrix.columnStart()[column]; k < matrix.columnStart()[column + 1]; k++) {
                if (matrix.rows()[k] != column) {
                    head[count++] = matrix.rows()[k];
                }
            }
            start[column + 1] = count;
        }
        for (int column = 0; column < root; column++) {
            head[count++] = column;
        }
        start[root + 1] = count;
        return new ShareGraph(root, root, start, Arrays.copyOf(head, count), new double[count], new int[0]);
    }
}
