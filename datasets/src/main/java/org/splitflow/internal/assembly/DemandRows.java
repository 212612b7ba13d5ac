package org.splitflow.internal.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.PlainBlock;

/** Turns rows of cells into demands, by their columns' roles. */
final class DemandRows implements Rows, Rows.Plain {
    private final Columns columns;
    private final FileDemands demands;
    private final Pass pass;

    DemandRows(Columns columns, FileDemands demands) {
        this.columns = columns;
        this.demands = demands;
        pass = demands.pass();
    }

    @Override
    public void add(int line, IntFunction<String> cells) {
        if (columns.has(Role.STEP)) {
            demands.enterStep(columns.required(cells, Role.STEP, line), line);
        }
        // A file with no demands is refused at its end, when its numeric columns are known.
        double amount = columns.has(Role.DEMAND) ? demands.amount(columns.required(cells, Role.DEMAND, line), line) : 0;
        int from = pass.names().intern(columns.required(cells, Role.FROM, line), "from", line);
        demands.add(line, from, pass.names().intern(columns.required(cells, Role.TO, line), "to", line), amount);
    }

    @Override
    public Optional<Plain> plain() {
        return columns.has(Role.DEMAND) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public List<Role> names() {
        return Stream.of(Role.FROM, Role.TO, Role.STEP).filter(columns::has).toList();
    }

    @Override
    public List<Role> numbers() {
        return List.of(Role.DEMAND);
    }

    @Override
    public void add(int line, int from, int to, PlainBlock block, int row) {
        if (columns.has(Role.STEP)) {
            demands.enterStep(block.cell(row, columns.position(Role.STEP)), line);
        }
        demands.add(line, from, to, block.numbers[0][row]);
    }

    String originHeader() {
        return columns.header(Role.FROM);
    }

    /** Refuses a table with no demands, and says what was made of its other columns. */
    void finish() {
        Schema schema = pass.schema();
        if (!columns.has(Role.DEMAND)) {
            throw new BadInputException("no column is known to hold the demands" + columns.offer(Role.DEMAND, schema));
        }
        if (!schema.names(Role.STEP)) {
            columns.idle()
                    .filter(DemandRows::namesAStep)
                    .findFirst()
                    .ifPresent(header -> pass.notes()
                            .tell("the column " + Lines.quote(header)
                                    + " is not used, so the rows of all times add up to one matrix; "
                                    + schema.flag(Role.STEP, header) + " reads them as a series"));
        }
    }

    /** Such as {@code time}, or {@code peak_period}. */
    private static boolean namesAStep(String header) {
        return Role.STEP.isLikelyMeantBy(header)
                || Stream.of(Role.normalise(header).split("_", -1))
                        .anyMatch(word -> word.length() > 1 && Role.STEP.isLikelyMeantBy(word));
    }
}
