package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.List;
import org.splitflow.BadInputException;
import org.splitflow.Demand;
import org.splitflow.internal.NearMatches;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.NameTable;

/**
 * What demands go from and to: the vertices themselves, or zones. A zone sends from its vertices in equal parts, and
 * receives at any of them.
 *
 * @param zones the vertices of each zone, which no two zones share; empty if the endpoints are the vertices
 */
public record Endpoints(NameTable names, List<int[]> zones) {
    public static Endpoints verticesOf(ArcList arcs) {
        return new Endpoints(arcs.vertices(), List.of());
    }

    public boolean areZones() {
        return !zones.isEmpty();
    }

    public int count() {
        return names.size();
    }

    /** The number of the endpoint that the user named as the {@code role}, or an error with the near matches. */
    public int named(String name, String role) {
        int endpoint = names.find(name);
        if (endpoint < 0) {
            throw new BadInputException("the " + role + " '" + name + "' is not a " + (areZones() ? "zone" : "vertex")
                    + " of the network." + NearMatches.hint(name, names));
        }
        return endpoint;
    }

    int[] vertices(int endpoint) {
        return areZones() ? zones.get(endpoint) : new int[] {endpoint};
    }

    int[] vertices(int[] endpoints) {
        return areZones()
                ? Arrays.stream(endpoints)
                        .flatMap(zone -> Arrays.stream(zones.get(zone)))
                        .toArray()
                : endpoints;
    }

    Demand demand(int from, int to, double amount) {
        return new Demand(names.get(from), names.get(to), amount);
    }
}
