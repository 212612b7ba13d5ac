package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.Uncalculated;

/**
 * A series with a step on each line, under a header that names a pair of vertices for each column, such as {@code
 * Oslo_Bern}. A first column that is no pair names the steps. Otherwise they count from 1.
 */
final class PairColumns implements TableRows.Body {
    private static final Pattern JOINT = Pattern.compile(" ?(?:[-=]+>|→|_to_| to ) ?| ?[-_>:|/] ?| ");

    private final Receiver receiver;
    private final TableComments comments;
    private final int first;
    private final List<Pair> pairs;
    private final Receiver.Entries entries;
    private int steps;

    private record Pair(String from, String to) {}

    private PairColumns(TableLayout layout, Receiver receiver) {
        this.receiver = receiver;
        comments = new TableComments(layout, -1, receiver);
        first = pairsIn(layout.headers().get(0), receiver).isEmpty() ? 1 : 0;
        pairs = layout.headers().stream()
                .skip(first)
                .map(header -> onlyPairIn(header, layout.line(), receiver))
                .toList();
        // Column k is entry (k, k) of a matrix whose labels may repeat.
        entries = receiver.entries(new Matrix(
                layout.line(),
                Matrix.Axis.labelled(pairs.stream().map(Pair::from).toList()),
                Matrix.Axis.labelled(pairs.stream().map(Pair::to).toList()),
                Matrix.Values.REAL,
                false));
    }

    /** The layout if most of the first line's cells, and at least two, name pairs of the expected vertices. */
    static Optional<TableLayout> find(TableLine header, List<Separator> separators, Receiver receiver) {
        return separators.stream()
                .filter(separator -> {
                    List<String> cells = header.cells(separator);
                    long pairs = cells.stream()
                            .filter(cell -> !receiver.expects(cell)
                                    && !NumberReader.looksNumeric(cell)
                                    && !pairsIn(cell, receiver).isEmpty())
                            .count();
                    return pairs > 1 && 2 * pairs > cells.size();
                })
                .findFirst()
                .map(separator -> new TableLayout(
                        TableLayout.Kind.PAIR_COLUMNS, separator, header.cells(separator), header.number()));
    }

    /** Every way to cut the header into two expected names. */
    private static List<Pair> pairsIn(String header, Receiver receiver) {
        return JOINT.matcher(header)
                .results()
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
        PairColumns series = new PairColumns(table.layout(), receiver);
        table.read(series);
        series.comments.judgeDoubtful();
        if (series.first == 1) {
            String header = table.layout().headers().get(0);
            receiver.pass().notes().tell("the column " + Lines.quote(header) + " is no pair, and so names the steps");
        }
    }

    @Override
    public void comment(String comment, int line) {
        comments.read(comment, line);
    }

    @Override
    public void row(int line, IntFunction<String> cells) {
        steps++;
        receiver.beginStep(first == 0 ? Integer.toString(steps) : cells.apply(0), line);
        for (int pair = 0; pair < pairs.size(); pair++) {
            entries.add(line, pair, pair, Uncalculated.refuse(cells.apply(first + pair), line));
        }
    }
}
