package org.splitflow.datasets;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.splitflow.Network;
import org.splitflow.internal.assembly.Terminals;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.tables.TableComments;
import org.splitflow.internal.text.AtomicFile;
import org.splitflow.internal.text.Csv;

/**
 * Writes a network as an arc table that {@link NetworkReader} reads back the same, and a spreadsheet opens safely.
 *
 * <pre>{@code
 * NetworkWriter.write(network, Path.of("network.csv"));
 * }</pre>
 *
 * <p><b>Accuracy.</b> Capacities and shares are written as they were given, fractions included, so nothing is rounded.
 *
 * <p><b>Cost.</b> Linear in the arcs.
 *
 * <p><b>Thread safety.</b> Any number of threads may write at once, each to a file or writer of its own.
 */
public final class NetworkWriter {
    private NetworkWriter() {}

    /** Replaces the file atomically, in UTF-8. */
    public static void write(Network network, Path file) throws IOException {
        AtomicFile.writeText(file, out -> write(network, out));
    }

    /** Writes the table, and leaves {@code out} open. */
    public static void write(Network network, Writer out) throws IOException {
        PackedNetwork packed = PackedNetwork.of(network);
        if (!Terminals.areEvident(network)) {
            out.write(TableComments.ofTerminals(network) + "\n");
        }
        List<String> header = List.of("id", "from", "to", "capacity", hasPlainShares(network) ? "share" : "ratio");
        Csv.printArcs(out, header, network, arc -> new String[] {
            Csv.text(network.arcId(arc)),
            Csv.text(network.vertexName(network.tail(arc))),
            Csv.text(network.vertexName(network.head(arc))),
            packed.givenCapacities().text(arc),
            packed.weights().text(arc)
        });
        out.flush();
    }

    private static boolean hasPlainShares(Network network) {
        NumberColumn weights = PackedNetwork.of(network).weights();
        return IntStream.range(0, network.arcCount())
                .allMatch(arc -> Math.abs(weights.get(arc) - network.share(arc)) < 1e-12 * network.share(arc)
                        || network.share(arc) == 0);
    }
}
