package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file declares is applied, and what a note says was done. */
class DeclaredColumnsTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "from,to,Weights,bw|s,t,40,9|s,t,1,7 => ecmp => s>t 9 0, s>t 7 1 => 'Weights' is read as the cost",
                "from,to,weights,metric,cap|s,t,1,2,9|s,t,2,1,7 => ecmp => s>t 9 0, s>t 7 1 => 'metric' is read as the cost",
                "from,to,cap,length,cost|s,t,3,1,|s,t,5,2,NA => ecmp => s>t 3 1/2, s>t 5 1/2 => --column cost=length",
                "from,to,cap,cost,metric|s,t,3,,1|s,t,5,,2 => ecmp => s>t 3 1, s>t 5 0 => (it is empty)",
                "<END OF METADATA>|1 2 5;|1 2 3; => ecmp => 1>2 5 1/2, 1>2 3 1/2 => counts hops",
                "from_node_id,to_node_id,capacity,lanes|s,t,,2|s,t,5,3 => fill=10 => s>t 20 1/2, s>t 15 1/2 => multiplied",
                "from_node_id,to_node_id,lanes|s,t,2 => fill=10 => s>t 10 1 => 'lanes' is not used",
                "from,to,capacity,share,exact_capacity,exact_ratio|s,t,0.3333333333333333,0.333333333333333,1/3,1|s,t,2,0.666666666666667,2,2"
                        + " => - => s>t 1/3 1/3, s>t 2 2/3 => ``",
                "from,to,capacity,share,exact_capacity,exact_ratio|s,t,7,0.5,1/3,1|s,t,2,0.5,02-Jan,2 => - => s>t 7 1/2, s>t 2 1/2 => in 3 places"
            })
    void applies(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @Test
    void anEmptyColumnThatTheUserNamedIsRefused() {
        Texts.assertRefused("from,to,cap,km|s,t,3,", Texts.reader("ecmp cost=km"), "'km' is empty");
    }

    @Test
    void adviceNamesTheMethodBesideTheFlag() {
        Texts.assertRefused(
                "from,to,km|s,t,3",
                Texts.reader(),
                "--capacity X",
                "[in Java: NetworkReader.capacity, NetworkReader.column]");
        assertThat(Texts.arcsAndNotes("from,to,cap|s,t,3", Texts.reader())).endsWith("[in Java: NetworkReader.shares]");
    }
}
