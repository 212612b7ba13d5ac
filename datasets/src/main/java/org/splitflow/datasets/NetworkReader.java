package org.splitflow.datasets;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.splitflow.BadInputException;
import org.splitflow.Demand;
import org.splitflow.Network;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.assembly.FileRouting;
import org.splitflow.internal.assembly.ReadSettings;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.read.Input;
import org.splitflow.internal.read.Reading;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Numeral;

/**
 * Reads a network from a table, a workbook, a matrix or a graph file, plain or gzipped; the content tells which. Each
 * setter changes this reader and returns it. Whatever cannot be read for certain is a {@link BadInputException}.
 *
 * <pre>{@code
 * Network roads = new NetworkReader()
 *         .source("1")
 *         .sink("20")
 *         .shares(ShareRule.CAPACITY)
 *         .prune(true)
 *         .read(Path.of("roads.tntp"));
 * }</pre>
 *
 * <p><b>Accuracy.</b> Each number becomes a double, and keeps its exact digits too unless {@link #exact} turns that
 * off. Whatever is assumed about a file goes to {@link #warnings}.
 *
 * <p><b>Cost.</b> Time and memory are about linear in the size of the file.
 *
 * <p><b>Thread safety.</b> A reader belongs to one thread. What it returns may be shared.
 */
public final class NetworkReader {
    private final ReadSettings settings = new ReadSettings();
    private final Reading reading = new Reading(settings);

    /** Sets the source. By default it is the file's own, or else the only vertex with no arc in. */
    public NetworkReader source(String name) {
        return sources(List.of(name));
    }

    /** Sets the sink. By default it is the file's own, or else the only vertex with no arc out. */
    public NetworkReader sink(String name) {
        return sinks(List.of(name));
    }

    /** Sets one or more sources, which supply equal parts. None leaves the choice to the file. */
    public NetworkReader sources(List<String> names) {
        settings.sources = List.copyOf(names);
        return this;
    }

    /** Sets one or more sinks; flow ends at the first that it meets. None leaves the choice to the file. */
    public NetworkReader sinks(List<String> names) {
        settings.sinks = List.copyOf(names);
        return this;
    }

    /**
     * Chooses a source and a sink that are far apart, in place of any that the file names, and prunes. They lie in the
     * largest strong component, or at the ends of a longest path if the network is acyclic or nearly so. Arcs of
     * capacity 0 are closed, so that the flow is positive. The choice goes to {@link #warnings}, and does not depend on
     * the order of the arcs. Reading is refused if a source or a sink is set as well.
     */
    public NetworkReader farTerminals(boolean far) {
        settings.farTerminals = far;
        return this;
    }

    /** Sets the capacity of every arc that has none, spelled as in a file: {@code 10}, {@code 1/3} or {@code inf}. */
    public NetworkReader capacity(String number) {
        try {
            settings.capacity = Numeral.parse(number, true);
        } catch (BadInputException unreadable) {
            throw new BadInputException(
                    "the capacity " + Lines.quote(number) + " " + unreadable.getMessage(), unreadable);
        }
        return this;
    }

    /** Sets where the shares come from. By default they are the file's own, or else equal. */
    public NetworkReader shares(ShareRule rule) {
        settings.shares = rule;
        return this;
    }

    /** Closes the arcs into vertices that cannot reach the sink, and rescales the rest. */
    public NetworkReader prune(boolean prune) {
        settings.prune = prune;
        return this;
    }

    /** Follows each arc with its reverse. */
    public NetworkReader undirected(boolean undirected) {
        settings.undirected = undirected;
        return this;
    }

    /**
     * Names the column or edge attribute that has a role: from, to, capacity, share, ratio, cost, id, directed or lanes.
     *
     * @param name its header, its position from 1, or empty for none
     */
    public NetworkReader column(String role, String name) {
        settings.columns.put(Role.named(role, Schema.OF_ARCS), name);
        return this;
    }

    /**
     * Does for a table of demands what {@link #column} does for the arcs. The roles are from, to, demand and step. An
     * empty name for the step adds up the rows of all times, which would otherwise make a series.
     */
    public NetworkReader demandColumn(String role, String name) {
        settings.demandColumns.put(Role.named(role, Schema.OF_DEMANDS), name);
        return this;
    }

