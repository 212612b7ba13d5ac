package org.splitflow.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitflow.internal.results.Groups;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.statistics.ClusteredMean;
import org.splitflow.internal.statistics.Holm;

/**
 * A head-to-head summed up over some of its networks.
 *
 * @param group the group's name if the scope is one group, and otherwise empty
 * @param across what the interval is across: networks, shapes where some have several seeds, the seeds of a lone shape, or groups
 * @param corrected the p-value after Holm's correction
 */
record MeanSpeedup(
        HeadToHead pair,
        Scope scope,
        String group,
        List<Speedup> speedups,
        ClusteredMean mean,
        String across,
        double corrected) {
    /** The networks that a mean is over. {@link #BY_GROUP} takes them all, and counts each group once. */
    enum Scope {
        GROUP,
        ALL,
        BY_GROUP,
        HELD_OUT
    }

    /** The means of every head-to-head, whose tests are corrected together. */
    static List<MeanSpeedup> of(List<HeadToHead> pairs) {
        List<MeanSpeedup> raw =
                pairs.stream().flatMap(pair -> scopesOf(pair).stream()).toList();
        double[] corrected =
                Holm.corrected(raw.stream().mapToDouble(MeanSpeedup::p).toArray());
        return IntStream.range(0, raw.size())
                .mapToObj(i -> raw.get(i).withCorrected(corrected[i]))
                .toList();
    }

    private MeanSpeedup withCorrected(double p) {
        return new MeanSpeedup(pair, scope, group, speedups, mean, across, p);
    }

    /** Scopes that would only repeat another, or single speed-ups, are omitted. */
    private static List<MeanSpeedup> scopesOf(HeadToHead pair) {
        List<Speedup> all = pair.speedups();
        List<List<Speedup>> groups = Groups.of(all, speedup -> NetworkLabels.groupOf(speedup.row()));
        List<MeanSpeedup> means = new ArrayList<>();
        if (groups.size() > 1 && groups.size() < all.size()) {
            groups.forEach(group -> means.add(over(pair, Scope.GROUP, group)));
        }
        means.add(over(pair, Scope.ALL, all));
        List<List<Double>> groupMeans = groups.stream()
                .map(MeanSpeedup::byShape)
                .filter(shapes -> !shapes.isEmpty())
                .map(shapes -> List.of(ClusteredMean.of(shapes).estimate().value()))
                .toList();
        if (groupMeans.size() > 1 && groupMeans.size() < byShape(all).size()) {
            means.add(
                    new MeanSpeedup(pair, Scope.BY_GROUP, "", all, ClusteredMean.of(groupMeans), "groups", Double.NaN));
        }
        List<Speedup> heldOut = all.stream()
                .filter(speedup -> NetworkLabels.isHeldOut(speedup.row()))
                .toList();
        if (!heldOut.isEmpty()) {
            means.add(over(pair, Scope.HELD_OUT, heldOut));
        }
        return means;
    }

    private static MeanSpeedup over(HeadToHead pair, Scope scope, List<Speedup> speedups) {
        List<List<Double>> shapes = byShape(speedups);
        String across = shapes.stream().allMatch(shape -> shape.size() == 1)
                ? "networks"
                : shapes.size() == 1 ? "seeds" : "shapes";
        String group =
                scope == Scope.GROUP ? NetworkLabels.groupOf(speedups.get(0).row()) : "";
        return new MeanSpeedup(pair, scope, group, speedups, ClusteredMean.of(shapes), across, Double.NaN);
    }

    /** The values of the speed-ups that are not left out, in a list for each shape. */
    static List<List<Double>> byShape(List<Speedup> speedups) {
        List<Speedup> used = speedups.stream().filter(Speedup::isUsed).toList();
        return Groups.of(used, speedup -> NetworkLabels.shapeOf(speedup.row())).stream()
                .map(shape -> shape.stream()
                        .map(speedup -> speedup.estimate().value())
                        .toList())
                .toList();
    }

    String name() {
        return switch (scope) {
            case GROUP -> group;
            case ALL -> Standing.OVERALL;
            case BY_GROUP -> "all, by group";
            case HELD_OUT -> Standing.HELD_OUT;
        };
    }

    List<Speedup> used() {
        return speedups.stream().filter(Speedup::isUsed).toList();
    }

    List<Speedup> with(Speedup.Result result) {
        return speedups.stream().filter(speedup -> speedup.result() == result).toList();
    }

    double value() {
        return mean.estimate().value();
    }

    Censoring censoring() {
        return speedups.stream().map(Speedup::censoring).reduce(Censoring.NONE, Censoring::and);
    }

    /**
     * The two-sided paired t-test on the logarithms of the times. It is NaN, for no test, where the full times of the
     * time-outs could move the mean toward 1.
     */
    double p() {
        boolean holds = value() > 1 ? censoring().keepsLowEnd() : censoring().keepsHighEnd();
        return holds ? mean.estimate().pValue() : Double.NaN;
    }

    String text() {
        List<Row> rows =
                used().stream().flatMap(speedup -> speedup.rows().stream()).toList();
        return rows.isEmpty()
                ? ""
                : Captions.marked(censoring().text(mean.estimate().interval()), rows);
    }

    /** Such as {@code missing file: 3; opponent wrong: 1}. */
    String whyLeftOut() {
        return Groups.of(with(Speedup.Result.LEFT_OUT), Speedup::whyLeftOut).stream()
                .map(alike -> alike.get(0).whyLeftOut() + ": " + alike.size())
                .collect(Collectors.joining("; "));
    }

    /** The median number of cores that one side kept busy; NaN if that was not recorded. */
    double busyCores(Function<Speedup, Row> side) {
        return BusyCores.medianOf(used().stream().map(side).toList());
    }
}
