package org.splitflow.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splitflow.internal.network.ShareGraph;

class ComponentsTest {
    /** Arcs mostly lead to near vertices, so that there are components before, behind and beside the largest. */
    private static ShareGraph graph(Random random, int size, boolean acyclic) {
        int[] tails = IntStream.range(0, 3 * size)
                .map(arc -> arc < size ? arc : random.nextInt(size))
                .toArray();
        int reach = 1 << random.nextInt(3, 16);
        int[] heads = IntStream.range(0, tails.length)
                .map(arc -> tails[arc]
                        + (acyclic && arc < size ? 1 : random.nextInt(acyclic || tails[arc] < 50 ? 1 : -reach, reach)))
                .map(head -> Math.min(size - 1, Math.abs(head)))
                .toArray();
        double[] shares = Arrays.stream(tails)
                .mapToDouble(tail -> tail == size - 1 || (!acyclic && random.nextInt(20) == 0) ? 0 : 1)
                .toArray();
        return ShareGraph.of(size, 0, size - 1, tails, heads, shares);
    }

    /** Tarjan's search is the independent answer for the quicker ways. */
    @Property(tries = 40, seed = "1")
    void theQuickWaysFindTarjansComponentsInATopologicalOrder(@ForAll long seed, @ForAll boolean acyclic) {
        ShareGraph graph = graph(new Random(seed), 30_000, acyclic);
        Components found = Components.of(graph, 2);
        assertThat(found.order()).isEqualTo(Components.of(graph, 1).order());
        int[] first = firstOfComponent(found);
        assertThat(first).isEqualTo(firstOfComponent(StrongComponents.of(graph, 0)));
        assertThat(Arrays.stream(found.order())
                        .allMatch(tail -> Arrays.stream(graph.head(), graph.start()[tail], graph.start()[tail + 1])
                                .allMatch(head ->
                                        first[head] == first[tail] || found.position()[head] > found.position()[tail])))
                .isTrue();
    }

    private static int[] firstOfComponent(Components components) {
        int[] first = new int[components.position().length];
        Arrays.fill(first, -1);
        for (int component = 0; component < components.count(); component++) {
            for (int place = components.start()[component]; place < components.start()[component + 1]; place++) {
                first[components.order()[place]] = components.order()[components.start()[component]];
            }
        }
        return first;
    }
}
