package org.splitflow.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.statistics.ClusteredMean;
import org.splitflow.internal.statistics.Estimate;
import org.splitflow.internal.statistics.Interval;
import org.splitflow.internal.text.Table;

/** The statistics across networks. The expected intervals and p-values are those of SciPy's ttest_1samp. */
class MeanSpeedupTest {
    private final List<Row> rows = new ArrayList<>();

    /** Adds a network on which auto takes 10 ms, and klu that many times as long. */
    private void add(String name, String group, double speedup, Row more) {
        rows.add(Runs.listed(name, group, "auto", 10).with(more));
        rows.add(Runs.listed(name, group, "klu", 10 * speedup).with(more));
    }

    private void add(String name, Row auto, Row klu) {
        rows.add(Runs.listed(name, "roads", "auto", 10).with(auto));
        rows.add(Runs.listed(name, "roads", "klu", 10).with(klu));
    }

    private static Row shape(int size, int seed) {
        return Row.EMPTY.with(Column.N, size).with(Column.SEED, seed);
    }

    private static Row timeout(double seconds) {
        return Row.ended(Status.TIMEOUT, "").with(Column.TIMEOUT_S, seconds);
    }

    private List<MeanSpeedup> means() {
        return MeanSpeedup.of(HeadToHead.all(rows, "klu"));
    }

    private static List<Integer> counts(MeanSpeedup mean) {
        return Stream.of(Speedup.Result.values())
                .map(result -> mean.with(result).size())
                .toList();
    }

    @Test
    void agreesWithSciPyAndCountsTheSeedsOfAShapeOnce() {
        Row heldOut = Row.EMPTY.with(Column.PART, "held-out");
        add("a", "roads", 2, Row.EMPTY);
        add("b", "roads", 3, heldOut);
        add("c", "roads", 0.5, Row.EMPTY);
        add("d", "roads", 1, Row.EMPTY);
        add("small-1", "grids", 1, shape(100, 1));
        add("small-2", "grids", 4, shape(100, 2));
        add("large-1", "grids", 8, shape(900, 1).with(heldOut));
        List<MeanSpeedup> means = means();
        assertThat(means)
                .extracting(MeanSpeedup::name)
                .containsExactly("grids", "roads", "all", "all, by group", "held out");
        double[][] expected = {
            {4.000000, 0.000599, 0.295167},
            {1.316074, 0.375185, 0.536244},
            {1.906369, 0.706397, 0.155665},
            {2.294405, 0.001966, 0.375485},
            {4.898979, 0.009636, 0.190573}
        };
        for (int i = 0; i < expected.length; i++) {
            MeanSpeedup mean = means.get(i);
            assertThat(new double[] {
                        mean.value(), mean.mean().estimate().interval().low(), mean.p()
                    })
                    .containsExactly(expected[i], within(1e-5));
        }
        assertThat(counts(means.get(2))).containsExactly(4, 2, 1, 0, 0);
        assertThat(means.get(2).corrected()).isCloseTo(5 * expected[2][2], within(1e-4));
    }

    @Test
    void aRivalsTimeOutIsAWinAndMakesTheMeanALowerBound() {
        add("a", "roads", 2, Row.EMPTY);
        add("b", "roads", 4, Row.EMPTY);
        add("c", Row.EMPTY, timeout(1));
        MeanSpeedup mean = means().get(0);
        assertThat(mean.value()).isCloseTo(Math.cbrt(2 * 4 * 100), within(1e-9));
        assertThat(mean.text()).isEqualTo("≥9 [0.05, ∞]");
        assertThat(counts(mean)).containsExactly(3, 0, 0, 0, 0);
        assertThat(mean.p()).isBetween(0.2, 0.21);
    }

    @Test
    void ourOwnTimeOutIsALossAndLeavesNoTestOfAGain() {
        add("a", "roads", 50, Row.EMPTY);
        add("b", "roads", 50, Row.EMPTY);
        add("c", timeout(0.02), Row.EMPTY);
        add("close", timeout(0.0101), Row.EMPTY);
        MeanSpeedup mean = means().get(0);
        assertThat(mean.text()).startsWith("≤6 [0, ");
        assertThat(counts(mean)).containsExactly(2, 0, 1, 1, 0);
        assertThat(mean.p()).isNaN();

        add("d", Row.EMPTY, timeout(1));
        assertThat(means().get(0).text()).isEqualTo("≈10");
        assertThat(means().get(0).p()).isNaN();
    }

