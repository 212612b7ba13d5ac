package org.splitflow.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.CsvFile;
import org.splitflow.internal.statistics.Interval;
import org.splitflow.internal.text.Table;

/** Compares each repeat of an experiment with its first run, as sentences, tables and {@code comparison.csv}. */
final class Differences {
    private static final List<String> HEADER = List.of(
            "cell",
            "first",
            "second",
            "first_ms",
            "second_ms",
            "p_holm",
            "significant",
            "ratio",
            "ratio_low",
            "ratio_high",
            "warning");

    private final List<Repeat> repeats = new ArrayList<>();

    private record Repeat(String first, String name, List<Comparison.Difference> cells) {
        String summary() {
            List<Comparison.Difference> tested =
                    cells.stream().filter(cell -> !Double.isNaN(cell.p())).toList();
            if (tested.isEmpty()) {
                return name + " against " + first + ": no cell has two forks in both, so nothing can be tested";
            }
            List<Comparison.Difference> differing =
                    tested.stream().filter(Comparison.Difference::significant).toList();
            long slower = differing.stream()
                    .filter(Comparison.Difference::secondIsSlower)
                    .count();
            boolean mostDiffer = differing.size() > Math.max(1, tested.size() / 2);
            boolean oneWay = slower == 0 || slower == differing.size();
            return name + " against " + first + ": " + differing.size() + " of " + tested.size()
                    + " cells differ significantly"
                    + (mostDiffer && oneWay
                            ? ", all one way, as they would if only the machine's speed had changed"
                            : "");
        }
    }

    Differences(List<MergedRuns.Layer> layers) {
        for (int i = 1; i < layers.size(); i++) {
            repeats.add(new Repeat(
                    layers.get(0).name(),
                    layers.get(i).name(),
                    Comparison.of(layers.get(0).rows(), layers.get(i).rows())));
        }
    }

    List<String> sentences() {
        return repeats.stream().map(repeat -> "Run " + repeat.summary() + ".").toList();
    }

    List<Table> tables() {
        return repeats.stream()
                .map(repeat -> Captions.explained(
                        repeat.summary(),
                        3,
                        List.of("cell", "significant", "p", repeat.first() + " (ms)", repeat.name() + " (ms)", "ratio"),
                        repeat.cells().stream().map(Differences::tableRow).toList()))
                .toList();
    }

    private static List<String> tableRow(Comparison.Difference cell) {
        boolean tested = !Double.isNaN(cell.p());
        return List.of(
                cell.cell(),
                !tested ? "untested" : !cell.significant() ? "no" : cell.secondIsSlower() ? "slower" : "faster",
                Words.ofP(cell.p()),
                Point.timeText(List.of(cell.first())),
                Point.timeText(List.of(cell.second())),
                Captions.marked(cell.ratio().interval().text(), List.of(cell.first(), cell.second())));
    }

    void write(Path file) throws IOException {
        CsvFile.write(
                file,
                HEADER,
                repeats.stream().flatMap(repeat -> repeat.cells().stream().map(cell -> line(repeat, cell))));
    }

    private static List<String> line(Repeat repeat, Comparison.Difference cell) {
        Interval ratio = cell.ratio().interval();
        return List.of(
                cell.cell(),
                repeat.first(),
                repeat.name(),
                cell.first().text(Column.MEDIAN_MS),
                cell.second().text(Column.MEDIAN_MS),
                CsvFile.number(cell.p()),
                Boolean.toString(cell.significant()),
                CsvFile.number(ratio.value()),
                CsvFile.number(ratio.low()),
                CsvFile.number(ratio.high()),
                cell.inDoubt() ? "a time is in doubt" : "");
    }
}
