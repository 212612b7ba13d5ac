package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.splitflow.internal.nonstrict.ExactRounds;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

class ExactFlowTest {
    @Test
    void givesThePapersFractions() {
        assertThat(ExactFlow.strictMaximum(Samples.example2()).exactValue()).isEqualTo(BigFraction.of(515, 44));
        assertThat(ExactFlow.nonStrictMaximum(Samples.example2()).exactValue()).isEqualTo(BigFraction.of(137, 11));
    }

    @Test
    void algorithmOneTakesTheSameTwoSolves() {
        ExactFlow flow = new ExactRounds(Samples.example2(), Algorithm.PAPER, null, stage -> {}).strictMaximum();
        assertThat(flow.work().solves()).isEqualTo(2);
        assertThat(flow.bottlenecks()).containsExactly(6);
    }

    @Test
    void matchesTheClosedFormOfALongDriftingLine() {
        // Net flow v along a line where each vertex sends back twice what it sends on: the first arc has (2ⁿ − 1)·v.
        ExactFlow flow = ExactFlow.strictMaximum(Samples.line(1201, vertex -> 2));
        assertThat(flow.exactValue())
                .isEqualTo(
                        BigFraction.of(BigInteger.TEN, BigInteger.TWO.pow(1200).subtract(BigInteger.ONE)));
    }

    @Test
    void separatesWhatRoundingTies() {
        Network network = Samples.of("s a 1 1", "a t 0.9999999999999999 1");
        assertThat(ExactFlow.strictMaximum(network).bottlenecks()).containsExactly(1);
    }

    @Test
    void optionsGiveATraceInFractions() {
        List<Number> addedValues = new ArrayList<>();
        List<Integer> fixedArcs = new ArrayList<>();
        Options options = Options.using(new TextbookBackend())
                .withAlgorithm(Algorithm.PAPER)
                .withTrace(new Trace() {
                    @Override
                    public void solution(int fixedArc, List<? extends Number> flows) {
                        fixedArcs.add(fixedArc);
                    }

                    @Override
                    public void round(
                            List<? extends Number> shares,
                            List<? extends Number> remaining,
                            List<? extends Number> added,
                            Number value) {
                        addedValues.add(value);
                    }
                });
        assertThat(ExactFlow.strictMaximum(Samples.example2(), options).exactValue())
                .isEqualTo(BigFraction.of(515, 44));
        assertThat(fixedArcs).as("the two solutions of the paper's Table 3").containsExactly(4, 6);
        ExactFlow.nonStrictMaximum(Samples.example3(), options);
        assertThat(addedValues).containsExactly(BigFraction.of(8), BigFraction.of(3));
    }

    @Test
    void warnsBeforeLongFractionsAndNotBeforeShortOnes() {
        Options warned = Options.using(new TextbookBackend()).withWarnings(message -> {
            throw new CancellationException(message);
        });
        assertThatThrownBy(() -> ExactFlow.strictMaximum(Samples.random(1, 2000, 4), warned))
                .hasMessageContainingAll("digits", "without --exact");
        assertThatThrownBy(() -> ExactFlow.nonStrictMaximum(Samples.stiff(1, 200, 4), warned))
                .hasMessageContaining("digits");
        assertThat(ExactFlow.strictMaximum(Samples.random(1, 30, 4), warned).value())
                .isPositive();
    }

    @Test
    void reportsEachStageOfALongSolve() {
        List<String> stages = new ArrayList<>();
        ExactFlow.strictMaximum(
                Samples.extreme(1, 12), Options.using(new TextbookBackend()).withProgress(stages::add));
        assertThat(String.join("\n", stages))
                .containsPattern("eliminating vertex \\d+ of 11, with \\d+ digits")
                .contains("substituting vertex", "reducing fraction", "checking the answer");
    }
}
