package org.splitflow.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Chains;
import org.splitflow.testing.Flows;

class AggregationTest {
    /** Neither merging nor damping may move the answer, so a guess that is right gets a factor of 1 in every group. */
    @Property(tries = 200, seed = "1")
    void theTrueThroughputsNeedNoCorrection(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 6 + random.nextInt(200);
        int powers = random.nextInt(4);
        Chain chain =
                random.nextBoolean() ? Chains.band(random, size, 2, powers) : Chains.ring(random, size, 3, powers);
        double[] inflow = new double[size];
        inflow[0] = 1;
        Layer layer = Layer.of(chain, 1);
        double[] throughputs = Chains.eliminated(chain, inflow);
        Arrays.setAll(throughputs, vertex -> throughputs[vertex] / layer.unit()[vertex]);
        Aggregation aggregation = Aggregation.of(chain, layer.unit(), throughputs, true);
        Layer coarse = Layer.of(aggregation.chain(), 1);
        assertThat(coarse.size()).isLessThanOrEqualTo(size / 2);
        double[] solved = new double[coarse.size()];
        solved[aggregation.group()[0]] = 1;
        new LastLayer(coarse).solve(solved);
        IntStream.range(0, solved.length)
                .forEach(group -> Flows.assertClose(solved[group] * coarse.unit()[group], 1, 1e-9));
    }

    /** The path 0 - 1 - 2 - 3, whose middle link is a thousand times weaker than the others. */
    @Test
    void aWeakLinkIsHardlyDamped() {
        double[] weights = {1, 1, 0.001, 0.001, 1, 1};
        Links path = new Links(3, new int[] {0, 1, 2}, new int[] {1, 2, 3}, weights, new double[4]);
        Damping.apply(path, path.leaving());
        Flows.assertClose(weights[0], 0.6, 1e-12);
        Flows.assertClose(weights[2], 0.001 * (1 - 0.4 * 0.004), 1e-12);
    }

    @Test
    void twoTrapsStayApart() {
        Chain pairs = new Chain(
                new int[] {0, 1, 3, 5, 6},
                new int[] {1, 0, 2, 1, 3, 2},
                new double[] {1, 1, 0.01, 0.01, 1, 1},
                new double[] {0, 0, 0, 1e-9});
        double[] ones = {1, 1, 1, 1};
        int[] group =
                Aggregation.of(pairs, Layer.of(pairs, 1).unit(), ones, true).group();
        assertThat(group).containsExactly(group[0], group[0], 1 - group[0], 1 - group[0]);
    }
}
