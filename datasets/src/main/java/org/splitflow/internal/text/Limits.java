package org.splitflow.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.splitflow.BadInputException;

/** What an input may hold. Each limit is far above real use, and is checked before it costs memory. */
public final class Limits {
    public static final int VERTICES = 50_000_000;
    public static final int ARCS = 50_000_000;
    public static final int LINE_LENGTH = 100_000;
    public static final String TOO_LONG = "a value is longer than the limit of " + LINE_LENGTH + " characters";
    /** The longest piece of XML, JSON or GML that is only skipped. It has room for an embedded image. */
    public static final int PIECE = 20_000_000;

    public static final String TOO_LONG_TO_SKIP =
            "a value, name, comment or gap is longer than the limit of " + PIECE + " characters";

    public static final int DIGITS = 1000;
    public static final int EXPONENT = 400;
    /** The deepest nesting of XML elements, JSON values or GML lists. */
    public static final int NESTING = 100;

    public static final String TOO_DEEP = "nested deeper than the limit of " + NESTING + " levels";
    /** The distinct names of a graph file's edge attributes. */
    public static final int ATTRIBUTES = 1000;

    public static final long BYTES = 2L << 30;

    /** A workbook's shared strings; and its sheet written out as a table, where each empty cell takes a character. */
    public static final int WORKBOOK_TEXT = 512 << 20;

    public static final int SHARED_STRINGS = 10_000_000;
    /** Each of the parts of a workbook that are held in memory: its index, its relationships and its styles. */
    public static final int WORKBOOK_LIST_BYTES = 64 << 20;
    /** The sheets, relationships, cell styles or number formats in such a part. */
    public static final int WORKBOOK_LIST_ENTRIES = 100_000;

    /** The most lines of a file: one for each arc, and room for headers and comments. */
    static final int LINES = ARCS + 1_000_000;

    /** The most powers of ten over which a generator draws ratios. */
    private static final int SPREAD = 15;

    private Limits() {}

    /** A limit that was passed inside a parser. Its caller knows the place, and adds it to the message. */
    public static final class Passed extends IOException {
        private static final long serialVersionUID = 1L;

        Passed(String message) {
            super(message);
        }
    }

    public static void requireGenerable(int vertices, int spread) {
        if (vertices < 2 || vertices > VERTICES) {
            throw new BadInputException("a size is from 2 to " + VERTICES + " vertices, not " + vertices);
        }
        if (spread < 0 || spread > SPREAD) {
            throw new BadInputException("a spread is from 0 to " + SPREAD + " powers of ten, not " + spread);
        }
    }

    public static void requireSize(long unpackedBytes) {
        if (unpackedBytes > BYTES) {
            throw new BadInputException("the input is larger than the limit of " + (BYTES >> 30) + " GiB unpacked");
        }
    }

    public static void requireNesting(int depth, int line) {
        if (depth > NESTING) {
            throw Lines.error(line, TOO_DEEP);
        }
    }

    /** Limits the length of one value, in a format whose lines may be of any length. */
    public static void requireShort(CharSequence value, int line) {
        if (value.length() > LINE_LENGTH) {
            throw Lines.error(line, TOO_LONG);
        }
    }

    /** A stream that fails once it has given more than {@link #BYTES}. */
    public static InputStream bounded(InputStream stream) {
        return new FilterInputStream(stream) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                total += Math.max(count, 0);
                requireSize(total);
                return count;
            }
        };
    }
}
