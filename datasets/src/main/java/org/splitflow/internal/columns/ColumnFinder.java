package org.splitflow.internal.columns;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.NearMatches;
import org.splitflow.internal.text.Lines;

/**
 * Finds the column of each role: as the user named it, else by a sure header, else by a likely one. {@link Role}
 * defines those.
 */
public final class ColumnFinder {
    private final Schema schema;
    private final Set<Integer> misfits;
    private final List<String> headers;
    private final int line;
    private final Map<Role, Integer> positions = new EnumMap<>(Role.class);
    private final Set<Role> guessed = EnumSet.noneOf(Role.class);
    private boolean guessesIds;

    /** {@code misfits} holds the indices of the columns whose role an earlier reading of the file disproved. */
    public ColumnFinder(List<String> headers, int line, Schema schema, Set<Integer> misfits) {
        this.schema = schema;
        this.misfits = misfits;
        this.headers = headers;
        this.line = line;
        schema.named().forEach((role, name) -> {
            if (!name.isEmpty()) {
                positions.put(role, named(role, name));
            }
        });
    }

    public static boolean isPosition(String name) {
        return name.matches("[1-9]\\d{0,3}");
    }

    public static boolean isNamed(String header, @Nullable String name) {
        return name != null
                && !name.isEmpty()
                && !isPosition(name)
                && Role.normalise(header).equals(Role.normalise(name));
    }

    /** Gives the role to a column that the format sets aside for it, unless the user has said otherwise. */
    public ColumnFinder assume(Role role, int column) {
        if (isOpen(role) && column >= 0 && column < headers.size() && isFree(column)) {
            positions.put(role, column);
        }
        return this;
    }

    /** Treats even a sure id header as a guess, so that repeated ids drop the column instead of refusing the file. */
    public ColumnFinder guessingIds() {
        guessesIds = true;
        return this;
    }

    /** Gives the remaining roles by the headers. */
    public ColumnFinder byHeaders() {
        List<Role> roles = schema.roles();
        boolean sharesNamed = schema.names(Role.SHARE) || schema.names(Role.RATIO);
        for (Role role : roles) {
            boolean skipped = isWeight(role) ? sharesNamed : role == Role.ID && guessesIds;
            if (!positions.containsKey(role) && !schema.names(role) && !skipped) {
                takeSure(role);
            }
        }
        for (Role role : roles) {
            if (isOpen(role) && isWorthAGuess(role)) {
                takeLikely(role);
            }
        }
        return this;
    }

    public Columns columns() {
        for (Role role : List.of(Role.FROM, Role.TO)) {
            if (!positions.containsKey(role)) {
                throw Lines.error(
                        line,
                        "no column is known to hold '" + role.word() + "' (the columns are " + Lines.quoteAll(headers)
                                + "); name it with " + schema.flag(role, "NAME"));
            }
        }
        if (positions.containsKey(Role.SHARE) && positions.containsKey(Role.RATIO)) {
            throw Lines.error(
                    line,
                    "the table has both shares and ratios; choose with --column share=NAME or --column ratio=NAME");
        }
        return new Columns(headers, positions, guessed, new NumericColumns(headers.size()));
    }

    private int named(Role role, String name) {
        List<Integer> matches = where(column -> headers.get(column).equals(name));
        if (matches.isEmpty()) {
            matches = where(column -> isNamed(headers.get(column), name) || name.equals(String.valueOf(column + 1)));
        }
        if (matches.size() != 1) {
            throw Lines.error(
                    line,
                    schema.flag(role, name) + " fits " + (matches.isEmpty() ? "none" : matches.size())
                            + " of the columns " + Lines.quoteAll(headers) + "."
                            + (name.matches("\\d+")
                                    ? " Positions count from 1 to " + headers.size() + "."
                                    : NearMatches.hint(name, headers)));
        }
        return matches.get(0);
    }

    private void takeSure(Role role) {
        List<Integer> matches = free(role::isMeantBy);
        if (role == Role.COST && matches.size() > 1) {
            // If there are both a cost column and a weight column, the weight is not the cost.
            matches = free(header -> Role.normalise(header).startsWith("cost"));
        }
        takeOnly(role, matches);
    }

    private boolean isWorthAGuess(Role role) {
        return switch (role) {
            case RATIO, EXACT_CAPACITY, EXACT_RATIO -> false;
            case LANES ->
                isHeaded(Role.FROM, "from_node_id")
                        && isHeaded(Role.TO, "to_node_id")
                        && isHeaded(Role.CAPACITY, "capacity");
            default -> !schema.unread().contains(role);
        };
    }

    private void takeLikely(Role role) {
        List<Integer> matches = free(header -> role.isLikelyMeantBy(header) && !role.isRemotelyMeantBy(header));
        if (matches.isEmpty()) {
            matches = free(role::isRemotelyMeantBy);
        }
        if (role == Role.FROM || role == Role.TO || role == schema.amount()) {
            takeOnly(role, matches);
            return;
        }
        // Any numbers are valid costs, so the values cannot decide between two likely cost columns: take neither.
        if (role != Role.COST || matches.size() == 1) {
            matches.stream()
                    .min(Comparator.comparingInt(column -> role.likelihoodRank(headers.get(column))))
                    .ifPresent(column -> {
                        positions.put(role, column);
                        guessed.add(role);
                    });
        }
    }

    private void takeOnly(Role role, List<Integer> matches) {
        if (matches.size() > 1) {
            throw Lines.error(
                    line,
                    "the columns "
                            + Lines.quoteAll(matches.stream().map(headers::get).toList()) + " could each be '"
                            + role.word() + "'; choose with " + schema.flag(role, "NAME") + " or =POSITION");
        }
        matches.forEach(column -> positions.put(role, column));
    }

    /** Whether the role has no column yet and the user has not set it. Share and ratio count as one role here. */
    private boolean isOpen(Role role) {
        return (isWeight(role) ? Stream.of(Role.SHARE, Role.RATIO) : Stream.of(role))
                .noneMatch(each -> positions.containsKey(each) || schema.names(each));
    }

    private static boolean isWeight(Role role) {
        return role == Role.SHARE || role == Role.RATIO;
    }

    private boolean isHeaded(Role role, String header) {
        Integer column = positions.get(role);
        return column != null && Role.normalise(headers.get(column)).equals(header);
    }

    private List<Integer> free(Predicate<String> fits) {
        return where(column -> isFree(column) && fits.test(headers.get(column)));
    }

    private boolean isFree(int column) {
        return !positions.containsValue(column) && !misfits.contains(column);
    }

    private List<Integer> where(IntPredicate fits) {
        return IntStream.range(0, headers.size()).filter(fits).boxed().toList();
    }
}
