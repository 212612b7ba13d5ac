package org.splitflow.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.StoredRun;

class ReportTest {
    private static final String AWKWARD = "=<b>a_b & $";

    @TempDir
    Path folder;

    private Path run(String name, int shard, int shards, String cpu, double power, int... sizes) throws IOException {
        List<Row> rows = IntStream.of(sizes)
                .mapToObj(
                        size -> Runs.timed(AWKWARD, "[mine]", size, 1, Math.pow(size, power) + (size == 999 ? 1e9 : 0))
                                .with(Column.CELL, "c" + size))
                .toList();
        return Runs.write(folder.resolve(name), shard, shards, Map.of("cpu", cpu), rows);
    }

    private List<CSVRecord> table(String name) throws IOException {
        return Runs.table(folder.resolve(name));
    }

    @Test
    void mergesShardsAndFlagsWhatIsMissingOrMixed() throws IOException {
        run("one", 1, 3, "fast CPU", 2, 10, 40);
        run("two", 2, 3, "slow CPU", 2, 20, 80);
        List<String> warnings = Runs.report(folder, folder).warnings();
        assertThat(warnings)
                .hasSize(2)
                .anyMatch(each -> each.contains("3/3"))
                .anyMatch(each -> each.contains("Mixed hardware"));
        CSVRecord fit = table("fits.csv").get(0);
        assertThat(Double.parseDouble(fit.get("b"))).isCloseTo(2, within(1e-9));
        assertThat(List.of(fit.get("n_min"), fit.get("n_max"), fit.get("warning")))
                .containsExactly("10", "80", "");
    }

    @Test
    void warnsOfABadFit() throws IOException {
        Runs.report(folder, run("bent", 1, 1, "", 1, 10, 100, 999));
        assertThat(table("fits.csv").get(0).get("warning")).startsWith("poor fit");
    }

    @Test
    void comparesRepeatsInsteadOfPoolingThem() throws IOException {
        Runs.report(folder, run("before", 1, 1, "", 2, 1, 10, 20), run("after", 1, 1, "", 1, 1, 10, 20));
        assertThat(table("comparison.csv"))
                .extracting(line -> line.get("cell") + " " + line.get("significant"))
                .containsExactlyInAnyOrder("c1 false", "c10 true", "c20 true");
        assertThat(table("fits.csv")).extracting(line -> line.get("run")).containsExactly("before", "after");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Runs.report(folder, run("only", 1, 1, "", 1, 10, 20, 40));
        assertThat(folder.resolve(Page.FILE))
                .content()
                .doesNotContain("<b>")
                .contains("&lt;b&gt;a_b &amp; $", "data:image/svg+xml");
        assertThat(folder.resolve("tables/time-b-a-b.tex"))
                .content()
                .contains("=\\textless{}b\\textgreater{}a\\_b \\& \\$", "\n{[}mine]");
        assertThat(folder.resolve("figures/time-b-a-b.svg")).content().doesNotContain("<b>");
        assertThat(folder.resolve("figures/time-b-a-b.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(table("fits.csv").get(0).get("family")).isEqualTo("'" + AWKWARD);
    }

    @Test
    void refusesDamagedOrLaterResults() throws IOException {
        Path run = run("run", 1, 1, "", 1, 10);
        Files.writeString(
                run.resolve(StoredRun.RESULTS),
                Files.readString(run.resolve(StoredRun.RESULTS)).replace("ok,10.0", "ok,ten"));
        assertThatThrownBy(() -> StoredRun.read(run)).hasMessageContainingAll("line 2", "'ten'");
        Files.writeString(run.resolve(StoredRun.INFO), "{\"formatVersion\": 3}");
        assertThatThrownBy(() -> StoredRun.read(run)).hasMessageContaining("format 3");
    }

    @Test
    void sisterNodesAreNotMixedAndOtherHeapsAre() throws IOException {
        List<Path> runs = new ArrayList<>();
        for (int heap : new int[] {6028, 6031, 3000}) {
            runs.add(Runs.write(
                    folder.resolve("heap" + heap),
                    1,
                    1,
                    Map.of("jvmFlags", "-Xmx" + heap + "m -XX:+UseG1GC"),
                    List.of()));
        }
        assertThat(MergedRuns.read(runs.subList(0, 2)).warnings()).isEmpty();
        assertThat(MergedRuns.read(runs).warnings()).singleElement().asString().startsWith("Mixed jvmFlags");
    }
}
