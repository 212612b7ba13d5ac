package org.splitflow.internal.read;

import org.splitflow.internal.text.Lines;

/** The whole numbers of a file's structure: declared sizes and vertex numbers. None ever drives an allocation. */
final class Counts {
    private static final int MOST_DIGITS = 18;

    private Counts() {}

    static boolean isCount(String text) {
        boolean digits = !text.isEmpty() && text.length() <= MOST_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** The name of a vertex that the file numbers from {@code first}, and of which it declares so many. */
    static String vertex(String text, int first, int declared, Lines lines) {
        long number = parse(text, "vertex", lines);
        if (number < first || number >= (long) first + declared) {
            throw lines.error(
                    "the vertex " + number + " is not among the declared " + first + " to " + (first + declared - 1));
        }
        return Long.toString(number);
    }

    static long parse(String text, String what, Lines lines) {
        if (!isCount(text)) {
            throw lines.error("the " + what + " " + Lines.quote(text) + " is not a whole number of at most 18 digits");
        }
        return Long.parseLong(text);
    }

    /** A count of {@code things} that a header declares. */
    static int declared(String text, String things, int limit, Lines lines) {
        long count = parse(text, "number of " + things, lines);
        if (count > limit) {
            throw lines.error("the header claims " + count + " " + things + ", and the limit is " + limit);
        }
        return (int) count;
    }

    static void requireAll(long found, long declared, String things, Lines lines) {
        if (found != declared) {
            throw lines.error("the header declares " + declared + " " + things + ", and the file has " + found
                    + (found < declared ? ": it is cut off" : ""));
        }
    }
}
