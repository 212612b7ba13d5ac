package org.splitflow.internal.generate;

import java.util.List;

/**
 * Shapes that make an algorithm work as hard as we know how. Their ratios and capacities are part of the construction,
 * so a seed changes only the numbering.
 */
public final class WorstCases {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final int CASCADE_CAPACITY = 1_000_000;
    private static final int CASCADE_SIDE_RATIO = 9;
    private static final double PATH_OVER_TRACE = 1e12;

    /** At the rim of a vortex, about twice this much flow goes round for each part that leaves its ring. */
    private static final int SPIN = 50;

    private WorstCases() {}

    /**
     * A complete network on which Algorithm 1 takes n − 1 solves, from n = 4. Vertex i has the weight w = i + 1, the
     * sink has 1, and an arc's ratio is its head's weight. Then each arc's flow is in proportion to w(tail)·w(head), and
     * its capacity is (2·w(tail) + 1)·w(head). Capacity over share rises with the tail's weight while capacity over flow
     * falls, so the algorithm tries the vertices from the least tight to the tightest.
     */
    public static void graded(int size, Sketch arcs) {
        arcs.expect((size - 1L) * (size - 2) + 1);
        for (int tail = 0; tail < size; tail++) {
            for (int head = 0; head < size; head++) {
                int weight = head == size - 1 ? 1 : head + 1;
                if (head != tail) {
                    arcs.arc(tail, head, (2.0 * (tail + 1) + 1) * weight, weight);
                }
            }
        }
    }

    /** The arc from the source to leaf i has capacity i, so each round of Algorithm 2 fills one of them. */
    public static void star(int size, Sketch arcs) {
        arcs.expect(2L * size - 4);
        if (size == 2) {
            arcs.arc(0, 1, 1, 1);
        }
        for (int leaf = 1; leaf < size - 1; leaf++) {
            arcs.arc(0, leaf, leaf, 1);
            arcs.arc(leaf, size - 1, UNLIMITED, 1);
        }
    }

    /**
     * A star on which Algorithm 2 takes k + 1 rounds, and Algorithm 1 takes k solves or more in each, for 2k leaves.
     * The arc into the i-th of the first k leaves fills when the source's level is i. The j-th of the others gets little
     * flow, and its arc to the sink would fill at the level (k + 1)(1 + 1/j). Those arcs have the least room, which rises
     * with j, so every round tries them all first, from the least tight to the tightest.
     */
    public static void gradedStar(int size, Sketch arcs) {
        if (size < 4) {
            star(size, arcs);
            return;
        }
        arcs.expect(2L * size - 4);
        int filling = (size - 2) / 2;
        double lastLevel = filling + 1;
        double heavy = (double) size * size;
        for (int leaf = 1; leaf <= filling; leaf++) {
            arcs.arc(0, leaf, heavy * leaf, heavy);
            arcs.arc(leaf, size - 1, UNLIMITED, 1);
        }
        for (int j = 1; filling + j < size - 1; j++) {
            arcs.arc(0, filling + j, UNLIMITED, j);
            arcs.arc(filling + j, size - 1, lastLevel * (j + 1), 1);
        }
    }

    /**
     * A path on which each vertex sends nine tenths of its flow to the sink, over an arc of capacity 1. Flow falls tenfold
     * at each vertex, so one solve foresees only the next few arcs that fill.
     */
    public static void cascade(int size, Sketch arcs) {
        arcs.expect(2L * size - 3);
        path(size, Math.max(CASCADE_CAPACITY, size), 1, arcs);
    }

    /** A cascade on which each vertex sends as much back as on. No arc of the path carries n² or more. */
    public static void twoWayCascade(int size, Sketch arcs) {
        arcs.expect(3L * size);
        twoWayPath(size, 1, arcs);
    }

    /**
     * A two-way cascade whose source also sends a trace of flow straight to each vertex, the last one first. A
     * breadth-first search then meets the path backwards.
     */
    public static void tangledCascade(int size, Sketch arcs) {
        arcs.expect(4L * size);
        for (int head = size - 2; head > 1; head--) {
            arcs.arc(0, head, UNLIMITED, 1);
        }
        twoWayPath(size, PATH_OVER_TRACE, arcs);
    }

    private static void twoWayPath(int size, double ratio, Sketch arcs) {
        double capacity = Math.max(CASCADE_CAPACITY, (double) size * size);
        path(size, capacity, ratio, arcs);
        for (int tail = 2; tail < size - 1; tail++) {
            arcs.arc(tail, tail - 1, capacity, ratio);
        }
    }

    private static void path(int size, double capacity, double ratio, Sketch arcs) {
        for (int tail = 0; tail < size - 2; tail++) {
            arcs.arc(tail, size - 1, 1, CASCADE_SIDE_RATIO * ratio);
            arcs.arc(tail, tail + 1, capacity, ratio);
        }
        arcs.arc(size - 2, size - 1, 1, ratio);
    }

    /**
     * A two-way grid on which flow goes round the centre, at a speed in proportion to the radius. Each step also has a
     * small ratio of its own, so flow creeps from ring to ring.
     */
    public static void vortex(int size, Sketch arcs) {
        arcs.expect(4L * size);
        Lattice lattice = new Lattice(size);
        List<Lattice.Step> steps = Lattice.nearestSteps(4);
        for (int tail = 0; tail < size; tail++) {
            Lattice.Step from = lattice.fromCentre(tail);
            for (int head : lattice.neighbours(tail, steps)) {
                Lattice.Step to = lattice.fromCentre(head);
                int turning = from.right() * to.down() - from.down() * to.right();
                arcs.arc(tail, head, 1, lattice.width() + SPIN * Math.max(0, turning));
            }
        }
    }
}
