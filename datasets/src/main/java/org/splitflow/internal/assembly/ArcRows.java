package org.splitflow.internal.assembly;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Numeral;

/** Turns rows of cells into arcs, by their columns' roles. Every format comes through here. */
final class ArcRows implements Rows {
    private static final Numeral ONE = new Numeral(1, null);
    private static final Set<String> ONE_WAY = Set.of("", "true", "t", "yes", "y", "1", "1.0", "directed");
    private static final Set<String> TWO_WAY = Set.of("false", "f", "no", "n", "0", "0.0", "undirected");

    private final FileArcs arcs;
    private final ReadSettings settings;
    private final Columns columns;
    private final Pass pass;
    private final boolean hasExactNumbers;
    /**
     * Whether the direction column is headed "type". In Gephi's tables it says Directed or Undirected. Other tables use
     * that header for something else, so any other value is accepted as one-way.
     */
    private final boolean directionIsAType;

    ArcRows(FileArcs arcs) {
        this.arcs = arcs;
        settings = arcs.settings();
        columns = arcs.columns();
        pass = arcs.pass();
        hasExactNumbers = ExactColumns.areAmong(columns);
        directionIsAType = Role.normalise(columns.header(Role.DIRECTED)).equals("type");
    }

    /** Adds the arc, and its reverse if it is undirected. Fields that no share rule needs are not read. */
    @Override
    public void add(int line, IntFunction<String> cells) {
        boolean isMarked = isTwoWay(columns.cell(cells, Role.DIRECTED, line), line) || arcs.isDeclaredUndirected();
        Numeral capacity = timesLanes(capacityOf(cells, line), columns.cell(cells, Role.LANES, line), line);
        Numeral share = shareOf(cells, line);
        double cost = costOf(cells, line);
        String id = columns.cell(cells, Role.ID, line);
        int tail = pass.names().intern(columns.required(cells, Role.FROM, line), "from", line);
        int head = pass.names().intern(columns.required(cells, Role.TO, line), "to", line);
        arcs.tally.rows++;
        arcs.tally.twoWay += isMarked && tail != head ? 1 : 0;
        int copies = (settings.undirected || isMarked) && tail != head ? 2 : 1;
        for (int copy = 0; copy < copies; copy++) {
            int arc = copy == 0
                    ? arcs.add(line, id, tail, head, 0, 0)
                    : arcs.add(line, id == null || id.isEmpty() ? id : id + "-reverse", head, tail, 0, 0);
            capacity.storeIn(arcs.list().capacities(), arc);
            share.storeIn(arcs.list().weights(), arc);
            if (settings.shares == ShareRule.ECMP) {
                arcs.costs().set(arc, cost);
            }
            if (hasExactNumbers) {
                arcs.exact().set(arc, exact(cells, Role.EXACT_CAPACITY), exact(cells, Role.EXACT_RATIO));
            }
        }
    }

    @Override
    public Optional<Plain> plain() {
        boolean isOneArcToARow = !settings.undirected && !arcs.isDeclaredUndirected() && !columns.has(Role.DIRECTED);
        return isOneArcToARow && columns.has(Role.CAPACITY) && !columns.has(Role.LANES)
                ? Optional.of(new PlainArcs(arcs))
                : Optional.empty();
    }

    private Numeral capacityOf(IntFunction<String> cells, int line) {
        String text = columns.cell(cells, Role.CAPACITY, line);
        if (text == null || (settings.capacity != null && NumericColumns.isAbsent(text))) {
            // Without --capacity the file is refused at its end, when its numeric columns are known.
            arcs.tally.withoutCapacity++;
            return settings.capacity != null ? settings.capacity : ONE;
        }
        if (text.isEmpty()) {
            throw Lines.error(line, "the capacity is missing; --capacity X goes to every arc that has none");
        }
        return pass.numbers().read(text, "capacity", line);
    }

    private Numeral timesLanes(Numeral capacity, @Nullable String text, int line) {
        if (text == null) {
            return capacity;
        }
        if (NumericColumns.isAbsent(text)) {
            pass.notes().warn("line " + line + ": the number of lanes is missing, so it is taken for 1");
            return capacity;
        }
        Numeral lanes = finite(Role.LANES, text, line);
        try {
            return capacity.times(lanes);
        } catch (BadInputException failure) {
            throw Lines.error(line, "the capacity of all lanes " + failure.getMessage());
        }
    }

    private Numeral shareOf(IntFunction<String> cells, int line) {
        Role role = columns.weightRole();
        return settings.wantsGivenShares() && columns.has(role)
                ? finite(role, columns.required(cells, role, line), line)
                : ONE;
    }

    private double costOf(IntFunction<String> cells, int line) {
        if (settings.shares != ShareRule.ECMP || !columns.has(Role.COST)) {
            return 1;
        }
        String text = columns.required(cells, Role.COST, line);
        if (NumericColumns.isAbsent(text) && !columns.guessed().contains(Role.COST)) {
            arcs.tally.withoutCost++;
            pass.notes().warn("line " + line + ": the cost is empty, so the arc is kept off the cheapest paths");
            return Double.POSITIVE_INFINITY;
        }
        return number(Role.COST, text, line).value();
    }

    /** The number, or NaN: a spreadsheet may have turned a fraction into a date, and the rounded number still stands. */
    private Numeral exact(IntFunction<String> cells, Role role) {
        try {
            return pass.numbers().read(cells.apply(columns.position(role)), role.word(), 0);
        } catch (BadInputException spoiled) {
            return new Numeral(Double.NaN, null);
        }
    }

    private Numeral finite(Role role, String text, int line) {
        Numeral number = number(role, text, line);
        if (Double.isInfinite(number.value())) {
            throw columns.blame(
                    role, Lines.error(line, "the " + role.word() + " " + Lines.quote(text) + " is not finite"));
        }
        return number;
    }

    private Numeral number(Role role, String text, int line) {
        try {
            return pass.numbers().read(text, role.word(), line);
        } catch (BadInputException failure) {
            throw columns.blame(role, failure);
        }
    }

    private boolean isTwoWay(@Nullable String direction, int line) {
        if (direction == null) {
            return false;
        }
        String word = direction.toLowerCase(Locale.ROOT);
        if (directionIsAType) {
            return word.equals("undirected");
        }
        if (!ONE_WAY.contains(word) && !TWO_WAY.contains(word)) {
            throw columns.blame(
                    Role.DIRECTED, Lines.error(line, "'directed' is true or false, not " + Lines.quote(direction)));
        }
        return TWO_WAY.contains(word);
    }
}
