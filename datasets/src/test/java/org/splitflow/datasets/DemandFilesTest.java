package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.BadInputException;
import org.splitflow.Demand;

class DemandFilesTest {
    static final String TRIPS =
            "<NUMBER OF ZONES> 3|<TOTAL OD FLOW> 9.5|<END OF METADATA>||Origin \t1|  1 : 2.0;  2 : 0.0; 3 : 5.0;|Origin 3|2 : 2.5;|";
    static final String REPETITA = "DEMANDS 2|label src dest bw|d0 0 2 5|d1 2 1 2.5|";
    static final String LINES = "0 0 5 0 0 0 0 2.5 0|0 1 0 0 0 0 0 0 0|";
    private static final String RING = "from,to,cap|1,2,1|2,3,1|3,1,1";

    static List<Demand> read(String network, String demands) {
        return read(network, demands.replace('|', '\n').getBytes(StandardCharsets.UTF_8), Texts.reader());
    }

    static List<Demand> read(String network, byte[] demands, NetworkReader reader) {
        Routing routing = reader.readRouting(
                new ByteArrayInputStream(network.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
        return reader.readDemands(new ByteArrayInputStream(demands), routing);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIPS,
                "from,to,demand|1,3,5|9,9,1|1,9,0|3,2,2.5",
                "volume;o_zone_id;d_zone_id;cost|5;1;3;1|2,5;3;2;1",
                "1 3 5|3 2 5/2",
                "from,to,demand|1.0,3.0,5.0|1,1.0,4.0|3.0,2.0,2.5",
                "1.000000000000000000e+00 3.000000000000000000e+00 5|3.0e+00 2.0e+00 2.5e+00",
                ",1.0,2.0,3.0|1.0,0.0,0.0,5.0|2.0,0.0,0.0,0.0|3.0,0.0,2.5,0.0",
                ",1,2,3|1,2,0,5|2,0,0,0|3,0,2.5,0",
                "%%MatrixMarket matrix coordinate real general|3 3 2|1 3 5|3 2 2.5",
                "%%MatrixMarket matrix coordinate real general|3 3 3|1 3 1|3 2 2.5|1 3 4",
                "0 0 5|0 0 0|0 2.5 0",
                "1,0,0,5|2,0,0,0|3,0,2.5,0",
                "Trips in 2020|1,0,0,5|2,0,0,0|3,0,2.5,0",
                "Trips in 2020,,,|1,0,0,5|2,0,0,0|3,0,2.5,0",
                "1/2 0 10/2|0 1/3 0|0 5/2 2/3",
                "7 0 5|0 9 0|0 2.5 8",
                "origin,2,3|1,0,5|3,2.5,0",
                "Trips|0;;5|0;0;0|0;2,5;0",
                "0 0 5 0 0 0 0 2.5 0",
                "0,5,0,0,0,2.5",
                ",2,3|1,,5|3,2.5,NaN",
                "O/D,1,2,3,Total|1,0,0,5,5|2,0,0,0,0|3,0,2.5,0,2.5|Total,0,2.5,5,",
                "O/D,1,2,3,Productions|1,0,0,5,5|2,0,0,0,0|3,0,2.5,0,2.5|Attractions,0,2.5,5,",
                "zone,2,3,All|1,0,5,9|3,2.5,0,9",
                "origin,destination,trips|1,2,|1,3,5|3,2,2.5",
                "orig_taz,dest_taz,total|1,3,5|3,2,2.5",
                "FromZoneID,ToZoneID,trips,total|1,3,5,0|3,2,2.5,0",
                "DEMANDS 2|label src dest bw|d0 1 3 5|d1 3 2 2.5"
            })
    void readsEveryFormat(String text) {
        assertThat(read(RING, text)).containsExactly(new Demand("1", "3", 5), new Demand("3", "2", 2.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "0,1,1|1,2,1|2,0,5 => 0 => 2 => ``",
                "3,1,1|1,2,1|2,3,5 => 1 => 3 => ``",
                "10,20,1|20,30,1|30,9,5|9,10,1 => 1 => 3 => is not a vertex",
                "30,10,1|10,9,1|9,30,5 => 9 => 30 => ascending order",
                "0,1,1|1,2,1|2,3,5 => 0 => 2 => '0' to '2' of the network's 4",
                "1,2,1|2,3,1|3,4,5 => 1 => 3 => '1' to '3' of the network's 4",
                ",c,b,a|c,0,1,1|b,1,0,1|a,1,1,0 => c => a => in the order of the network's file",
                "a,b,1|b,c,1|c,a,5 => a => c => label its rows and columns"
            })
    void aMatrixWithoutLabelsGoesByPosition(String network, String first, String last, String words) {
        for (String matrix :
                List.of("%%MatrixMarket matrix coordinate real general|3 3 1|1 3 5", "0 0 5|0 0 0|0 0 0")) {
            List<String> notes = new ArrayList<>();
            try {
                assertThat(read(network, bytes(matrix), Texts.reader().warnings(notes::add)))
                        .containsExactly(new Demand(first, last, 5));
            } catch (BadInputException refusal) {
                assertThat(words).matches("is not a vertex|label its rows.*");
                notes.add(refusal.getMessage());
            }
            assertThat(String.join("\n", notes)).contains(words);
        }
    }

    private static byte[] bytes(String text) {
        return text.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    private static DemandSeries series(String text, NetworkReader reader) {
        return reader.readSeries(
                new ByteArrayInputStream(bytes(text)), reader.readRouting(new ByteArrayInputStream(bytes(RING))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                LINES + " => - => 1 2",
                "0,5,0,0,0,2.5|1,0,0,0,0,0 => - => 1 2",
                "0,1,2,3,4,5|0,5,0,0,0,2.5|1,0,0,0,0,0 => - => 1 2",
                ",0,1,2,3,4,5|0,0,5,0,0,0,2.5|1,1,0,0,0,0,0 => - => 0 1",
                "08:00,0,5,0,0,0,2.5|09:00,1,0,0,0,0,0 => - => 08:00 09:00",
                "8,0,5,0,0,0,2.5|9,1,0,0,0,0,0 => 1 => 8 9",
                "time,1_3,1_2,3_2|8,5,0,2.5|9,,1,0 => - => 8 9",
                "Loads,,,|time,1-3,1-2,3-2|8,5,0,2.5|9,0,1,0|Total,5,1,2.5 => - => 8 9",
                "am,0,5,0,0,0,2.5|pm,1,0,0,0,0,0|Sum,1,5,0,0,0,2.5 => - => am pm",
                "1->3;2->2;3->2;1->2|5;7;2,5;0|0;0;0;1 => - => 1 2",
                "hour,from,to,demand|9,1,3,5|8,1,2,1|9,3,2,2.5 => hour => 9 8"
            })
    void readsASeries(String text, String step, String names) {
        DemandSeries series =
                series(text, step.equals("-") ? Texts.reader() : Texts.reader().demandColumn("step", step));
        assertThat(series.steps()).containsExactly(names.split(" "));
        assertThat(series.demands(0)).containsExactly(new Demand("1", "3", 5), new Demand("3", "2", 2.5));
        assertThat(series.demands(1)).containsExactly(new Demand("1", "2", 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "o_zone_id,d_zone_id,volume|1,3,5 => --zones",
                "Trips|1,0,0,5|2,0,0,0|3,0,2.5,0 => 'Trips' is taken for a title",
                "from,to,demand|1.0,3.0,5 => taken for the whole numbers",
                "from,to,demand|1,3,5|1,2, => a blank demand is taken for 0, 1 in all"
            })
    void saysWhatItAssumed(String text, String note) {
        List<String> notes = new ArrayList<>();
        assertThat(series(text, Texts.reader().warnings(notes::add)).steps()).containsExactly("");
        assertThat(notes).anyMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "1,2,1|2,3,1 => time,1_2,2_3,1_3,3_4|8,1,1,1,1 => '3_4' is no such pair",
                "1,2,1|2,3,1 => time,1_2,2_3|8,1,1|9,1 => has 2 fields, and the table 3",
                "a,b_c,1|a_b,c,1 => a_c,c_a,a_b_c|1,1,1 => 'a_b_c' could be several"
            })
    void refusesAColumnThatIsNotOnePair(String network, String demands, String words) {
        assertThatThrownBy(() -> read(network, demands))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void knownNamesAtTheRowsNeedNoHeader() {
        assertThat(read("a,b,1|b,c,1|c,a,1", "c,7,0,5|b,0,8,0|a,0,0,9")).containsExactly(new Demand("c", "a", 5));
    }

    @Test
    void aNameAsItIsWrittenComesBeforeTheWholeNumber() {
        assertThat(read("from,to,cap|1,1.0,1|1.0,20,1", "from,to,demand|1.0,2.00e+01,5"))
                .containsExactly(new Demand("1.0", "20", 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.000", "1.5", "01.0", "1.23457e+06", "1e+06"})
    void aNameThatMayBeAnotherNumberIsNotGuessed(String name) {
        String network = "from,to,cap|1,1000,1|1000,1234570,1|1234570,1000000,1|1000000,2,1";
        assertThatThrownBy(() -> read(network, "from,to,demand|" + name + ",2,5"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the origin '" + name + "' is not a vertex");
    }

    @ParameterizedTest
    @CsvSource({"3.00,3", "3.0e+00,3", "03.0,03.0", "3.5,3.5"})
    void twoSpellingsOfAWholeNumberAreOneZoneWithAWarning(String spelling, String zone, @TempDir Path folder)
            throws IOException {
        Path nodes = Files.writeString(folder.resolve("nodes.csv"), "node,zone\n1,3\n2," + spelling + "\n3,9\n");
        List<String> notes = new ArrayList<>();
        NetworkReader reader = Texts.reader().zones(nodes).warnings(notes::add);
        assertThat(read(RING, bytes("from,to,demand|" + spelling + ",9,5"), reader))
                .containsExactly(new Demand(zone, "9", 5));
        assertThat(notes.contains("in the zones, '3' and '" + spelling + "' are read as one zone"))
                .isEqualTo(zone.equals("3"));
    }

    @Test
    void stackedMatricesAreToldTheFormOfASeries() {
        NetworkReader reader = Texts.reader().demandColumn("demand", "value");
        assertThatThrownBy(() -> read(RING, bytes("0 0 5|0 0 0|0 2 0||0 0 4|0 0 0|0 1 0"), reader))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("one matrix on each line");
    }

    @Test
    void aLineMayBeAsLongAsAMatrixOfTheNetwork() {
        String ring = IntStream.range(0, 100)
                .mapToObj(i -> i + "," + (i + 1) % 100 + ",9")
                .collect(Collectors.joining("|"));
        assertThat(read(ring, "1.000000000000000000e+00 ".repeat(100 * 100))).hasSize(100 * 99);
    }

    @Test
    void repetitaGoesByPositionAndAGraphByIdOrLabel() {
        assertThat(read(FormatsTest.REPETITA, REPETITA))
                .containsExactly(new Demand("San+Jose,+CA", "c", 5), new Demand("c", "b", 2.5));
        assertThat(read(GraphFormatsTest.GML, "from,to,demand|0,t & u,1")).containsExactly(new Demand("s", "t & u", 1));
    }

    @Test
    void columnsOfTheDemandsAreNamedApart() {
        NetworkReader reader = Texts.reader().column("capacity", "cap").demandColumn("demand", "pm");
        assertThat(read(RING, "from,to,am,pm\n1,2,3,4".getBytes(StandardCharsets.UTF_8), reader))
                .containsExactly(new Demand("1", "2", 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "from,to,demand|1,2,1|1,7,1 => line 3: the destination '7' is not a vertex",
                "from,to,demand|1,2,-1 => line 2: the demand '-1' is negative",
                "from,to,demand|1,2,inf => line 2",
                "from,to,am|1,2,3 => --demand-column demand=am",
                "from,to,capacity|1,2,3 => --demand-column demand=capacity",
                "<NUMBER OF ZONES> 3|<TOTAL OD FLOW> 9.5|<END OF METADATA>|Origin 1|3 : 5.0; => cut off",
                "<NUMBER OF NODES> 3|<END OF METADATA>|1 2 5 1 1; => no TNTP trips file",
                LINES + " => NetworkReader.readSeries",
                "0,5,0,0,0,2.5|1,0,0,0 => line 2",
                "0,5,0,0,0,2.5|1,0,about 2,0,0,0 => line 2: the demand 'about 2' is not a number",
                "#DIV/0!,1,0,0,0,0|0,5,0,0,0,1|0,5,0,0,0,1|0,5,0,0,0,1|0,5,0,0,0,1 => line 1: the demand '#DIV/0!'",
                "zone,1,2,3|1,0,#DIV/0!,5|3,0,2.5,0 => line 2: the demand '#DIV/0!' is not a number",
                "%%MatrixMarket matrix coordinate pattern general|3 3 1|1 3 => holds no demands",
                "DEMANDS 2|label src dest bw|d0 1 2 5 => cut off",
                "NODES 1|label x y|a 0 0 => give the demands"
            })
    void namesTheCause(String text, String words) {
        assertThatThrownBy(() -> read(RING, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
