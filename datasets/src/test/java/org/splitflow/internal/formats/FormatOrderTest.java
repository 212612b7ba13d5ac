package org.splitflow.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.internal.text.Limits;

class FormatOrderTest {
    /** Each of these also fits a format of a weaker clue. */
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "%%MatrixMarket matrix coordinate real general|2 2 1|1 2 4 => a.tra => Matrix Market",
                "p max 2 1|a 1 2 5 => a.tgf => DIMACS",
                "2 1|2|1 => a.tra => a .tra file",
                "2 1|2|1 => a.txt => a METIS graph",
                "{\"links\": []} => a.adjlist => JSON"
            })
    void theStrongestClueWinsInAnyOrder(String text, String name, String format, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('|', '\n'));
        List<Format> reversed = new ArrayList<>(Formats.OF_NETWORKS.all());
        Collections.reverse(reversed);
        try (Source source =
                new Source(file, name, new Source.Choices(null, null, "", Limits.LINE_LENGTH, 0, note -> {}))) {
            assertThat(Formats.OF_NETWORKS.of(source).name()).isEqualTo(format);
            assertThat(new Formats(reversed).of(source).name()).isEqualTo(format);
        }
    }
}
