package org.splitflow.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.StrictFlow;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.solve.Extras;
import org.splitflow.internal.solve.Reference;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class TiesTest {
    private static final Options PLAIN = Options.using(new Reference());

    /** Arcs 0 to 2 have these capacities and carry a third of the flow each, from one tail or from three. */
    private static Network thirds(boolean oneTail, int padding, double... capacities) {
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int i = 0; i < 3; i++) {
            builder.arc(oneTail ? "a" : "b" + i, "t", capacities[i], 1);
        }
        for (int i = 0; i < 3 && !oneTail; i++) {
            builder.arc("a", "b" + i, 100, 1);
        }
        return Samples.behindPath(builder.arc("a", "c", 100, 7).arc("c", "a", 100, 1), "a", padding);
    }

    @ParameterizedTest
    @CsvSource({"true, 5200, ''", "false, 5200, ties settled by one refinement", "false, 1, settled in fractions"})
    void theCheapestMeansFindsTheTrueBottlenecks(boolean oneTail, int padding, String method) {
        Network network = thirds(oneTail, padding, 1, 1.000000000000002, 1);
        SystemSolver reference = new SystemSolver(PLAIN);
        Prover.Result result = Ties.settle(Model.STRICT.compute(network, PLAIN), new int[] {0, 1, 2}, reference);
        assertThat(String.join("", reference.tally().work(0).methods())).isEqualTo(method);
        assertThat(result.flows()[1]).isLessThan(network.capacity(1));
        Flow flow = StrictFlow.maximum(network, PLAIN);
        assertThat(flow.bottlenecks()).containsExactly(0, 2);
        Flows.assertSame(flow, ExactFlow.strictMaximum(thirds(oneTail, 1, 1, 1.000000000000002, 1)), 1e-12);
    }

    /** Flow circles in the basins for 2⁸⁰ steps, which doubles cannot bound, and the path rules out longer numbers. */
    @Test
    void aVerifiedFlowOutlivesTiesThatCannotBeSettled() {
        Network.Builder builder =
                Network.builder().sharesAsRatios().arc("x", "y", 1, 1).arc("y", "t", 1, 1);
        int depth = 80;
        for (int i = 0; i < depth; i++) {
            builder.arc("v" + i, i + 1 < depth ? "v" + (i + 1) : "x", Double.POSITIVE_INFINITY, 1);
            builder.arc("v" + i, "v" + Math.max(0, i - 1), Double.POSITIVE_INFINITY, 2);
        }
        List<String> warnings = new ArrayList<>();
        Flow flow = StrictFlow.maximum(
                Samples.behindPath(builder, "v0", ProverTest.PADDING), PLAIN.withWarnings(warnings::add));
        Flows.assertClose(flow.value(), 1, 1e-12);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("the flow is verified", "rounding leaves open", "solve --exact");
    }

    @Test
    void anExtraMayRunOutOfMemoryButAnInterruptEndsTheSolve() {
        List<String> warnings = new ArrayList<>();
        Supplier<String> greedy = () -> {
            throw new OutOfMemoryError("heap");
        };
        assertThat(Extras.attempt(greedy, PLAIN.withWarnings(warnings::add), "no list"))
                .isEmpty();
        assertThat(warnings).containsExactly("no list: heap");
        Thread.currentThread().interrupt();
        try {
            Flows.assertRefused(
                    NoAnswerException.Reason.LIMIT, "interrupted", () -> Extras.attempt(greedy, PLAIN, "no list"));
        } finally {
            Thread.interrupted();
        }
    }
}
