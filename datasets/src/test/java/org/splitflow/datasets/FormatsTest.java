package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitflow.Network;

class FormatsTest {
    static final String DIMACS = "c one|p max 9 3|n 1 s|c two|n 3 t|a 1 2 5|a 2 3 4|a 1 3 2|";
    static final String TNTP =
            "<NUMBER OF NODES> 3|<FIRST THRU NODE> 4|<NUMBER OF LINKS> 5|<END OF METADATA>||~ init term|"
                    + "\t1\t70\t9\t1\t1\t0\t;|\t70\t3\t8\t1\t1\t0;|70 2 7 1 1 0|\t2\t3\t6\t1\t0\t0\t;|\t70\t3\t2\t1\t\t0\t;|";
    static final String REPETITA =
            "NODES 3|label x y|San+Jose,+CA 0 0|b 0 0|c 0 0||EDGES 3|label src dest weight bw delay|e0 0 1 1 10 1|e1 1 2 1 20 1|e2 0 2 3 30 1|";

    private static String arcs(String text, NetworkReader reader) {
        return Texts.arcs(Texts.read(text, reader));
    }

    @Test
    void dimacsNamesItsTerminals() {
        assertThat(arcs(DIMACS, Texts.reader().shares(ShareRule.CAPACITY))).isEqualTo("1>2 5 5/7, 2>3 4 1, 1>3 2 2/7");
    }

    @Test
    void severalTerminalsSurviveWriting() throws IOException {
        String text = "p max 5 4|n 1 s|n 2 s|n 4 t|n 5 t|a 1 3 5|a 2 3 4|a 3 4 2|a 4 5 2";
        Network network = Texts.read(Texts.write(Texts.read(text, Texts.reader())), Texts.reader());
        assertThat(network.sources()).map(network::vertexName).containsExactly("1", "2");
        assertThat(network.sinks()).map(network::vertexName).containsExactly("4", "5");
        assertThat(Texts.arcs(network)).isEqualTo("1>3 5 1, 2>3 4 1, 3>4 2 1, 4>5 2 0");
    }

    @Test
    void shareRulesAimAtTheNearestSinkAndPruningDropsACutOffSource() {
        NetworkReader reader =
                Texts.reader("ecmp").prune(true).sources(List.of("s", "x")).sinks(List.of("a", "b"));
        assertThat(Texts.arcsAndNotes("from,to,cap,cost|s,a,1,2|s,b,1,1|x,y,1,1", reader))
                .startsWith("s>a 1 0, s>b 1 1, x>y 1 0\n")
                .contains("leaves out the source 'x'");
    }

    @Test
    void tntpClosesZonesAndKeepsAnEmptyCostOffThePaths() {
        assertThat(arcs(TNTP, Texts.reader())).isEqualTo("1>70 9 1, 70>3 8 1/2, 70>2 7 0, 2>3 6 1, 70>3 2 1/2");
        List<String> warnings = new ArrayList<>();
        assertThat(arcs(TNTP, Texts.reader().shares(ShareRule.ECMP).warnings(warnings::add)))
                .isEqualTo("1>70 9 1, 70>3 8 1, 70>2 7 0, 2>3 6 1, 70>3 2 0");
        assertThat(warnings).singleElement().asString().contains("line 11", "empty");
    }

    @Test
    void repetitaGoesByLabel() {
        assertThat(arcs(REPETITA, Texts.reader().shares(ShareRule.ECMP)))
                .isEqualTo("San+Jose,+CA>b 10 1, b>c 20 1, San+Jose,+CA>c 30 0");
    }

    @Test
    void ecmpCountsParallelArcsAndTiesButNoLoops() {
        String table = "from,to,capacity,cost|s,t,1,0.3|s,a,1,0.1|s,a,1,0.1|a,t,1,0.2|a,a,1,0|a,t,1,inf";
        assertThat(arcs(table, Texts.reader().shares(ShareRule.ECMP)))
                .isEqualTo("s>t 1 1/3, s>a 1 1/3, s>a 1 1/3, a>t 1 1, a>a 1 0, a>t 1 0");
    }

    @Test
    void pruningClosesTheWayIntoATrap() {
        assertThat(arcs("s,t,1,0.5|s,a,1,0.5|a,a,1,1", Texts.reader().prune(true)))
                .isEqualTo("s>t 1 1, s>a 1 0, a>a 1 0");
    }

    @Test
    void namesACutOffFile() {
        for (String text : List.of(DIMACS, TNTP, REPETITA)) {
            Texts.assertRefused(text.substring(0, text.lastIndexOf('|', text.length() - 2)), Texts.reader(), "cut off");
            Texts.assertRefused(text.substring(0, text.length() - 8), Texts.reader(), "cut off");
        }
    }

    @Test
    void namesAFileOfAnotherKind() {
        Texts.assertRefused("<NUMBER OF ZONES> 2|<END OF METADATA>|Origin 1| 2 : 5.0;", Texts.reader(), "trips");
        Texts.assertRefused("DEMANDS 1|label src dest bw", Texts.reader(), "demands");
        Texts.assertRefused("p min 2 1|a 1 2 0 5 1", Texts.reader(), "p max");
    }
}
