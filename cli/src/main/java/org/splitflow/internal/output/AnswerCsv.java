package org.splitflow.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.splitflow.Network;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.text.Csv;

/**
 * An answer as CSV: a row for each arc, or one row of summary. Capacities and shares are decimals that any program
 * reads. The last two columns have them unrounded, so that the table reads back as the same network.
 */
public final class AnswerCsv {
    private AnswerCsv() {}

    public static void write(Answer answer, boolean summary, Writer out) throws IOException {
        if (summary) {
            writeSummary(answer, out);
            return;
        }
        Network network = answer.network();
        BitSet bottlenecks = new BitSet();
        answer.flow().bottlenecks().forEach(bottlenecks::set);
        List<String> header = new ArrayList<>(List.of("id", "from", "to", "capacity", "share", "flow", "saturated"));
        if (answer.isExact() || answer.optimum().isPresent()) {
            header.add(answer.isExact() ? "exact_flow" : "proven");
        }
        header.addAll(List.of("exact_capacity", "exact_ratio"));
        int width = header.size();
        String proven = answer.optimum()
                .map(optimum -> Boolean.toString(optimum.proven()))
                .orElse("");
        PackedNetwork packed = PackedNetwork.of(network);
        Csv.printArcs(out, header, network, arc -> {
            String[] cells = Arrays.copyOf(
                    new String[] {
                        Csv.text(network.arcId(arc)),
                        Csv.text(network.vertexName(network.tail(arc))),
                        Csv.text(network.vertexName(network.head(arc))),
                        Numbers.full(network.capacity(arc)),
                        Numbers.full(network.share(arc)),
                        Numbers.full(answer.on(arc)),
                        bottlenecks.get(arc) ? "1" : "0",
                        answer.isExact() ? Numbers.shown(answer.on(arc)) : proven
                    },
                    width);
            cells[width - 2] = unrounded(packed.givenCapacities(), arc);
            cells[width - 1] = network.share(arc) == 0 ? "0" : unrounded(packed.weights(), arc);
            return cells;
        });
    }

    /** {@link NumberColumn#text} would do, but takes many times as long for a long decimal. */
    private static String unrounded(NumberColumn column, int arc) {
        double value = column.get(arc);
        return column.isFraction(arc) || Fractions.isShortInteger(value) ? column.text(arc) : Numbers.full(value);
    }

    private static String names(Network network, List<Integer> vertices) {
        return Csv.text(vertices.stream().map(network::vertexName).collect(Collectors.joining("; ")));
    }

    private static void writeSummary(Answer answer, Writer out) throws IOException {
        Network network = answer.network();
        Csv.printRow(
                Csv.printer(
                        out,
                        "value",
                        "source",
                        "sink",
                        "bottlenecks",
                        "solves",
                        "rounds",
                        "exact_value",
                        "upper_bound",
                        "proven"),
                Numbers.full(answer.value()),
                names(network, network.sources()),
                names(network, network.sinks()),
                Integer.toString(answer.flow().bottlenecks().size()),
                Integer.toString(answer.flow().work().solves()),
                Integer.toString(answer.flow().work().rounds()),
                answer.isExact() ? Numbers.shown(answer.value()) : "",
                answer.optimum()
                        .map(optimum -> Numbers.full(optimum.upperBound()))
                        .orElse(""),
                answer.optimum()
                        .map(optimum -> Boolean.toString(optimum.proven()))
                        .orElse(""));
    }
}
