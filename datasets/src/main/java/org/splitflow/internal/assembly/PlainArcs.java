package org.splitflow.internal.assembly;

import java.util.List;
import java.util.stream.Stream;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Numeral;
import org.splitflow.internal.text.PlainBlock;

/** Turns plain rows into arcs, as {@link ArcRows} would. */
final class PlainArcs implements Rows.Plain {
    private final FileArcs arcs;
    private final boolean hasCosts;
    /** The column of the ids, or -1. */
    private final int idColumn;

    private final List<Role> numbers;
    /** Where a block has these numbers, or -1. The exact ratio follows the exact capacity. */
    private final int weight;

    private final int cost;
    private final int exact;

    PlainArcs(FileArcs arcs) {
        this.arcs = arcs;
        Columns columns = arcs.columns();
        hasCosts = arcs.settings().shares == ShareRule.ECMP;
        idColumn = columns.position(Role.ID);
        numbers = Stream.concat(
                        Stream.of(Role.CAPACITY, columns.weightRole(), Role.COST)
                                .filter(role -> columns.has(role)
                                        && !arcs.pass().schema().unread().contains(role)),
                        ExactColumns.areAmong(columns)
                                ? Stream.of(Role.EXACT_CAPACITY, Role.EXACT_RATIO)
                                : Stream.empty())
                .toList();
        weight = numbers.indexOf(columns.weightRole());
        cost = numbers.indexOf(Role.COST);
        exact = numbers.indexOf(Role.EXACT_CAPACITY);
    }

    @Override
    public int[] nameColumns() {
        return Stream.of(Role.FROM, Role.TO, Role.ID)
                .filter(arcs.columns()::has)
                .mapToInt(arcs.columns()::position)
                .toArray();
    }

    @Override
    public List<Role> numbers() {
        return numbers;
    }

    @Override
    public void expect(int rows) {
        arcs.makeRoom(rows);
    }

    @Override
    public void add(int line, int from, int to, PlainBlock block, int row) {
        double[][] read = block.numbers;
        boolean needsId = idColumn >= 0 && (arcs.list().hasOwnIds() || !isDefaultId(block, row));
        int arc = arcs.add(
                line,
                needsId ? block.cell(row, idColumn) : null,
                from,
                to,
                read[0][row],
                weight < 0 ? 1 : read[weight][row]);
        arcs.tally.rows++;
        if (hasCosts) {
            arcs.costs().set(arc, cost < 0 ? 1 : read[cost][row]);
        }
        if (exact >= 0) {
            arcs.exact().set(arc, new Numeral(read[exact][row], null), new Numeral(read[exact + 1][row], null));
        }
    }

    /** Whether the row's id is the default one of the next arc: the letter u followed by its number. */
    private boolean isDefaultId(PlainBlock block, int row) {
        int from = block.from(row, idColumn);
        int at = block.to(row, idColumn) - 1;
        int left = arcs.list().arcCount() + 1;
        for (; left > 0 && at > from && block.text[at] == '0' + left % 10; at--) {
            left /= 10;
        }
        return left == 0 && at == from && block.text[from] == 'u';
    }
}
