package org.splitflow.internal.structure;

/** Dijkstra's algorithm, on arcs that are grouped by tail. */
public final class ShortestPaths {
    private ShortestPaths() {}

    /** The length of an arc, which is not negative and may be infinite. */
    @FunctionalInterface
    public interface Length {
        double of(int tail, int slot);
    }

    /** Lowers each distance to the least distance(u) + length of a path from u. Paths start where it is finite. */
    public static void shorten(double[] distance, int[] start, int[] head, Length length) {
        Heap nearest = new Heap();
        for (int vertex = 0; vertex < distance.length; vertex++) {
            if (distance[vertex] < Double.POSITIVE_INFINITY) {
                nearest.add(vertex, -distance[vertex]);
            }
        }
        boolean[] isFinal = new boolean[distance.length];
        while (!nearest.isEmpty()) {
            int tail = nearest.take();
            for (int slot = start[tail]; !isFinal[tail] && slot < start[tail + 1]; slot++) {
                double through = distance[tail] + length.of(tail, slot);
                if (through < distance[head[slot]]) {
                    distance[head[slot]] = through;
                    nearest.add(head[slot], -through);
                }
            }
            isFinal[tail] = true;
        }
    }
}
