package org.splitflow.internal.ordering;

import java.util.Arrays;

/** Vertices filed under small keys, in doubly linked lists, with the least key quick to find. */
final class Buckets {
    private static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private int least;

    Buckets(int vertices, int keys) {
        first = new int[keys];
        next = new int[vertices];
        previous = new int[vertices];
        Arrays.fill(first, NONE);
    }

    void add(int vertex, int key) {
        next[vertex] = first[key];
        previous[vertex] = NONE;
        if (first[key] != NONE) {
            previous[first[key]] = vertex;
        }
        first[key] = vertex;
        least = Math.min(least, key);
    }

    void remove(int vertex, int key) {
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
        if (previous[vertex] != NONE) {
            next[previous[vertex]] = next[vertex];
        } else {
            first[key] = next[vertex];
        }
    }

    /** The vertex last filed under the least key. There must be one. */
    int least() {
        while (first[least] == NONE) {
            least++;
        }
        return first[least];
    }
}
