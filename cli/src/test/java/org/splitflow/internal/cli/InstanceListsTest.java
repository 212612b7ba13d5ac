package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitflow.datasets.Family;
import org.splitflow.internal.Names;
import org.splitflow.internal.experiment.Instance;
import org.splitflow.internal.experiment.InstanceList;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Json;
import org.splitflow.internal.results.Phase;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.results.StoredRun;

/** Instance lists, and the other dimensions of a sweep, as the command line takes them. */
class InstanceListsTest {
    private static final String HEADER = "name,group,network,options,sha256,value,origin\n";

    @TempDir
    Path folder;

    private Outcome bench(String list, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), list);
        return Outcome.of(
                "",
                Stream.concat(
                                Stream.of("bench", "--instances", file, "--backend", "auto", "--threads", "1"),
                                Stream.of(flags))
                        .toArray());
    }

    private static String sha256(String text) throws IOException {
        return Json.sha256(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void eachNetworkIsTimedWithItsOwnFlagsAndRecorded() throws IOException {
        String roads = "from,to,capacity\nNew York,b,4\nb,c,3\nc,New York,1\n";
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("ring.csv"), roads);
        Path run = folder.resolve("a run");
        bench(
                        HEADER + "../=ring,roads,ring.csv,--source='New York' --sink c," + sha256(roads)
                                + ",3,\nfar away,roads,gone.csv,,,,the archive\n",
                        "--data",
                        folder.resolve("data"),
                        "--quick",
                        "--profile",
                        "-o",
                        run)
                .answer();
        StoredRun stored = StoredRun.read(run);
        assertThat(stored.rows())
                .extracting(row -> row.text(Column.FAMILY) + " " + row.text(Column.GROUP) + " " + row.status())
                .containsExactlyInAnyOrder("../=ring roads OK", "far away roads SKIPPED");
        assertThat(stored.rows())
                .filteredOn(row -> row.status() == Status.OK)
                .allSatisfy(row -> assertThat(row.number(Column.CPU_MS)).isPositive());
        assertThat(stored.phases())
                .extracting(Phase::name)
                .containsExactly("coverage", "building", "solving", "finishing");
        try (Stream<Path> recordings = Files.list(run.resolve("profiles"))) {
            assertThat(recordings)
                    .singleElement()
                    .satisfies(file -> assertThat(RecordingFile.readAllEvents(file))
                            .filteredOn(event -> event.getStackTrace() != null)
                            .flatExtracting(event -> event.getStackTrace().getFrames())
                            .anyMatch(frame -> frame.getMethod()
                                    .getType()
                                    .getName()
                                    .equals("org.splitflow.internal.harness.SolveBenchmark")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,g,ex.csv,,0000000000000000000000000000000000000000000000000000000000000000,, | line 2 ('a'): the sha256 checksum of 'ex.csv' is
            a,g,grid,-n 9,0000000000000000000000000000000000000000000000000000000000000000,, | the sha256 checksum of 'grid' is
            a,g,ex.csv,,abc,,            | line 2: the sha256 checksum 'abc' is not 64
            a,g,ex.csv,,,lots,           | line 2: the value 'lots'
            ,g,ex.csv,,,,                | line 2: the name is missing
            a,g,gird,--size 9,,,         | Did you mean 'grid'?
            a,g,grid,,,,                 | Missing required option: '--size=N'
            a,g,grid,-n 9 --spread 99,,, | a spread is from 0 to 15
            a,g,cube,-n 9 --degree 3,,,  | cannot have degree 3
            a,g,grid,-n 9 --prune,,,     | this network takes --size
            a,g,gone.csv,--shares most,,, | there is no share rule 'most'
            a,g,ex.csv,--source 'x,,,    | a quote is not closed
            a,g,ex.csv,--source zz,,,    | 'zz'
            a,g,ex.csv,,,,here,there     | more cells than the header
            a,g,"ex.csv,,,,              | line 2: a quoted cell does not end
            """)
    void aFaultyRowIsRefusedBeforeAnythingIsTimed(String row, String cause) throws IOException {
        Files.copy(Path.of("../examples/example2.csv"), folder.resolve("ex.csv"));
        Outcome outcome = bench(HEADER + row + "\n", "-o", folder.resolve("run"));
        assertThat(outcome.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.err()).contains("list.csv", cause);
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void everyFamilyCanBeListed(Family family) throws IOException {
        assertThat(bench(HEADER + "a,g," + Names.of(family) + ",--size 100 --spread 3,,,\n", "--dry-run")
                        .answer())
                .contains("a-x");
    }

    @Test
    void aGeneratedNetworkHasTheChecksumOfWhatGenerateWrites() throws IOException {
        String flags = "--size 30 --seed 2 --spread 6";
        String sum = sha256(Outcome.ofLine("", "generate clusters " + flags).answer());
        assertThat(bench(HEADER + "a,g,clusters," + flags + "," + sum.toUpperCase(Locale.ROOT) + ",,\n", "--dry-run")
                        .answer())
                .contains("1 cells");
    }

    @Test
    void aSpreadsheetsListIsReadAndAColumnThatIsNotUsedIsNamed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("list.csv"),
                "\uFEFFMy networks;;\r\n Name ;Network;Value;sha-256\r\n# none\r\n;;\r\n\"a;\r\nb\";x.csv;11,5\r\nc;y.csv;515/44;\r\n#3;z.csv\r\n");
        List<String> notes = new ArrayList<>();
        assertThat(InstanceList.read(file, notes::add))
                .extracting(Instance::name, Instance::line, Instance::value)
                .containsExactly(tuple("a; b", 5L, 11.5), tuple("c", 7L, 515.0 / 44));
        assertThat(notes)
                .containsExactly(
                        "list.csv: the column 'sha-256' is not used. Did you mean 'sha256'?",
                        "list.csv: line 8 begins with #, and is left out; if that is a name, put it in quotes");
    }

    @Test
    void aPartIsChosenAndTwoRowsMayNotShareAName() throws IOException {
        String list = "name,part,network,options\na,tuning,grid,-n 9\nb,held-out,grid,-n 9\n";
        assertThat(bench(list, "--part", "held-out", "--dry-run").answer())
                .startsWith("b-x")
                .contains("1 cells");
        assertThat(bench(list + "a,,cube,-n 9\n", "--dry-run").err()).contains("line 4", "two networks");
    }

    @Test
    void aSpreadIsADimensionOfASweep() {
        assertThat(Outcome.ofLine("", "bench --family grid --sizes 9 --seeds 1 --spread 0,6 --backend auto --dry-run")
                        .answer())
                .contains("grid-n9-d4-s1/", "grid-n9-d4-k6-s1/", "2 cells");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --precision 5                           | between 0 and 1
            --precision 0.05 --forks 1              | --forks is from 2
            --precision 0.05 --forks 9 --max-forks 8 | --max-forks of 8
            --max-forks 8                           | goes with --precision
            --data .                                | go with --instances
            --input ../examples/example2.csv --spread 3 | need --family
            """)
    void flagsThatCannotApplyAreRefused(String flags, String cause) {
        Outcome outcome = Outcome.ofLine("", "bench --dry-run " + flags);
        assertThat(outcome.exit()).isEqualTo(Main.BAD_INPUT);
        assertThat(outcome.err()).contains(cause);
    }
}
