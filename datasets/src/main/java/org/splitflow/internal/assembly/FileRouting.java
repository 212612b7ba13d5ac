package org.splitflow.internal.assembly;

import java.util.List;
import org.splitflow.BadInputException;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Options;
import org.splitflow.Topology;
import org.splitflow.datasets.Routing;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.demands.DemandMatrix;
import org.splitflow.internal.demands.Endpoints;
import org.splitflow.internal.demands.Traffic;
import org.splitflow.internal.shares.Splitting;
import org.splitflow.internal.text.WholeDoubles;

/**
 * The only implementation of {@link Routing}. It keeps what a file of demands needs to know of the network's file.
 *
 * @param names the vertices' names, ids and labels, by any of which a demand may refer to one
 */
public record FileRouting(
        Splitting splitting, VertexNames names, Endpoints endpoints, boolean isGmns, boolean isWorkbook)
        implements Routing {
    public static FileRouting of(Routing routing) {
        if (routing instanceof FileRouting own) {
            return own;
        }
        throw new BadInputException("a routing must come from NetworkReader.readRouting");
    }

    @Override
    public Topology topology() {
        return splitting.arcs();
    }

    @Override
    public Loads loads(List<Demand> demands, Options options) {
        return traffic().loads(DemandMatrix.of(demands, endpoints).byDestination(endpoints), options);
    }

    Traffic traffic() {
        return Traffic.of(splitting.arcs(), endpoints, splitting::weightsToward);
    }

    /** Whether a demand may have this name for an end. */
    boolean knows(String name) {
        return endpoints.areZones() ? endpoints.names().find(name) >= 0 : names.knows(name);
    }

    /** The endpoint that a demand names as its {@code role}. A name that none has, such as 7.0, may stand for 7. */
    int endpoint(String name, String role, Notes doubts) {
        if (!knows(name) && knows(WholeDoubles.plain(name))) {
            doubts.tell("names that are written as decimals, such as '7.0', are taken for the whole numbers");
            return endpoint(WholeDoubles.plain(name), role, doubts);
        }
        return endpoints.areZones() ? endpoints.named(name, role) : names.given(name, role, doubts);
    }

    /** The numbers of rows that a whole matrix of demands may have: one for each endpoint, or each zone of TNTP. */
    List<Integer> matrixSizes() {
        int zones = splitting.rule().zones().cardinality();
        return zones == 0 || endpoints.areZones() ? List.of(endpoints.count()) : List.of(endpoints.count(), zones);
    }

    @Override
    public String toString() {
        return "Routing[" + topology().vertexCount() + " vertices, "
                + topology().arcCount() + " arcs]";
    }
}
