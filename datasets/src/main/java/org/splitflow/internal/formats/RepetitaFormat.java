package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** REPETITA's files. A topology lists labelled nodes; its edges, and the demands, refer to them by position from 0. */
final class RepetitaFormat {
    static final Format TOPOLOGY = format("DEMANDS", "a REPETITA demands file; give the topology, NAME.graph", file -> {
        file.readNodes();
        file.readEdges();
    });
    static final Format DEMANDS =
            format("NODES", "a REPETITA topology; give the demands, NAME.demands", RepetitaFormat::readDemands);

    private final Lines lines;
    private final Receiver receiver;
    private final VertexNames names;

    @FunctionalInterface
    private interface Sections {
        void read(RepetitaFormat file) throws IOException;
    }

    private RepetitaFormat(Lines lines, Receiver receiver) {
        this.lines = lines;
        this.receiver = receiver;
        names = receiver.pass().names();
    }

    /** A file that begins with {@code otherWord} is of the other kind. */
    private static Format format(String otherWord, String otherKind, Sections sections) {
        return new Format(
                "REPETITA",
                Format.Clue.FIRST_LINE,
                source -> source.firstLine(RepetitaFormat::isComment).matches("(NODES|DEMANDS)\\h+\\d+"),
                (source, receiver) -> {
                    if (source.firstLine(RepetitaFormat::isComment).startsWith(otherWord)) {
                        throw new BadInputException("this is " + otherKind);
                    }
                    try (Lines lines = source.text().lines()) {
                        sections.read(new RepetitaFormat(lines, receiver));
                    }
                });
    }

    private static boolean isComment(String line) {
        return line.startsWith("#");
    }

    private void readNodes() throws IOException {
        int declared = section("NODES", Limits.VERTICES);
        int width = header().size();
        names.declareListed();
        for (int node = 0; node < declared; node++) {
            List<String> words = next();
            if (words.isEmpty() || (words.size() == 2 && words.get(0).equals("EDGES"))) {
                Counts.requireAll(node, declared, "nodes", lines);
            }
            requireWidth(words, width);
            if (names.intern(words.get(0), "node", lines.number()) != node) {
                throw lines.error("two nodes have the label " + Lines.quote(words.get(0)));
            }
        }
    }

    private void readEdges() throws IOException {
        Rows arcs = receiver.rows(receiver.pass().fixedColumns(lines.number(), Role.COST, Role.ID));
        readRows(
                "EDGES",
                List.of("label", "src", "dest", "bw", "weight"),
                row -> arcs.add(
                        lines.number(), label(row.get(1)), label(row.get(2)), row.get(3), row.get(4), row.get(0)));
    }

    private void readDemands() throws IOException {
        names.declarePositions();
        Rows demands = receiver.rows(receiver.pass().fixedColumns(lines.number()));
        readRows(
                "DEMANDS",
                List.of("src", "dest", "bw"),
                row -> demands.add(lines.number(), position(row.get(0)), position(row.get(1)), row.get(2)));
    }

    /** Reads the section {@code name}. {@code take} gets each row's {@code wanted} columns only, in that order. */
    private void readRows(String name, List<String> wanted, Consumer<List<String>> take) throws IOException {
        int declared = section(name, Limits.ARCS);
        String things = name.toLowerCase(Locale.ROOT);
        List<String> header = header();
        if (!header.containsAll(wanted)) {
            throw lines.error("the " + things + " need the columns " + String.join(" ", wanted));
        }
        int found = 0;
        for (List<String> words = next(); !words.isEmpty(); words = next()) {
            requireWidth(words, header.size());
            take.accept(wanted.stream().map(header::indexOf).map(words::get).toList());
            found++;
        }
        Counts.requireAll(found, declared, things, lines);
    }

    private String position(String text) {
        return Long.toString(Counts.parse(text, "node", lines));
    }

    private int section(String name, int limit) throws IOException {
        List<String> words = next();
        if (words.isEmpty()) {
            throw lines.error("the file is cut off before its " + name + " section");
        }
        if (words.size() != 2 || !words.get(0).equals(name)) {
            throw lines.error("expected '" + name + " COUNT', not " + Lines.quote(String.join(" ", words)));
        }
        return Counts.declared(words.get(1), name.toLowerCase(Locale.ROOT), limit, lines);
    }

    private List<String> header() throws IOException {
        List<String> words = next();
        if (words.isEmpty() || !words.get(0).equals("label")) {
            throw lines.error("a section needs its header, which begins 'label': the file is damaged or cut off");
        }
        return words;
    }

    private void requireWidth(List<String> words, int width) {
        if (words.size() != width) {
            throw lines.error(Lines.quote(String.join(" ", words)) + " has " + words.size() + " fields, and its header "
                    + width + ": it is damaged or cut off");
        }
    }

    private String label(String position) {
        long node = Counts.parse(position, "node", lines);
        if (node >= names.table().size()) {
            throw lines.error("there is no node " + node + "; they count from 0");
        }
        return names.table().get((int) node);
    }

    private List<String> next() throws IOException {
        String line = lines.nextContent(RepetitaFormat::isComment);
        return line == null ? List.of() : Lines.words(line);
    }
}
