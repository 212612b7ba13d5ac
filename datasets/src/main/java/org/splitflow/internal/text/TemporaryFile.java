package org.splitflow.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is deleted when it is closed. */
public record TemporaryFile(Path path) implements Closeable {
    public static TemporaryFile empty() throws IOException {
        return new TemporaryFile(Files.createTempFile("splitflow", ".input"));
    }

    /** Copies the stream to its end, and leaves it open. */
    public void fill(InputStream stream) throws IOException {
        try (OutputStream out = Files.newOutputStream(path)) {
            Limits.bounded(stream).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        Files.delete(path);
    }
}
