package org.splitflow.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Fork;
import org.splitflow.internal.results.Json;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.RunInfo;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.text.Table;

/** The report of an instance list, and of spreads, threads, phases and a chosen precision. */
class ListReportTest {
    @TempDir
    Path folder;

    private Report.Summary report(Map<String, String> settings, List<Row> rows, List<Fork> forks) throws IOException {
        RunInfo info = new RunInfo(RunInfo.FORMAT_VERSION, "x1", settings, 1, 1, rows.size(), "", Map.of());
        Json.write(folder.resolve(StoredRun.INFO), info);
        new StoredRun(folder, info, rows, forks, List.of()).save(rows.get(0), List.of(), List.of());
        return Runs.report(folder, folder);
    }

    private Report.Summary report(List<Row> rows) throws IOException {
        return report(Map.of(), rows, List.of());
    }

    private List<String> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(name))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> !file.endsWith(".svg"))
                    .toList();
        }
    }

    @Test
    @Tag("tools")
    void aListGetsATableAndAFigureForEachGroup() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String backend : List.of("auto", "klu")) {
            double factor = backend.equals("auto") ? 1 : 2;
            for (int i = 1; i <= 6; i++) {
                rows.add(Runs.listed("net_" + i, i < 4 ? "roads" : "R&D", backend, i * factor)
                        .with(Column.N, 100L * i)
                        .with(Column.M, 7));
            }
            rows.add(Runs.listed("absent", "roads", backend, 1)
                    .with(Row.ended(Status.SKIPPED, "get it"))
                    .with(Column.N, ""));
            rows.add(Runs.listed("cut", "roads", backend, factor * factor).with(Column.VALUE, 0));
        }
        rows.set(8, rows.get(8).with(Row.ended(Status.TIMEOUT, "")).with(Column.TIMEOUT_S, 1));
        Report.Summary summary = report(Map.of("instances", "public.csv"), rows, List.of());

        assertThat(filesIn("figures"))
                .containsExactlyInAnyOrder(
                        "time-roads.pdf", "time-r-d.pdf", "scatter-auto-against-klu.pdf", "profile.pdf");
        assertThat(folder.resolve("tables/time-roads.tex"))
                .content()
                .contains(
                        "net\\_1 & 100 & 7 & 1.000",
                        "timeout & $\\geq$1000",
                        "absent &  &  & no file",
                        "zero flow",
                        "marks a lower bound");
        assertThat(summary.tables())
                .singleElement()
                .extracting(table -> table.rows().size())
                .isEqualTo(1);
        assertThat(summary.warnings())
                .anyMatch(each -> each.startsWith("Missing files: absent"))
                .anyMatch(each -> each.startsWith("The flow is 0 by structure on cut"));
        assertThat(summary.findings()).noneMatch(each -> each.startsWith("On "));
        assertThat(Runs.table(folder.resolve("profile.csv")).get(0).get("networks"))
                .isEqualTo("6");
        CSVRecord all = Runs.table(folder.resolve("means.csv")).get(2);
        assertThat(Stream.of("scope", "networks", "censoring", "ci_high", "wins", "left_out", "opponent_timeouts")
                        .map(all::get))
                .containsExactly("all", "8", "at-least", "", "6", "2", "1");
        assertThat(Double.parseDouble(all.get("speedup"))).isCloseTo(Math.pow(32 * 1000, 1 / 6.0), within(1e-9));
        assertThat(folder.resolve("methods.tex"))
                .content()
                .contains(
                        "7 networks from public.csv: 3 in R\\&D (n = 400 to 600)",
                        "1 more network, for which",
                        "paired t-test");
        assertThat(folder.resolve(Page.FILE))
                .content()
                .containsSubsequence("<h2>Findings", "<h2>Across networks", "<h2>R&amp;D", "<h2>roads");
    }

    @Test
    void aLongAndWideTableIsCutIntoFloatsThatKeepEveryCell() {
        List<List<String>> rows = IntStream.range(0, 50)
                .mapToObj(row -> IntStream.range(0, 9)
                        .mapToObj(column -> "v" + row + "x" + column + "x [1234.5, 1345.6]")
                        .toList())
                .toList();
        String text = Latex.of(new Table("Wide", 1, Collections.nCopies(9, "h"), rows), "tab:a");
        assertThat(text.split("\\\\label\\{tab:a", -1)).hasSize(1 + 2 * 3);
        assertThat(text).contains("\\label{tab:a}", "\\label{tab:a:6}", "Table~\\ref{tab:a}, continued");
        rows.forEach(row -> row.stream()
                .skip(1)
                .forEach(cell -> assertThat(text).containsOnlyOnce(cell.substring(0, cell.indexOf(' ')))));
    }

    @Test
    @Tag("tools")
    void spreadsAreNeverPooled() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int spread : new int[] {3, 6}) {
            for (int size : new int[] {10, 20, 40}) {
                for (String backend : List.of("auto", "klu")) {
                    rows.add(Runs.timed("grid", backend, size, 1, backend.equals("auto") ? size : size * spread)
                            .with(Column.SPREAD, spread)
                            .with(Column.CELL, backend + size + "k" + spread));
                }
            }
        }
        report(rows);
        assertThat(filesIn("figures")).contains("time-grid-spread-3.pdf", "time-grid-spread-6.pdf");
        assertThat(Runs.table(folder.resolve("speedups.csv")))
                .hasSize(6)
                .allMatch(line -> line.get("speedup").equals(line.get("spread") + ".0"));
        assertThat(Runs.table(folder.resolve("fits.csv")))
                .extracting(line -> line.get("spread"))
                .containsExactlyInAnyOrder("3", "3", "6", "6");
        assertThat(Runs.table(folder.resolve("profile.csv")).get(0).get("networks"))
                .isEqualTo("6");
    }

    private static Row threaded(String backend, int size, int threads, double time, double cpu) {
        return Runs.timed("grid", backend, size, 1, time)
                .with(Column.THREADS, threads)
                .with(Column.CPU_MS, cpu)
                .with(Column.CELL, backend + size + "t" + threads);
    }

    @Test
    @Tag("tools")
    void threadsAreComparedOnTheLargestNetworkThatEveryCountSolved() throws IOException {
        report(List.of(
                threaded("auto", 10, 1, 1, 1), threaded("auto", 10, 4, 1, 1),
                threaded("auto", 20, 1, 30, 30), threaded("auto", 20, 4, 10, 35),
                threaded("auto", 40, 1, 1, 1).with(Row.ended(Status.TIMEOUT, "")), threaded("auto", 40, 4, 90, 333)));
        assertThat(folder.resolve("tables/threads-grid.tex"))
                .content()
                .contains("auto (n = 20) & 1 to 4 & 3.00 {[}2.93, 3.07]");
        assertThat(folder.resolve("tables/cores.tex")).content().contains("4 & 1.0 & 3.5 & 3.7");
        assertThat(filesIn("figures")).contains("threads-grid.pdf");
    }

    @Test
    void aWinWithMoreCoresIsCalledSo() {
        List<Row> rows = List.of(
                threaded("auto", 10, 2, 1, 1.8),
                threaded("auto", 20, 2, 2, 3.6),
                threaded("klu", 10, 2, 2, 2),
                threaded("klu", 20, 2, 3, 3));
        assertThat(new AcrossNetworks(rows, "klu").findings())
                .singleElement()
                .asString()
                .endsWith("not core for core: at the median auto kept 1.8 cores busy, and klu 1.0.");
    }

    @Test
    void aLoadedMachineIsNotTakenForAnAdvantageInCores() {
        List<Row> rows = List.of(
                threaded("auto", 10, 1, 1, 0.6),
                threaded("auto", 20, 1, 2, 1.2),
                threaded("klu", 10, 1, 2, 2),
                threaded("klu", 20, 1, 3, 3));
        assertThat(new AcrossNetworks(rows, "klu").findings())
                .singleElement()
                .asString()
                .doesNotContain("core for core");
    }

    @Test
    @Tag("tools")
    void ratiosArePairedByRoundAndPhasesAreDrawn() throws IOException {
        List<Row> rows = new ArrayList<>();
        List<Fork> forks = new ArrayList<>();
        for (String backend : List.of("auto", "klu")) {
            Row row = Runs.timed("grid", backend, 10, 1, 1);
            List<Fork> own = IntStream.rangeClosed(1, 5)
                    .mapToObj(round -> new Fork(
                            row.text(Column.CELL),
                            round,
                            round * (backend.equals("auto") ? 1 : 1.1 + 0.001 * round),
                            0,
                            0,
                            0,
                            "",
                            Double.NaN,
                            backend.equals("auto") ? Map.of("<my phase>", 1.0) : Map.of()))
                    .toList();
            rows.add(row.withTime(Fork.timeOf(own)));
            forks.addAll(own);
        }
        report(Map.of("forks", "5"), rows, forks);
        assertThat(Runs.table(folder.resolve("speedups.csv")).get(0).get("result"))
                .isEqualTo("win");
        assertThat(filesIn("figures")).containsExactlyInAnyOrder("time-grid.pdf", "phases-grid-auto.pdf");
    }

    private static PhaseChart.Bar bar(String... phases) {
        Map<String, Double> times = new LinkedHashMap<>();
        Stream.of(phases).forEach(phase -> times.put(phase, (double) phase.length()));
        return new PhaseChart.Bar("", times);
    }

    @Test
    void phasesKeepTheirOrderAndTheShortestOfTooManyAreJoined() {
        assertThat(new PhaseChart(
                                "",
                                List.of(
                                        bar("building", "finishing"),
                                        bar("building", "solving", "iterating", "finishing")))
                        .phases())
                .containsExactly("building", "iterating", "solving", "finishing");
        PhaseChart many = new PhaseChart("", List.of(bar("aa", "b", "cc", "dd", "ee", "ff", "g", "hh", "ii", "jj")));
        assertThat(many.phases()).containsExactly("aa", "cc", "dd", "ee", "ff", "hh", "ii", "jj", "other");
        assertThat(((XYIntervalSeriesCollection) many.chart().getXYPlot().getDataset()).getEndYValue(8, 0))
                .isCloseTo(100, within(1e-9));
    }

    @Test
    @Tag("tools")
    void aMissedPrecisionIsMarkedAndACommandIsNotSaidToBeTuned() throws IOException {
        Row missed = Runs.timed("grid", "mine", 10, 1, 2)
                .with(Column.WARNING, Row.MISSED_PRECISION)
                .with(Column.REFERENCE, "auto");
        Report.Summary summary = report(
                Map.of("forks", "5", "maxForks", "40", "solvers", "mine"),
                List.of(Runs.timed("grid", "auto", 10, 1, 1).with(Column.PRECISION, 0.05), missed),
                List.of());
        assertThat(summary.warnings()).singleElement().asString().startsWith("Precision not reached: 1 of 2");
        for (String table : List.of("time-grid.tex", "speedup-grid.tex")) {
            assertThat(folder.resolve("tables").resolve(table))
                    .content()
                    .contains("]\\ddag{}", "\\ddag{} marks")
                    .doesNotContain("\\dag");
        }
        assertThat(folder.resolve("methods.tex"))
                .content()
                .contains(
                        "no more than 5\\% above its time, up to 40",
                        "Stein", "1 of 2 times missed", "mine ran as an external command")
                .doesNotContain("fastest of several settings");
    }
}
