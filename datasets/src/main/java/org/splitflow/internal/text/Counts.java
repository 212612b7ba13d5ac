package org.splitflow.internal.text;

/** Parses the integers of a file's structure: declared sizes and vertex numbers. None is used to size an allocation. */
public final class Counts {
    private static final int MOST_DIGITS = 18;

    private Counts() {}

    public static boolean isCount(String text) {
        boolean digits = !text.isEmpty() && text.length() <= MOST_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** The vertex's number as a name, without leading zeros. See {@link #index}. */
    public static String vertex(String text, int first, int declared, Lines lines) {
        return Integer.toString(first + index(text, first, declared, lines));
    }

    /** Checks that a vertex number is in [first, first + declared), and returns its distance from the first. */
    public static int index(String text, int first, int declared, Lines lines) {
        long number = parse(text, "vertex", lines);
        if (number < first || number >= (long) first + declared) {
            throw lines.error(
                    "the vertex " + number + " is not among the declared " + first + " to " + (first + declared - 1));
        }
        return (int) number - first;
    }

    public static long parse(String text, String what, Lines lines) {
        if (!isCount(text)) {
            throw lines.error("the " + what + " " + Lines.quote(text) + " is not a whole number of at most 18 digits");
        }
        return Long.parseLong(text);
    }

    /** Parses the number of {@code things} that a header declares, and refuses one above the limit. */
    public static int declared(String text, String things, int limit, Lines lines) {
        long count = parse(text, "number of " + things, lines);
        if (count > limit) {
            throw lines.error("the header claims " + count + " " + things + ", and the limit is " + limit);
        }
        return (int) count;
    }

    public static void requireAll(long found, long declared, String things, Lines lines) {
        if (found != declared) {
            throw lines.error("the header declares " + declared + " " + things + ", and the file has " + found
                    + (found < declared ? ": it is cut off" : ""));
        }
    }
}
