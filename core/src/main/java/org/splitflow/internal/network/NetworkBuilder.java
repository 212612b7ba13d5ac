package org.splitflow.internal.network;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.Network;

/** The builder behind {@link Network#builder()}. It builds one network. */
public final class NetworkBuilder implements Network.Builder {
    private final ArcList arcs = new ArcList();
    private boolean ratios;
    private boolean built;

    @Override
    public Network.Builder arc(String from, String to, double capacity, double share) {
        requireUnbuilt();
        if (!(capacity >= 0 && share >= 0)) {
            throw new BadInputException("the arc from '" + from + "' to '" + to + "' has capacity " + capacity
                    + " and share " + share + "; both must be numbers that are not negative");
        }
        arcs.add(arcs.vertices().intern(from), arcs.vertices().intern(to), capacity, share);
        return this;
    }

    @Override
    public Network.Builder arc(String id, String from, String to, double capacity, double share) {
        arc(from, to, capacity, share);
        arcs.name(arcs.arcCount() - 1, id);
        return this;
    }

    @Override
    public Network.Builder arc(String from, String to, @Nullable BigFraction capacity, BigFraction share) {
        arc(from, to, capacity == null ? Double.POSITIVE_INFINITY : capacity.doubleValue(), share.doubleValue());
        if (capacity != null) {
            arcs.capacities().set(arcs.arcCount() - 1, capacity);
        }
        arcs.weights().set(arcs.arcCount() - 1, share);
        return this;
    }

    @Override
    public Network.Builder sharesAsRatios() {
        ratios = true;
        return this;
    }

    @Override
    public Network build(String source, String sink) {
        return build(List.of(source), List.of(sink));
    }

    @Override
    public Network build(List<String> sources, List<String> sinks) {
        requireUnbuilt();
        List<Integer> from =
                sources.stream().map(name -> arcs.vertexNamed(name, "source")).toList();
        List<Integer> to =
                sinks.stream().map(name -> arcs.vertexNamed(name, "sink")).toList();
        if (!ratios) {
            arcs.findBadShares(to, 1).ifPresent(bad -> {
                throw new BadInputException(bad.message());
            });
        }
        Network network = JoinedNetwork.of(arcs, from, to);
        built = true;
        return network;
    }

    private void requireUnbuilt() {
        if (built) {
            throw new IllegalStateException("this builder has already built its network");
        }
    }
}
