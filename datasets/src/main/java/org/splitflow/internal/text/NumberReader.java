package org.splitflow.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitflow.BadInputException;

/**
 * Reads the numbers of one file, whose decimal mark may be a point or a comma. Most numbers show which. A
 * <i>doubtful</i> one, such as 1,234 or 1.234, does not, since its mark might group thousands. It is read as a decimal
 * at first, and {@link #markForSecondPass()} decides at the end of the file.
 */
public final class NumberReader {
    /** Stands for a decimal mark that is not known, and must be inferred from the file. */
    public static final char UNKNOWN = '?';

    private static final Pattern DOUBTFUL = Pattern.compile("\\+?[1-9]\\d{0,2}[.,]\\d{3}\\h*%?");
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)([.,])(\\d*))?(\\h*%)?");
    private static final Pattern NUMERIC =
            Pattern.compile("(?i)[-+−]?([.,]?\\d[\\d.,'’/\\h]*+(e[-+]?\\d+)?\\h*%?|inf|infinity|∞)");

    private static final Pattern ZERO = Pattern.compile("[-+]?(0+[.,]?0*|[.,]0+)([eE][-+]?\\d+)?\\h*%?");
    private static final int MOST_SHARED_FRACTIONS = 1 << 16;

    /**
     * A cache of the fractions read, such as 1/3. They stay exact even without {@code keepExact}, since a tie between
     * arcs can depend on them. Few are distinct, so that costs little memory.
     */
    private final Map<String, Numeral> fractions = new HashMap<>();

    private final char mark;
    private final boolean keepExact;
    private final Set<Character> shownMarks = new HashSet<>();
    private final Map<Character, Doubt> doubts = new TreeMap<>();
    private boolean trustsPoint = true;

    private record Doubt(long line, String what, String text) {}

    public NumberReader(char mark, boolean keepExact) {
        this.mark = mark;
        this.keepExact = keepExact;
    }

    /** Whether the text could be a number under either mark, in range or not. */
    public static boolean looksNumeric(String text) {
        return NUMERIC.matcher(text).matches();
    }

    /** Whether the text is a zero under either mark. */
    public static boolean isZero(String text) {
        return !text.isEmpty()
                && (text.charAt(0) < '1' || text.charAt(0) > '9')
                && ZERO.matcher(text).matches();
    }

    /** Stops assuming that 1.234 is a decimal: semicolons between fields hint at a locale where it means 1234. */
    public void distrustPoint() {
        trustsPoint = false;
    }

    /** A reader with the same mark, whose numbers count for nothing in this one. */
    public NumberReader trial() {
        return new NumberReader(mark, false);
    }

    public boolean keepsExact() {
        return keepExact;
    }

    /** Whether a point is known to group thousands. */
    public boolean expectsCommas() {
        return mark == ',';
    }

    /** Parses a number. Error messages call the field {@code what}. */
    public Numeral read(String text, String what, long line) {
        if (text.isEmpty()) {
            throw Lines.error(line, "the " + what + " is missing");
        }
        double simple = readSimple(text);
        if (!Double.isNaN(simple)) {
            return new Numeral(simple, null);
        }
        try {
            String plain = withPoint(text, what, line);
            return plain.indexOf('/') >= 0 && (fractions.size() < MOST_SHARED_FRACTIONS || fractions.containsKey(plain))
                    ? fractions.computeIfAbsent(plain, fraction -> Numeral.parse(fraction, true))
                    : Numeral.parse(plain, keepExact);
        } catch (BadInputException failure) {
            throw Lines.error(line, "the " + what + " " + Lines.quote(text) + " " + failure.getMessage());
        }
    }

    /** A short unsigned decimal that is not doubtful, or else NaN. */
    private double readSimple(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        double value = PlainNumber.read(bytes, 0, bytes.length, true);
        int point = text.indexOf('.');
        if (Double.isNaN(value) || (point >= 0 && PlainNumber.isDoubtful(bytes, 0, point, bytes.length))) {
            return Double.NaN;
        }
        show(point >= 0 ? '.' : UNKNOWN);
        return value;
    }

    private String withPoint(String text, String what, long line) {
        char written = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : UNKNOWN;
        if (text.charAt(0) != '0' && text.length() > 4) {
            if (DOUBTFUL.matcher(text).matches()) {
                doubts.putIfAbsent(written, new Doubt(line, what, text));
                return mark == other(written) ? text.replace(String.valueOf(written), "") : text.replace(',', '.');
            }
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()) {
                return ungrouped(grouped);
            }
        }
        show(written);
        return text.replace(',', '.');
    }

    private String ungrouped(Matcher number) {
        String thousands = number.group(2);
        show(number.group(3) != null ? number.group(3).charAt(0) : other(thousands.charAt(0)));
        return number.group(1).replace(thousands, "")
                + (number.group(3) != null ? "." + number.group(4) : "")
                + (number.group(5) != null ? "%" : "");
    }

    private void show(char decimalMark) {
        if (decimalMark != UNKNOWN) {
            shownMarks.add(decimalMark);
        }
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : mark == ',' ? '.' : UNKNOWN;
    }

    /**
     * The decimal mark to read the file with again, if the mark in some doubtful number turned out to group thousands.
     *
     * @throws BadInputException if the file's other numbers do not settle a doubtful one
     */
    public Optional<Character> markForSecondPass() {
        if (mark != UNKNOWN || doubts.isEmpty()) {
            return Optional.empty();
        }
        if (shownMarks.size() == 1) {
            char shown = shownMarks.iterator().next();
            return doubts.containsKey(other(shown)) ? Optional.of(shown) : Optional.empty();
        }
        if (shownMarks.isEmpty() && trustsPoint && !doubts.containsKey(',')) {
            return Optional.empty();
        }
        Doubt doubt = doubts.values().iterator().next();
        throw Lines.error(
                doubt.line(),
                "the " + doubt.what() + " " + Lines.quote(doubt.text())
                        + " is ambiguous: it may have a decimal mark or a"
                        + " thousands mark; name the file's decimal mark with --decimal comma or --decimal point");
    }
}
