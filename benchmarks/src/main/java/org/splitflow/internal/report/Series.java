package org.splitflow.internal.report;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Groups;
import org.splitflow.internal.results.Row;

/**
 * Rows that differ only in their network's size, degree and seed.
 *
 * @param run tells repeats of the same cells apart; empty where there are none
 */
public record Series(String run, List<Row> rows) {
    static final List<Column> NETWORK = List.of(Column.FAMILY, Column.NUMBERING, Column.MODEL, Column.SPREAD);
    static final List<Column> METHOD =
            List.of(Column.BACKEND, Column.ALGORITHM, Column.SYSTEM, Column.THREADS, Column.ORDERING);
    /** What the rows that solve the same problem share. */
    static final List<Column> PROBLEM = List.of(
            Column.FAMILY,
            Column.NUMBERING,
            Column.MODEL,
            Column.N,
            Column.M,
            Column.DEGREE,
            Column.SEED,
            Column.SPREAD);

    private static final Set<String> OURS = Set.of("auto", "elimination", "iterative", "multilevel", "per-vertex");

    static boolean isOurs(String backend) {
        return OURS.contains(backend);
    }

    static List<Series> of(String run, List<Row> rows) {
        return Groups.of(rows, row -> key(row, NETWORK) + key(row, METHOD)).stream()
                .map(group -> new Series(run, group))
                .toList();
    }

    /** A series for each method, across all kinds of network. */
    static List<Series> methods(String run, List<Row> rows) {
        return Groups.of(rows, row -> key(row, METHOD)).stream()
                .map(group -> new Series(run, group))
                .toList();
    }

    static List<Row> rowsOf(List<Series> series) {
        return series.stream().flatMap(each -> each.rows().stream()).toList();
    }

    /** The wanted part of each series that has one. */
    static List<Series> partsOf(List<Series> series, Predicate<Row> wanted) {
        return series.stream()
                .map(each -> each.where(wanted))
                .filter(each -> !each.rows().isEmpty())
                .toList();
    }

    static String problemOf(Row row) {
        return key(row, PROBLEM);
    }

    static String key(Row row, List<Column> columns) {
        return columns.stream().map(column -> row.text(column) + "\n").collect(Collectors.joining());
    }

    String text(Column column) {
        return rows.get(0).text(column);
    }

    /** Whether the backend is the one that a user gets without asking. */
    boolean isDefault() {
        return text(Column.BACKEND).equals("auto");
    }

    /** Such as {@code grid, in-order, nonstrict, spread 6}, leaving out what is usual. */
    String network() {
        return NETWORK.stream()
                .filter(column -> column == Column.FAMILY
                        || !Set.of("shuffled", "file", "strict", "").contains(text(column)))
                .map(column -> (column == Column.SPREAD ? "spread " : "") + text(column))
                .collect(Collectors.joining(", "));
    }

    /** The backend, and whatever else tells this series from the others that have it. */
    String label(List<Series> beside) {
        List<Series> alike = beside.stream()
                .filter(other -> other.text(Column.BACKEND).equals(text(Column.BACKEND)))
                .toList();
        Stream<String> parts = METHOD.stream()
                .filter(column -> column == Column.BACKEND
                        || alike.stream().anyMatch(other -> !other.text(column).equals(text(column))))
                .map(column -> column == Column.THREADS ? text(column) + " thr." : text(column));
        return Stream.concat(parts, Stream.of(run))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The part of this series where a column has one value. */
    Series where(Column column, String value) {
        return where(row -> row.text(column).equals(value));
    }

    Series where(Predicate<Row> wanted) {
        return new Series(run, rows.stream().filter(wanted).toList());
    }
}
