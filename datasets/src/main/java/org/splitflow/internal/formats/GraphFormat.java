package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Nodes;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.graphs.GraphEvents;
import org.splitflow.internal.graphs.PythonEdgeList;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/**
 * A graph file, read as a table with a column for each attribute of its edges. It is parsed twice: first for the nodes,
 * the attribute names and the direction, any of which may come after the edges, and then for the arcs.
 */
final class GraphFormat {
    static final Format EDGE_LIST = new Format(
            "a networkx edge list",
            Format.Clue.FIRST_LINE,
            source -> PythonEdgeList.opensWith(source.firstLine(line -> line.startsWith("#"))),
            (source, receiver) -> read(source.text(), PythonEdgeList::parse, receiver));

    /** The syntax of one graph format. */
    @FunctionalInterface
    interface Parser {
        void parse(TextFile text, GraphEvents events) throws IOException;
    }

    /** What the first parse collects. */
    private static final class Survey implements GraphEvents {
        final Nodes nodes = new Nodes();
        final Set<String> attributes = new LinkedHashSet<>();
        Optional<Boolean> directed = Optional.empty();
        int firstLine;

        @Override
        public void directed(boolean value) {
            directed = Optional.of(value);
        }

        @Override
        public void node(int line, @Nullable String id, String label) {
            nodes.add(line, id, label);
        }

        @Override
        public void edge(int line, Map<String, String> edge) {
            firstLine = firstLine == 0 ? line : firstLine;
            attributes.addAll(edge.keySet());
            if (attributes.size() > Limits.ATTRIBUTES) {
                throw Lines.error(line, "the edges have more than the limit of " + Limits.ATTRIBUTES + " attributes");
            }
        }
    }

    private GraphFormat() {}

    static void read(TextFile text, Parser parser, Receiver receiver) throws IOException {
        Pass pass = receiver.pass();
        Survey survey = new Survey();
        parser.parse(text, survey);
        if (survey.firstLine == 0) {
            return;
        }
        survey.nodes.name(pass.names());
        survey.directed.ifPresent(known -> survey.attributes.add(GraphEvents.DIRECTED));
        if (!survey.attributes.contains(GraphEvents.DIRECTED)) {
            receiver.mayBeUndirected(
                    "the file does not say that its edges are undirected, so each is one arc; --undirected adds the reverse");
        }
        Columns columns = columns(List.copyOf(survey.attributes), survey.firstLine, pass);
        Rows rows = receiver.rows(columns);
        String direction = survey.directed.map(String::valueOf).orElse("");
        parser.parse(text, (line, edge) -> {
            IntFunction<String> cells = column -> {
                String name = columns.headers().get(column);
                String value = edge.getOrDefault(name, name.equals(GraphEvents.DIRECTED) ? direction : "");
                return column == columns.position(Role.FROM) || column == columns.position(Role.TO)
                        ? survey.nodes.nameOfEnd(value, line, pass.notes())
                        : value;
            };
            columns.numeric().sample(cells);
            rows.add(line, cells);
        });
    }

    /** Assigns roles to the attributes. The id is only a guess, since networkx reuses ids across pairs of nodes. */
    private static Columns columns(List<String> headers, int line, Pass pass) {
        return pass.finder(headers, line)
                .assume(Role.FROM, headers.indexOf(GraphEvents.SOURCE))
                .assume(Role.TO, headers.indexOf(GraphEvents.TARGET))
                .assume(Role.DIRECTED, headers.indexOf(GraphEvents.DIRECTED))
                .guessingIds()
                .byHeaders()
                .columns();
    }
}
