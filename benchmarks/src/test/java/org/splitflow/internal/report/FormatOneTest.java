package org.splitflow.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Sample;
import org.splitflow.internal.results.StoredRun;

/** Folders that the first release wrote. */
class FormatOneTest {
    private static final Path STORED = Path.of("src/test/resources");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"format-1", "format-1-two-forks"})
    void keepsEveryColumnButTheInterval(String name) throws IOException {
        Runs.report(folder, STORED.resolve(name));
        List<CSVRecord> before = Runs.table(STORED.resolve(name).resolve(StoredRun.RESULTS));
        List<CSVRecord> after = Runs.table(folder.resolve("merged.csv"));
        assertThat(after).hasSameSizeAs(before).isNotEmpty();
        for (int i = 0; i < before.size(); i++) {
            Map<String, String> kept = before.get(i).toMap();
            kept.keySet().removeAll(Set.of("ci_low_ms", "ci_high_ms"));
            assertThat(after.get(i).toMap()).containsAllEntriesOf(kept);
        }
        StoredRun run = StoredRun.read(STORED.resolve(name));
        assertThat(run.samples()).hasSize(6 * run.info().forks() * run.info().cells());
    }

    @Test
    void oneForkLosesItsInterval() throws IOException {
        assertThat(StoredRun.read(STORED.resolve("format-1")).rows())
                .extracting(row -> row.text(Column.CI_LOW_MS) + row.text(Column.CI_HIGH_MS))
                .containsOnly("");
    }

    /** Of two values the standard error is half their distance, and t is 12.706. */
    @Test
    void twoForksGetTheirOwnInterval() throws IOException {
        StoredRun run = StoredRun.read(STORED.resolve("format-1-two-forks"));
        for (Row row : run.rows()) {
            double[] medians = IntStream.of(1, 2)
                    .mapToDouble(fork -> run.samples().stream()
                            .filter(sample -> sample.cell().equals(row.text(Column.CELL)) && sample.fork() == fork)
                            .mapToDouble(Sample::milliseconds)
                            .sorted()
                            .skip(2)
                            .limit(2)
                            .average()
                            .orElseThrow())
                    .toArray();
            assertThat(Math.log(row.number(Column.CI_HIGH_MS) / row.number(Column.CI_LOW_MS)))
                    .isCloseTo(12.706 * Math.abs(Math.log(medians[0] / medians[1])), withinPercentage(0.01));
        }
        assertThat(run.rows())
                .extracting(row -> row.text(Column.BACKEND) + ":" + row.text(Column.ORDERING))
                .containsExactlyInAnyOrder("auto:", "ejml-sparse:given");
    }
}
