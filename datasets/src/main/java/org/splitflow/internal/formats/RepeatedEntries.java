package org.splitflow.internal.formats;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** The positions that a matrix by coordinates gives more than once. Their entries add up, as in SciPy and MATLAB. */
final class RepeatedEntries {
    /** The sums of each such position: none for a pattern, one for a real number, and two for a complex one. */
    private final Map<Long, List<BigDecimal>> sums = new HashMap<>();

    private long[] positions = new long[16];
    private int count;

    /** Takes an entry, with the fields of its value. */
    @FunctionalInterface
    interface Entry {
        void take(int line, int row, int column, List<String> fields);
    }

    /** Reads all entries, as often as it is called. */
    @FunctionalInterface
    interface Scan {
        void each(Entry entry) throws IOException;
    }

    private RepeatedEntries() {}

    static RepeatedEntries in(Scan scan) throws IOException {
        RepeatedEntries repeated = new RepeatedEntries();
        scan.each((line, row, column, fields) -> repeated.record(position(row, column)));
        repeated.findRepeats();
        if (!repeated.sums.isEmpty()) {
            scan.each((line, row, column, fields) ->
                    repeated.sums.computeIfPresent(position(row, column), (position, sum) -> plus(sum, fields, line)));
        }
        return repeated;
    }

    private static long position(int row, int column) {
        return (long) column << Integer.SIZE | row;
    }

    private void record(long position) {
        positions = count < positions.length ? positions : Arrays.copyOf(positions, 2 * count);
        positions[count++] = position;
    }

    private void findRepeats() {
        Arrays.sort(positions, 0, count);
        for (int i = 1; i < count; i++) {
            if (positions[i] == positions[i - 1]) {
                sums.put(positions[i], List.of());
            }
        }
        positions = new long[0];
    }

    private static List<BigDecimal> plus(List<BigDecimal> sum, List<String> fields, int line) {
        return IntStream.range(0, fields.size())
                .mapToObj(i -> decimal(fields.get(i), line).add(sum.isEmpty() ? BigDecimal.ZERO : sum.get(i)))
                .toList();
    }

    private static BigDecimal decimal(String text, int line) {
        if (text.length() > Limits.DIGITS || !text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            throw Lines.error(
                    line,
                    "the entry " + Lines.quote(text)
                            + " shares its position with another, and is no decimal that can be added to it");
        }
        return new BigDecimal(text);
    }

    /** Passes each position on once: a repeated one where it first comes, with its sum. */
    Entry summed(Entry entry) {
        Set<Long> seen = new HashSet<>();
        return (line, row, column, fields) -> {
            List<BigDecimal> sum = sums.isEmpty() ? null : sums.get(position(row, column));
            if (sum == null) {
                entry.take(line, row, column, fields);
            } else if (seen.add(position(row, column))) {
                entry.take(
                        line,
                        row,
                        column,
                        sum.stream().map(BigDecimal::toString).toList());
            }
        };
    }

    void tell(Notes notes) {
        if (!sums.isEmpty()) {
            notes.tell("the entries of one position add up; " + sums.size() + " have more than one");
        }
    }
}
