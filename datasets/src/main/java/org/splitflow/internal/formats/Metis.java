package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.List;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;

/**
 * Recognises a METIS graph, which looks like a table of integers: {@code n m [format [weights]]}, and then
 * a line for each vertex. Those lines list 2m neighbours in all.
 */
final class Metis {
    private Metis() {}

    static boolean holds(TextFile text) throws IOException {
        try (Lines lines = text.lines()) {
            String header = lines.nextContent(line -> line.startsWith("%"));
            return header != null
                    && header.matches("\\d{1,9}\\h+\\d{1,10}(\\h+[01]{1,3}(\\h+\\d{1,3})?)?")
                    && fits(Lines.words(header), lines);
        }
    }

    /**
     * Whether the remaining lines are the adjacency lists that the header declares. The three digits of its format
     * field say whether there are vertex sizes, vertex weights and edge weights.
     */
    private static boolean fits(List<String> header, Lines lines) throws IOException {
        long vertices = Long.parseLong(header.get(0));
        long left = 2 * Long.parseLong(header.get(1));
        int format = header.size() > 2 ? Integer.parseInt(header.get(2)) : 0;
        int leading = format / 100 + format / 10 % 10 * (header.size() > 3 ? Integer.parseInt(header.get(3)) : 1);
        int step = 1 + format % 10;
        long vertex = 0;
        for (String line; (line = lines.next()) != null; ) {
            if (line.startsWith("%")) {
                continue;
            }
            vertex++;
            List<String> words = Lines.words(line);
            for (int i = leading; i < words.size(); i += step) {
                long neighbour = Counts.isCount(words.get(i)) ? Long.parseLong(words.get(i)) : 0;
                if (neighbour < 1
                        || Math.max(neighbour, vertex) > vertices
                        || neighbour == vertex
                        || --left < 0
                        || i + step > words.size()) {
                    return false;
                }
            }
        }
        return left == 0 && vertex >= vertices && vertices > 1;
    }
}
