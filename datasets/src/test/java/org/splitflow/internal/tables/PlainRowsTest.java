package org.splitflow.internal.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitflow.BadInputException;
import org.splitflow.datasets.NetworkWriter;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.assembly.FileArcs;
import org.splitflow.internal.assembly.FileRouting;
import org.splitflow.internal.assembly.FileSeries;
import org.splitflow.internal.assembly.ReadSettings;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.read.Input;
import org.splitflow.internal.read.Reading;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.NumberReader;
import org.splitflow.internal.text.TextFile;

/** The fast path, {@link PlainRows}, gives the same arcs, notes, errors and line numbers as the general reader. */
class PlainRowsTest {
    private static final List<String> HEADERS = List.of(
            "from,to,capacity,ratio",
            "id,to,from,capacity,cost,extra",
            "capacity,src,dst,probability",
            "from,to,capacity,ratio,exact_capacity,exact_ratio",
            "");
    private static final List<String> NUMBERS = List.of(
            "7",
            "0",
            "12.5",
            "0.125",
            "1.234",
            "3.",
            "1e3",
            "2.5E-07",
            "0.30000000000000004",
            "123456789012345678",
            "007");
    private static final List<String> PIECES = List.of(
            ",", ";", "\t", " ", "\n", "\r", "\r\n", "\"", "#", "'", "=", "-", "/", ".", "e", "0", "u", "é", "1,5",
            "inf", "\n\n", "e999");

    private static String table(Random random, int rows) {
        String header = HEADERS.get(random.nextInt(HEADERS.size()));
        List<String> kinds = random.nextBoolean() ? NUMBERS : NUMBERS.subList(0, 1 + random.nextInt(8));
        String ids = random.nextBoolean() ? "u" : "e";
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        for (int row = 1; row <= rows; row++) {
            for (String column : (header.isEmpty() ? "from,to,capacity" : header).split(",")) {
                text.append(
                                switch (column) {
                                    case "id" -> ids + row;
                                    case "from", "src" -> row == 1 ? "s" : "v" + row;
                                    case "to", "dst" ->
                                        row == 1
                                                ? "t"
                                                : (random.nextBoolean() ? "v" : "a-longer-name-")
                                                        + random.nextInt(rows);
                                    case "probability" -> "1";
                                    default -> kinds.get(random.nextInt(kinds.size()));
                                })
                        .append(',');
            }
            text.setCharAt(text.length() - 1, '\n');
        }
        return text.toString()
                .replace(',', ",,;\t |".charAt(random.nextInt(6)))
                .replace("\n", random.nextInt(4) == 0 ? "\r\n" : "\n");
    }

    private static String outcome(String text, long seed, int rowsBeforeQuickWay) throws IOException {
        Random random = new Random(seed);
        StringWriter outcome = new StringWriter();
        ReadSettings settings = new ReadSettings();
        settings.rowsBeforeQuickWay = rowsBeforeQuickWay;
        settings.sources = List.of("s");
        settings.sinks = List.of("t");
        settings.exact = random.nextBoolean();
        settings.shares = random.nextBoolean() ? null : ShareRule.values()[random.nextInt(4)];
        settings.warnings = outcome::write;
        try {
            NetworkWriter.write(Input.read(stream(text), new Reading(settings)::network), outcome);
        } catch (BadInputException refusal) {
            outcome.write(refusal.getMessage());
        }
        return outcome.toString();
    }

    private static void assertSameBothWays(long seed, int rows) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(table(random, rows));
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            int at = text.length() - random.nextInt(text.length() / 2);
            text.replace(
                    at,
                    Math.min(text.length(), at + random.nextInt(3)),
                    random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        assertThat(outcome(text.toString(), seed, 22)).isEqualTo(outcome(text.toString(), seed, 0));
    }

    @Property(tries = 1000, seed = "1")
    void inOneBlock(@ForAll long seed) throws IOException {
        assertSameBothWays(seed, 50);
    }

    /** The general reader goes on where a later block is not plain. */
    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void inSeveralBlocks(@ForAll long seed) throws IOException {
        assertSameBothWays(seed, 25_000);
    }

    @Test
    void theQuickWayTakesAPlainTable(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("plain.csv"), "from,to,capacity\r\n" + "s,t,1.5\r\n".repeat(30) + "\r\ns,a,1e2");
        TextFile text = TextFile.open(file, null, Limits.LINE_LENGTH, warning -> {});
        ReadSettings settings = new ReadSettings();
        ArcList list = new ArcList();
        Notes notes = new Notes();
        Pass pass = new Pass(
                settings.schemaOfArcs(),
                Set.of(),
                new NumberReader(NumberReader.UNKNOWN, true),
                new VertexNames(list.vertices(), notes),
                notes);
        FileArcs arcs = new FileArcs(settings, list, pass);
        ListTable table =
                new ListTable(new TableRows(text, TableLayout.of(text, List.of(Separator.COMMA), arcs)), 20, arcs);
        IntStream.rangeClosed(2, 21).forEach(line -> table.row(line, List.of("s", "t", "1.5")::get));
        assertThat(table.readOn(21)).isEqualTo(new PlainRows.Progress(33, true));
        assertThat(List.of(list.arcCount(), list.capacity(30))).containsExactly(31, 100.0);
    }

    @Property(tries = 100, seed = "1")
    void forASeriesOfDemands(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder("day,from,to,demand,hour\n");
        for (int row = 0; row < 60; row++) {
            text.append(random.nextInt(2) + "," + random.nextInt(3) + "," + random.nextInt(3) + ","
                    + NUMBERS.get(random.nextInt(NUMBERS.size())) + "," + random.nextInt(2) + "\n");
        }
        assertThat(series(text.toString(), 22)).hasSize(4).isEqualTo(series(text.toString(), 0));
    }

    private static List<String> series(String text, int rowsBeforeQuickWay) {
        ReadSettings settings = new ReadSettings();
        settings.rowsBeforeQuickWay = rowsBeforeQuickWay;
        settings.warnings = warning -> {};
        Reading reading = new Reading(settings);
        FileRouting ring = Input.read(stream("from,to,cap\n0,1,1\n1,2,1\n2,0,1"), reading::routing);
        FileSeries series = Input.read(stream(text), input -> reading.series(input, ring));
        return IntStream.range(0, series.steps().size())
                .mapToObj(step -> series.steps().get(step) + series.demands(step))
                .toList();
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
