package org.splitflow.internal.columns;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.splitflow.internal.text.Lines;

/**
 * The columns that one reading looks for: those of arcs, or those of demands.
 *
 * @param roles those that a header can give, in the order in which they choose their columns
 * @param byPosition the fields of a table without a header: from, to, the {@link #amount()}, and perhaps more
 * @param unread the roles whose values will not be used, and so are not worth a guess
 * @param hasDefaultAmount whether the user gave an amount for the rows that have none
 * @param named the header or position that the user gave for a role; an empty string gives the role to no column
 * @param option the flag with which the user does that
 */
public record Schema(
        List<Role> roles,
        List<Role> byPosition,
        Set<Role> unread,
        boolean hasDefaultAmount,
        Map<Role, String> named,
        String option) {
    /** The roles that the user may name. */
    public static final List<Role> OF_ARCS = List.of(
            Role.FROM, Role.TO, Role.CAPACITY, Role.SHARE, Role.RATIO, Role.COST, Role.ID, Role.DIRECTED, Role.LANES);

    public static final List<Role> OF_DEMANDS = List.of(Role.FROM, Role.TO, Role.DEMAND, Role.STEP);

    public static Schema ofArcs(Map<Role, String> named, Set<Role> unread, boolean hasDefaultCapacity) {
        return new Schema(
                Stream.concat(OF_ARCS.stream(), Stream.of(Role.EXACT_CAPACITY, Role.EXACT_RATIO))
                        .toList(),
                List.of(Role.FROM, Role.TO, Role.CAPACITY, Role.SHARE),
                unread,
                hasDefaultCapacity,
                named,
                "--column");
    }

    public static Schema ofDemands(Map<Role, String> named) {
        List<Role> roles = List.of(Role.FROM, Role.TO, Role.DEMAND);
        return new Schema(roles, roles, Set.of(), false, named, "--demand-column");
    }

    /** The role of the <i>amount</i>, the number that every row has. */
    public Role amount() {
        return byPosition.get(2);
    }

    /** Whether the user has named a column for the role, or said that none has it. */
    public boolean names(Role role) {
        return named.containsKey(role);
    }

    /** The same, as if the user had said nothing of this role. */
    public Schema without(Role role) {
        Map<Role, String> rest = new EnumMap<>(Role.class);
        rest.putAll(named);
        rest.remove(role);
        return new Schema(roles, byPosition, unread, hasDefaultAmount, rest, option);
    }

    /** The flag that gives a column a role, quoted so that a shell takes it as it is. */
    public String flag(Role role, String header) {
        String value = role.word() + "=" + Lines.printable(header);
        return option + " " + (value.matches("[\\w.=-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }
}
