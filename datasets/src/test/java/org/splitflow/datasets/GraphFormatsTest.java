package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest {
    static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- a fork -->
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="edge" attr.name="capacity"><default>5</default></key>
              <key id="d1" for="edge" attr.name="probability"/>
              <key id="d2" for="node" attr.name="label"/>
              <graph edgedefault="undirected">
                <edge source="n0" target="n1" directed="true"><data key="d0"> 3 </data><data key="d1">0.25</data></edge>
                <node id="n0"><data key="d2">s</data></node>
                <node id="n1"><data key="d2">t &amp; u</data></node>
                <edge source="n0" target="n1" directed="true"><data key="d1">0.75</data></edge>
              </graph>
            </graphml>
            """;
    static final String GML = """
            # a fork
            Creator "someone"
            graph
            [
              node [ id 0 label "s" graphics [ x 1 ] ]
              node [ id 1 label "t &#38; u" ]
              edge [ source 0 target 1 capacity 3 share 0.25 ]
              edge [ source 0 target 1 capacity 5.0E0 share "3/4" ]
              directed 1
            ]
            """;
    static final String JSON = """
            {"links": [{"source": 0, "target": 1, "capacity": 3, "ratio": 1, "note": null},
                       {"ratio": 3, "source": 0, "target": 1, "capacity": "5", "style": {"dash": [1, 2]}}],
             "nodes": [{"name": "s"}, {"name": "t & u"}], "directed": true}
            """;
    static final String EDGE_LIST = """
            s\tt & u\t{'capacity': 3, 'share': np.float64(0.25), 'note': "a, 'b': {", 'pos': (1, 2)}
            s\tt & u\t{'share': 0.75, 'capacity': 5.0, 'cost': None}
            """;
    private static final String FORK = "s>t & u 3 1/4, s>t & u 5 3/4";

    @ParameterizedTest
    @ValueSource(strings = {GRAPHML, GML, JSON, EDGE_LIST})
    void attributesTakeTheRolesOfColumns(String text) {
        assertThat(Texts.arcs(Texts.read(text, Texts.reader()))).isEqualTo(FORK);
        assertThat(Texts.arcs(Texts.read(text.getBytes(StandardCharsets.UTF_16), Texts.reader())))
                .isEqualTo(FORK);
    }

    @ParameterizedTest
    @ValueSource(strings = {GRAPHML, GML, JSON})
    void namesACutOffFile(String text) {
        for (int end = text.length() / 2; end < text.length() - 1; end++) {
            Texts.assertRefused(text.substring(0, end), Texts.reader(), "cut off");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 ] ] => fill=4 ends=1=2 => 2>1 4 0, 1>2 4 1 => undirected",
                "graph [ directed 1 node [ id 1 label \"a\" ] node [ id 2 label \"b\" ] edge [ source 1 target 2 c 4 ] ] => ends=1=b => a>b 4 1 => equally",
                "graph [ directed 1 node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] edge [ source 0 target 1 c 4 ] ] => ends=0=1 => 0>1 4 1 => taken for a node's id",
                "{\"directed\": false, \"edges\": [{\"source\": [0, 1], \"target\": \"t\", \"cap\": Infinity}]} => ends=t=[0,\u00A01] => [0, 1]>t inf 0, t>[0, 1] inf 1 => undirected",
                "{\"links\": [{\"from\": \"s\", \"to\": \"t\", \"value\": 2}]} => capacity=value => s>t 2 1 => --undirected",
                "(0, 1) (1, 1) {} => fill=1 => (0, 1)>(1, 1) 1 1 => --undirected",
                "<graphml><graph edgedefault=\"directed\"><node id=\"s\"><graph><node id=\"t\"/><edge id=\"e\" source=\"s\" target=\"t\"/></graph></node><edge id=\"e\" source=\"s\" target=\"t\"/></graph></graphml> => fill=1 => s>t 1 1/2, s>t 1 1/2 => equally"
            })
    void readsDirectionsAndTerminals(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] edge [ source 1 target 2 c 4 ] ] => ends=a=2 => label of several nodes",
                "graph [ node [ id 1 ]|edge [ source 1 target 2 c 4 ] ] => - => line 2: an edge ends at '2'",
                "graph [ node [ id 1 ] node [ id 1 ] ] => - => two nodes have the id",
                "graph [ edge [ source 1 target 2 c 4 c 5 ] ] => - => '4; 5' is not a number",
                "graph [ edge [ source 1 target 2 value 4 ] ] => - => --column capacity=value",
                "<graphml><graph><hyperedge/></graph></graphml> => - => hyperedge",
                "<graphml><graph/><graph/></graphml> => - => second graph",
                "<graphml><graph/></graphml> => - => empty",
                "s t {}|s a b {} => fill=1 => line 2"
            })
    void namesTheCause(String text, String flags, String words) {
        Texts.assertRefused(text, Texts.reader(flags), words);
    }

    @Test
    void xmlFollowsNoEntity(@TempDir Path folder) throws IOException {
        URI number = Files.writeString(folder.resolve("number"), "7").toUri();
        URI dtd = Files.writeString(folder.resolve("graph.dtd"), "<!ENTITY c \"7\">")
                .toUri();
        String body =
                "<graphml><graph><edge source='s' target='t'><data key='capacity'>&c;</data></edge></graph></graphml>";
        assertThat(Texts.arcs(Texts.read(body.replace("&c;", "7"), Texts.reader())))
                .isEqualTo("s>t 7 1");
        Texts.assertRefused(
                "<!DOCTYPE graphml [<!ENTITY c SYSTEM '" + number + "'>]>" + body, Texts.reader(), "never followed");
        Texts.assertRefused("<!DOCTYPE graphml SYSTEM '" + dtd + "'>" + body, Texts.reader(), "entity");
    }

    @Test
    void nestingHasALimitAndLinesHaveNone() {
        for (String deep : List.of(
                "<graphml>" + "<a>".repeat(9999), "graph [ " + "a [ ".repeat(9999), "{\"a\": " + "[".repeat(9999))) {
            Texts.assertRefused(deep, Texts.reader(), "limit of 100 levels");
        }
        String edge = "{\"source\": \"s\", \"target\": \"t\", \"capacity\": 1}";
        String oneLine = "{\"links\": [" + String.join(",", Collections.nCopies(5000, edge)) + "]}";
        assertThat(Texts.read(oneLine, Texts.reader()).arcCount()).isEqualTo(5000);
    }

    @Test
    void xmlDeclaresItsEncoding() {
        String text =
                "<?xml version='1.0' encoding='KOI8-R'?><graphml><graph><edge source='Омск' target='t'/></graph></graphml>";
        assertThat(Texts.read(text.getBytes(Charset.forName("KOI8-R")), Texts.reader("fill=1"))
                        .vertexName(0))
                .isEqualTo("Омск");
    }

    /** These are the limits that Java 24 and later set by default. */
    @Test
    void graphMlMayHoldAnyNumberOfEscapes() {
        List<String> limits = List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
        limits.forEach(limit -> System.setProperty(limit, "100000"));
        try {
            String edge = "<edge source='s' target='t'><data key='note'>" + "&amp;".repeat(1000) + "</data></edge>";
            assertThat(Texts.read("<graphml><graph>" + edge.repeat(110) + "</graph></graphml>", Texts.reader("fill=1"))
                            .arcCount())
                    .isEqualTo(110);
        } finally {
            limits.forEach(System::clearProperty);
        }
    }
}
