package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/**
 * The DIMACS maximum-flow format: a {@code p max} line, an {@code n} line for each terminal, and the {@code a} lines.
 */
final class DimacsFormat {
    static final Format FORMAT = new Format(
            "DIMACS",
            Format.Clue.FIRST_LINE,
            source -> source.firstLine(DimacsFormat::isComment)
                    .matches("(?i)p\\h+(max(\\h.*)?|(min|sp|asn|edge)\\h+\\d+\\h+\\d+)"),
            DimacsFormat::read);

    private final Lines lines;
    private final Receiver receiver;
    private final List<String> sources = new ArrayList<>();
    private final List<String> sinks = new ArrayList<>();
    private int vertexCount;

    private DimacsFormat(Lines lines, Receiver receiver) {
        this.lines = lines;
        this.receiver = receiver;
    }

    private static boolean isComment(String line) {
        return "c#~".indexOf(line.charAt(0)) >= 0;
    }

    private static void read(Source source, Receiver receiver) throws IOException {
        try (Lines lines = source.text().lines()) {
            new DimacsFormat(lines, receiver).read();
        }
    }

    private void read() throws IOException {
        List<String> problem = Lines.words(Objects.requireNonNull(lines.nextContent(DimacsFormat::isComment)));
        if (problem.size() != 4 || !problem.get(1).equalsIgnoreCase("max")) {
            throw lines.error("a DIMACS maximum-flow file begins 'p max VERTICES ARCS', not "
                    + Lines.quote(String.join(" ", problem)));
        }
        vertexCount = Counts.declared(problem.get(2), "vertices", Limits.VERTICES, lines);
        int declared = Counts.declared(problem.get(3), "arcs", Limits.ARCS, lines);
        Rows arcs = receiver.rows(receiver.pass().fixedColumns(lines.number()));
        int found = 0;
        for (String line; (line = lines.nextContent(DimacsFormat::isComment)) != null; ) {
            List<String> words = Lines.words(line);
            if (words.size() == 4 && words.get(0).equals("a")) {
                arcs.add(lines.number(), name(words.get(1)), name(words.get(2)), words.get(3));
                found++;
            } else if (words.size() == 3 && words.get(0).equals("n")) {
                readTerminal(name(words.get(1)), words.get(2));
            } else {
                BadInputException error =
                        lines.error(Lines.quote(line) + " is not 'a FROM TO CAPACITY' or 'n VERTEX s|t'");
                if (lines.nextContent(DimacsFormat::isComment) == null && found < declared) {
                    Counts.requireAll(found, declared, "whole arcs", lines);
                }
                throw error;
            }
        }
        Counts.requireAll(found, declared, "arcs", lines);
        receiver.declareTerminals(sources, sinks);
    }

    private void readTerminal(String name, String kind) {
        if (!kind.equals("s") && !kind.equals("t")) {
            throw lines.error("a terminal is a source 's' or a sink 't', not " + Lines.quote(kind));
        }
        (kind.equals("s") ? sources : sinks).add(name);
        receiver.pass().names().intern(name, kind, lines.number());
    }

    private String name(String text) {
        return Counts.vertex(text, 1, vertexCount, lines);
    }
}
