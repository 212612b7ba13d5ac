package org.splitflow.internal.assembly;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.text.Lines;

/**
 * Writes the notes on a file's columns: which got a role that could surprise the user, and which unused ones could fill
 * a missing role.
 */
record ColumnNotes(FileArcs file) {
    private static final List<String> DIRECTIONS = List.of(
            "direction", "dir", "dir_flag", "oneway", "one_way", "twoway", "two_way", "bidirectional", "undirected");

    /** Refuses a file that lacks capacities, unless {@code --capacity} supplies them. */
    void requireCapacities() {
        ReadSettings settings = file.settings();
        int without = file.tally.withoutCapacity;
        if (without > 0 && settings.capacity == null) {
            throw new BadInputException(
                    "the file has no capacities; give --capacity X for every arc" + offer(Role.CAPACITY));
        }
        if (settings.capacity != null && without == 0) {
            tell("every arc has a capacity of its own, so --capacity is not used");
        } else if (without > 0 && without < file.tally.rows) {
            tell("--capacity goes to " + without + " of the " + file.tally.rows + " rows, which have no capacity");
        } else if (without > 0 && !unused().isEmpty()) {
            tell("--capacity goes to every arc" + offer(Role.CAPACITY));
        }
    }

    void tellAll(ShareRule rule) {
        for (Role role : List.of(Role.CAPACITY, Role.SHARE, Role.COST)) {
            String header = file.columns().header(role);
            boolean byLikelyName = role == Role.CAPACITY
                    ? role.isLikelyMeantBy(header)
                    : file.columns().guessed().contains(role);
            if (byLikelyName
                    && !role.isMeantBy(header)
                    && !file.settings().columns.containsKey(role)) {
                tell("the column " + Lines.quote(header) + " is read as the " + role.word());
            }
        }
        if (file.settings().shares == null && rule == ShareRule.EQUAL) {
            tell(
                    unused().isEmpty()
                            ? "the file has no shares, so each vertex splits its flow equally; --shares has other rules"
                            : "no column is read as shares, so each vertex splits its flow equally" + offer(Role.SHARE)
                                    + " (ratio= if they are weights)");
        }
        if (rule == ShareRule.ECMP) {
            tellOfCosts();
        }
        tellIfLikeShares();
        tellOfLanes();
        tellOfDirections();
    }

    /** With no header to tell, the transitions of a Markov chain look just like arcs with capacities. */
    private void tellIfLikeShares() {
        ArcList list = file.list();
        if (!file.tally.assumedCapacities.isEmpty()
                && IntStream.range(0, list.arcCount()).allMatch(arc -> list.capacity(arc) <= 1)
                && IntStream.range(0, list.arcCount()).anyMatch(arc -> list.capacity(arc) < 1)) {
            tell("no capacity is above 1; if these numbers are probabilities, give "
                    + file.pass().schema().flag(Role.SHARE, file.tally.assumedCapacities) + " --capacity X");
        }
    }

    private void tellOfCosts() {
        if (!file.columns().has(Role.COST)) {
            tell("no column is read as costs, so ecmp counts hops" + offer(Role.COST));
        } else if (IntStream.range(0, file.list().arcCount())
                .allMatch(arc -> file.costs().get(arc) == 0)) {
            tell("every cost is 0, so ecmp takes every path for a cheapest one" + offer(Role.COST));
        }
    }

    private void tellOfLanes() {
        Columns columns = file.columns();
        if (columns.guessed().contains(Role.LANES)) {
            tell("a GMNS table gives the capacity per lane, so it is multiplied by "
                    + Lines.quote(columns.header(Role.LANES)) + "; --column lanes= turns that off");
        } else if (!file.settings().columns.containsKey(Role.LANES)) {
            idle(Role.LANES::isLikelyMeantBy)
                    .ifPresent(header -> tell(
                            "the column " + Lines.quote(header) + " is not used; if the capacity is per lane, give "
                                    + file.pass().schema().flag(Role.LANES, header)));
        }
    }

    private void tellOfDirections() {
        if (file.settings().undirected) {
            return;
        }
        if (file.tally.twoWay > 0) {
            tell("the file marks " + file.tally.twoWay + " of its " + file.tally.rows
                    + " edges as undirected, so each of those is two arcs");
        } else if (!file.columns().has(Role.DIRECTED)
                || Role.normalise(file.columns().header(Role.DIRECTED)).equals("type")) {
            idle(header -> DIRECTIONS.contains(Role.normalise(header)))
                    .ifPresent(header -> tell("the column " + Lines.quote(header)
                            + " is not used, so each row is one arc; if its 0 or false means both ways, give "
                            + file.pass().schema().flag(Role.DIRECTED, header)));
        }
    }

    private String offer(Role role) {
        return file.columns().offer(role, file.pass().schema());
    }

    private List<String> unused() {
        return file.columns().unusedNumbers(file.pass().schema());
    }

    private Optional<String> idle(Predicate<String> wanted) {
        return file.columns().idle().filter(wanted).findFirst();
    }

    private void tell(String note) {
        file.notes().tell(note);
    }
}
