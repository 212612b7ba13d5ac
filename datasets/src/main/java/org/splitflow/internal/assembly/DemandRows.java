package org.splitflow.internal.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.PlainBlock;

/** Turns rows of cells into demands, by their columns' roles. */
final class DemandRows implements Rows, Rows.Plain {
    private final Columns columns;
    private final FileDemands demands;
    private final Pass pass;
    private final StepColumns steps;

    DemandRows(Columns columns, FileDemands demands) {
        this.columns = columns;
        this.demands = demands;
        pass = demands.pass();
        steps = new StepColumns(columns, pass.schema());
    }

    @Override
    public void add(int line, IntFunction<String> cells) {
        demands.enterStep(steps.nameOf(cells, line));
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
    public int[] nameColumns() {
        return IntStream.concat(
                        IntStream.of(columns.position(Role.FROM), columns.position(Role.TO)),
                        IntStream.of(steps.positions()))
                .toArray();
    }

    @Override
    public List<Role> numbers() {
        return List.of(Role.DEMAND);
    }

    @Override
    public void add(int line, int from, int to, PlainBlock block, int row) {
        demands.enterStep(steps.nameOf(column -> block.cell(row, column), line));
        demands.add(line, from, to, block.numbers[0][row]);
    }

    String originHeader() {
        return columns.header(Role.FROM);
    }

    /** Whether the user asked for a series, which may then have a single step. */
    boolean hasNamedSteps() {
        return columns.has(Role.STEP);
    }

    /** Refuses a table with no demands, and says if its times made it a series. */
    void finish(int stepCount, BooleanSupplier repeatsAPair) {
        if (!columns.has(Role.DEMAND)) {
            throw new BadInputException(
                    "no column is known to hold the demands" + columns.offer(Role.DEMAND, pass.schema()));
        }
        if (stepCount > 1 && !hasNamedSteps()) {
            steps.refuseTravelTimes(stepCount, repeatsAPair);
            pass.notes().tell(steps.note(stepCount));
        }
    }
}
