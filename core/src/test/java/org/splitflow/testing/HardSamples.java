package org.splitflow.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.splitflow.Network;

/** Small networks on which Algorithm 2 turns on ties and near ties. The source is s and the sink is t. */
public enum HardSamples {
    /** Capacities are those of a flow along a few paths of very different sizes, so that many arcs fill together. */
    SIZED {
        @Override
        void addArcs(Random random, Arcs arcs) {
            int inner = 1 + random.nextInt(6);
            Map<List<String>, Long> flows = new LinkedHashMap<>();
            for (int path = 2 + random.nextInt(5); path > 0; path--) {
                long amount = (1 + random.nextInt(9)) * (long) Math.pow(10, random.nextInt(8));
                String tail = "s";
                for (int step = random.nextInt(4); step >= 0; step--) {
                    String head = step == 0 ? "t" : "v" + random.nextInt(inner);
                    flows.merge(List.of(tail, head, random.nextInt(4) == 0 ? "twin" : ""), amount, Long::sum);
                    tail = head;
                }
            }
            flows.forEach((ends, flow) -> arcs.add(
                    ends.get(0),
                    ends.get(1),
                    flow + (random.nextInt(8) == 0 ? 1 : 0),
                    random.nextBoolean() ? flow : 1 + random.nextInt(9)));
        }
    },
    /**
     * Rooms of unlimited arcs, with limited arcs, the gates, that lead in and out. What may enter a room and what may
     * leave it are equal, or as little as a part in 1e12 apart.
     */
    GATED {
        @Override
        void addArcs(Random random, Arcs arcs) {
            arcs.add("s", "t", 1e15, 1 + random.nextInt(9));
            for (int room = random.nextInt(2); room >= 0; room--) {
                addRoom(random, arcs, "r" + room + "v", 2 + random.nextInt(7));
            }
        }
    },
    /** A gate whose flow is split before it meets the next, so that only the shares tell whether the two tie. */
    SPLIT {
        @Override
        void addArcs(Random random, Arcs arcs) {
            int on = 1 + random.nextInt(5);
            int off = 1 + random.nextInt(5);
            double unit = Math.pow(10, 6 * random.nextInt(3));
            arcs.add("s", "t", 1e15, 1 + random.nextInt(9));
            arcs.add("s", "a", (on + off) * unit, 1 + random.nextInt(9));
            arcs.add("a", "b", random.nextBoolean() ? Double.POSITIVE_INFINITY : on * unit + random.nextInt(2), on);
            arcs.add("a", random.nextBoolean() ? "t" : "c", random.nextBoolean() ? 1e14 : off * unit, off);
            arcs.add("b", "t", on * unit + random.nextInt(3) - 1, 1);
            arcs.add("c", "t", off * unit + random.nextInt(2), 1);
        }
    },
    /** Ratios from 1e-14 to 1. */
    STIFF {
        @Override
        void addArcs(Random random, Arcs arcs) {
            arcs.copy(Samples.stiff(random.nextLong(), 2 + random.nextInt(11), 3));
        }
    },
    /** Two-way arcs with few capacities and equal shares, which tie by symmetry. */
    SYMMETRIC {
        @Override
        void addArcs(Random random, Arcs arcs) {
            int size = 3 + random.nextInt(7);
            for (int link = 0; link < 2 * size; link++) {
                String one = vertexOf(link < size - 1 ? link : random.nextInt(size), size);
                String other = vertexOf(link < size - 1 ? link + 1 : random.nextInt(size), size);
                double capacity = (1 + random.nextInt(3)) / 10.0;
                arcs.add(one, other, capacity, 1);
                arcs.add(other, one, capacity, 1);
            }
        }
    };

    abstract void addArcs(Random random, Arcs arcs);

    public Network generate(long seed) {
        Arcs arcs = new Arcs(Network.builder().sharesAsRatios());
        addArcs(new Random(new SplittableRandom(seed).nextLong()), arcs);
        return arcs.builder().build("s", "t");
    }

    /**
     * A room of {@code size} vertices, entered by an arc of capacity 100 and left by one of {@code wayOut}. If the way
     * out takes all that enters, the flow is 1,000,100.
     */
    public static Network gate(int size, double wayOut) {
        Arcs arcs = new Arcs(Network.builder().sharesAsRatios());
        arcs.add("s", "t", 1e6, 1);
        arcs.add("s", "v0", 100, 1);
        addCorridors(new Random(2), arcs, "v", size);
        arcs.add("v" + (size - 1), "t", wayOut, 1);
        return arcs.builder().build("s", "t");
    }

    private static void addRoom(Random random, Arcs arcs, String prefix, int size) {
        addCorridors(random, arcs, prefix, size);
        double unit = Math.pow(10, 4 * random.nextInt(4));
        int first = 1 + random.nextInt(9);
        int second = 1 + random.nextInt(9);
        int split = 1 + random.nextInt(first + second - 1);
        arcs.add("s", prefix + 0, first * unit + Math.max(0, random.nextInt(4) - 2), 1 + random.nextInt(9));
        arcs.add("s", prefix + random.nextInt(size), second * unit, Math.pow(10, -random.nextInt(6)));
        arcs.add(prefix + (size - 1), "t", split * unit + Math.max(0, random.nextInt(4) - 2), 1);
        arcs.add(prefix + random.nextInt(size), "t", (first + second - split) * unit, Math.pow(10, -random.nextInt(6)));
    }

    private static void addCorridors(Random random, Arcs arcs, String prefix, int size) {
        for (int vertex = 2; vertex < 2 * size; vertex++) {
            String other = prefix + random.nextInt(vertex / 2);
            arcs.add(prefix + vertex / 2, other, Double.POSITIVE_INFINITY, 1 + random.nextInt(9));
            arcs.add(other, prefix + vertex / 2, Double.POSITIVE_INFINITY, 1 + random.nextInt(9));
        }
    }

    private static String vertexOf(int vertex, int size) {
        return vertex == 0 ? "s" : vertex == size - 1 ? "t" : "v" + vertex;
    }

    /** Collects arcs with ratios. */
    record Arcs(Network.Builder builder) {
        void add(String tail, String head, double capacity, double ratio) {
            builder.arc(tail, head, capacity, ratio);
        }

        void copy(Network network) {
            for (int arc = 0; arc < network.arcCount(); arc++) {
                builder.arc(
                        network.vertexName(network.tail(arc)),
                        network.vertexName(network.head(arc)),
                        network.exactCapacity(arc).orElse(null),
                        network.exactShare(arc));
            }
        }
    }
}
