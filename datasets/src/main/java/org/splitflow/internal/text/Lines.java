package org.splitflow.internal.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;

/** The lines of a text file, numbered from 1, whatever ends them. */
public final class Lines implements Closeable {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";
    private static final int MOST_QUOTED = 20;
    private static final int LONGEST_QUOTATION = 60;

    private final BufferedReader reader;
    private int number;

    Lines(Reader reader) {
        this.reader = new BufferedReader(reader);
    }

    /** The next line, or null after the last. */
    public @Nullable String next() throws IOException {
        String line = reader.readLine();
        if (line == null) {
            return null;
        }
        number++;
        // Concatenated files can have a byte-order mark at the start of any line.
        while (line.startsWith(BYTE_ORDER_MARK)) {
            line = line.substring(1);
        }
        return line.equals(DOS_END_OF_FILE) ? "" : line;
    }

    /** The next line that is neither blank nor a comment, without the space around it; or null. */
    public @Nullable String nextContent(Predicate<String> isComment) throws IOException {
        for (String line = next(); line != null; line = next()) {
            String content = strip(line);
            if (!content.isEmpty() && !isComment.test(content)) {
                return content;
            }
        }
        return null;
    }

    /** The number of the line last read. */
    public int number() {
        return number;
    }

    public BadInputException error(String cause) {
        return error(number, cause);
    }

    public static BadInputException error(long line, String cause) {
        return new BadInputException("line " + line + ": " + cause);
    }

    /** Quotes the user's text for a message: cut short, and without control characters that a terminal would obey. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    /** The first twenty texts, each quoted. */
    public static String quoteAll(Collection<String> texts) {
        return texts.stream().limit(MOST_QUOTED).map(Lines::quote).collect(Collectors.joining(", "))
                + (texts.size() > MOST_QUOTED ? ", ..." : "");
    }

    public static String printable(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    /** Like {@link String#strip()}, and also for the no-break and zero-width spaces that pasting brings. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The pieces between runs of space. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (int from = 0, to = 0; from < line.length(); from = ++to) {
            while (to < line.length() && !isSpace(line.charAt(to))) {
                to++;
            }
            if (to > from) {
                words.add(line.substring(from, to));
            }
        }
        return words;
    }

    public static boolean isSpace(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
