package org.splitflow.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file that is deleted when it is closed, or when the JVM ends first, as after Ctrl-C. */
public record TemporaryFile(Path path) implements Closeable {
    public static TemporaryFile empty() throws IOException {
        Path path = Files.createTempFile("splitflow", ".input");
        path.toFile().deleteOnExit();
        return new TemporaryFile(path);
    }

    /** Does not truncate the empty file, since that makes ext4 write it to the disk as soon as it is closed. */
    public OutputStream open() throws IOException {
        return Files.newOutputStream(path, StandardOpenOption.WRITE);
    }

    /** Copies the stream to its end, and leaves it open. */
    public void fill(InputStream stream) throws IOException {
        try (OutputStream out = open()) {
            Limits.bounded(stream).transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
