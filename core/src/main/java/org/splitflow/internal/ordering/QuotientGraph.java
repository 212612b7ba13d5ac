package org.splitflow.internal.ordering;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph under elimination, without its fill. An eliminated vertex becomes an <em>element</em>, which lists the
 * clique that it made. A <em>variable</em>, not yet eliminated, lists first its elements and then its variables, and
 * stands for {@code weight} vertices that have come to have the same neighbours.
 */
final class QuotientGraph {
    static final int NONE = -1;

    final int[] start;
    final int[] length;
    final int[] elementCount;
    /** 0 once a variable is eliminated or merged into another. */
    final int[] weight;
    /** The vertices that a variable stands for, as a linked list from itself. */
    final int[] nextMember;

    int[] lists;
    private final int[] lastMember;
    private int used;

    QuotientGraph(Pattern pattern) {
        int count = pattern.label().length;
        int size = pattern.size();
        int edges = pattern.start()[size];
        start = Arrays.copyOf(pattern.start(), count);
        length = new int[count];
        elementCount = new int[count];
        weight = new int[count];
        nextMember = new int[count];
        lastMember = IntStream.range(0, count).toArray();
        Arrays.fill(weight, 1);
        Arrays.fill(nextMember, NONE);
        lists = Arrays.copyOf(pattern.adjacent(), 2 * edges + count);
        used = edges;
        for (int vertex = 0; vertex < size; vertex++) {
            length[vertex] = pattern.degree(vertex);
        }
        if (count > size) {
            listHalo(size, edges);
        }
    }

    /** Gives each halo vertex the list of its neighbours inside. */
    private void listHalo(int size, int edges) {
        for (int k = 0; k < edges; k++) {
            if (lists[k] >= size) {
                length[lists[k]]++;
            }
        }
        for (int halo = size; halo < length.length; halo++) {
            start[halo] = used;
            used += length[halo];
            length[halo] = 0;
        }
        for (int vertex = 0; vertex < size; vertex++) {
            for (int k = start[vertex]; k < start[vertex] + length[vertex]; k++) {
                if (lists[k] >= size) {
                    lists[start[lists[k]] + length[lists[k]]++] = vertex;
                }
            }
        }
    }

    /** Turns the pivot into an element of all its neighbours, which get {@code stamp} in {@code marks}. */
    void formElement(int pivot, int[] marks, int stamp) {
        if (used + weight.length > lists.length) {
            lists = Arrays.copyOf(lists, Math.addExact(used + weight.length, used / 2));
        }
        int first = used;
        int variables = start[pivot] + elementCount[pivot];
        weight[pivot] = 0;
        for (int k = start[pivot]; k < variables; k++) {
            int element = lists[k];
            collect(start[element], start[element] + length[element], marks, stamp);
            length[element] = 0;
        }
        collect(variables, start[pivot] + length[pivot], marks, stamp);
        start[pivot] = first;
        length[pivot] = used - first;
    }

    private void collect(int from, int to, int[] marks, int stamp) {
        for (int k = from; k < to; k++) {
            int variable = lists[k];
            if (weight[variable] > 0 && marks[variable] != stamp) {
                marks[variable] = stamp;
                lists[used++] = variable;
            }
        }
    }

    /** Appends the vertices of {@code other} to those of {@code kept}, and retires it. */
    void join(int kept, int other) {
        nextMember[lastMember[kept]] = other;
        lastMember[kept] = lastMember[other];
        weight[other] = 0;
    }
}
