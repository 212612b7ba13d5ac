package org.splitflow.internal.overflow;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.structure.Components;

/**
 * In a set whose arcs out are all full, flow can circle at any strength and still balance. Algorithm 2 leaves it where the
 * last of those arcs filled. If rounding leaves in doubt which one that was, the circling flow may be stronger than a
 * point has it, and this checks that it cannot be measurably so.
 */
final class Circulation {
    private Circulation() {}

    static boolean isPinnedDown(Point point, Line line) {
        LivePart live = point.held.live();
        PackedNetwork network = live.network;
        int[] lastExits = live.lastExits(point);
        int[] roots = Arrays.stream(lastExits).map(network::tail).toArray();
        Components closed = Components.from(roots, network.graphOf(live.sharesWithout(point.full)));
        IntPredicate inside = arc -> closed.reaches(network.tail(arc));
        int[] doubtful = point.unsure.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(arc -> point.held.holds(arc) && inside.test(arc))
                .toArray();
        if (doubtful.length == 0) {
            return true;
        }
        // What enters at the tail of the last exit can only circle until it leaves by that arc.
        double[] inflows = new double[network.vertexCount()];
        Arrays.stream(lastExits).forEach(arc -> inflows[network.tail(arc)] += network.capacity(arc));
        double[] circling = line.duesFor(inflows);
        double strength = Arrays.stream(doubtful)
                .mapToDouble(arc -> Objects.requireNonNull(point.unsure.get(arc)) / Math.abs(circling[arc]))
                .max()
                .orElseThrow();
        return Arrays.stream(live.arcs())
                .filter(arc -> inside.test(arc) && !point.full.get(arc))
                .allMatch(arc ->
                        strength * Math.abs(circling[arc]) <= Point.ACCURACY * point.flows[arc] + Point.NEGLIGIBLE);
    }
}
