package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.Uncalculated;

/**
 * A series with a step on each line, under a header that names a pair of vertices for each column, such as {@code
 * Oslo_Bern}. A first column that is no pair names the steps.
 */
final class PairColumns {
    private static final Pattern JOINT = Pattern.compile(" ?(?:[-=]+>|→|_to_| to ) ?| ?[-_>:|/] ?| ");

    /** Each cut copies the header. Under the wrong separator that is a whole line, with a joint after every number. */
    private static final int MOST_CUTS = 50;

    private record Pair(String from, String to) {}

    private PairColumns() {}

    /** Looks for the header below any titles, which fill one cell. */
    static Optional<TableLayout> find(List<TableLine> lines, List<Separator> separators, Receiver receiver) {
        for (Separator separator : separators) {
            for (TableLine line : lines.subList(0, Math.min(lines.size(), LabelLine.MOST_TITLES + 1))) {
                List<String> cells = line.cells(separator);
                if (areMostlyPairs(cells, receiver)) {
                    return Optional.of(new TableLayout(TableLayout.Kind.PAIR_COLUMNS, separator, cells, line.number()));
                }
                if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areMostlyPairs(List<String> cells, Receiver receiver) {
        long pairs = cells.stream()
                .filter(cell -> !pairsIn(cell, receiver).isEmpty())
                .filter(cell -> !receiver.expects(cell) && !NumberReader.looksNumeric(cell))
                .count();
        return pairs > 1 && 2 * pairs > cells.size();
    }

    /** Every way to cut the header into two expected names. */
    private static List<Pair> pairsIn(String header, Receiver receiver) {
        return JOINT.matcher(header)
                .results()
                .limit(MOST_CUTS)
                .map(joint -> new Pair(header.substring(0, joint.start()), header.substring(joint.end())))
                .filter(pair -> receiver.expects(pair.from()) && receiver.expects(pair.to()))
                .toList();
    }

    private static Pair onlyPairIn(String header, int line, Receiver receiver) {
        List<Pair> found = pairsIn(header, receiver);
        if (found.size() != 1) {
            throw Lines.error(
                    line,
                    "the header names pairs of vertices, but " + Lines.quote(header)
                            + (found.isEmpty() ? " is no such pair" : " could be several; join its two names by ->"));
        }
        return found.get(0);
    }

    static void read(TableRows table, Receiver receiver) throws IOException {
        TableLayout layout = table.layout();
        String first = layout.headers().get(0);
        boolean areNamed = pairsIn(first, receiver).isEmpty();
        if (areNamed) {
            receiver.pass().notes().tell("the column " + Lines.quote(first) + " is no pair, and so names the steps");
        }
        List<Pair> pairs = layout.headers().stream()
                .skip(areNamed ? 1 : 0)
                .map(header -> onlyPairIn(header, layout.line(), receiver))
                .toList();
        // Column k is entry (k, k) of a matrix whose labels may repeat.
        Matrix.Axis origins =
                Matrix.Axis.labelled(pairs.stream().map(Pair::from).toList());
        Matrix.Axis destinations =
                Matrix.Axis.labelled(pairs.stream().map(Pair::to).toList());
        Receiver.Entries entries =
                receiver.entries(new Matrix(layout.line(), origins, destinations, Matrix.Values.REAL, false));
        StepLines.read(table, areNamed, receiver, (line, cells) -> {
            for (int k = 0; k < pairs.size(); k++) {
                entries.add(line, k, k, Uncalculated.refuse(cells.apply(k), line));
            }
        });
    }
}
