package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

class NonStrictFlowTest {
    private static final Options TEXTBOOK = Options.using(new TextbookBackend());

    @Test
    void tracesExampleThree() {
        List<List<Double>> remaining = new ArrayList<>();
        List<Double> added = new ArrayList<>();
        Trace trace = new Trace() {
            @Override
            public void round(
                    List<? extends Number> shares,
                    List<? extends Number> room,
                    List<? extends Number> flows,
                    Number value) {
                remaining.add(
                        room.stream().map(each -> Math.rint(each.doubleValue())).toList());
                added.add(Math.rint(value.doubleValue()));
            }
        };
        Flow flow = NonStrictFlow.maximum(Samples.example3(), TEXTBOOK.withTrace(trace));
        assertThat(added).containsExactly(8.0, 3.0);
        assertThat(remaining.get(1)).containsExactly(12.0, 3.0, 0.0, 2.0, 3.0, 0.0, 3.0, 0.0);
        assertThat(flow.blockage()).contains(new Blockage.DeadEnd(1));
    }

    @Test
    void arcsThatTieUpToRoundingLeaveTogether() {
        // If a→t left alone, a would be a dead end and the flow would stop at 0.6.
        Network network = Samples.of("s a 0.1 1", "s a 0.2 2", "a t 0.3 1", "s t 5 3");
        Flow flow = NonStrictFlow.maximum(network, TEXTBOOK);
        Flows.assertClose(flow.value(), 5.3, 1e-14);
        assertThat(flow.work().rounds()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void oneUnitDecidesWhetherTheFlowStops(Algorithm algorithm) {
        Options options = TEXTBOOK.withAlgorithm(algorithm);
        Network tied = Samples.of("s a 30000 100000", "s a 1 2", "a t 30001 1", "s t 10000000 1");
        assertThat(NonStrictFlow.maximum(tied, options).value()).isEqualTo(10_030_001);
        Flow stopped = NonStrictFlow.maximum(Samples.of("s a 1000000000001 1", "a t 1e12 1", "s t 1e14 1"), options);
        assertThat(stopped.value()).isEqualTo(2e12);
        assertThat(stopped.bottlenecks()).containsExactly(1);
    }

    @Test
    void aTieThatOnlyRoundingMakesDoesNotUnboundTheFlow() {
        assertThat(NonStrictFlow.maximum(Samples.of("s a 10000000000001 1", "a t 1e13 1", "s t inf 1"), TEXTBOOK)
                        .value())
                .isEqualTo(2e13);
    }

    @Test
    void doesNotPruneADeadEnd() {
        Network network = Samples.of("s a 20 1", "s b 20 1", "a t 2 1", "b t 20 1");
        assertThat(NonStrictFlow.maximum(network, TEXTBOOK).value()).isEqualTo(4);
    }

    @Test
    void canBecomeUnbounded() {
        Network network = Samples.of("s t 1 1", "s t inf 1");
        Flows.assertRefused(
                NoAnswerException.Reason.UNBOUNDED, "unbounded", () -> NonStrictFlow.maximum(network, TEXTBOOK));
        Flows.assertRefused(NoAnswerException.Reason.UNBOUNDED, "unbounded", () -> ExactFlow.nonStrictMaximum(network));
        Flows.assertRefused(
                NoAnswerException.Reason.UNBOUNDED,
                "unbounded",
                () -> ExactFlow.nonStrictMaximum(network, Algorithm.NEWTON));
        assertThat(Bounds.of(network, TEXTBOOK))
                .isEqualTo(new Bounds(1, 2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of(), true));
    }
}
