package org.splitflow.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitflow.internal.Names;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Status;

/** The sentences about the featured head-to-heads: first where each lost or failed, then the means, the least first. */
record MeanFindings(List<MeanSpeedup> means) {
    private static final int MOST_PAIRS = 4;

    List<String> sentences() {
        List<MeanSpeedup> featured = means.stream()
                .filter(mean ->
                        mean.scope() == MeanSpeedup.Scope.ALL && mean.pair().featured())
                .sorted(Comparator.comparingDouble(MeanSpeedup::value))
                .toList();
        List<MeanSpeedup> told = featured.subList(0, Math.min(MOST_PAIRS, featured.size()));
        return Stream.of(
                        told.stream().map(MeanFindings::failures),
                        told.stream().map(this::losses),
                        told.stream().map(this::summary),
                        Stream.of(
                                featured.size() > told.size()
                                        ? "The table of speed-ups has the methods that did better."
                                        : ""))
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private Stream<MeanSpeedup> within(MeanSpeedup all, MeanSpeedup.Scope scope) {
        return means.stream()
                .filter(mean -> mean.scope() == scope && mean.pair().equals(all.pair()));
    }

    private static String failures(MeanSpeedup all) {
        List<String> failed = all.speedups().stream()
                .filter(each -> !each.zeroFlow()
                        && each.row().status() != Status.OK
                        && each.opponent().status() == Status.OK)
                .map(each -> NetworkLabels.nameOf(each.row()) + " (" + each.failure() + ")")
                .toList();
        return failed.isEmpty()
                ? ""
                : all.pair().label() + " has no time on " + Words.counted(failed.size(), "network") + " that "
                        + all.pair().opponent() + " solved: " + Words.firstFew(failed) + ".";
    }

    private String losses(MeanSpeedup all) {
        List<Speedup> lost = all.with(Speedup.Result.LOSS);
        List<String> groups = within(all, MeanSpeedup.Scope.GROUP)
                .filter(group -> group.value() < 1)
                .sorted(Comparator.comparingDouble(MeanSpeedup::value))
                .map(group -> group.name() + " (" + group.text() + ")")
                .toList();
        return Words.paragraph(
                lost.stream()
                        .min(Comparator.comparingDouble(each -> each.estimate().value()))
                        .map(worst -> all.pair().label() + " loses to "
                                + all.pair().opponent() + " on " + lost.size()
                                + " of " + Words.counted(all.used().size(), "network") + ". Its worst speed-up is "
                                + worst.text()
                                + (all.pair().opponent().equals(HeadToHead.FASTEST_RIVAL)
                                        ? ", over " + worst.opponent().text(Column.BACKEND)
                                        : ",")
                                + " on "
                                + NetworkLabels.nameOf(worst.row()) + ".")
                        .orElse(""),
                groups.isEmpty()
                        ? ""
                        : "The mean speed-up of " + all.pair().label() + " over "
                                + all.pair().opponent() + " is below 1 on " + Words.firstFew(groups) + ".");
    }

    private String summary(MeanSpeedup all) {
        int out = all.with(Speedup.Result.LEFT_OUT).size();
        String leftOut = out == 0 ? "" : "Left out: " + Words.counted(out, "network") + " (" + all.whyLeftOut() + ").";
        if (all.used().isEmpty()) {
            return all.pair().label() + " cannot be compared with " + all.pair().opponent() + ". " + leftOut;
        }
        return Words.paragraph(
                "Over " + Words.counted(all.used().size(), "network") + ", the mean speed-up of "
                        + all.pair().label() + " over " + all.pair().opponent() + " is " + tested(all) + ", with "
                        + results(all) + ".",
                all.censoring() == Censoring.NONE ? "" : "Time-outs count at their limit.",
                leftOut,
                within(all, MeanSpeedup.Scope.HELD_OUT)
                        .filter(mean -> !mean.used().isEmpty())
                        .map(mean -> "On the " + mean.used().size() + " held out it is " + tested(mean) + ".")
                        .collect(Collectors.joining()),
                within(all, MeanSpeedup.Scope.BY_GROUP)
                        .map(mean -> "With each of the " + mean.mean().observations() + " groups counted once it is "
                                + tested(mean) + ".")
                        .collect(Collectors.joining()),
                cores(all));
    }

    private static String tested(MeanSpeedup mean) {
        if (Double.isNaN(mean.corrected())) {
            return mean.text();
        }
        String p = Words.ofP(mean.corrected());
        return mean.text() + " (" + (mean.corrected() < Comparison.LEVEL ? "" : "not significant, ")
                + (p.startsWith("<") ? "p " : "p = ") + p + ")";
    }

    static String results(MeanSpeedup mean) {
        int undecided = mean.with(Speedup.Result.UNDECIDED).size();
        List<String> counts = new ArrayList<>();
        for (Speedup.Result result : List.of(Speedup.Result.LOSS, Speedup.Result.DRAW, Speedup.Result.WIN)) {
            if (!mean.with(result).isEmpty()) {
                counts.add(Words.counted(mean.with(result).size(), Names.of(result)));
            }
        }
        if (undecided > 0) {
            counts.add(undecided + " undecided");
        }
        return counts.isEmpty() ? "no result" : Words.listed(counts);
    }

    private static String cores(MeanSpeedup all) {
        double own = all.busyCores(Speedup::row);
        double other = all.busyCores(Speedup::opponent);
        // Less than one busy core shows a loaded machine, and no advantage.
        return Math.max(own, other) / Math.max(1, Math.min(own, other)) > BusyCores.TELLING
                ? "This is not core for core: at the median " + all.pair().label() + " kept " + BusyCores.text(own)
                        + " cores busy, and " + all.pair().opponent() + " " + BusyCores.text(other) + "."
                : "";
    }
}
