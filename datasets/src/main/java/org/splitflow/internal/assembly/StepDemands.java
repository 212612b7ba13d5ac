package org.splitflow.internal.assembly;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.splitflow.internal.demands.DemandMatrix;

/** The demands of one step, as they are read. A series has many steps, so they take little memory. */
final class StepDemands {
    private int[] from = new int[0];
    private int[] to = new int[0];
    private double[] amounts = new double[0];
    private int count;

    void add(int origin, int destination, double amount) {
        if (count == amounts.length) {
            resize(count + count / 2 + 4);
        }
        from[count] = origin;
        to[count] = destination;
        amounts[count++] = amount;
    }

    /** Drops the spare room, and shares the other step's pairs if they are the same. A later addition copies them. */
    void compact(StepDemands other) {
        resize(count);
        if (other.count == other.amounts.length && Arrays.equals(from, other.from) && Arrays.equals(to, other.to)) {
            from = other.from;
            to = other.to;
        }
    }

    /** Each demand's origin and destination, in one number. */
    LongStream pairs() {
        return IntStream.range(0, count).mapToLong(entry -> (long) from[entry] << Integer.SIZE | to[entry]);
    }

    private void resize(int room) {
        if (room != amounts.length) {
            from = Arrays.copyOf(from, room);
            to = Arrays.copyOf(to, room);
            amounts = Arrays.copyOf(amounts, room);
        }
    }

    /**
     * The demands by endpoint. One from an endpoint to itself becomes 0.
     *
     * @param renumbered a cache for the arrays that steps share
     */
    DemandMatrix toMatrix(int[] endpoints, IdentityHashMap<int[], int[]> renumbered) {
        resize(count);
        Function<int[], int[]> renumber =
                ends -> Arrays.stream(ends).map(end -> endpoints[end]).toArray();
        from = renumbered.computeIfAbsent(from, renumber);
        to = renumbered.computeIfAbsent(to, renumber);
        Arrays.setAll(amounts, entry -> from[entry] == to[entry] ? 0 : amounts[entry]);
        return new DemandMatrix(from, to, amounts);
    }
}
