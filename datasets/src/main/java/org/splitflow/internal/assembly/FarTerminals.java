package org.splitflow.internal.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.Topology;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * Finds a source and a sink that are far apart, in linear time. They lie in the largest strong component, unless that
 * is one vertex, or the ends of the longest path have more than twice as many vertices between them.
 *
 * <p>Every tie goes to the first name, so the order of the arcs does not matter. Instance lists store values that
 * depend on this choice, so it must stay as it is.
 */
final class FarTerminals {
    private static final int UNREACHED = -1;

    private final ShareGraph outgoing;
    private final ShareGraph incoming;
    private final Components components;
    /** The shorter name comes first, so that 9 is before 10. */
    private final Comparator<Integer> byName;

    /**
     * The two terminals.
     *
     * @param distance the fewest arcs from the source to the sink
     * @param between how many vertices lie on walks from the source to the sink, these two included
     */
    record Choice(int source, int sink, int distance, int between) {}

    private FarTerminals(Topology arcs, double[] weights) {
        int[] tails = IntStream.range(0, arcs.arcCount()).map(arcs::tail).toArray();
        int[] heads = IntStream.range(0, arcs.arcCount()).map(arcs::head).toArray();
        outgoing = ShareGraph.of(arcs.vertexCount(), 0, 0, tails, heads, weights);
        incoming = ShareGraph.of(arcs.vertexCount(), 0, 0, heads, tails, weights);
        components = Components.from(IntStream.range(0, arcs.vertexCount()).toArray(), outgoing);
        byName = Comparator.comparing(
                arcs::vertexName, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    }

    /** Chooses along the arcs of positive weight. There is no choice if all of those are self-loops. */
    static Optional<Choice> choose(Topology arcs, double[] weights) {
        return Optional.of(new FarTerminals(arcs, weights).best()).filter(choice -> choice.distance() > 0);
    }

    private Choice best() {
        int[] firstVertex =
                allComponents().map(component -> first(members(component))).toArray();
        Comparator<Integer> byFirstName = Comparator.comparing(component -> firstVertex[component], byName);
        int most = allComponents().map(this::size).max().orElseThrow();
        int largest = allComponents()
                .filter(component -> size(component) == most)
                .boxed()
                .min(byFirstName)
                .orElseThrow();
        if (most == 1 || 2 * most < outgoing.vertexCount()) {
            Choice ends = alongLongestPath(byFirstName);
            if (most == 1 || 2 * most < ends.between()) {
                return ends;
            }
        }
        return across(largest, largest);
    }

    /**
     * Takes the path through the components that has the most vertices in them. Components are in topological order, so
     * going backwards finds length(c) = size(c) + the greatest length of a successor.
     */
    private Choice alongLongestPath(Comparator<Integer> byFirstName) {
        int[] componentOf = new int[outgoing.vertexCount()];
        allComponents().forEach(component -> members(component).forEach(vertex -> componentOf[vertex] = component));
        int[] length = new int[components.count()];
        int[] end = new int[length.length];
        for (int component = length.length - 1; component >= 0; component--) {
            int rest = 0;
            end[component] = component;
            for (int place = components.start()[component]; place < components.start()[component + 1]; place++) {
                int tail = components.order()[place];
                for (int slot = outgoing.start()[tail]; slot < outgoing.start()[tail + 1]; slot++) {
                    int next = componentOf[outgoing.head()[slot]];
                    // An arc within the component changes nothing: its length is still 0, and its end the same.
                    boolean tied = length[next] == rest && end[next] != end[component];
                    if (length[next] > rest || (tied && byFirstName.compare(end[next], end[component]) < 0)) {
                        rest = length[next];
                        end[component] = end[next];
                    }
                }
            }
            length[component] = size(component) + rest;
        }
        int longest = Arrays.stream(length).max().orElseThrow();
        int begin = allComponents()
                .filter(component -> length[component] == longest)
                .boxed()
                .min(byFirstName)
                .orElseThrow();
        return across(begin, end[begin]);
    }

    /**
     * Takes the source from one component and the sink from another, or from the same. The source is the vertex farthest
     * before a root r, or else r itself. Within one component, d(u, v) ≤ d(u, r) + d(r, v), so one of these two is at
     * least half the diameter from its sink.
     */
    private Choice across(int from, int to) {
        int root = first(members(to));
        int[] toRoot = distances(incoming, root);
        Choice choice = startingAt(farthest(from, toRoot), to, toRoot);
        Choice fromRoot = from == to ? startingAt(root, to, toRoot) : choice;
        return fromRoot.distance() > choice.distance() ? fromRoot : choice;
    }

    /**
     * The sink is the vertex of its component that is farthest from the source. No shortest path to another passes
     * through it, so it cuts none of them off, although flow ends there.
     */
    private Choice startingAt(int source, int component, int[] toComponent) {
        int[] fromSource = distances(outgoing, source);
        int sink = farthest(component, fromSource);
        long between = IntStream.range(0, fromSource.length)
                .filter(vertex -> fromSource[vertex] != UNREACHED && toComponent[vertex] != UNREACHED)
                .count();
        return new Choice(source, sink, fromSource[sink], (int) between);
    }

    private int farthest(int component, int[] distance) {
        int most = members(component).map(vertex -> distance[vertex]).max().orElseThrow();
        return first(members(component).filter(vertex -> distance[vertex] == most));
    }

    /** The number of arcs from the root to each vertex, by breadth-first search. */
    private static int[] distances(ShareGraph graph, int root) {
        int[] distance = new int[graph.vertexCount()];
        Arrays.fill(distance, UNREACHED);
        int[] queue = new int[distance.length];
        int size = 0;
        distance[root] = 0;
        queue[size++] = root;
        for (int next = 0; next < size; next++) {
            int tail = queue[next];
            for (int slot = graph.start()[tail]; slot < graph.start()[tail + 1]; slot++) {
                int head = graph.head()[slot];
                if (distance[head] == UNREACHED) {
                    distance[head] = distance[tail] + 1;
                    queue[size++] = head;
                }
            }
        }
        return distance;
    }

    private int first(IntStream vertices) {
        return vertices.boxed().min(byName).orElseThrow();
    }

    private IntStream allComponents() {
        return IntStream.range(0, components.count());
    }

    private IntStream members(int component) {
        return Arrays.stream(
                components.order(), components.start()[component], components.start()[component + 1]);
    }

    private int size(int component) {
        return components.start()[component + 1] - components.start()[component];
    }
}
