package org.splitflow.internal.report;

import java.util.Comparator;
import java.util.List;
import org.splitflow.internal.results.Row;

/**
 * How our default backend fares against one opponent over some networks, as a report would print it.
 *
 * @param scope a group's name, or such as "all" and "held out"
 * @param results the counts of losses, draws and wins, and of any networks that are undecided or left out
 */
public record Standing(String opponent, String scope, String speedup, String results) {
    public static final String OVERALL = "all";
    public static final String HELD_OUT = "held out";

    /** The standings against each rival, with those against the fastest on each network first. */
    public static List<Standing> of(List<Row> rows) {
        List<HeadToHead> pairs = HeadToHead.all(rows, DefaultBaseline.of(NetworkLabels.withoutZeroFlow(rows)));
        return MeanSpeedup.of(pairs).stream()
                .filter(mean -> new Series("", List.of(mean.speedups().get(0).row())).isDefault())
                .sorted(Comparator.comparing(mean -> !mean.pair().opponent().equals(HeadToHead.FASTEST_RIVAL)))
                .map(Standing::of)
                .toList();
    }

    public boolean isAgainstTheFastest() {
        return opponent.equals(HeadToHead.FASTEST_RIVAL);
    }

    private static Standing of(MeanSpeedup mean) {
        int out = mean.with(Speedup.Result.LEFT_OUT).size();
        return new Standing(
                mean.pair().opponent(),
                mean.name(),
                mean.text(),
                MeanFindings.results(mean) + (out == 0 ? "" : "; " + out + " left out"));
    }
}
