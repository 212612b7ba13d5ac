package org.splitflow.internal.graphs;

import java.io.IOException;
import java.io.Reader;
import java.util.function.IntPredicate;
import org.apache.commons.text.StringEscapeUtils;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** The words, strings and brackets of a GML file. A {@code #} begins a comment. */
final class GmlTokens {
    private final Reader reader;
    private int next = ' ';
    private int line = 1;

    /** A string is given without its quotes, and with its HTML entities resolved. */
    record Token(Kind kind, String text) {}

    /** What a token is. */
    enum Kind {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    GmlTokens(Reader reader) {
        this.reader = reader;
    }

    int line() {
        return line;
    }

    Token next() throws IOException {
        skipSpaceAndComments();
        if (next < 0) {
            return new Token(Kind.END, "");
        }
        if (next == '[' || next == ']') {
            return take() == '[' ? new Token(Kind.OPEN, "[") : new Token(Kind.CLOSE, "]");
        }
        if (next != '"') {
            return new Token(Kind.WORD, takeWhile(c -> !isSpace(c) && c != '[' && c != ']' && c != '"'));
        }
        int opened = line;
        take();
        String text = takeWhile(c -> c != '"');
        if (take() < 0) {
            throw Lines.error(opened, "a quote opens here and never closes: the file is damaged or cut off");
        }
        return new Token(Kind.STRING, unescaped(text));
    }

    private void skipSpaceAndComments() throws IOException {
        for (int gap = 0; next == '#' || isSpace(next); ) {
            gap += 1 + (take() == '#' ? takeWhile(c -> c != '\n' && c != '\r').length() : 0);
            if (gap > Limits.PIECE) {
                throw Lines.error(line, Limits.TOO_LONG_TO_SKIP);
            }
        }
    }

    private static String unescaped(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }

    private String takeWhile(IntPredicate belongs) throws IOException {
        StringBuilder text = new StringBuilder();
        while (next >= 0 && belongs.test(next)) {
            Limits.requireShort(text.append((char) take()), line);
        }
        return text.toString();
    }

    private int take() throws IOException {
        int taken = next;
        next = reader.read();
        line += taken == '\n' || (taken == '\r' && next != '\n') ? 1 : 0;
        return taken;
    }

    private static boolean isSpace(int c) {
        return c >= 0 && (c == '\032' || Lines.isSpace((char) c));
    }
}
