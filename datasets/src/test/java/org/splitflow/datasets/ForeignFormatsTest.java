package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFormatsTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "/* x */|strict digraph \"a b\"|{|s -> t [capacity=4];|} => DOT",
                "graph {|a -- b|} => DOT",
                "% note|*Vertices 2|1 \"a\"|*Arcs|1 2 5 => Pajek",
                "% note|3 3|2 3|1 3|1 2 => METIS",
                "3 2 1|2 5|1 5 3 4|2 4 => METIS",
                "?SNDlib native format; type: network|NODES ( => SNDlib",
                "<?xml version=\"1.0\"?><network xmlns=\"http://sndlib.zib.de/network\"/> => SNDlib",
                "<gexf version=\"1.2\"><graph/></gexf> => GEXF",
                "<turns>|<interval begin=\"0\"/>|</turns> => XML",
                "<!DOCTYPE html><html></html> => HTML",
                "{\"type\": \"FeatureCollection\"} => JSON",
                "[{\"source\": 1, \"target\": 2}] => JSON",
                "BZh91AY&SY... => bzip2",
                "DL n=4|data: => UCINET",
                "title|3 1 1 1 0|RUA 2 2 1 0 => Harwell-Boeing",
                "[TITLE]|[JUNCTIONS] => EPANET"
            })
    void refusesByName(String text, String name) {
        Texts.assertRefused(text, Texts.reader("fill=1"), "this is", name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "<s>,<t>,4 => <s>><t> 4 1",
                "[1],[2],4 => [1]>[2] 4 1",
                "graph,t,4 => graph>t 4 1",
                "{a},{b},4 => {a}>{b} 4 1",
                "2 3 1|3 4 1 => 2>3 1 1, 3>4 1 1"
            })
    void stillReadsATableThatBeginsLikeOne(String text, String arcs) {
        assertThat(Texts.arcs(Texts.read(text, Texts.reader()))).isEqualTo(arcs);
    }

    @Test
    void refusesBinaryFilesByName() {
        assertThatThrownBy(() -> Texts.read(HexFormat.of().parseHex("fd377a585a000004"), Texts.reader()))
                .hasMessageContaining("xz");
        assertThatThrownBy(() -> Texts.read(Workbooks.zip(Map.of("a.csv", "s,t,1")), Texts.reader()))
                .hasMessageContaining("zip archive");
    }
}
