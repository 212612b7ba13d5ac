package org.splitflow.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;

/**
 * A file known to be text within the {@link Limits}. All gunzipping and decoding happens here, so every format gets the
 * same encodings and checks.
 */
public final class TextFile {
    /** XML, JSON and GML may be all on one line. Their parsers limit each value instead. */
    public static final int NO_LINES = Integer.MAX_VALUE;

    /** No text holds this character, so it can stand for bytes that do not decode. */
    private static final char UNDECODABLE = '\uFFFF';

    private static final int BUFFER = 1 << 16;
    private static final int UTF_8_MARK_BYTES = 3;

    private final Path file;
    private final Charset encoding;

    private final OptionalInt asciiLineFeeds;

    private TextFile(Path file, Charset encoding, OptionalInt asciiLineFeeds) {
        this.asciiLineFeeds = asciiLineFeeds;
        this.file = file;
        this.encoding = encoding;
    }

    /**
     * Finds the encoding, and checks the whole file against the limits in constant memory.
     *
     * @param longestLine in characters, or {@link #NO_LINES}
     */
    public static TextFile open(Path file, @Nullable Charset asked, int longestLine, Consumer<String> warnings)
            throws IOException {
        Optional<Charset> marked = Opening.of(file).markedEncoding();
        if (asked != null && marked.isPresent() && !marked.get().name().startsWith(asked.name())) {
            warnings.accept("the file is marked as " + marked.get() + ", so --encoding " + asked + " is not used");
        }
        Optional<Charset> certain = marked.or(() -> Optional.ofNullable(asked));
        Charset first = certain.orElse(StandardCharsets.UTF_8);
        if (first.equals(StandardCharsets.UTF_8)) {
            try (InputStream bytes = bytes(file)) {
                bytes.skipNBytes(marked.isPresent() ? UTF_8_MARK_BYTES : 0);
                OptionalInt lineFeeds = AsciiScan.lineFeeds(bytes);
                if (lineFeeds.isPresent()) {
                    return new TextFile(file, first, lineFeeds);
                }
            }
        }
        TextFile text = new TextFile(file, first, OptionalInt.empty());
        OptionalInt badLine = text.scan(longestLine);
        if (badLine.isPresent() && certain.isEmpty()) {
            try (InputStream bytes = bytes(file)) {
                text = new TextFile(file, Encodings.guessCodePage(bytes), OptionalInt.empty());
            }
            warnings.accept("line " + badLine.getAsInt() + " is not UTF-8, so the file is read as " + text.encoding
                    + "; if names look wrong, give --encoding NAME");
            badLine = text.scan(longestLine);
        }
        if (badLine.isPresent()) {
            throw Lines.error(badLine.getAsInt(), "this is not valid " + text.encoding + "; give --encoding NAME");
        }
        return text;
    }

    /** The number of line feeds, if the file is all ASCII, so that its {@link #bytes()} are its characters. */
    public OptionalInt asciiLineFeeds() {
        return asciiLineFeeds;
    }

    /** A new stream from the first byte. */
    public InputStream bytes() throws IOException {
        return bytes(file);
    }

    /** A new reader from the first line. */
    public Lines lines() throws IOException {
        return new Lines(reader());
    }

    /** A new reader from the first character, after any byte-order mark. */
    public Reader characters() throws IOException {
        Reader reader = new BufferedReader(reader(), BUFFER);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Checks the limits, and returns the first line that does not decode. */
    private OptionalInt scan(int longestLine) throws IOException {
        boolean byLines = longestLine != NO_LINES;
        char[] buffer = new char[BUFFER];
        int line = 1;
        int length = 0;
        char previous = ' ';
        try (Reader reader = reader()) {
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == '\r' || c == '\n') {
                        line += c == '\n' && previous == '\r' ? 0 : 1;
                        length = 0;
                    } else if (c == UNDECODABLE) {
                        return OptionalInt.of(line);
                    } else if (c == 0) {
                        throw Lines.error(line, "this is not a text file: it holds a zero byte");
                    } else if (byLines && ++length > longestLine) {
                        throw Lines.error(line, "longer than the limit of " + longestLine + " characters");
                    }
                    previous = c;
                }
                if (line > Limits.LINES && byLines) {
                    throw new BadInputException(
                            "the file has more lines than the limit of " + Limits.ARCS + " arcs allows");
                }
            }
        }
        return OptionalInt.empty();
    }

    private Reader reader() throws IOException {
        CharsetDecoder decoder = encoding.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE));
        return new InputStreamReader(bytes(file), decoder);
    }

    /** Opens the file's bytes, unpacked if it is gzipped. */
    public static InputStream bytes(Path file) throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            raw.mark(2);
            boolean gzipped = (raw.read() | raw.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            raw.reset();
            return new BufferedInputStream(Limits.bounded(gzipped ? new GZIPInputStream(raw, BUFFER) : raw), BUFFER);
        } catch (IOException failure) {
            raw.close();
            throw failure;
        }
    }
}
