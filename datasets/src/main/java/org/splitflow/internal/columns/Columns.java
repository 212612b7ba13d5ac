package org.splitflow.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Uncalculated;

/**
 * The columns of a table, or the attributes of a graph's edges, and the roles that they have.
 *
 * @param guessed the roles that rest on a likely header
 * @param numeric filled by the reader of a table or a graph, as it goes
 */
public record Columns(List<String> headers, Map<Role, Integer> positions, Set<Role> guessed, NumericColumns numeric) {
    public static final Columns NONE = new Columns(List.of(), Map.of(), Set.of(), new NumericColumns(0));

    public boolean has(Role role) {
        return positions.containsKey(role);
    }

    /** The index of the role's column, from 0, or -1 if no column has the role. */
    public int position(Role role) {
        return positions.getOrDefault(role, -1);
    }

    public String header(Role role) {
        return has(role) ? headers.get(position(role)) : "";
    }

    /** The row's text for the role, or null if no column has the role. */
    public @Nullable String cell(IntFunction<String> cells, Role role, int line) {
        return has(role) ? required(cells, role, line) : null;
    }

    /** The row's text for a role that some column has. */
    public String required(IntFunction<String> cells, Role role, int line) {
        return Uncalculated.refuse(cells.apply(position(role)), line);
    }

    /** Whether these are the links of a GMNS network. */
    public boolean areGmnsLinks() {
        return Role.normalise(header(Role.FROM)).equals("from_node_id")
                && Role.normalise(header(Role.TO)).equals("to_node_id");
    }

    /** The headers of the columns that have no role. */
    public Stream<String> idle() {
        return IntStream.range(0, headers.size())
                .filter(column -> !positions.containsValue(column))
                .mapToObj(headers::get);
    }

    /** The headers of the numeric columns that the schema does not read. */
    public List<String> unusedNumbers(Schema schema) {
        Set<Integer> used = positions.keySet().stream()
                .filter(role -> !schema.unread().contains(role))
                .map(positions::get)
                .collect(Collectors.toSet());
        return IntStream.range(0, headers.size())
                .filter(column -> !used.contains(column) && numeric.contains(column))
                .mapToObj(headers::get)
                .filter(header -> !header.isEmpty())
                .toList();
    }

    /** A clause to append to a message, which suggests those columns for the role; empty if there are none. */
    public String offer(Role role, Schema schema) {
        List<String> unused = unusedNumbers(schema);
        return unused.isEmpty()
                ? ""
                : "; the numbers in " + Lines.quoteAll(unused) + " are not used, and "
                        + schema.flag(role, unused.size() == 1 ? unused.get(0) : "NAME") + " would take them";
    }

    /** {@link Role#RATIO} if a column has that role, and otherwise {@link Role#SHARE}. */
    public Role weightRole() {
        return has(Role.RATIO) ? Role.RATIO : Role.SHARE;
    }

    /**
     * The exception to throw for a bad value in the role's column: a {@link Misfit} if the role was guessed, and
     * otherwise {@code failure} itself.
     */
    public RuntimeException blame(Role role, BadInputException failure) {
        return guessed.contains(role) ? new Misfit(this, role, String.valueOf(failure.getMessage())) : failure;
    }
}
