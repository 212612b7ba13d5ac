package org.splitflow.internal.assembly;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Uncalculated;

/**
 * The columns that split a list of demands into steps: the one that the user named, or else all whose headers name a
 * time. Several, such as a date and an hour, name a step together.
 */
final class StepColumns {
    /** With one of these, a header is a duration, a rate or a measure: {@code travel_time}, {@code trips_per_day}. */
    private static final Set<String> MEASURES = Set.copyOf(Lines.words(
            "travel transit journey trip drive driving walk wait waiting access egress transfer dwell lead service free"
                    + " freeflow congested response processing holding ride run running elapsed duration length delay"
                    + " latency per avg average mean median max total cost value factor share rate limit zone"
                    + " demand trips volume flow traffic count vehicle vehicles car auto"));

    private static final int FEW_STEPS = 3;

    private final Columns columns;
    private final Schema schema;
    private final int[] positions;
    /** Which of them the first row fills. Every row must fill the same ones. */
    private final boolean[] areFilled;

    private boolean isFirstRow = true;

    StepColumns(Columns columns, Schema schema) {
        this.columns = columns;
        this.schema = schema;
        positions = IntStream.range(0, columns.headers().size())
                .filter(column -> schema.names(Role.STEP)
                        ? column == columns.position(Role.STEP)
                        : !columns.positions().containsValue(column)
                                && namesATime(columns.headers().get(column)))
                .toArray();
        areFilled = new boolean[positions.length];
    }

    /** Such as {@code time}, {@code peak_period} or {@code hourOfDay}. */
    private static boolean namesATime(String header) {
        List<String> words = List.of(Role.normalise(header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                .split("_", -1));
        return Role.STEP.isLikelyMeantBy(header)
                || (words.stream().anyMatch(word -> word.length() > 1 && Role.STEP.isLikelyMeantBy(word))
                        && words.stream().noneMatch(MEASURES::contains));
    }

    int[] positions() {
        return positions.clone();
    }

    /** The name of the row's step, which is empty if the list has no times. */
    String nameOf(IntFunction<String> cells, int line) {
        String name = "";
        for (int i = 0; i < positions.length; i++) {
            String cell = Uncalculated.refuse(cells.apply(positions[i]), line);
            boolean isFilled = columns.has(Role.STEP) ? !cell.isEmpty() : !NumericColumns.isAbsent(cell);
            areFilled[i] |= isFirstRow && (isFilled || columns.has(Role.STEP));
            if (isFilled != areFilled[i]) {
                throw Lines.error(
                        line,
                        "the step is missing " + (isFilled ? "above this line, " : "") + "in the column "
                                + Lines.quote(columns.headers().get(positions[i])) + "; fill it in, or " + howToAdd());
            }
            if (isFilled) {
                name = name.isEmpty() ? cell : name + " " + cell;
            }
        }
        isFirstRow = false;
        return name;
    }

    /**
     * Numbers under {@code time} may be each pair's travel time, and as steps they would part demands that flow at once.
     * That is likely where the times are many and no pair comes twice.
     */
    void refuseTravelTimes(int steps, BooleanSupplier repeatsAPair) {
        String header = columns.headers().get(positions[0]);
        if (positions.length == 1
                && steps > FEW_STEPS
                && Role.normalise(header).matches("(t|time|minute)([_(\\[]+(s|sec|min|mins|minutes|h|hours)[)\\]]?)?")
                && columns.numeric().contains(positions[0])
                && !repeatsAPair.getAsBoolean()) {
            throw new BadInputException(
                    "no pair comes twice, so the column " + Lines.quote(header) + " may hold travel times; give "
                            + schema.flag(Role.STEP, header) + " for a series, or " + howToAdd());
        }
    }

    /** The note for a series that the user did not ask for. */
    String note(int steps) {
        List<String> headers = IntStream.range(0, positions.length)
                .filter(i -> areFilled[i])
                .mapToObj(i -> columns.headers().get(positions[i]))
                .toList();
        return "the times in " + Lines.quoteAll(headers) + " make a series of " + steps + " steps; " + howToAdd();
    }

    private String howToAdd() {
        return "give " + schema.flag(Role.STEP, "") + " to add all rows up to one matrix";
    }
}
