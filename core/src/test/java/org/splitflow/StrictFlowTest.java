package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

class StrictFlowTest {
    private static final Options TEXTBOOK = Options.using(new TextbookBackend());

    @Test
    void blamesTheStructureForAZeroFlow() {
        Flow trapped = StrictFlow.maximum(Samples.of("s t 5 9", "s a 5 1", "a b 5 1", "b a 5 1"), TEXTBOOK);
        assertThat(trapped.value()).isZero();
        assertThat(trapped.blockage()).contains(new Blockage.DeadEnd(2));
        // The flow that reaches the empty arc is 1e-600 of the value, which no double holds.
        Flow faint = StrictFlow.maximum(Samples.of("s t 5 1", "s a 5 1e-300", "a t 5 1", "a t 0 1e-300"), TEXTBOOK);
        assertThat(faint.blockage()).contains(new Blockage.ZeroCapacity(3));
        assertThat(faint.work().solves()).isZero();
    }

    @Test
    void isUnboundedOnlyIfNoFedArcHasALimit() {
        Flows.assertRefused(
                NoAnswerException.Reason.UNBOUNDED,
                "unbounded",
                () -> StrictFlow.maximum(Samples.of("s t inf 1", "a t 1 1"), TEXTBOOK));
    }

    @Test
    void findsEveryTiedBottleneck() {
        assertThat(StrictFlow.maximum(Samples.of("s a 0.1 1", "s a 0.2 2", "a t 0.3 1"), TEXTBOOK)
                        .bottlenecks())
                .containsExactly(0, 1, 2);
    }

    @Test
    void algorithmOneReproducesTableThree() {
        for (Formulation formulation : Formulation.values()) {
            List<Integer> fixed = new ArrayList<>();
            List<Double> firstArc = new ArrayList<>();
            Trace trace = new Trace() {
                @Override
                public void solution(int fixedArc, List<? extends Number> flows) {
                    fixed.add(fixedArc);
                    firstArc.add(flows.get(0).doubleValue());
                }
            };
            Options options = TEXTBOOK.withAlgorithm(Algorithm.PAPER).withFormulation(formulation);
            Flow flow = StrictFlow.maximum(Samples.example2(), options.withTrace(trace));
            assertThat(fixed).containsExactly(4, 6);
            assertThat(firstArc.get(0)).isCloseTo(20.6, within(1e-12));
            assertThat(flow.value()).isCloseTo(515.0 / 44, within(1e-12));
            assertThat(flow.bottlenecks()).containsExactly(6);
            assertThat(flow.work().solves()).isEqualTo(2);
        }
    }

    /** No backend is on this module's class path, so the comparison is with the core's own elimination. */
    @Test
    void anOrdinaryLuIsCrossCheckedWithoutTheDefaultBackend() {
        assertThat(Backends.all()).isEmpty();
        Network network = Samples.of("s t 1 1", "s a 1 1e-13", "a b 9 1", "b a 9 3", "b t 1 1e-12");
        Flows.assertRefused(
                NoAnswerException.Reason.FAILED_CHECK,
                "differs",
                () -> StrictFlow.maximum(network, new TextbookBackend()));
    }

    @Test
    void anArcThatIsAlmostFullIsNoBottleneck() {
        Flow flow = StrictFlow.maximum(Samples.of("s a 10000000000001 1", "a t 1e13 1"), new TextbookBackend());
        assertThat(flow.bottlenecks()).containsExactly(1);
        assertThat(flow.on(0)).isEqualTo(1e13);
    }
}
