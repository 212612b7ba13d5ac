package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.chain.Chain;

/**
 * The arcs of a chain that lead forward in its order, or those that lead back, as one list in the order of their use. A
 * sweep over it has no inner loop, and so no branch to mispredict.
 *
 * <p>The list is grouped by head into tiles that fit the cache. Two tiles make a stage. The arcs that come into a stage
 * from earlier ones are taken side by side, a tile to a thread, and then those within it, in order.
 */
final class Triangle {
    private static final int TILE_BITS = 17;
    private static final int STAGE_BITS = TILE_BITS + 1;
    private static final int GROUPS_PER_STAGE = 3;
    /** A shorter group is done before another thread would wake. */
    private static final int SHORTEST_SHARED = 1 << 15;

    private final int threads;
    private final int[] tail;
    private final int[] head;
    private final double[] weight;
    /** Where each group of arcs begins, in the order of use. */
    private final int[] groupStart;

    /** Takes the arcs of one direction, each scaled by its tail's unit. */
    Triangle(Chain chain, double[] unit, boolean forward, int threads) {
        this.threads = threads;
        int last = chain.size() - 1;
        // The arcs of the other direction all go to one more group, and overwrite one spare place.
        int spare = GROUPS_PER_STAGE * ((last >> STAGE_BITS) + 1);
        groupStart = new int[spare + 2];
        for (int vertex = 0; vertex <= last; vertex++) {
            for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                groupStart[1 + groupOf(vertex, chain.target()[arc], forward ? 0 : last, spare)]++;
            }
        }
        for (int group = 0; group < spare; group++) {
            groupStart[group + 1] += groupStart[group];
        }
        tail = new int[groupStart[spare] + 1];
        head = new int[tail.length];
        weight = new double[tail.length];
        int[] next = groupStart.clone();
        for (int step = 0; step <= last; step++) {
            int vertex = forward ? step : last - step;
            for (int arc = chain.start()[vertex]; arc < chain.start()[vertex + 1]; arc++) {
                int group = groupOf(vertex, chain.target()[arc], forward ? 0 : last, spare);
                int place = next[group];
                next[group] += (group - spare) >>> 31;
                tail[place] = vertex;
                head[place] = chain.target()[arc];
                weight[place] = unit[vertex] * chain.weight()[arc];
            }
        }
    }

    /** A sweep begins at the origin. This is written without branches, which would be unpredictable. */
    private static int groupOf(int tail, int head, int origin, int spare) {
        int from = Math.abs(tail - origin);
        int to = Math.abs(head - origin);
        int stage = to >> STAGE_BITS;
        int fromOutside = ((from >> STAGE_BITS) - stage) >>> 31;
        int group = GROUPS_PER_STAGE * stage + 2 - fromOutside * (1 + ((to >> TILE_BITS) & 1));
        return group + ((to - from) >>> 31) * (spare - group);
    }

    /** Each vertex in turn passes on what it holds, and keeps it too. With T the weights, this applies (I − T)⁻¹. */
    void sweep(double[] mass) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                mass[head[arc]] += weight[arc] * mass[tail[arc]];
            }
        });
    }

    /** See {@link Equations#addArriving}. */
    void addArriving(double[] high, double[] low, double[] sum, double[] rest) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double flow = weight[arc] * high[tail[arc]];
                double total = sum[head[arc]] + flow;
                rest[head[arc]] += Equations.errorOfSum(sum[head[arc]], flow, total)
                        + Math.fma(weight[arc], low[tail[arc]], Math.fma(weight[arc], high[tail[arc]], -flow));
                sum[head[arc]] = total;
            }
        });
    }

    /** See {@link Equations#shorten}. */
    void shorten(double[] resistance, double[] throughputs) {
        inOrder((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double through = resistance[tail[arc]] + 1 / (weight[arc] * throughputs[tail[arc]]);
                resistance[head[arc]] = Math.min(resistance[head[arc]], through);
            }
        });
    }

    /** The most arcs into any one vertex. */
    int mostArcsIn(int size) {
        int[] arcsIn = new int[size];
        for (int arc = 0; arc < tail.length - 1; arc++) {
            arcsIn[head[arc]]++;
        }
        return Arrays.stream(arcsIn).max().orElse(0);
    }

    private void inOrder(Parallel.RangeTask task) {
        for (int group = 0; group + GROUPS_PER_STAGE < groupStart.length - 1; group += GROUPS_PER_STAGE) {
            int first = group;
            int workers = groupStart[first + 2] - groupStart[first] < SHORTEST_SHARED ? 1 : threads;
            Parallel.each(workers, 2, tile -> task.run(groupStart[first + tile], groupStart[first + tile + 1]));
            task.run(groupStart[first + 2], groupStart[first + 3]);
        }
    }
}
