package org.splitflow.internal.ordering;

import java.util.stream.IntStream;
import org.splitflow.SolveContext;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17(4), 1996). Halo vertices count
 * toward degrees and are never eliminated.
 */
final class MinimumDegree {
    /** Once one clique holds this much of what is left, the rest is as good as dense. */
    private static final double DENSE_FRACTION = 0.6;

    private final Pattern pattern;
    private final EliminationOrder ordering;
    private final SolveContext context;
    private final QuotientGraph graph;
    private final Buckets byDegree;
    private final Twins twins;
    /** A variable's bound on its degree, and an element's weight. */
    private final int[] degree;
    /** The step at which a variable was last in the new element, or an element last had its outside weight set. */
    private final int[] marks;
    /** The weight of an element's variables that are not in the new element. */
    private final int[] outside;

    private final int size;
    private final int end;
    private int next;
    private int step;
    private int largestElement;

    /** Will write the pattern's vertices into the ordering from place {@code first} on. */
    MinimumDegree(Pattern pattern, EliminationOrder ordering, int first, SolveContext context) {
        int count = pattern.label().length;
        this.pattern = pattern;
        this.ordering = ordering;
        this.context = context;
        size = pattern.size();
        next = first;
        end = first + size;
        graph = new QuotientGraph(pattern);
        byDegree = new Buckets(size, count + 1);
        twins = new Twins(graph);
        degree = graph.length.clone();
        marks = new int[count];
        outside = new int[count];
        for (int vertex = 0; vertex < size; vertex++) {
            byDegree.add(vertex, degree[vertex]);
        }
    }

    void run() {
        while (next < end) {
            int pivot = byDegree.least();
            byDegree.remove(pivot, degree[pivot]);
            eliminate(pivot);
            if (degree[pivot] > largestElement) {
                largestElement = degree[pivot];
                context.requireMemory((double) Double.BYTES * largestElement * largestElement);
            }
            if (next < end && degree[pivot] > DENSE_FRACTION * remaining()) {
                IntStream.range(0, size).filter(v -> graph.weight[v] > 0).forEach(this::output);
                ordering.endsGroup()[end - 1] = true;
            }
        }
    }

    private int remaining() {
        return end - next + degree.length - size;
    }

    private void eliminate(int pivot) {
        graph.formElement(pivot, marks, ++step);
        int from = graph.start[pivot];
        int to = from + graph.length[pivot];
        for (int k = from; k < to; k++) {
            measureElementsOf(graph.lists[k]);
        }
        int elementWeight = 0;
        for (int k = from; k < to; k++) {
            rewriteList(graph.lists[k], pivot);
            elementWeight += graph.weight[graph.lists[k]];
        }
        output(pivot);
        ordering.endsGroup()[next - 1] = true;
        for (int k = from; k < to; k++) {
            if (graph.lists[k] < size && graph.weight[graph.lists[k]] > 0) {
                twins.mergeBucketOf(graph.lists[k]);
            }
        }
        finishElement(pivot, elementWeight);
    }

    /** Takes a variable of the new element out of the outside weight of each of its older elements. */
    private void measureElementsOf(int variable) {
        if (variable < size) {
            byDegree.remove(variable, degree[variable]);
        }
        int[] lists = graph.lists;
        for (int k = graph.start[variable], last = k + graph.elementCount[variable]; k < last; k++) {
            int element = lists[k];
            outside[element] = (marks[element] == step ? outside[element] : degree[element]) - graph.weight[variable];
            marks[element] = step;
        }
    }

    /** Drops from the variable's list all that the new element covers, adds that element, and bounds the rest. */
    private void rewriteList(int variable, int pivot) {
        int[] lists = graph.lists;
        int first = graph.start[variable];
        int variables = first + graph.elementCount[variable];
        int kept = first;
        long beyond = 0;
        int sum = 0;
        for (int k = first; k < variables; k++) {
            int element = lists[k];
            if (graph.length[element] > 0 && outside[element] > 0) {
                beyond += outside[element];
                sum += element;
                lists[kept++] = element;
            }
        }
        int keptElements = kept;
        for (int k = variables, last = first + graph.length[variable]; k < last; k++) {
            int neighbour = lists[k];
            if (graph.weight[neighbour] > 0 && marks[neighbour] != step) {
                beyond += graph.weight[neighbour];
                sum += neighbour;
                lists[kept++] = neighbour;
            }
        }
        // There is room: the pivot, or an element that it absorbed, has just been dropped.
        lists[kept] = lists[keptElements];
        lists[keptElements] = pivot;
        graph.elementCount[variable] = keptElements - first + 1;
        graph.length[variable] = kept - first + 1;
        if (variable < size && beyond == 0) {
            graph.join(pivot, variable);
        } else if (variable < size) {
            degree[variable] = (int) Math.min(degree[variable], beyond);
            twins.add(variable, sum);
        }
    }

    /** Keeps the live variables of the new element, and files them under their new degrees. */
    private void finishElement(int pivot, int elementWeight) {
        int[] lists = graph.lists;
        int kept = graph.start[pivot];
        for (int k = kept, last = kept + graph.length[pivot]; k < last; k++) {
            int variable = lists[k];
            if (graph.weight[variable] > 0) {
                lists[kept++] = variable;
                if (variable < size) {
                    degree[variable] = Math.min(degree[variable] + elementWeight, remaining()) - graph.weight[variable];
                    byDegree.add(variable, degree[variable]);
                }
            }
        }
        graph.length[pivot] = kept - graph.start[pivot];
        degree[pivot] = elementWeight;
    }

    private void output(int variable) {
        for (int member = variable; member != QuotientGraph.NONE; member = graph.nextMember[member]) {
            ordering.vertices()[next++] = pattern.label()[member];
        }
    }
}
