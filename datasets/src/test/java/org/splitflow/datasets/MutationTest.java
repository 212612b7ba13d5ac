package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splitflow.BadInputException;
import org.splitflow.Network;

/** However a file is damaged, the outcome is a network, demands or an input error. */
class MutationTest {
    private static final List<String> FILES = List.of(
            FormatsTest.DIMACS,
            FormatsTest.TNTP,
            FormatsTest.REPETITA,
            GraphFormatsTest.GRAPHML,
            GraphFormatsTest.GML,
            GraphFormatsTest.JSON,
            GraphFormatsTest.EDGE_LIST,
            MatrixFormatsTest.COORDINATES,
            MatrixFormatsTest.ARRAY,
            MatrixFormatsTest.SQUARE,
            MatrixFormatsTest.TRANSITIONS,
            MatrixFormatsTest.TOTALS,
            MatrixFormatsTest.BARE,
            MatrixFormatsTest.ROW_LABELS,
            MatrixFormatsTest.REPEATED,
            "s,a,t|0,3,1|0,0,5|0,0,0|",
            "% sym unweighted|1 2|2 3|",
            "from,to,capacity,share,exact_capacity,exact_ratio|s,t,0.5,0.25,1/2,1|s,t,2,0.75,2,3|",
            "link_id,from_node_id,to_node_id,directed,capacity,lanes,split,metric|1,s,a,true,3,2,1,1|2,a,t,true,4,1,1,2|",
            "3 3|2 3|1 3|1 2|",
            "# splitflow source=s sink=t|id,from,to,capacity,share,cost|a,s,\"x, y\",8 1/3,100%,1|b,\"x, y\",t,1e3,1,0|",
            "sep=;|Title|from;to;capacity;ratio|s;t;1.200,5;0,3|s;t;inf;7|",
            "# tail head capacity|s a 1|a t 2|");
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "#",
            "-",
            "/",
            "%",
            "e",
            "0",
            ".",
            "<",
            ">",
            "[",
            "]",
            "{",
            "}",
            "'",
            ":",
            "&",
            "&#x110000;",
            "\\",
            "inf",
            "99999999999",
            "1e308",
            "é",
            "\0");

    private static final List<String> FLAGS =
            List.of("-", "-", "fill=1", "fill=1 ends=1=2", "capacity=magnitude", "share=value fill=1");
    private static final List<String> DEMANDS = List.of(
            DemandFilesTest.TRIPS,
            DemandFilesTest.REPETITA,
            "from,to,demand|1,3,5|3,2,1/2|",
            "1.0,3.0,5.0|3.0e+00,2.0e+00,0.5|",
            ",1,2|1,0,5|2,1,0|",
            MatrixFormatsTest.TOTALS,
            MatrixFormatsTest.REPEATED,
            "0 1 2 3|4 0 5 6|7 8 0 9|",
            "0,0,1,2|1,3,0,4|2,5,6,0|",
            "am,1,2,3,4,5,6,7,8,9,0,1,2|pm,0,0,0,4,5,6,7,8,9,0,1,2|",
            "time,1_3,3_2,0->1|8,5,2.5,|9,0,1,1",
            "time,orig_taz,dest_taz,total|8,1,3,5|9,3,2,|");

    private static final Routing PATH = Texts.reader()
            .readRouting(new ByteArrayInputStream("0,1,1\n1,2,1\n2,3,1".getBytes(StandardCharsets.UTF_8)));

    @Property(tries = 8000, seed = "1")
    void ofText(@ForAll long seed) {
        Random random = new Random(seed);
        assertNetworkOrInputError(damaged(encoded(edited(FILES, random), random), 8, random), random);
    }

    @Property(tries = 1000, seed = "1")
    void ofAWorkbook(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> parts = new TreeMap<>(Workbooks.parts(Workbooks.ROWS));
        String part = random.nextBoolean()
                ? "xl/sheet.xml"
                : List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
        parts.put(part, edited(List.of(parts.get(part)), random));
        assertNetworkOrInputError(damaged(Workbooks.zip(parts), 4, random), random);
    }

    @Property(tries = 2000, seed = "1")
    void ofDemands(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = damaged(encoded(edited(DEMANDS, random), random), 8, random);
        NetworkReader reader = random.nextInt(4) == 0 ? Texts.reader().demandColumn("step", "1") : Texts.reader();
        try {
            DemandSeries series = reader.readSeries(new ByteArrayInputStream(bytes), PATH);
            assertThat(IntStream.range(0, series.steps().size())
                            .mapToObj(series::demands)
                            .flatMap(List::stream))
                    .allMatch(demand -> demand.amount() > 0 && (demand.from() + demand.to()).matches("[0-3]{2}"));
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    private static String edited(List<String> files, Random random) {
        StringBuilder text =
                new StringBuilder(files.get(random.nextInt(files.size())).replace('|', '\n'));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = random.nextInt(20) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(4));
            text.replace(at, end, random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }

    private static byte[] encoded(String text, Random random) {
        return text.getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    private static byte[] damaged(byte[] bytes, int oneTimeIn, Random random) {
        if (bytes.length > 0 && random.nextInt(oneTimeIn) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static void assertNetworkOrInputError(byte[] bytes, Random random) {
        NetworkReader reader =
                Texts.reader(FLAGS.get(random.nextInt(FLAGS.size()))).prune(random.nextBoolean());
        if (random.nextBoolean()) {
            reader.shares(ShareRule.values()[random.nextInt(ShareRule.values().length)]);
        }
        try {
            Network network = Texts.read(bytes, reader);
            assertThat(IntStream.range(0, network.arcCount()))
                    .isNotEmpty()
                    .allMatch(arc -> network.capacity(arc) >= 0 && network.share(arc) >= 0 && network.share(arc) <= 1);
        } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }
}
