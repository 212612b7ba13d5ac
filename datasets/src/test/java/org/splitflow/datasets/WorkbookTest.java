package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.BadInputException;

class WorkbookTest {
    @Test
    void readsTheFirstSheetAsATable() {
        assertThat(Texts.arcs(Texts.read(Workbooks.of(Workbooks.ROWS), Texts.reader())))
                .isEqualTo("#1>7 617/500 1/10, #1>7 1/2 9/10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "<c r=\"D4\"> => <c r=\"D4\" s=\"1\"> => line 4: the capacity 'date 1900-",
                "<v>0.9</v> => <v></v> => line 6: the share '=1-E4'",
                "t=\"str\"><v>0,5 => t=\"e\"><v>#DIV/0! => line 6: the capacity '#DIV/0!'",
                "<row r=\"6\"> => <row r=\"2000000000\"> => damaged",
                "</row> => </rows> => damaged"
            })
    void namesTheRowOfABadCell(String cell, String damaged, String words) {
        assertThatThrownBy(() -> Texts.read(Workbooks.of(Workbooks.ROWS.replace(cell, damaged)), Texts.reader()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void nestingHasALimit() {
        assertThatThrownBy(() -> Texts.read(Workbooks.of("<a>".repeat(200) + "</a>".repeat(200)), Texts.reader()))
                .hasMessageContaining("limit of 100 levels");
    }
}
