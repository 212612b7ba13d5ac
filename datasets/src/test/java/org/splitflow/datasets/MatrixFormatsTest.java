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
    static final String TOTALS = "zone,1,2,3,Total|1,0,3,1,4|2,0,0,5,5|Total,0,3,6,9|";
    static final String BARE = "0 0.25 0.75 0 0|0 0 0 1 0|0 0 0 0 1|0 0 0 0 1|";
    static final String ROW_LABELS = "s,0,3,1,0|a,0,0,0,5|b,0,0,0,2|t,0,0,0,0|";
    static final String REPEATED = "%%MatrixMarket matrix coordinate unsigned-integer general|3 3 3|1 2 3|2 3 5|1 2 4|";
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
                "from,to,capacity,ratio|s,1,2,3|1,2,5,1|2,3,5,1|3,1,5,1 => ends=s=3 => s>1 2 1, 1>2 5 1, 2>3 5 1, 3>1 5 0 => ``",
                "src,dst,bw,split|s,1,2,1|1,2,5,1|2,t,5,1 => - => s>1 2 1, 1>2 5 1, 2>t 5 1 => 'bw'",
                "Origin,Destination|,s,a,t|s,0,3,1|a,0,0,5|t,0,0,0 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => equally",
                ",u,v,t|u,0,3,0|v,0,0,5|t,0,0,0 => - => u>v 3 1, v>t 5 1 => equally",
                ",s,a,t|s,0,3,1|a,0,0,5 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => no row for 't'",
                "from,a,t|s,3,1|a,-,5 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => no row for 't'",
                ",x,y|s,3,1 => capacity=value ends=s=x => s>x 3 1/2, s>y 1 1/2 => no row",
                TOTALS + " => - => 1>2 3 1/2, 1>3 1 1/2, 2>3 5 1 => the row 'Total' holds totals",
                ",a,b,Ein|s,3,1,4|a,0,5,5|Aus,3,6,9 => - => s>a 3 1/2, s>b 1 1/2, a>b 5 1 => the column 'Ein' holds totals",
                ",s,t|s,0,3,3|t,0,0,0|,0,3 => - => s>t 3 1 => the last column holds totals",
                ",s,a,all|s,0,3,1|a,0,0,5|all,0,0,0 => - => s>a 3 1/2, s>all 1 1/2, a>all 5 1 => read as a vertex",
                ",s,a,t|s,0,0.5,0.5|a,0,0,1|t,0,0,0 => - => s>a 1/2 1/2, s>t 1/2 1/2, a>t 1 1 => --column share=value",
                "0,3,1|0,0,5|0,0,0 => - => 0>1 3 1/2, 0>2 1 1/2, 1>2 5 1 => 3 by 3 with no labels",
                "0,3,1,4|0,0,5,5|0,0,0,0|0,3,6,9 => capacity=value => 0>1 3 1/2, 0>2 1 1/2, 1>2 5 1 => the last row holds totals",
                "s,a,t|0,3,1|0,0,5|0,0,0 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => in the order of its header",
                ROW_LABELS + " => - => s>a 3 1/2, s>b 1 1/2, a>t 5 1, b>t 2 1 => columns in the order of its rows",
                "s,0,3,1,2|a,0,0,0,5|b,0,0,0,2|t,0,0,0,0 => capacity=value => s>a 3 1/3, s>b 1 1/3, s>t 2 1/3, a>t 5 1, b>t 2 1 => 4 by 4",
                "0,0,3,1,0|1,0,0,0,5|2,0,0,0,2|3,0,0,0,0 => capacity=value => 0>1 3 1/2, 0>2 1 1/2, 1>3 5 1, 2>3 2 1 => 4 by 4",
                "Title|;;;s;a;t|;;s;0;3;1|;;a;0;0;5|;;t;0;0;0 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => equally",
                ",0,3,1|,0,0,5|,0,0,0 => - => 0>1 3 1/2, 0>2 1 1/2, 1>2 5 1 => 3 by 3",
                "to,a,t|from,,|s,3,1|a,,5 => - => s>a 3 1/2, s>t 1 1/2, a>t 5 1 => equally",
                "X1 X2 X3|1 0 3 1|2 0 0 5|3 0 0 0 => - => 1>2 3 1/2, 1>3 1 1/2, 2>3 5 1 => equally",
                "source,1,5|1,2,4|2,3,3 => - => source>1 5 1, 1>2 4 1, 2>3 3 1 => no header",
                "x,s,1,1|s,1,2,1|1,2,5,1|2,1,5,0|1,3,5,0 => ends=x=2 => x>s 1 1, s>1 2 1, 1>2 5 1, 2>1 5 0, 1>3 5 0 => no header",
                "0 5 7 9 4|5 0 0 0 0|7 0 0 0 0|9 0 0 0 0|4 0 0 0 0 => ends=1=0"
                        + " => 0>1 5 0, 0>2 7 0, 0>3 9 0, 0>4 4 0, 1>0 5 1, 2>0 7 1, 3>0 9 1, 4>0 4 1 => with no labels",
                "0 1 2 3 4|1 0 8 0 0|2 0 0 8 0|3 0 0 0 8|4 0 0 0 0 => - => 1>2 8 1, 2>3 8 1, 3>4 8 1 => read as the labels",
                "s,a,5,1,2,3|a,t,4,1,2,3 => from=1 to=2 capacity=3 => s>a 5 1, a>t 4 1 => equally",
                "0.5,2,0|0,0,3|0,0,0 => ends=0=2 => 0>0 1/2 1/2, 0>1 2 1/2, 1>2 3 1 => with no labels",
                BARE + " => share=value fill=2 => 0>1 2 1/4, 0>2 2 3/4, 1>3 2 1, 2>4 2 1, 3>4 2 1 => no row for '4'",
                "2,3,4|3,4,5|2,4,6 => - => 2>3 4 1/2, 3>4 5 1, 2>4 6 1/2 => --column capacity=value",
                REPEATED + " => - => 1>2 7 1, 2>3 5 1 => add up",
                "%%MatrixMarket matrix coordinate real general|2 2 2|1 2 0.3|1 2 -0.1 => - => 1>2 1/5 1 => add up",
                "%%MatrixMarket matrix coordinate complex general|2 2 2|1 2 1 5|1 2 2 -1 => capacity=magnitude => 1>2 5 1 => add up",
                "%%MatrixMarket matrix coordinate pattern general|2 2 2|1 2|1 2 => fill=3 => 1>2 3 1 => add up",
                "%%MatrixMarket matrix array real general|1 2|0|1 => share=value fill=3 => 1>2 3 1 => ``",
                "% sym unweighted|% 2 3 3|1 2|2 3 => fill=2 ends=1=3 => 1>2 2 1, 2>1 2 1/2, 2>3 2 1/2, 3>2 2 0 => undirected",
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
                ",s,a,t|s,0,3,1|a,0,0,5|t,0,0,0|s,0,0,0 => - => 's'",
                ",s,a,t|s,0,n/a,1|a,0,0,5 => - => line 2: the capacity 'n/a' is not a number",
                ",0,1,2|0,1,2,10|1,1,3,10|2,2,4,6|3,3,4,9|4,2,3,1 => - => line 1",
                "1 2 10 0.5 7|1 3 10 0.5 7|2 3 5 1 7 => - => if it is a matrix, give --column capacity=value",
                "1 2 3 4 5|1 3 9 9 9|2 3 9 9 9|2 4 9 9 9|3 4 9 9 9|4 5 9 9 9 => - => a table without a header",
                "1 2 9 9 9|1 3 9 9 9|2 3 9 9 9|2 4 9 9 9|3 4 9 9 9|4 5 9 9 9 => capacity=value => more rows than columns",
                "u1,1,2,10,1|u2,1,3,10,1|u3,2,4,5,1|u4,3,4,5,1 => - => a table without a header",
                "% bip unweighted|1 1|1 2 => fill=1 => bipartite",
                "# Transitions (LTS)|3 2 2|0 0 1|1 0 2 => fill=1 => LTS",
                "3 4|0 1 0.25|0 2 0.75|1 2 1 => fill=1 => cut off",
                "3 3|0 1 0.25|0 2 0.75|1 2 1 => - => --capacity",
                "**%%MatrixMarket matrix coordinate real general**|2 2 1|1 2 4 => - => banner",
                "mdp|0 0 1 1 => fill=1 => MDP"
            })
    void namesTheCause(String text, String flags, String words) {
        Texts.assertRefused(text, Texts.reader(flags), words);
    }

    @Test
    void aChainNeedsNoFirstLineButALabelledSystemIsNoChain(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("chain.tra"), "0 1 1\n1 2 0.25\n1 2 0.75\n");
        assertThat(Texts.arcs(Texts.reader("fill=9").read(file))).isEqualTo("0>1 9 1, 1>2 9 1/4, 1>2 9 3/4");
        Files.writeString(file, "3 2 2\n0 0 1\n1 0 2\n");
        assertThatThrownBy(() -> Texts.reader("fill=9").read(file)).hasMessageContaining("LTS");
    }

    @Test
    void theEndingSettlesAChainWhoseNumbersDoNot(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("rates.tra"), "2 2\n0 1 2\n0 1 6\n");
        assertThatThrownBy(() -> Texts.reader("fill=9").read(file)).hasMessageContaining("--column ratio=probability");
        assertThat(Texts.arcs(Texts.reader("fill=9 ratio=probability").read(file)))
                .isEqualTo("0>1 9 1/4, 0>1 9 3/4");
    }
}
