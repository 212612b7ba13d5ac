package org.splitflow.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitflow.internal.Names;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.CsvFile;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.statistics.Estimate;
import org.splitflow.internal.statistics.Interval;
import org.splitflow.internal.text.Table;

/**
 * The speed-up of each cell over a baseline backend on the same network. Where the baseline ran in several ways, the
 * fastest with the cell's threads and algorithm is preferred, so that no speed-up is over a handicapped rival.
 */
final class Speedups {
    private static final List<Column> COLUMNS = List.of(
            Column.FAMILY,
            Column.N,
            Column.M,
            Column.DEGREE,
            Column.SEED,
            Column.NUMBERING,
            Column.MODEL,
            Column.ALGORITHM,
            Column.SYSTEM,
            Column.ORDERING,
            Column.THREADS,
            Column.BACKEND);
    private static final List<String> MORE_COLUMNS =
            List.of("baseline", "speedup", "ci_low", "ci_high", "warning", "message", "run", "cell", "baseline_cell");

    private final String baseline;
    private final List<Series> all;
    /** The baseline's rows, by run and problem. */
    private final Map<String, List<Row>> baselines = new HashMap<>();

    private record Pair(Row row, Row base) {
        /** Why there is no speed-up; empty if both rows have a time. */
        String failure() {
            if (row.status() != Status.OK) {
                return Names.of(row.status());
            }
            return base.status() == Status.OK ? "" : "baseline " + Names.of(base.status());
        }

        Estimate speedup() {
            return failure().isEmpty() ? base.time().over(row.time()) : Estimate.single(Double.NaN);
        }

        String warning() {
            return Stream.of(row.text(Column.WARNING), base.isInDoubt() ? "baseline: " + base.text(Column.WARNING) : "")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
        }
    }

    Speedups(String baseline, List<Series> all) {
        this.baseline = baseline;
        this.all = all;
        for (Series series : all) {
            for (Row row : series.where(Column.BACKEND, baseline).rows()) {
                baselines
                        .computeIfAbsent(series.run() + Series.key(row, Series.PROBLEM), key -> new ArrayList<>())
                        .add(row);
            }
        }
    }

    private List<Pair> pairsOf(Series series) {
        List<Pair> pairs = new ArrayList<>();
        for (Row row : series.rows()) {
            baselines.getOrDefault(series.run() + Series.key(row, Series.PROBLEM), List.of()).stream()
                    .min(Comparator.<Row, Boolean>comparing(base -> differ(base, row, Column.THREADS))
                            .thenComparing(base -> differ(base, row, Column.ALGORITHM))
                            .thenComparing(Row::status)
                            .thenComparingDouble(base -> base.number(Column.MEDIAN_MS)))
                    .filter(base -> !base.equals(row))
                    .ifPresent(base -> pairs.add(new Pair(row, base)));
        }
        return pairs;
    }

    private static boolean differ(Row one, Row other, Column column) {
        return !one.text(column).equals(other.text(column));
    }

    List<Table> tables(Panel panel) {
        List<Series> compared = panel.series().stream()
                .filter(series -> !pairsOf(series).isEmpty())
                .toList();
        return panel.tables("Speed-up over " + baseline + ", above 1 where faster", compared, this::text);
    }

    /** The table entry for one size: the geometric mean speed-up over its seeds, or the first failure among them. */
    private String text(Series seeds) {
        List<Pair> pairs = pairsOf(seeds);
        if (pairs.isEmpty()) {
            return "";
        }
        String text = pairs.stream()
                .map(Pair::failure)
                .filter(failure -> !failure.isEmpty())
                .findFirst()
                .orElseGet(
                        () -> Estimate.across(pairs.stream().map(Pair::speedup).toList())
                                .interval()
                                .text());
        return Point.marked(
                text, pairs.stream().anyMatch(pair -> !pair.warning().isEmpty()));
    }

    void write(Path file) throws IOException {
        CsvFile.write(
                file,
                Stream.concat(COLUMNS.stream().map(Column::header), MORE_COLUMNS.stream())
                        .toList(),
                all.stream().flatMap(series -> pairsOf(series).stream().map(pair -> line(series, pair))));
    }

    private List<String> line(Series series, Pair pair) {
        Interval speedup = pair.speedup().interval();
        return Stream.concat(
                        COLUMNS.stream().map(pair.row()::text),
                        Stream.of(
                                baseline,
                                CsvFile.number(speedup.value()),
                                CsvFile.number(speedup.low()),
                                CsvFile.number(speedup.high()),
                                pair.warning(),
                                pair.failure(),
                                series.run(),
                                pair.row().text(Column.CELL),
                                pair.base().text(Column.CELL)))
                .toList();
    }
}
