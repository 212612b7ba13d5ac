package org.splitflow.internal.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;

/** Chooses the backend that speed-ups refer to when the user names none. */
final class DefaultBaseline {
    private DefaultBaseline() {}

    /** A backend, and its least time on each problem that it solved. */
    private record Candidate(String backend, Map<String, Double> times) {
        static Candidate of(String backend, List<Row> solved) {
            return new Candidate(
                    backend,
                    solved.stream()
                            .collect(Collectors.toMap(
                                    row -> Series.key(row, Series.PROBLEM),
                                    row -> row.number(Column.MEDIAN_MS),
                                    Math::min)));
        }

        double logTimeOn(Set<String> problems) {
            return times.entrySet().stream()
                    .filter(time -> problems.contains(time.getKey()))
                    .mapToDouble(time -> Math.log(time.getValue()))
                    .sum();
        }
    }

    /**
     * The backend that solved the most problems. A tie goes to the least geometric mean time on the problems that all
     * the tied backends solved. One of ours is chosen only if no other has a time; if none has, the name is empty.
     */
    static String of(List<Row> rows) {
        List<Candidate> tied = solvingMost(candidates(rows));
        Set<String> shared = tied.stream()
                .flatMap(candidate -> candidate.times().keySet().stream())
                .filter(problem -> tied.stream().allMatch(each -> each.times().containsKey(problem)))
                .collect(Collectors.toSet());
        return tied.stream()
                .min(Comparator.comparingDouble(candidate -> candidate.logTimeOn(shared)))
                .map(Candidate::backend)
                .orElse("");
    }

    private static List<Candidate> candidates(List<Row> rows) {
        List<Candidate> all = rows.stream()
                .filter(row -> row.status() == Status.OK)
                .collect(Collectors.groupingBy(row -> row.text(Column.BACKEND), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(solved -> Candidate.of(solved.getKey(), solved.getValue()))
                .toList();
        List<Candidate> rivals =
                all.stream().filter(each -> !Series.isOurs(each.backend())).toList();
        return rivals.isEmpty() ? all : rivals;
    }

    private static List<Candidate> solvingMost(List<Candidate> candidates) {
        int most =
                candidates.stream().mapToInt(each -> each.times().size()).max().orElse(0);
        return candidates.stream().filter(each -> each.times().size() == most).toList();
    }
}
