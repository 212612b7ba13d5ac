package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * The <em>blocks</em> of a chain: sets of several vertices that reach each other over strong arcs, and that flow leaves
 * only by weak shares. Each block is a <em>group</em>, and so is each vertex outside them.
 *
 * @param members the vertices of each block, in ascending order
 * @param group each vertex's group; they are numbered in the order of their first vertices
 */
public record Blocks(int[][] members, int[] group, int groups) {
    /**
     * The blocks, where a share below {@code weak} is weak. Empty if there is none, or only one that is most of the
     * chain, which iteration handles as it does any chain that hardly leaks.
     */
    public static Optional<Blocks> of(Chain chain, double weak) {
        if (!hasWeakArc(chain, weak)) {
            return Optional.empty();
        }
        ShareGraph strong = strongArcs(chain, weak);
        Components components = Components.from(IntStream.range(0, chain.size()).toArray(), strong);
        int[] start = components.start();
        int[][] members = IntStream.range(0, components.count())
                .filter(each -> start[each + 1] - start[each] > 1 && !components.hasExit(strong, each))
                .mapToObj(each -> Arrays.copyOfRange(components.order(), start[each], start[each + 1]))
                .toArray(int[][]::new);
        if (members.length == 0 || (members.length == 1 && 2 * members[0].length > chain.size())) {
            return Optional.empty();
        }
        int[] group = IntStream.range(0, chain.size()).toArray();
        for (int[] block : members) {
            Arrays.stream(block).forEach(member -> group[member] = block[0]);
        }
        int groups = 0;
        for (int vertex = 0; vertex < group.length; vertex++) {
            group[vertex] = group[vertex] == vertex ? groups++ : group[group[vertex]];
        }
        return Optional.of(new Blocks(members, group, groups));
    }

    /** A chain's weights are shares, or a little less where vertices were eliminated. */
    private static boolean hasWeakArc(Chain chain, double weak) {
        double[] weight = chain.weight();
        for (int arc = 0, count = chain.arcCount(); arc < count; arc++) {
            if (weight[arc] < weak) {
                return true;
            }
        }
        return false;
    }

    /** A strong leak is an arc to an added vertex. */
    private static ShareGraph strongArcs(Chain chain, double weak) {
        int outside = chain.size();
        int[] start = new int[outside + 2];
        int[] head = new int[chain.arcCount() + outside];
        int count = 0;
        for (int tail = 0; tail < outside; tail++) {
            double least = weak * chain.leaving(tail);
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                head[count] = chain.target()[arc];
                count += chain.weight()[arc] >= least ? 1 : 0;
            }
            head[count] = outside;
            count += chain.leak()[tail] >= least ? 1 : 0;
            start[tail + 1] = count;
        }
        start[outside + 1] = count;
        return new ShareGraph(outside, outside, start, head, new double[0], new int[0]);
    }
}