    /**
     * Chooses a workbook's sheet, by its name or its position from 1. By default it is the first visible one. If the
     * network is no workbook, this chooses the sheet of the demands.
     */
    public NetworkReader sheet(String name) {
        settings.sheet = name;
        return this;
    }

    /** Does for a workbook of demands what {@link #sheet} does for the network. */
    public NetworkReader demandSheet(String name) {
        settings.demandSheet = name;
        return this;
    }

    /**
     * Gives a routing the zones of a table with the columns node_id and zone_id. Its demands then go between zones. A
     * zone sends from its nodes in equal parts, and receives at any of them.
     */
    public NetworkReader zones(Path nodes) {
        settings.zones = nodes;
        return this;
    }

    /**
     * Sets the encoding. By default a byte-order mark decides, then UTF-8, and then a guess that comes with a warning.
     */
    public NetworkReader encoding(Charset encoding) {
        settings.encoding = encoding;
        return this;
    }

    /** Settles numbers such as 1,234: the mark is {@code '.'} or {@code ','}. By default the other numbers decide. */
    public NetworkReader decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadInputException("the decimal mark is '.' or ',', not '" + mark + "'");
        }
        settings.decimalMark = mark;
        return this;
    }

    /** Whether to keep every long decimal and fraction for exact arithmetic, as by default, or to save their memory. */
    public NetworkReader exact(boolean exact) {
        settings.exact = exact;
        return this;
    }

    /** Where notes and warnings go; by default to standard error. */
    public NetworkReader warnings(Consumer<String> warnings) {
        settings.warnings = warnings;
        return this;
    }

    /** Reads the network in the file. */
    public Network read(Path file) {
        return Input.read(file, reading::network);
    }

    /** Reads a network from the stream, to its end, and leaves the stream open. */
    public Network read(InputStream stream) {
        return Input.read(stream, reading::network);
    }

    /** Reads a network for demands. It has no terminals, so any that were set do not count. */
    public Routing readRouting(Path file) {
        return withZones(Input.read(file, reading::routing));
    }

    /** Reads a network for demands from the stream, to its end, and leaves the stream open. */
    public Routing readRouting(InputStream stream) {
        return withZones(Input.read(stream, reading::routing));
    }

    private Routing withZones(FileRouting routing) {
        Path zones = settings.zones;
        return zones == null ? routing : Input.read(zones, input -> reading.withZones(input, routing));
    }

    /**
     * Reads REPETITA demands, TNTP trips, a table of from, to and demand, or a matrix. The result has the routing's names
     * for the vertices or zones, and no demand of 0 or from a vertex to itself. A series is refused.
     */
    public List<Demand> readDemands(Path file, Routing routing) {
        return only(readSeries(file, routing));
    }

    /** Reads demands from the stream, to its end, and leaves the stream open. */
    public List<Demand> readDemands(InputStream stream, Routing routing) {
        return only(readSeries(stream, routing));
    }

    private static List<Demand> only(DemandSeries series) {
        if (series.steps().size() > 1) {
            throw new BadInputException("the demands are a series of "
                    + series.steps().size()
                    + " matrices, where one is needed; read them as a series, or add up the times of a list with"
                    + " --demand-column step=" + JavaHints.of("NetworkReader.readSeries, NetworkReader.demandColumn"));
        }
        return series.demands(0);
    }

    /**
     * Reads a file with a matrix on each line, or a table with a column of times: one that {@link #demandColumn} names
     * as the step, or else those with headers such as time, date and hour. Any other file is a series of one step.
     */
    public DemandSeries readSeries(Path file, Routing routing) {
        return Input.read(file, input -> reading.series(input, FileRouting.of(routing)));
    }

    /** Reads a series from the stream, to its end, and leaves the stream open. */
    public DemandSeries readSeries(InputStream stream, Routing routing) {
        return Input.read(stream, input -> reading.series(input, FileRouting.of(routing)));
    }
}
