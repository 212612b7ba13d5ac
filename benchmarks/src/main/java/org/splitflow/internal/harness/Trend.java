package org.splitflow.internal.harness;

import java.util.List;
import java.util.Set;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Sample;

/** Notices a fork whose samples were still on their way up or down. */
final class Trend {
    /** Between the medians of the two halves. */
    private static final double LARGEST_STEADY_RATIO = 1.15;

    private Trend() {}

    /** A trend is two halves that do not overlap, which six steady samples do one time in ten, and that are far apart. */
    static Set<Doubt> doubtsOf(List<Sample> samples) {
        List<Sample> early = samples.subList(0, samples.size() / 2);
        List<Sample> late = samples.subList(samples.size() / 2, samples.size());
        return !early.isEmpty() && (isFarAbove(early, late) || isFarAbove(late, early))
                ? Set.of(Doubt.TREND)
                : Set.of();
    }

    private static boolean isFarAbove(List<Sample> slow, List<Sample> fast) {
        return slow.stream().allMatch(one -> fast.stream().allMatch(other -> one.milliseconds() > other.milliseconds()))
                && Sample.medianOf(slow) > LARGEST_STEADY_RATIO * Sample.medianOf(fast);
    }
}
