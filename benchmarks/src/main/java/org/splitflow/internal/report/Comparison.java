package org.splitflow.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.statistics.Estimate;
import org.splitflow.internal.statistics.Holm;

/** Finds the cells that differ between two runs, by Welch's t-test on log times with Holm's correction. */
public final class Comparison {
    static final String METHOD = "A difference is significant if Welch's t-test on the logarithms of the forks' times"
            + " gives p < 0.05 after Holm's correction over all cells. A cell with one fork cannot be tested. The test"
            + " cannot tell a change in the code from a machine that was slower throughout a run; if the cells move"
            + " together, suspect the machine.";

    public static final double LEVEL = 0.05;

    private Comparison() {}

    /** One cell in both runs. The p-value is corrected, and NaN if a run has only one fork. */
    public record Difference(Row first, Row second, double p) {
        String cell() {
            return first.text(Column.CELL);
        }

        public Estimate ratio() {
            return second.time().over(first.time());
        }

        public boolean significant() {
            return p < LEVEL;
        }

        boolean secondIsSlower() {
            return ratio().value() > 1;
        }

        boolean inDoubt() {
            return first.isInDoubt() || second.isInDoubt();
        }
    }

    /** The cells that both have timed, the smallest p first. */
    public static List<Difference> of(List<Row> first, List<Row> second) {
        Map<String, Row> seconds = new HashMap<>();
        second.forEach(row -> seconds.put(row.text(Column.CELL), row));
        List<Difference> raw = new ArrayList<>();
        for (Row row : first) {
            Row other = seconds.get(row.text(Column.CELL));
            if (other != null && row.status() == Status.OK && other.status() == Status.OK) {
                raw.add(new Difference(row, other, other.time().over(row.time()).pValue()));
            }
        }
        raw.sort(Comparator.comparingDouble(Difference::p).thenComparing(Difference::cell));
        double[] corrected =
                Holm.corrected(raw.stream().mapToDouble(Difference::p).toArray());
        return IntStream.range(0, raw.size())
                .mapToObj(i -> new Difference(raw.get(i).first(), raw.get(i).second(), corrected[i]))
                .toList();
    }
}
