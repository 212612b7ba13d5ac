package org.splitflow.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.FileErrors;
import org.splitflow.internal.text.TemporaryFile;

/**
 * A file that can be read more than once.
 *
 * @param name in lower case and without {@code .gz}; empty for a stream
 */
public record Input(Path file, String name) {
    /** Reads an input into a result. */
    @FunctionalInterface
    public interface Use<T> {
        T read(Input input) throws IOException;
    }

    /**
     * Applies {@code use} to the file, and prefixes any error message with the file's name. A pipe is first copied to a
     * temporary file.
     */
    public static <T> T read(Path file, Use<T> use) {
        return explained(file + ": ", () -> {
            if (Files.isRegularFile(file)) {
                String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                return use.read(new Input(
                        file, name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name));
            }
            if (Files.isDirectory(file)) {
                throw new BadInputException("this is a folder, not a file");
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return readCopy(pipe, use);
            }
        });
    }

    /** Applies {@code use} to a temporary copy of the stream. The stream is read to its end, and left open. */
    public static <T> T read(InputStream stream, Use<T> use) {
        return explained("", () -> readCopy(stream, use));
    }

    private static <T> T readCopy(InputStream stream, Use<T> use) throws IOException {
        try (TemporaryFile copy = TemporaryFile.empty()) {
            copy.fill(stream);
            return use.read(new Input(copy.path(), ""));
        }
    }

    @FunctionalInterface
    private interface Attempt<T> {
        T run() throws IOException;
    }

    private static <T> T explained(String where, Attempt<T> attempt) {
        try {
            return attempt.run();
        } catch (IOException failure) {
            throw new BadInputException(where + FileErrors.explain(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new BadInputException(
                    where + FileErrors.explain(Objects.requireNonNull(failure.getCause())), failure);
        } catch (BadInputException failure) {
            throw new BadInputException(where + Advice.forJava(String.valueOf(failure.getMessage())), failure);
        }
    }
}
