package org.splitflow.internal.network;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.splitflow.BadInputException;
import org.splitflow.Network;

/**
 * A network with several sources or sinks, as its user sees it. The algorithms see {@code whole}, in which an added
 * vertex feeds the sources in equal shares and the sinks drain to another added vertex. The added arcs, called
 * <em>joins</em>, are infinite. All additions come last, so every other vertex and arc has the same number in both.
 */
public record JoinedNetwork(
        PackedNetwork whole, List<Integer> sources, List<Integer> sinks, int vertexCount, int arcCount)
        implements Network {
    /** Takes ownership of the list. With one source and one sink, returns a plain network without joins. */
    public static Network of(ArcList arcs, List<Integer> givenSources, List<Integer> givenSinks) {
        List<Integer> sources = givenSources.stream().distinct().toList();
        List<Integer> sinks = givenSinks.stream().distinct().toList();
        requireApart(arcs, sources, new HashSet<>(sinks));
        arcs.completeIds();
        if (sources.size() == 1 && sinks.size() == 1) {
            return arcs.toNetwork(sources.get(0), sinks.get(0));
        }
        int vertexCount = arcs.vertexCount();
        int arcCount = arcs.arcCount();
        int source = sources.size() == 1 ? sources.get(0) : joinSources(arcs, sources);
        int sink = sinks.size() == 1 ? sinks.get(0) : joinSinks(arcs, sinks);
        return new JoinedNetwork(arcs.toNetwork(source, sink), sources, sinks, vertexCount, arcCount);
    }

    private static void requireApart(ArcList arcs, List<Integer> sources, Set<Integer> sinks) {
        if (sources.isEmpty() || sinks.isEmpty()) {
            throw new BadInputException("a network needs a source and a sink");
        }
        for (int source : sources) {
            if (sinks.contains(source)) {
                throw new BadInputException(
                        "the source and the sink are the same vertex, '" + arcs.vertexName(source) + "'");
            }
        }
    }

    private static int joinSources(ArcList arcs, List<Integer> sources) {
        int join = addVertex(arcs, "all sources");
        sources.forEach(source -> arcs.add(join, source, Double.POSITIVE_INFINITY, 1));
        return join;
    }

    private static int joinSinks(ArcList arcs, List<Integer> sinks) {
        Set<Integer> ends = new HashSet<>(sinks);
        IntStream.range(0, arcs.arcCount())
                .filter(arc -> ends.contains(arcs.tail(arc)))
                .forEach(arc -> arcs.weights().set(arc, 0));
        int join = addVertex(arcs, "all sinks");
        sinks.forEach(sink -> arcs.add(sink, join, Double.POSITIVE_INFINITY, 1));
        return join;
    }

    private static int addVertex(ArcList arcs, String name) {
        String unused = name;
        while (arcs.vertices().find(unused) >= 0) {
            unused = "(" + unused + ")";
        }
        return arcs.vertices().intern(unused);
    }

    @Override
    public int source() {
        return sources.get(0);
    }

    @Override
    public int sink() {
        return sinks.get(0);
    }

    @Override
    public String vertexName(int vertex) {
        return whole.vertexName(Objects.checkIndex(vertex, vertexCount));
    }

    @Override
    public String arcId(int arc) {
        return whole.arcId(own(arc));
    }

    @Override
    public int tail(int arc) {
        return whole.tail(own(arc));
    }

    @Override
    public int head(int arc) {
        return whole.head(own(arc));
    }

    @Override
    public double capacity(int arc) {
        return whole.capacity(own(arc));
    }

    @Override
    public double share(int arc) {
        return whole.share(own(arc));
    }

    @Override
    public Optional<BigFraction> exactCapacity(int arc) {
        return whole.exactCapacity(own(arc));
    }

    @Override
    public BigFraction exactShare(int arc) {
        return whole.exactShare(own(arc));
    }

    private int own(int arc) {
        return Objects.checkIndex(arc, arcCount);
    }
}
