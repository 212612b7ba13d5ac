package org.splitflow.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.splitflow.Network;
import org.splitflow.internal.text.Csv;

/** An answer as CSV: a row for each arc, which reads back as the network, or one row of summary. */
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
        List<String> header = List.of(
                "id",
                "from",
                "to",
                "capacity",
                "share",
                "flow",
                "saturated",
                answer.isExact() ? "exact_flow" : "proven");
        int width = header.size() - (answer.isExact() || answer.optimum().isPresent() ? 0 : 1);
        String proven = answer.optimum()
                .map(optimum -> Boolean.toString(optimum.proven()))
                .orElse("");
        Csv.printArcs(out, header.subList(0, width), network, arc -> {
            String[] cells = {
                Csv.text(network.arcId(arc)),
                Csv.text(network.vertexName(network.tail(arc))),
                Csv.text(network.vertexName(network.head(arc))),
                Numbers.full(network.capacity(arc)),
                Numbers.full(network.share(arc)),
                Numbers.full(answer.on(arc)),
                bottlenecks.get(arc) ? "1" : "0",
                answer.isExact() ? Numbers.shown(answer.on(arc)) : proven
            };
            return Arrays.copyOf(cells, width);
        });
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
