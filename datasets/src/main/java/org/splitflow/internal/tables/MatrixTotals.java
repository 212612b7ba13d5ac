package org.splitflow.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;

/**
 * Finds a matrix's row and column of totals. One that has a label such as "Total", or an empty one, must hold the sums
 * of the others. Under any other label, the last row and the last column must both do so, with the grand total.
 */
public final class MatrixTotals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)((grand|row|col|column)[ _.]?)?(totals?|sums?|all|productions?|attractions?|summe|gesamt|totale|totaal|suma|somme|итого|всего|сумма|合计|合計|総計|总计|σ|∑)?:?");
    /** Entries are often rounded, and their totals not. */
    private static final double LABELLED_TOLERANCE = 0.02;

    private static final double UNLABELLED_TOLERANCE = 1e-6;

    private final List<String> columnLabels;
    private final int column;
    private final double[] columnSums;
    /** Each row's entry in that column, and the sum of its others. */
    private final List<double[]> ends = new ArrayList<>();

    private int row;
    private String rowLabel = "";
    private boolean hasLabelledRow;
    private double[] rowValues = {};

    /** The indices of the totals, or -1. */
    record Margins(int row, int column) {}

    MatrixTotals(List<String> columnLabels) {
        this.columnLabels = columnLabels;
        columnSums = new double[columnLabels.size()];
        column = IntStream.range(0, columnLabels.size())
                .filter(each -> LABEL.matcher(columnLabels.get(each)).matches())
                .reduce((earlier, later) -> later)
                .orElse(columnLabels.size() - 1);
    }

    public static boolean isLabel(String label) {
        return !label.isEmpty() && LABEL.matcher(label).matches();
    }

    void add(String label, double[] values) {
        boolean isLabelled = isLabel(label);
        if (isLabelled || !hasLabelledRow) {
            row = ends.size();
            rowLabel = label;
            rowValues = values;
            hasLabelledRow = isLabelled;
        }
        ends.add(new double[] {values[column], Arrays.stream(values).sum() - values[column]});
        Arrays.setAll(columnSums, each -> columnSums[each] + values[each]);
    }

    /** Finds the totals, after the last row, and says which they are. */
    Margins margins(boolean rowsHaveLabels, Receiver receiver) {
        String columnLabel = columnLabels.get(column);
        boolean mayBeRow = rowsHaveLabels && LABEL.matcher(rowLabel).matches();
        boolean mayBeColumn = LABEL.matcher(columnLabel).matches();
        boolean both = Math.min(ends.size(), columnSums.length) > 2
                && rowValues[column] > 0
                && rowAddsUp(-1, UNLABELLED_TOLERANCE)
                && columnAddsUp(-1, UNLABELLED_TOLERANCE);
        // Where the two meet, the grand total may be left out.
        boolean isRow = both || (mayBeRow && rowAddsUp(mayBeColumn ? column : -1, LABELLED_TOLERANCE));
        boolean isColumn = both || (mayBeColumn && columnAddsUp(mayBeRow ? row : -1, LABELLED_TOLERANCE));
        return new Margins(
                isLeftOut("row", rowLabel, mayBeRow, isRow, receiver) ? row : -1,
                isLeftOut("column", rowsHaveLabels ? columnLabel : "", mayBeColumn, isColumn, receiver) ? column : -1);
    }

    /** Where the vertices are known from another file, a label that is none of them needs no sums to be a total. */
    private static boolean isLeftOut(String what, String label, boolean isLabelled, boolean addsUp, Receiver receiver) {
        String named = label.isEmpty() ? "the last " + what : "the " + what + " " + Lines.quote(label);
        boolean isNoVertex = !receiver.expectedSizes().isEmpty() && !label.isEmpty() && !receiver.expects(label);
        if (addsUp) {
            receiver.pass().notes().tell(named + " holds totals, and is left out");
        } else if (isLabelled) {
            receiver.pass()
                    .notes()
                    .tell(named + " does not hold the sums of the others"
                            + (isNoVertex
                                    ? "; it is left out, but see that nothing is missing"
                                    : ", so it is read as a vertex; if it is none, take it out"));
        }
        return addsUp || (isLabelled && isNoVertex);
    }

    private boolean rowAddsUp(int except, double tolerance) {
        return ends.size() > 1
                && IntStream.range(0, columnSums.length)
                        .allMatch(each -> each == except
                                || isNear(rowValues[each], columnSums[each] - rowValues[each], tolerance));
    }

    private boolean columnAddsUp(int except, double tolerance) {
        return columnSums.length > 1
                && IntStream.range(0, ends.size())
                        .allMatch(each -> each == except || isNear(ends.get(each)[0], ends.get(each)[1], tolerance));
    }

    private static boolean isNear(double total, double sum, double tolerance) {
        return Math.abs(total - sum) <= tolerance * total;
    }
}
