package org.splitflow.internal.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.text.AtomicFile;
import org.splitflow.internal.text.Lines;

/**
 * The three streams of a command.
 *
 * @param terminal whether standard error is a terminal, where a line can be redrawn
 */
record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    private static final String ERASE_LINE = "\r\u001B[K";

    /** Prints a note, a warning or an error on standard error. */
    void tell(String message) {
        err.println((terminal ? ERASE_LINE : "") + "splitflow: " + Lines.printable(JavaHints.without(message)));
    }

    /** Replaces the last line of a terminal. */
    void redraw(String line) {
        if (terminal) {
            err.print(ERASE_LINE + line);
            err.flush();
        }
    }

    /** Writes results in UTF-8: to the file if one is given, and otherwise to standard output. */
    void write(@Nullable Path file, AtomicFile.Content<Writer> content) throws IOException {
        if (file != null) {
            AtomicFile.writeText(file, content);
            return;
        }
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        content.writeTo(writer);
        writer.flush();
    }

    void print(String text) throws IOException {
        write(null, writer -> writer.write(text));
    }
}
