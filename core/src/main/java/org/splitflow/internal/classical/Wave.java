package org.splitflow.internal.classical;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.splitflow.internal.network.ShareGraph;

/**
 * Augments a flow along paths of all lengths at once, in linear time. On a trunk line with n taps every path has a
 * length of its own, and walking each would take n² steps. A wave instead sends all that the taps can take down the
 * trunk in one piece. It is a heuristic after Karzanov's preflows, and may send less than it could.
 */
final class Wave {
    private final ShareGraph edges;
    private final double[] residual;

    /** The vertices that the search has finished, each after all to which it may send. The source comes last. */
    private final int[] finished;

    /** Each vertex's index in {@link #finished}, and {@code Integer.MAX_VALUE} if it has none. */
    private final int[] place;

    private int count;

    /** The edges and residuals are those of {@link ClassicalMaximum}. The search goes depth first, and so follows a trunk. */
    Wave(ShareGraph edges, double[] residual, RandomGenerator random) {
        this.edges = edges;
        this.residual = residual;
        finished = new int[edges.vertexCount()];
        place = new int[finished.length];
        Arrays.fill(place, Integer.MAX_VALUE);
        finish(edges.sink());
        search(random.nextInt(Integer.MAX_VALUE / 2));
    }

    private void finish(int vertex) {
        place[vertex] = count;
        finished[count++] = vertex;
    }

    /** Each vertex takes its edges from the given turn on, so that a start that served badly is not repeated. */
    private void search(int turn) {
        int[] path = new int[finished.length];
        int[] taken = new int[finished.length];
        boolean[] isSeen = new boolean[finished.length];
        isSeen[edges.sink()] = true;
        isSeen[edges.source()] = true;
        path[0] = edges.source();
        for (int depth = 0; depth >= 0; ) {
            int vertex = path[depth];
            int degree = edges.start()[vertex + 1] - edges.start()[vertex];
            if (taken[vertex] == degree) {
                finish(vertex);
                depth--;
                continue;
            }
            int slot = edges.start()[vertex] + (turn + taken[vertex]++) % degree;
            if (!isSeen[edges.head()[slot]] && residual[edges.arc()[slot]] > 0) {
                isSeen[edges.head()[slot]] = true;
                path[++depth] = edges.head()[slot];
            }
        }
    }

    /** Adds the wave to the flow, and returns its value. The distances to the sink say which edges to use first. */
    double send(int[] distance) {
        double[] room = rooms();
        double[] offered = new double[residual.length];
        double[] arriving = new double[finished.length];
        arriving[edges.source()] = room[edges.source()];
        for (int i = count - 1; i > 0; i--) {
            int vertex = finished[i];
            for (int pass = 0; pass < 2; pass++) {
                for (int slot = edges.start()[vertex];
                        arriving[vertex] > 0 && slot < edges.start()[vertex + 1];
                        slot++) {
                    int head = edges.head()[slot];
                    if (place[head] < i && (distance[head] < distance[vertex]) == (pass == 0)) {
                        double amount = Math.min(arriving[vertex], Math.min(room[head], residual[edges.arc()[slot]]));
                        offered[edges.arc()[slot]] = amount;
                        arriving[vertex] -= amount;
                        room[head] -= amount;
                        arriving[head] += amount;
                    }
                }
            }
        }
        return accept(offered, arriving[edges.sink()]);
    }

    /** By vertex, what it could send on if no two of its ways shared an edge. */
    private double[] rooms() {
        double[] room = new double[finished.length];
        room[edges.sink()] = Double.MAX_VALUE;
        for (int i = 1; i < count; i++) {
            double sum = 0;
            for (int slot = edges.start()[finished[i]]; slot < edges.start()[finished[i] + 1]; slot++) {
                sum += Math.min(residual[edges.arc()[slot]], room[edges.head()[slot]]);
            }
            room[finished[i]] = Math.min(sum, Double.MAX_VALUE);
        }
        return room;
    }

    /**
     * Going back from the sink, each vertex accepts of its offers only what it passes on. So nothing larger than the
     * wave's value is ever added to a residual, and rounding stays small beside that value.
     */
    private double accept(double[] offered, double value) {
        double[] passedOn = new double[finished.length];
        passedOn[edges.sink()] = value;
        for (int i = 0; i < count - 1; i++) {
            int vertex = finished[i];
            for (int slot = edges.start()[vertex]; passedOn[vertex] > 0 && slot < edges.start()[vertex + 1]; slot++) {
                int incoming = edges.arc()[slot] ^ 1;
                double amount = Math.min(passedOn[vertex], offered[incoming]);
                passedOn[vertex] -= amount;
                passedOn[edges.head()[slot]] += amount;
                residual[incoming] -= amount;
                residual[incoming ^ 1] += amount;
            }
        }
        return value;
    }
}