    @Test
    void whatGivesNoBoundIsLeftOutAndCounted() {
        Row missing = Row.ended(Status.SKIPPED, "get it").with(Column.N, "");
        add("a", "roads", 2, Row.EMPTY);
        add("zero", "roads", 1000, Row.EMPTY.with(Column.VALUE, 0));
        add("wrong", Row.ended(Status.WRONG, ""), Row.EMPTY);
        add("large", Row.EMPTY, Row.ended(Status.OUT_OF_MEMORY, ""));
        add("hard", timeout(1), timeout(1));
        add("absent", missing, missing);
        MeanSpeedup mean = means().get(0);
        assertThat(mean.value()).isCloseTo(2, within(1e-9));
        assertThat(counts(mean)).containsExactly(1, 0, 0, 0, 5);
        assertThat(mean.whyLeftOut())
                .isEqualTo("both failed: 1; missing file: 1; opponent out-of-memory: 1; wrong: 1; zero flow: 1");
        assertThat(new MeanFindings(means()).sentences().get(0))
                .isEqualTo("auto has no time on 1 network that klu solved: wrong (wrong).");
    }

    @Test
    void aStandingWithEveryNetworkLeftOutHasNoResult() {
        add("a", Row.ended(Status.WRONG, ""), Row.EMPTY);
        add("b", Row.ended(Status.OUT_OF_MEMORY, ""), Row.EMPTY);
        assertThat(Standing.of(rows)).extracting(Standing::results).containsExactly("no result; 2 left out");
    }

    @Test
    void oneForkDecidesNoNetworkButStillGivesAnIntervalAcrossThem() {
        add("a", "roads", 2, Row.EMPTY.with(Column.FORKS, 1));
        add("b", "roads", 3, Row.EMPTY.with(Column.FORKS, 1));
        assertThat(counts(means().get(0))).containsExactly(0, 0, 0, 2, 0);
        assertThat(means().get(0).mean().estimate().hasInterval()).isTrue();
    }

    @Test
    void autoMeetsEachRivalAndTheFastestOnEachNetwork() {
        add("a", "roads", 2, Row.EMPTY);
        add("b", "roads", 8, Row.EMPTY);
        rows.add(Runs.listed("a", "roads", "mumps", 180));
        rows.add(Runs.listed("b", "roads", "mumps", 5));
        assertThat(means())
                .extracting(mean -> mean.pair().title() + " " + Table.number(mean.value()))
                .containsExactly(
                        "auto against klu 4.00",
                        "auto against mumps 3.00",
                        "auto against the fastest rival 1.00",
                        "mumps against klu 1.33");
        assertThat(new MeanFindings(means()).sentences().get(0))
                .startsWith("auto loses to the fastest rival on 1 of 2 networks. Its worst speed-up is 0.500 ")
                .endsWith("over mumps on b.");
    }

    /**
     * Six shapes of four seeds, whose true mean speed-up is 2. Shapes scatter by 50%, and seeds by 10%. The second
     * figure is the coverage if every seed were taken as independent, and the third that of the lower end when the
     * slowest sixth of the rival's times are cut off.
     */
    @Test
    void theIntervalCoversTheTrueMeanThoughSeedsResembleEachOther() {
        Random random = new Random(1);
        int runs = 1000;
        int[] covered = new int[3];
        Row auto = Runs.listed("a", "grids", "auto", 10);
        for (int run = 0; run < runs; run++) {
            List<Speedup> speedups = new ArrayList<>();
            for (int size = 1; size <= 6; size++) {
                double level = 20 * Math.exp(0.5 * random.nextGaussian());
                for (int seed = 1; seed <= 4; seed++) {
                    Row row = auto.with(shape(size, seed)).with(Column.FORKS, 1);
                    speedups.add(new Speedup(
                            row, row.with(Column.MEDIAN_MS, level * Math.exp(0.1 * random.nextGaussian())), false));
                }
            }
            Interval byShape = intervalOf(speedups);
            Interval naive = Estimate.of(speedups.stream()
                            .mapToDouble(each -> each.estimate().value())
                            .toArray())
                    .interval();
            Interval cutOff = intervalOf(speedups.stream()
                    .map(each -> each.opponent().number(Column.MEDIAN_MS) < 33
                            ? each
                            : new Speedup(each.row(), each.opponent().with(timeout(0.033)), false))
                    .toList());
            covered[0] += byShape.low() <= 2 && 2 <= byShape.high() ? 1 : 0;
            covered[1] += naive.low() <= 2 && 2 <= naive.high() ? 1 : 0;
            covered[2] += cutOff.low() <= 2 ? 1 : 0;
        }
        assertThat(covered[0]).isBetween(930, 970);
        assertThat(covered[1]).isLessThan(750);
        assertThat(covered[2]).isGreaterThan(950);
    }

    private static Interval intervalOf(List<Speedup> speedups) {
        return ClusteredMean.of(MeanSpeedup.byShape(speedups)).estimate().interval();
    }
}
