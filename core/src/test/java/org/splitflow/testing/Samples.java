package org.splitflow.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.splitflow.Network;

/** Networks that the tests of every module share. The source is s and the sink is t. */
public final class Samples {
    private Samples() {}

    /** Builds a network from arcs such as {@code "s a 30 1"}: tail, head, capacity and ratio. */
    public static Network of(String... arcs) {
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (String arc : arcs) {
            String[] field = arc.replace("inf", "Infinity").split(" ");
            builder.arc(field[0], field[1], Double.parseDouble(field[2]), Double.parseDouble(field[3]));
        }
        return builder.build("s", "t");
    }

    /** Strict maximum 515/44, Algorithm 2 137/11, optimum 13. */
    public static Network example2() {
        return of("s a 30 1", "a b 11 3", "a c 20 7", "b d 7 6", "b t 3 4", "c d 22 1", "d t 10 8", "d a 8 2");
    }

    /** Strict maximum 8, Algorithm 2 11, classical 13. */
    public static Network example3() {
        return of("s a 20 1", "a b 5 2", "a c 8 8", "d a 4 5", "b t 5 1", "c d 4 5", "d t 5 5", "c t 4 5");
    }

    /** A covered network with cycles, self-loops, parallel arcs and arcs into s; ratios 1 to 9, capacities 1 to 20. */
    public static Network random(long seed, int vertices, int degree) {
        return random(seed, vertices, degree, random -> 1.0 + random.nextInt(9));
    }

    /** Like {@link #random}, with ratios from 1e-14 to 1. */
    public static Network stiff(long seed, int vertices, int degree) {
        return random(seed, vertices, degree, random -> Double.parseDouble("1e-" + random.nextInt(15)));
    }

    /** Like {@link #random}, with ratios from 1e-300 to 1. */
    public static Network extreme(long seed, int vertices) {
        return random(
                seed, vertices, 3, random -> Double.parseDouble("1e-" + 20 * random.nextInt(16) * random.nextInt(2)));
    }

    private static Network random(long seed, int vertices, int degree, Function<Random, Double> ratio) {
        Random random = new Random(seed);
        List<int[]> arcs = new ArrayList<>();
        for (int tail = 0; tail < vertices - 1; tail++) {
            arcs.add(new int[] {tail, tail + 1});
            for (int extra = 1; extra < degree; extra++) {
                arcs.add(new int[] {tail, random.nextInt(vertices)});
            }
        }
        Collections.shuffle(arcs, random);
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int[] arc : arcs) {
            builder.arc(name(arc[0], vertices), name(arc[1], vertices), 1 + random.nextInt(20), ratio.apply(random));
        }
        return builder.build("s", "t");
    }

    /** A two-way line from s to t with capacities 10, whose inner vertex i has ratio {@code back(i)} back and 1 on. */
    public static Network line(int vertices, IntToDoubleFunction back) {
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int i = 0; i < vertices - 1; i++) {
            builder.arc(name(i, vertices), name(i + 1, vertices), 10, 1);
            if (i > 0) {
                builder.arc(name(i, vertices), name(i - 1, vertices), 10, back.applyAsDouble(i));
            }
        }
        return builder.build("s", "t");
    }

    /** Two basins on a line, each {@code depth} halvings deep. Ordinary LU loses every digit at depth 60. */
    public static Network basins(int depth) {
        return line(3 * depth + 1, i -> i / depth == 1 ? 0.5 : 2);
    }

    /** A two-way grid of so many cells a side, with ratios 1 to 9 and capacities 1 to 1000. */
    public static Network grid(long seed, int side) {
        return grid(seed, side, false);
    }

    /** A grid with a very wide arc from each cell toward the sink, on which Algorithm 2 takes many rounds. */
    public static Network spillway(long seed, int side) {
        return grid(seed, side, true);
    }

    private static Network grid(long seed, int side, boolean wide) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder().sharesAsRatios();
        int size = side * side;
        for (int cell = 0; cell < size; cell++) {
            boolean lastColumn = (cell + 1) % side == 0;
            for (int next :
                    new int[] {lastColumn ? -1 : cell + 1, cell + side, cell % side == 0 ? -1 : cell - 1, cell - side
                    }) {
                if (next >= 0 && next < size) {
                    double capacity = wide && next == cell + (lastColumn ? side : 1) ? 1e9 : 1 + random.nextInt(1000);
                    builder.arc(name(cell, size), name(next, size), capacity, 1 + random.nextInt(9));
                }
            }
        }
        return builder.build("s", "t");
    }

    /** Adds an unlimited path from a new source to the entry. */
    public static Network behindPath(Network.Builder builder, String entry, int arcs) {
        for (int i = 0; i < arcs; i++) {
            builder.arc("p" + i, i + 1 < arcs ? "p" + (i + 1) : entry, Double.POSITIVE_INFINITY, 1);
        }
        return builder.build("p0", "t");
    }

    /** The same network with other capacities. */
    public static Network withCapacities(Network network, DoubleUnaryOperator change) {
        Network.Builder builder = Network.builder();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            builder.arc(
                    network.vertexName(network.tail(arc)),
                    network.vertexName(network.head(arc)),
                    change.applyAsDouble(network.capacity(arc)),
                    network.share(arc));
        }
        return builder.build(network.vertexName(network.source()), network.vertexName(network.sink()));
    }

    private static String name(int vertex, int vertices) {
        return vertex == 0 ? "s" : vertex == vertices - 1 ? "t" : "v" + vertex;
    }
}
