package org.splitflow.internal.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.demands.Endpoints;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.WholeDoubles;

/** Assembles the zones that a table gives to a network's vertices. */
public final class FileZones {
    private final FileRouting routing;
    private final Notes notes;
    private final Map<String, List<Integer>> members = new LinkedHashMap<>();
    private final Map<Integer, String> zoneOf = new HashMap<>();
    private final Map<String, String> firstSpellings = new HashMap<>();

    public FileZones(FileRouting routing, Notes notes) {
        this.routing = routing;
        this.notes = notes;
    }

    public void add(int line, String node, String spelling) {
        if (!routing.names().knows(node)) {
            notes.warn(
                    "line " + line + ": no arc has the node " + Lines.quote(node) + ", so its zone is left without it");
            return;
        }
        int vertex = routing.names().given(node, "node", notes);
        String zone = zoneSpelled(spelling);
        String earlier = zoneOf.putIfAbsent(vertex, zone);
        if (earlier == null) {
            members.computeIfAbsent(zone, first -> new ArrayList<>()).add(vertex);
        } else if (!earlier.equals(zone)) {
            throw Lines.error(
                    line,
                    "the node " + Lines.quote(node) + " is in the zones " + Lines.quote(earlier) + " and "
                            + Lines.quote(zone));
        }
    }

    /** A column of zones has blanks, so pandas writes its 3 as 3.0. */
    private String zoneSpelled(String spelling) {
        String zone = WholeDoubles.plain(spelling);
        String first = firstSpellings.computeIfAbsent(zone, unseen -> spelling);
        if (!first.equals(spelling)) {
            notes.warn(Lines.quote(first) + " and " + Lines.quote(spelling) + " are read as one zone");
        }
        return zone;
    }

    /** The routing, with these zones for the ends of its demands. */
    public FileRouting routing() {
        if (members.isEmpty()) {
            throw new BadInputException("no vertex of the network has a zone");
        }
        NameTable names = new NameTable();
        members.keySet().forEach(names::intern);
        List<int[]> vertices = members.values().stream()
                .map(zone -> zone.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        return new FileRouting(
                routing.splitting(),
                routing.names(),
                new Endpoints(names, vertices),
                routing.isGmns(),
                routing.isWorkbook());
    }
}
