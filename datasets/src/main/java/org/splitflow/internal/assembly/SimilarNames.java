package org.splitflow.internal.assembly;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Lines;

/**
 * Warns of <i>twins</i>: names that are read as two vertices though one was probably meant, such as '2' and '2.0', or
 * 'Lyon' and 'lyon'. Two names are twins if they have the same canonical form, their <i>likeness</i>.
 */
final class SimilarNames {
    private static final Pattern NUMBER = Pattern.compile("\\+?0*(\\d+?)(?:[.,]0*|([.,]\\d*[1-9])0*)?");
    private static final int LONGEST_NUMBER = 40;

    private SimilarNames() {}

    static void warn(NameTable names, Notes notes) {
        // Only likenesses that differ from their name are stored, so ordinary names cost no memory.
        NameTable likenesses = new NameTable();
        int[] firstWith = new int[16];
        for (int vertex = 0; vertex < names.size(); vertex++) {
            if (names.test(vertex, SimilarNames::isPlain)) {
                continue;
            }
            String name = names.get(vertex);
            String likeness = likeness(name);
            if (likeness.equals(name)) {
                continue;
            }
            int known = likenesses.size();
            int number = likenesses.intern(likeness);
            if (number == known) {
                firstWith = number < firstWith.length ? firstWith : Arrays.copyOf(firstWith, 2 * number);
                firstWith[number] = vertex;
            }
            int twin = number < known ? firstWith[number] : names.find(likeness);
            if (twin >= 0) {
                notes.warn(Lines.quote(names.get(twin)) + " and " + Lines.quote(name)
                        + " are read as two vertices; if they are one, spell them the same");
            }
        }
    }

    /** The canonical form: a number without redundant zeros, or text in lower case with single spaces. */
    private static String likeness(String name) {
        Matcher number = NUMBER.matcher(name);
        if (name.length() <= LONGEST_NUMBER && number.matches()) {
            return number.group(1)
                    + (number.group(2) == null ? "" : number.group(2).replace(',', '.'));
        }
        return String.join(" ", Lines.words(VertexNames.plain(name).toLowerCase(Locale.ROOT)));
    }

    /**
     * A quick test on the bytes that a name is its own likeness, as most are. It avoids making a string of each name.
     */
    private static boolean isPlain(byte[] text, int from, int to) {
        boolean plain = text[from] != '0' || to - from == 1;
        for (int i = from; i < to; i++) {
            byte c = text[i];
            plain &= (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || c == '_' || c == '-';
        }
        return plain;
    }
}
