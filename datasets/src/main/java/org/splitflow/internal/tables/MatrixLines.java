package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Uncalculated;

/** A series with one matrix on each line, row by row: n² numbers, or n(n − 1) without the diagonal. */
final class MatrixLines {
    /** @param first the field of the first entry: 1 if a line begins with its name */
    record Shape(int size, boolean hasDiagonal, int first) {}

    private MatrixLines() {}

    /** A first field that is a number is a name only if the user says so, since it might as well be an entry. */
    static Optional<Shape> shapeOf(int width, boolean beginsWithNumbers, Receiver receiver) {
        int first = !beginsWithNumbers
                        || "1".equals(receiver.pass().schema().named().get(Role.STEP))
                ? 1
                : 0;
        return width <= receiver.pass().schema().byPosition().size() && first == 1
                ? Optional.empty()
                : shapeOf(width, first, receiver);
    }

    private static Optional<Shape> shapeOf(int width, int first, Receiver receiver) {
        return receiver.expectedSizes().stream()
                .flatMap(size -> Stream.of(new Shape(size, true, first), new Shape(size, false, first)))
                .filter(shape -> (long) shape.size() * (shape.size() - (shape.hasDiagonal() ? 0 : 1)) == width - first)
                .findFirst();
    }

    /** The series below a line that only numbers the columns, as pandas writes one. Its index names the steps. */
    static Optional<TableLayout> underNumbers(List<TableLine> lines, List<Separator> separators, Receiver receiver) {
        for (Separator separator :
                receiver.expectedSizes().isEmpty() || lines.size() < 2 ? List.<Separator>of() : separators) {
            List<String> cells = lines.get(0).cells(separator);
            int first = cells.indexOf("0");
            if ((first == 0 || first == 1)
                    && cells.size() - first
                            > receiver.pass().schema().byPosition().size() + 1
                    && BareTable.countsFromZero(cells.subList(first, cells.size()))
                    && !receiver.expectedSizes().contains(cells.size() - first)
                    && shapeOf(cells.size(), first, receiver).isPresent()) {
                receiver.pass()
                        .notes()
                        .tell("line " + lines.get(0).number() + " is taken for the numbers of the columns");
                return Optional.of(
                        TableLayout.bare(TableLayout.Kind.MATRIX_LINES, separator, cells.size(), lines.get(1)));
            }
        }
        return Optional.empty();
    }

    static void read(TableRows table, Receiver receiver) throws IOException {
        int width = table.layout().headers().size();
        Shape shape = shapeOf(width, 0, receiver)
                .or(() -> shapeOf(width, 1, receiver))
                .orElseThrow();
        Matrix.Axis axis = Matrix.Axis.numbered(shape.size(), 0);
        Receiver.Entries entries =
                receiver.entries(new Matrix(table.layout().line(), axis, axis, Matrix.Values.REAL, false));
        StepLines.read(table, shape.first() == 1, receiver, (line, cells) -> readLine(shape, line, cells, entries));
        receiver.pass()
                .notes()
                .tell("each line is read as a matrix of " + shape.size() + " by " + shape.size() + ", row by row"
                        + (shape.hasDiagonal() ? "" : " and without its diagonal"));
    }

    private static void readLine(Shape shape, int line, IntFunction<String> cells, Receiver.Entries entries) {
        int field = 0;
        for (int row = 0; row < shape.size(); row++) {
            for (int column = 0; column < shape.size(); column++) {
                if (row != column || shape.hasDiagonal()) {
                    entries.add(line, row, column, Uncalculated.refuse(cells.apply(field++), line));
                }
            }
        }
    }
}
