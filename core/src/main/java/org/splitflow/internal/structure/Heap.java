package org.splitflow.internal.structure;

import java.util.Arrays;

/** A binary heap of vertices, the largest key on top, with no object for each. A vertex may be in it several times. */
public final class Heap {
    private int[] vertices = new int[16];
    private double[] keys = new double[16];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int vertex, double key) {
        if (size == keys.length) {
            vertices = Arrays.copyOf(vertices, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && keys[(hole - 1) / 2] < key; hole = (hole - 1) / 2) {
            move((hole - 1) / 2, hole);
        }
        vertices[hole] = vertex;
        keys[hole] = key;
    }

    public int take() {
        int top = vertices[0];
        int hole = 0;
        size--;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= keys[size]) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        move(size, hole);
        return top;
    }

    private void move(int from, int to) {
        vertices[to] = vertices[from];
        keys[to] = keys[from];
    }
}
