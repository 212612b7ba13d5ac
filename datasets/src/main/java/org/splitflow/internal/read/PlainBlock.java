package org.splitflow.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.PlainNumber;

/**
 * Some whole lines of an ASCII table, cut into cells and with their numbers read. It is plain if each line is empty or has
 * all its cells, with no quote, comment or padding, and with nothing but decimals for numbers.
 */
final class PlainBlock {
    static final int BYTES = 1 << 18;

    /** One byte more, for the line feed that a last line may lack. */
    final byte[] text = new byte[BYTES + 1];

    private final int width;
    private final byte separator;
    /** Where each cell begins; a row has one more entry, just beyond its last separator's place. */
    private int[] starts = new int[0];

    int length;
    int rows;
    int lines;
    /** By row, from 1 within the block. */
    int[] lineOf = new int[0];
    /** The keys of each row's two vertices. */
    long[] keys = new long[0];
    /** For each of the numeric columns, by row. */
    double[][] numbers = new double[0][];
    /** The first number with a sure point and the first with a doubtful one, as row·columns + column; or -1. */
    final int[] firstWithPoint = {-1, -1};

    PlainBlock(int width, char separator) {
        this.width = width;
        this.separator = (byte) separator;
    }

    int from(int row, int column) {
        return starts[row * (width + 1) + column];
    }

    int to(int row, int column) {
        return starts[row * (width + 1) + column + 1] - 1;
    }

    String cell(int row, int column) {
        return new String(text, from(row, column), to(row, column) - from(row, column), StandardCharsets.ISO_8859_1);
    }

    /** Whether the block is plain. The names are in two columns, or three with an id. */
    boolean parse(int[] nameColumns, int[] numberColumns, boolean keepExact) {
        rows = 0;
        lines = 0;
        Arrays.fill(firstWithPoint, -1);
        for (int at = 0; at < length; ) {
            lines++;
            if (rows == lineOf.length) {
                grow(numberColumns.length);
            }
            at = text[at] == '\n' || text[at] == '\r' ? afterLineEnd(at) : cutRow(at);
            if (at < 0) {
                return false;
            }
        }
        for (int row = 0; row < rows; row++) {
            if (!readNames(row, nameColumns) || !readNumbers(row, numberColumns, keepExact)) {
                return false;
            }
        }
        return true;
    }

    /** Returns where the next line begins, or -1. */
    private int cutRow(int first) {
        byte[] bytes = text;
        if (bytes[first] == '#' || bytes[first] == '%' || bytes[first] == '/' || bytes[first] <= ' ') {
            return -1;
        }
        int place = rows * (width + 1);
        int at = first;
        for (int column = 0; column < width; column++, at++) {
            starts[place + column] = at;
            while (bytes[at] != separator && bytes[at] >= ' ' && bytes[at] != '"') {
                at++;
            }
            boolean vanishes = separator == ' ' && at == starts[place + column];
            if (vanishes || (bytes[at] == separator) != (column < width - 1)) {
                return -1;
            }
        }
        starts[place + width] = at;
        lineOf[rows++] = lines;
        return afterLineEnd(at - 1);
    }

    private int afterLineEnd(int at) {
        int feed = text[at] == '\r' ? at + 1 : at;
        return text[feed] == '\n' ? feed + 1 : -1;
    }

    private boolean readNames(int row, int[] columns) {
        for (int i = 0; i < columns.length; i++) {
            int from = from(row, columns[i]);
            int to = to(row, columns[i]);
            if (from == to || text[from] == ' ' || text[from] == '\'' || text[to - 1] == ' ') {
                return false;
            }
            if (i < 2) {
                keys[2 * row + i] = NameTable.key(text, from, to);
            }
        }
        return true;
    }

    private boolean readNumbers(int row, int[] columns, boolean keepExact) {
        for (int i = 0; i < columns.length; i++) {
            int from = from(row, columns[i]);
            int to = to(row, columns[i]);
            numbers[i][row] = PlainNumber.read(text, from, to, keepExact);
            if (Double.isNaN(numbers[i][row])) {
                return false;
            }
            int point = PlainNumber.pointOf(text, from, to);
            int kind = point >= 0 && PlainNumber.isDoubtful(text, from, point, to) ? 1 : 0;
            if (point >= 0 && firstWithPoint[kind] < 0) {
                firstWithPoint[kind] = row * columns.length + i;
            }
        }
        return true;
    }

    private void grow(int numberColumns) {
        int room = 2 * rows + 1;
        starts = Arrays.copyOf(starts, room * (width + 1));
        lineOf = Arrays.copyOf(lineOf, room);
        keys = new long[2 * room];
        numbers = new double[numberColumns][room];
    }
}
