package org.splitflow.internal.ordering;

/** The vertices of a range filed under small keys, in doubly linked lists, with the least key quick to find. */
final class Buckets {
    /** The place 0 in the lists stands for no vertex, so that no end of a list needs a test. */
    private static final int NONE = 0;

    private final int offset;
    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private int least;

    Buckets(int from, int to, int keys) {
        offset = from - 1;
        first = new int[keys];
        next = new int[to - offset];
        previous = new int[next.length];
    }

    void add(int vertex, int key) {
        int place = vertex - offset;
        next[place] = first[key];
        previous[place] = NONE;
        previous[first[key]] = place;
        first[key] = place;
        least = Math.min(least, key);
    }

    void remove(int vertex, int key) {
        int place = vertex - offset;
        previous[next[place]] = previous[place];
        next[previous[place]] = next[place];
        first[key] = previous[place] == NONE ? next[place] : first[key];
    }

    /** The vertex last filed under the least key, or -1 if there is none. */
    int least() {
        while (least < first.length && first[least] == NONE) {
            least++;
        }
        return least < first.length ? first[least] + offset : -1;
    }
}
