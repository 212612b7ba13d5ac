package org.splitflow.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splitflow.BadInputException;

/**
 * The columns of a table, or the attributes of a graph's edges, and the roles that they have.
 *
 * @param guessed the roles that rest on a likely header
 */
record Columns(List<String> headers, Map<Role, Integer> positions, Set<Role> guessed) {
    /** Of a format that fixes its fields. */
    static final Columns NONE = new Columns(List.of(), Map.of(), Set.of());

    boolean has(Role role) {
        return positions.containsKey(role);
    }

    /** From 0, or -1 if no column has the role. */
    int position(Role role) {
        return positions.getOrDefault(role, -1);
    }

    String header(Role role) {
        return has(role) ? headers.get(position(role)) : "";
    }

    /** {@link Role#RATIO} if a column has that role, and otherwise {@link Role#SHARE}. */
    Role weightRole() {
        return has(Role.RATIO) ? Role.RATIO : Role.SHARE;
    }

    /** The failure of a value in the role's column: a {@link Misfit} if the role is a guess. */
    RuntimeException blame(Role role, BadInputException failure) {
        return guessed.contains(role) ? new Misfit(this, role, String.valueOf(failure.getMessage())) : failure;
    }
}
