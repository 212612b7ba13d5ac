package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SpinnerTest {
    @Test
    void aLogGetsALineWheneverTheTimeHasDoubled() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Spinner spinner = new Spinner(new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(log, true, StandardCharsets.UTF_8),
                false));
        LongStream.range(0, 60).forEach(spinner::show);
        assertThat(log.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("splitflow: reading (10 s)", "splitflow: reading (20 s)", "splitflow: reading (40 s)");
    }
}
