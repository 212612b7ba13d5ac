package org.splitflow.internal.assembly;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.text.Numeral;

/**
 * The unrounded capacities and ratios that {@code solve} writes beside the rounded ones. They count only where the two
 * still agree, so that a number which the user has edited is never overruled.
 */
final class ExactColumns {
    /** A spreadsheet keeps 15 digits. */
    private static final double AGREEMENT = 1e-13;

    private final NumberColumn capacities = new NumberColumn();
    private final NumberColumn ratios = new NumberColumn();

    static boolean areAmong(Columns columns) {
        return Stream.of(Role.EXACT_CAPACITY, Role.EXACT_RATIO, Role.CAPACITY).allMatch(columns::has);
    }

    void set(int arc, Numeral capacity, Numeral ratio) {
        capacity.storeIn(capacities, arc);
        ratio.storeIn(ratios, arc);
    }

    /** Returns how many capacities disagree. */
    long refineCapacities(ArcList arcs) {
        long edited = 0;
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            if (agree(arcs.capacity(arc), capacities.get(arc))) {
                arcs.capacities().copy(arc, capacities);
            } else {
                edited++;
            }
        }
        return edited;
    }

    /** Replaces the shares of each vertex at which all of them agree, and returns how many other vertices there are. */
    long refineShares(ArcList arcs) {
        double[] sums = new double[arcs.vertexCount()];
        IntStream.range(0, arcs.arcCount()).forEach(arc -> sums[arcs.tail(arc)] += ratios.get(arc));
        BitSet edited = new BitSet();
        for (int arc = 0; arc < arcs.arcCount(); arc++) {
            double share = ratios.get(arc) == 0 ? 0 : ratios.get(arc) / sums[arcs.tail(arc)];
            if (!agree(arcs.weights().get(arc), share)) {
                edited.set(arcs.tail(arc));
            }
        }
        IntStream.range(0, arcs.arcCount())
                .filter(arc -> !edited.get(arcs.tail(arc)))
                .forEach(arc -> arcs.weights().copy(arc, ratios));
        return edited.cardinality();
    }

    private static boolean agree(double rounded, double exact) {
        return rounded == exact || Math.abs(rounded - exact) <= AGREEMENT * Math.min(rounded, exact);
    }
}
