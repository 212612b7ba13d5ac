package org.splitflow.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Topology;
import org.splitflow.internal.text.Csv;

/**
 * The loads of a demand matrix as CSV and JSON. Outside scripts depend on these fields.
 *
 * @param steps the series, if these are the loads of its worst step
 */
public record LoadsData(Loads loads, Optional<Steps> steps, boolean summary) {
    public void writeCsv(Writer out) throws IOException {
        if (summary && steps.isPresent()) {
            steps.get().writeCsv(out);
            return;
        }
        if (summary) {
            Csv.printRow(
                    Csv.printer(out, "factor", "utilisation", "bottlenecks", "undeliverable", "solves"),
                    Numbers.full(loads.factor()),
                    Numbers.full(loads.utilisation()),
                    Integer.toString(loads.bottlenecks().size()),
                    Integer.toString(loads.undeliverable().size()),
                    Integer.toString(loads.work().solves()));
            return;
        }
        Topology topology = loads.topology();
        Set<Integer> bottlenecks = new HashSet<>(loads.bottlenecks());
        List<String> header = List.of("id", "from", "to", "capacity", "load", "utilisation", "bottleneck", "step");
        int width = header.size() - (steps.isPresent() ? 0 : 1);
        String step = Csv.text(steps.map(Steps::worst).orElse(""));
        Csv.printArcs(out, header.subList(0, width), topology, arc -> {
            String[] cells = {
                Csv.text(topology.arcId(arc)),
                Csv.text(topology.vertexName(topology.tail(arc))),
                Csv.text(topology.vertexName(topology.head(arc))),
                Numbers.full(topology.capacity(arc)),
                Numbers.full(loads.on(arc)),
                Numbers.full(LoadsText.utilisation(loads, arc)),
                bottlenecks.contains(arc) ? "1" : "0",
                step
            };
            return Arrays.copyOf(cells, width);
        });
    }

    public void writeJson(Writer out) throws IOException {
        JsonObject.write(out, fields -> {
            fields.number("factor", loads.factor());
            fields.number("utilisation", loads.utilisation());
            fields.texts("bottlenecks", loads.bottlenecks().stream().map(loads.topology()::arcId));
            writePairs("heaviestPairs", loads.heaviestPairs(), "load", fields);
            writePairs("undeliverable", loads.undeliverable(), "demand", fields);
            fields.json().writeNumberField("solves", loads.work().solves());
            if (steps.isPresent()) {
                steps.get().writeJson(fields);
            }
            if (!summary) {
                fields.arcs(loads.topology(), (arc, ofArc) -> ofArc.number("load", loads.on(arc)));
            }
        });
    }

    private static void writePairs(String name, List<Demand> pairs, String amount, JsonObject fields)
            throws IOException {
        fields.json().writeArrayFieldStart(name);
        for (Demand pair : pairs) {
            fields.json().writeStartObject();
            fields.text("from", pair.from());
            fields.text("to", pair.to());
            fields.number(amount, pair.amount());
            fields.json().writeEndObject();
        }
        fields.json().writeEndArray();
    }
}
