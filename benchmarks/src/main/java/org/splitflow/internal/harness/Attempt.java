package org.splitflow.internal.harness;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Sample;
import org.splitflow.internal.results.Status;

/**
 * What one process measured of a cell.
 *
 * @param row how it ended, and the columns that are not times
 * @param samples none unless it ended well
 * @param environment what only that process can tell of the environment
 */
public record Attempt(Row row, List<Sample> samples, Set<Doubt> doubts, Map<String, String> environment) {
    public static Attempt ended(Status status, String message) {
        return new Attempt(Row.ended(status, message), List.of(), Set.of(), Map.of());
    }

    public Attempt doubting(Set<Doubt> more) {
        Set<Doubt> all = EnumSet.noneOf(Doubt.class);
        all.addAll(doubts);
        all.addAll(more);
        return new Attempt(row, samples, all, environment);
    }
}
