package org.splitflow.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.splitflow.internal.network.NameTable;

/**
 * A block of whole lines of an ASCII table, split into cells and with its numbers parsed. The block is <i>plain</i> if
 * each line is empty or has all its cells, with no quote, comment or padding, and each number is a decimal that
 * {@link PlainNumber} reads.
 */
public final class PlainBlock {
    public static final int BYTES = 1 << 18;

    /** The block's bytes, with one to spare for the line feed that the file's last line may lack. */
    public final byte[] text = new byte[BYTES + 1];

    private final int width;
    private final byte separator;
    /**
     * The offset of each cell, width + 1 entries to a row. The last is one past the row's end, so that every cell ends
     * one byte before the next entry.
     */
    private int[] starts = new int[0];

    public int length;
    public int rows;
    public int lines;
    /** The line number of each row, from 1 within the block. */
    public int[] lineOf = new int[0];
    /** The {@link NameTable#key} of each row's tail and head, at 2·row and 2·row + 1. */
    public long[] keys = new long[0];
    /** The parsed numbers, indexed by numeric column and then by row. */
    public double[][] numbers = new double[0][];
    /**
     * At index 0, the first number whose point is surely a decimal mark; at index 1, the first doubtful one, such as
     * 1.234. Each is given as row·(number of numeric columns) + numeric column, or -1 if there is none.
     */
    public final int[] firstWithPoint = {-1, -1};

    public PlainBlock(int width, char separator) {
        this.width = width;
        this.separator = (byte) separator;
    }

    public int from(int row, int column) {
        return starts[row * (width + 1) + column];
    }

    public int to(int row, int column) {
        return starts[row * (width + 1) + column + 1] - 1;
    }

    public String cell(int row, int column) {
        return new String(text, from(row, column), to(row, column) - from(row, column), StandardCharsets.ISO_8859_1);
    }

    /** Parses the block, and returns whether it is plain. {@code nameColumns} begin with from and to. */
    public boolean parse(int[] nameColumns, int[] numberColumns, boolean keepExact) {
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

    /** Splits the line at offset {@code first} into cells. Returns the next line's offset, or -1 if it is not plain. */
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
