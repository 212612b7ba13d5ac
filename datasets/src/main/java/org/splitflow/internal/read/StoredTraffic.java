package org.splitflow.internal.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Options;
import org.splitflow.Topology;
import org.splitflow.datasets.Routing;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.assembly.FileRouting;
import org.splitflow.internal.demands.DemandMatrix;
import org.splitflow.internal.demands.Destination;
import org.splitflow.internal.demands.Endpoints;
import org.splitflow.internal.demands.Traffic;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.shares.Splitting;

/**
 * A network and its demands, stored as bytes so that every benchmark JVM gets the same input. Vertices are named by
 * their numbers.
 */
public final class StoredTraffic {
    private final Traffic traffic;
    private final List<Destination> destinations;

    private StoredTraffic(Traffic traffic, List<Destination> destinations) {
        this.destinations = destinations;
        this.traffic = traffic;
    }

    public Topology topology() {
        return traffic.arcs();
    }

    /** Computes the loads without verifying them. This is what a benchmark times. */
    public Loads compute(Options options) {
        return traffic.compute(destinations, options);
    }

    public Loads verifiedLoads(Options options) {
        return traffic.loads(destinations, options);
    }

    public static byte[] bytes(Routing routing, List<Demand> demands) throws IOException {
        Splitting splitting = FileRouting.of(routing).splitting();
        Endpoints endpoints = FileRouting.of(routing).endpoints();
        ArcList arcs = splitting.arcs();
        Splitting.Rule rule = splitting.rule();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeUTF(rule.shares().name());
        out.writeBoolean(rule.prune());
        out.writeInt(arcs.vertexCount());
        for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
            out.writeBoolean(rule.zones().get(vertex));
        }
        out.writeInt(arcs.arcCount());
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            out.writeInt(arcs.tail(arc));
            out.writeInt(arcs.head(arc));
            out.writeDouble(arcs.capacity(arc));
            out.writeDouble(arcs.weights().get(arc));
            out.writeDouble(rule.shares() == ShareRule.ECMP ? rule.costs().get(arc) : 1);
        }
        out.writeInt(demands.size());
        for (Demand demand : demands) {
            out.writeInt(endpoints.named(demand.from(), "origin"));
            out.writeInt(endpoints.named(demand.to(), "destination"));
            out.writeDouble(demand.amount());
        }
        for (int[] zone : endpoints.zones()) {
            out.writeInt(zone.length);
            for (int vertex : zone) {
                out.writeInt(vertex);
            }
        }
        return bytes.toByteArray();
    }

    /**
     * Reads a file written from {@link #bytes}. If {@code backwards}, the vertices are numbered in reverse order, for
     * an independent check; they keep their names, and the arcs keep their numbers.
     */
    public static StoredTraffic read(Path file, boolean backwards) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        Splitting.Rule rule =
                new Splitting.Rule(ShareRule.valueOf(in.readUTF()), in.readBoolean(), new NumberColumn(), new BitSet());
        int vertices = in.readInt();
        IntUnaryOperator number = vertex -> backwards ? vertices - 1 - vertex : vertex;
        ArcList arcs = new ArcList();
        for (int vertex = 0; vertex < vertices; vertex++) {
            arcs.vertices().intern(Integer.toString(number.applyAsInt(vertex)));
            rule.zones().set(number.applyAsInt(vertex), in.readBoolean());
        }
        for (int left = in.readInt(); left > 0; left--) {
            int arc = arcs.add(
                    number.applyAsInt(in.readInt()), number.applyAsInt(in.readInt()), in.readDouble(), in.readDouble());
            rule.costs().set(arc, in.readDouble());
        }
        List<Demand> demands = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            demands.add(new Demand(Integer.toString(in.readInt()), Integer.toString(in.readInt()), in.readDouble()));
        }
        Endpoints endpoints = in.available() == 0 ? Endpoints.verticesOf(arcs) : readZones(in, number);
        return new StoredTraffic(
                Traffic.of(arcs, endpoints, new Splitting(arcs, rule)::weightsToward),
                DemandMatrix.of(demands, endpoints).byDestination(endpoints));
    }

    private static Endpoints readZones(DataInputStream in, IntUnaryOperator number) throws IOException {
        Endpoints zones = new Endpoints(new NameTable(), new ArrayList<>());
        while (in.available() > 0) {
            int[] vertices = new int[in.readInt()];
            for (int i = 0; i < vertices.length; i++) {
                vertices[i] = number.applyAsInt(in.readInt());
            }
            zones.names().intern(Integer.toString(zones.count()));
            zones.zones().add(vertices);
        }
        return zones;
    }
}
