package org.splitflow.internal.text;

import java.io.IOException;
import java.io.Reader;

/**
 * Stops a parser that reads more than {@link Limits#PIECE} characters without finding a token. A parser holds a whole
 * attribute, comment or name in memory before it hands it over, so its length cannot be checked afterwards.
 */
public final class MeteredReader extends Reader {
    private final Reader reader;
    private int sinceToken;

    public MeteredReader(Reader reader) {
        this.reader = reader;
    }

    public void tokenFound() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (sinceToken > Limits.PIECE) {
            throw new Limits.Passed(Limits.TOO_LONG_TO_SKIP);
        }
        int count = reader.read(buffer, offset, length);
        sinceToken += Math.max(count, 0);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
