package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.BadInputException;
import org.splitflow.Demand;

class DemandFilesTest {
    static final String TRIPS =
            "<NUMBER OF ZONES> 3|<TOTAL OD FLOW> 9.5|<END OF METADATA>||Origin \t1|  1 : 2.0;  2 : 0.0; 3 : 5.0;|Origin 3|2 : 2.5;|";
    static final String REPETITA = "DEMANDS 2|label src dest bw|d0 0 2 5|d1 2 1 2.5|";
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
                ",1,2,3|1,2,0,5|2,0,0,0|3,0,2.5,0",
                "%%MatrixMarket matrix coordinate real general|3 3 2|1 3 5|3 2 2.5",
                "DEMANDS 2|label src dest bw|d0 1 3 5|d1 3 2 2.5"
            })
    void readsEveryFormat(String text) {
        assertThat(read(RING, text)).containsExactly(new Demand("1", "3", 5), new Demand("3", "2", 2.5));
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
                "DEMANDS 2|label src dest bw|d0 1 2 5 => cut off",
                "NODES 1|label x y|a 0 0 => give the demands"
            })
    void namesTheCause(String text, String words) {
        assertThatThrownBy(() -> read(RING, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
