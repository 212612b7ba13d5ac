package org.splitflow.internal.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** A matrix in Matrix Market format, by coordinates or as an array. Rows and columns are numbered from 1. */
final class MatrixMarketFormat {
    static final Format FORMAT = new Format(
            "Matrix Market", Format.Clue.SIGNATURE, source -> opensWith(source.start()), MatrixMarketFormat::read);

    private static final Pattern BANNER = Pattern.compile(
            "%%?matrixmarket matrix (coordinate|array) (real|double|integer|unsigned-integer|complex|pattern)"
                    + " (general|symmetric|skew-symmetric|hermitian)");

    private static final int LINES_SEARCHED = 5;

    private final Lines lines;
    private final boolean array;
    private final String field;
    private final String symmetry;
    private final Matrix matrix;
    private final int declaredEntries;

    /** Reads the banner and the size line. */
    private MatrixMarketFormat(Lines lines) throws IOException {
        this.lines = lines;
        String first = String.join(
                " ", Lines.words(Objects.requireNonNullElse(lines.nextContent(line -> !isBanner(line)), "")));
        Matcher banner = BANNER.matcher(first.toLowerCase(Locale.ROOT));
        if (!banner.matches()) {
            throw lines.error(Lines.quote(first) + " is not the Matrix Market banner of a matrix, such as"
                    + " '%%MatrixMarket matrix coordinate real general'");
        }
        array = banner.group(1).equals("array");
        field = banner.group(2);
        symmetry = banner.group(3);
        List<String> sizes = next(array ? 2 : 3, "its size line");
        if (sizes.isEmpty()) {
            throw lines.error("the Matrix Market file is cut off before its size line");
        }
        int rows = Counts.declared(sizes.get(0), "rows", Limits.VERTICES, lines);
        int columns = Counts.declared(sizes.get(1), "columns", Limits.VERTICES, lines);
        declaredEntries = array ? 0 : Counts.declared(sizes.get(2), "entries", Limits.ARCS, lines);
        if (rows != columns && isMirrored()) {
            throw lines.error(
                    "the matrix is " + rows + " by " + columns + ", and only a square one can be " + symmetry);
        }
        matrix = new Matrix(
                lines.number(),
                Matrix.Axis.numbered(rows, 1),
                Matrix.Axis.numbered(columns, 1),
                values(),
                isMirrored());
    }

    private Matrix.Values values() {
        if (field.equals("pattern")) {
            return Matrix.Values.PATTERN;
        }
        return field.equals("complex") || symmetry.equals("skew-symmetric") ? Matrix.Values.SIGNED : Matrix.Values.REAL;
    }

    /**
     * Whether one of the first lines is a Matrix Market banner. A damaged banner, or one below a title, counts too: if
     * the file were read as a table, its size line would become an arc.
     */
    private static boolean opensWith(String start) {
        return start.lines().limit(LINES_SEARCHED).anyMatch(MatrixMarketFormat::isBanner);
    }

    private static boolean isBanner(String line) {
        return line.contains("%")
                && line.toLowerCase(Locale.ROOT).matches("%matrixmarket\\h.*|.*%%.{0,9}matrixmarket.*");
    }

    private static void read(Source source, Receiver receiver) throws IOException {
        try (Lines lines = source.text().lines()) {
            MatrixMarketFormat file = new MatrixMarketFormat(lines);
            Receiver.Entries entries = receiver.entries(file.matrix);
            if (file.array) {
                file.readArray(entries);
                return;
            }
            RepeatedEntries repeated = RepeatedEntries.in(each -> {
                try (Lines again = source.text().lines()) {
                    new MatrixMarketFormat(again).readCoordinates(each);
                }
            });
            file.readCoordinates(
                    repeated.summed((line, row, column, fields) -> entries.add(line, row, column, file.value(fields))));
            repeated.tell(receiver.pass().notes());
        }
    }

    private void readCoordinates(RepeatedEntries.Entry entry) throws IOException {
        int found = 0;
        int triangle = 0;
        int fields = 2 + valueFields();
        for (List<String> words = next(fields, "an entry"); !words.isEmpty(); words = next(fields, "an entry")) {
            found++;
            int row = Counts.index(words.get(0), 1, matrix.rows().size(), lines);
            int column = Counts.index(words.get(1), 1, matrix.columns().size(), lines);
            int side = Integer.compare(row, column);
            if (isMirrored() && side * triangle < 0) {
                throw lines.error(
                        "the banner says " + symmetry + ", and there are entries on both sides of the diagonal;"
                                + " keep one side, or write general");
            }
            triangle = side == 0 ? triangle : side;
            entry.take(lines.number(), row, column, words.subList(2, words.size()));
        }
        Counts.requireAll(found, declaredEntries, "entries", lines);
    }

    /**
     * Reads the entries column by column. A symmetric or Hermitian matrix stores only its lower triangle, and a
     * skew-symmetric one also omits the diagonal.
     */
    private void readArray(Receiver.Entries entries) throws IOException {
        int below = symmetry.equals("skew-symmetric") ? 1 : 0;
        for (int column = 1; column <= matrix.columns().size(); column++) {
            for (int row = isMirrored() ? column + below : 1;
                    row <= matrix.rows().size();
                    row++) {
                List<String> words = next(valueFields(), "an entry");
                if (words.isEmpty()) {
                    throw lines.error("the matrix is cut off before row " + row + " of column " + column);
                }
                entries.add(lines.number(), row - 1, column - 1, value(words));
            }
        }
        if (!next(valueFields(), "an entry").isEmpty()) {
            throw lines.error("the matrix has more entries than its size allows");
        }
    }

    /** The entry's value as text: the modulus of a complex number, and null in a pattern matrix. */
    private @Nullable String value(List<String> fields) {
        if (fields.size() < 2) {
            return fields.isEmpty() ? null : fields.get(0);
        }
        try {
            return Fractions.text(Math.hypot(
                    new BigDecimal(fields.get(0)).doubleValue(), new BigDecimal(fields.get(1)).doubleValue()));
        } catch (NumberFormatException notANumber) {
            throw lines.error(Lines.quote(String.join(" ", fields)) + " is not a complex number");
        }
    }

    private boolean isMirrored() {
        return !symmetry.equals("general");
    }

    private int valueFields() {
        return field.equals("pattern") ? 0 : field.equals("complex") ? 2 : 1;
    }

    /** The fields of the next line, or none at the end. */
    private List<String> next(int count, String what) throws IOException {
        String line = lines.nextContent(content -> content.startsWith("%"));
        List<String> words = line == null ? List.of() : Lines.words(line);
        if (line != null && words.size() != count) {
            throw lines.error(
                    Lines.quote(line) + " has " + words.size() + " fields, where the Matrix Market banner gives " + what
                            + " " + count + ": the file is damaged or cut off");
        }
        return words;
    }
}
