package org.splitflow.internal.demands;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.splitflow.Demand;
import org.splitflow.internal.network.ShareGraph;

/** Demands between {@link Endpoints}, by number. A pair may come several times, and an amount may be 0. */
public record DemandMatrix(int[] from, int[] to, double[] amounts) {
    public static DemandMatrix of(List<Demand> demands, Endpoints endpoints) {
        DemandMatrix matrix =
                new DemandMatrix(new int[demands.size()], new int[demands.size()], new double[demands.size()]);
        int entry = 0;
        for (Demand demand : demands) {
            matrix.from[entry] = endpoints.named(demand.from(), "origin");
            matrix.to[entry] = endpoints.named(demand.to(), "destination");
            matrix.amounts[entry] = matrix.from[entry] == matrix.to[entry] ? 0 : demand.amount();
            entry++;
        }
        return matrix;
    }

    /** The demands above 0, by name. */
    public List<Demand> named(Endpoints endpoints) {
        // One string for each name, however many demands have it.
        Map<Integer, String> names = new HashMap<>();
        return IntStream.range(0, amounts.length)
                .filter(entry -> amounts[entry] > 0)
                .mapToObj(entry -> new Demand(
                        names.computeIfAbsent(from[entry], endpoints.names()::get),
                        names.computeIfAbsent(to[entry], endpoints.names()::get),
                        amounts[entry]))
                .toList();
    }

    /** Groups the demands above 0 by destination, in ascending order. Those of one pair add up. */
    public List<Destination> byDestination(Endpoints endpoints) {
        ShareGraph byEnd = ShareGraph.of(endpoints.count(), 0, 0, to, from, amounts);
        double[] sums = new double[endpoints.count()];
        return IntStream.range(0, sums.length)
                .filter(end -> byEnd.start()[end] < byEnd.start()[end + 1])
                .mapToObj(end -> merged(end, byEnd, sums))
                .toList();
    }

    /** Adds up one destination's demands by origin. {@code sums} is scratch space, all 0 before and after. */
    private static Destination merged(int end, ShareGraph byEnd, double[] sums) {
        int[] origins = new int[byEnd.start()[end + 1] - byEnd.start()[end]];
        int count = 0;
        for (int slot = byEnd.start()[end]; slot < byEnd.start()[end + 1]; slot++) {
            int origin = byEnd.head()[slot];
            if (sums[origin] == 0) {
                origins[count++] = origin;
            }
            sums[origin] += byEnd.share()[slot];
        }
        double[] merged = new double[count];
        for (int i = 0; i < count; i++) {
            merged[i] = sums[origins[i]];
            sums[origins[i]] = 0;
        }
        return new Destination(end, Arrays.copyOf(origins, count), merged);
    }
}
