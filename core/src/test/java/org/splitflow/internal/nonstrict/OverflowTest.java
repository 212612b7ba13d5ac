package org.splitflow.internal.nonstrict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splitflow.Algorithm;
import org.splitflow.Backend;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.LinearSystem;
import org.splitflow.Network;
import org.splitflow.NonStrictFlow;
import org.splitflow.Options;
import org.splitflow.SolveContext;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.solve.Reference;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

/** The choice between rounds and Newton steps, and the networks that are hardest for each. */
class OverflowTest {
    private static final Options PLAIN = Options.using(new Reference());

    /** Each round fills one leaf, and the maximum is the sum of the capacities. */
    private static Network star(int leaves) {
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int leaf = 1; leaf <= leaves; leaf++) {
            builder.arc("s", "v" + leaf, leaf, 1).arc("v" + leaf, "t", Double.POSITIVE_INFINITY, 1);
        }
        return builder.build("s", "t");
    }

    /** A two-way grid of capacity 1 whose flow drifts east, and leaves by the last row. */
    private static Network crosswind(int side) {
        Network.Builder builder = Network.builder().sharesAsRatios().arc("s", "0", 1e9, 1);
        for (int cell = 0; cell < side * side; cell++) {
            if (cell % side + 1 < side) {
                builder.arc("" + cell, "" + (cell + 1), 1, 10).arc("" + (cell + 1), "" + cell, 1, 1);
            }
            if (cell + side < side * side) {
                builder.arc("" + cell, "" + (cell + side), 1, 1).arc("" + (cell + side), "" + cell, 1, 1);
            } else {
                builder.arc("" + cell, "t", 1, 1);
            }
        }
        return builder.build("s", "t");
    }

    @Test
    void theDefaultEndsWithTheStepsWhereThoseAreFew() {
        Flow flow = NonStrictFlow.maximum(star(2000), PLAIN);
        Flows.assertClose(flow.value(), 2000 * 2001 / 2, 1e-12);
        assertThat(flow.work().methods()).containsExactly("Newton steps");
        assertThat(flow.work().solves()).isLessThan(20);
    }

    @Test
    void theDefaultEndsWithTheRoundsWhereThoseAreFew() {
        Network network = Samples.behindPath(
                Network.builder()
                        .sharesAsRatios()
                        .arc("a", "t", 1, 1)
                        .arc("a", "t", 2, 1)
                        .arc("a", "t", 3, 1),
                "a",
                2000);
        Flow flow = NonStrictFlow.maximum(network, PLAIN);
        Flows.assertClose(flow.value(), 6, 1e-12);
        assertThat(flow.work().methods()).isEmpty();
        assertThat(flow.work().rounds()).isEqualTo(3);
    }

    /** Otherwise a benchmark would time the reference under the backend's name. */
    @Test
    void aBackendThatRefusesStepsStillDoesTheRoundsItself() {
        Backend once = new Backend() {
            @Override
            public String name() {
                return "once";
            }

            @Override
            public String description() {
                return "solves a system for one right-hand side only";
            }

            @Override
            public double[] solve(LinearSystem system, SolveContext context) {
                return new Reference().solve(system, context);
            }

            @Override
            public Prepared prepare(LinearSystem system, SolveContext context) {
                throw Refusals.singular(this);
            }
        };
        Flow flow = NonStrictFlow.maximum(star(510), once);
        assertThat(flow.work().rounds()).isEqualTo(510);
        assertThat(flow.work().methods()).doesNotContain("Newton steps");
    }

    @Test
    void aSmallNetworkKeepsItsRounds() {
        Flow flow = NonStrictFlow.maximum(star(100), PLAIN);
        assertThat(flow.work().rounds()).isEqualTo(100);
        assertThat(flow.work().solves()).isEqualTo(100);
    }

    @Test
    void fractionsTakeStepsByDefaultOnALargeNetworkOnly() {
        assertThat(ExactFlow.nonStrictMaximum(star(600), PLAIN).work().solves()).isLessThan(20);
        assertThat(ExactFlow.nonStrictMaximum(star(30), PLAIN).work().rounds()).isEqualTo(30);
    }

    /** Arcs at the east wall creep to within 1e-12 of their capacity, and never fill. */
    @Test
    void creepingArcsDoNotEndTheRounds() {
        List<String> stages = new ArrayList<>();
        Network network = crosswind(26);
        Flow flow = NonStrictFlow.maximum(
                network, PLAIN.withAlgorithm(Algorithm.FAST).withProgress(stages::add));
        assertThat(stages).filteredOn(stage -> stage.startsWith("step")).hasSize(1);
        assertThat(flow.work().rounds()).isEqualTo(flow.bottlenecks().size());

        Flow bySteps = NonStrictFlow.maximum(network, PLAIN.withAlgorithm(Algorithm.NEWTON));
        assertThat(bySteps.work().methods()).contains("rounds, since Newton steps gained too little");
        Flows.assertSame(bySteps, flow, 1e-9);
        Flows.assertSame(NonStrictFlow.maximum(network, PLAIN), flow, 1e-9);
    }

    /** Flow circles in many small traps, so that most of what a step foresees is wrong. */
    @Test
    void divergingStepsAreGivenUpEarly() {
        int side = 16;
        int steps = 0;
        int rounds = 0;
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            Network.Builder grid = Network.builder().sharesAsRatios();
            for (int cell = 0; cell < side * side; cell++) {
                for (int next :
                        new int[] {cell % side + 1 < side ? cell + 1 : -1, cell + side < side * side ? cell + side : -1
                        }) {
                    for (int way = 0; next >= 0 && way < 2; way++) {
                        grid.arc(
                                "" + (way == 0 ? cell : next),
                                "" + (way == 0 ? next : cell),
                                1 + random.nextInt(100),
                                Math.pow(10, 6 * random.nextDouble()));
                    }
                }
            }
            Network network = grid.build("0", "" + (side * side - 1));
            Flow byRounds = NonStrictFlow.maximum(network, PLAIN.withAlgorithm(Algorithm.FAST));
            Flow bySteps = NonStrictFlow.maximum(network, PLAIN.withAlgorithm(Algorithm.NEWTON));
            Flows.assertSame(bySteps, byRounds, 1e-9);
            steps += bySteps.work().solves();
            rounds += byRounds.work().solves();
        }
        assertThat(steps).isLessThan(2 * rounds);
    }
}
