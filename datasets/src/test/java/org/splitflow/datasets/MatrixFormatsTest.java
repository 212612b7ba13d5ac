package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixFormatsTest {
    static final String COORDINATES =
            "%%MatrixMarket matrix coordinate real symmetric|% note|3 3 3|2 1 3E0|3 2 5|3 3 0|";
    static final String ARRAY = "%%MatrixMarket matrix array complex general|2 2|0 0|0 0|3 4|0 0|";
    static final String SQUARE = ",s,a,t|s,0,3,1|a,,0.0,5|t,0,0,0|";
    static final String TRANSITIONS = "3 4|0 1 0.25|0 2 0.75|1 2 1 step|2 2 1|";

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "%%MatrixMarket matrix coordinate real symmetric|3 3 3|2 1 3E0|3 2 5|3 3 0 => ends=1=3 => 2>1 3 1/2, 1>2 3 1, 3>2 5 0, 2>3 5 1/2 => undirected",
                "%%MatrixMarket matrix coordinate pattern general|9 9 1|1 9 => fill=2 => 1>9 2 1 => equally",
                "%%MatrixMarket matrix array integer general|2 2|0|0|7|0 => - => 1>2 7 1 => equally",
                "%%MatrixMarket matrix array real symmetric|2 2|0|7|0 => ends=1=2 => 2>1 7 0, 1>2 7 1 => undirected",
                "%%MatrixMarket matrix coordinate complex general|2 2 1|1 2 3 -4 => capacity=magnitude => 1>2 5 1 => equally",
                "%%MatrixMarket matrix coordinate real general|2 2 1|1 2 -4 => capacity=magnitude => 1>2 4 1 => equally",
                "%%MatrixMarket matrix coordinate real general|2 2 1|1 2 -4 => capacity= fill=1 => 1>2 1 1 => equally",
                ",s,a,t|s,0,3,1|a,,0.0,5|t,0,0,0 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => equally",
                "\"u\" \"v\" \"c\"|\"u\" 0 3 0|\"v\" 0 0 5|\"c\" 0 0 0 => - => u>v 3 1, v>c 5 1 => equally",
                "Title|node;1;2;3|3;0;0;0|1;0;0,5;0|2;0;0;2 => - => 1>2 1/2 1, 2>3 2 1 => equally",
                "1,2,3|2,4,5|3,4,6 => ends=1=4 => 1>2 3 1, 2>4 5 1, 3>4 6 1 => no header",
                "3 2|1 2 5|2 3 4 => - => 1>2 5 1, 2>3 4 1 => taken for a title"
            })
    void readsAMatrix(String text, String flags, String arcs, String note) {
        Texts.assertRead(text, Texts.reader(flags), arcs, note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "3 4|0 1 0.25|0 2 0.75|1 2 1 step|2 2 1 => 0>1 9 1/4, 0>2 9 3/4, 1>2 9 1, 2>2 9 0",
                "dtmc|0 2 1/3|0 2 2/3 => 0>2 9 1/3, 0>2 9 2/3",
                "ctmc|0 2 2|0 2 6 => 0>2 9 1/4, 0>2 9 3/4"
            })
    void readsTransitions(String text, String arcs) {
        assertThat(Texts.arcs(Texts.read(text, Texts.reader("fill=9 ends=0=2"))))
                .isEqualTo(arcs);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "%%MatrixMarket matrix coordinate real general|2 3 1|1 2 4 => - => only a square one",
                "%%MatrixMarket matrix coordinate real general|2 2 2|1 2 4 => - => cut off",
                "%%MatrixMarket matrix coordinate real general|2 2 1|0 1 4 => - => line 3: the vertex 0",
                "%%MatrixMarket matrix coordinate real general|2 2 1|1 2 -4 => - => --column capacity=magnitude",
                "%%MatrixMarket matrix coordinate real skew-symmetric|2 2 1|2 1 4 => - => --column capacity=magnitude",
                "%%MatrixMarket matrix coordinate real symmetric|2 2 2|1 2 4|2 1 4 => - => both sides",
                "%%MatrixMarket matrix coordinate pattern general|2 2 1|1 2 => - => --capacity",
                "%%MatrixMarket matrix coordinate real general|2000000000 2000000000 1 => - => the limit",
                "%%MatrixMarket matrix array real general|40000000 40000000|1 => - => cut off",
                ",s,a,t|s,0,3,1|a,0,0,5 => - => no row for 't'",
                "3 4|0 1 0.25|0 2 0.75|1 2 1 => fill=1 => cut off",
                "3 3|0 1 0.25|0 2 0.75|1 2 1 => - => --capacity",
                "**%%MatrixMarket matrix coordinate real general**|2 2 1|1 2 4 => - => banner",
                "mdp|0 0 1 1 => fill=1 => MDP"
            })
    void namesTheCause(String text, String flags, String words) {
        Texts.assertRefused(text, Texts.reader(flags), words);
    }

    @Test
    void theEndingSettlesAChainWhoseNumbersDoNot(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rates.tra"), "2 2\n0 1 2\n0 1 6\n");
        assertThatThrownBy(() -> Texts.reader("fill=9").read(file)).hasMessageContaining("--column ratio=probability");
        assertThat(Texts.arcs(Texts.reader("fill=9 ratio=probability").read(file)))
                .isEqualTo("0>1 9 1/4, 0>1 9 3/4");
    }
}
