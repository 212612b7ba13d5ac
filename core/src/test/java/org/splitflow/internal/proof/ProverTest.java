package org.splitflow.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.Reference;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.testing.Flows;
import org.splitflow.testing.HardSamples;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

/** Each fallback of the proof must run on a network that needs it, and be right there. */
class ProverTest {
    private static final Options PLAIN = Options.using(new Reference());
    /** A path of this many arcs makes a network too large for the first try in fractions. */
    static final int PADDING = 5200;

    /**
     * A two-way line that drifts nine to one toward its first end, entered in the middle. The values at which its arcs
     * fill differ by as little as 9^(−1.5·length), and the flows depend on their order.
     */
    private static Network ruin(int length, int padding) {
        Network.Builder builder =
                Network.builder().sharesAsRatios().arc("0", "t", 3, 9).arc("" + (length - 1), "t", 3, 1);
        for (int i = 0; i + 1 < length; i++) {
            builder.arc("" + i, "" + (i + 1), 10, 1).arc("" + (i + 1), "" + i, 10, 9);
        }
        return Samples.behindPath(builder, "" + length / 2, padding);
    }

    /** The exact flow's network may lack arcs at the end of the other's. */
    private static void assertRight(Flow flow, Flow exact) {
        Flows.assertSame(flow, exact, 1e-9);
        assertThat(flow.bottlenecks()).isEqualTo(exact.bottlenecks());
    }

    @ParameterizedTest
    @CsvSource({"30, 1, fractions", "30, 5200, 60 digits", "60, 5200, 240 digits", "280, 1, fractions"})
    void theCheapestArithmeticThatCanDecideDoes(int length, int padding, String arithmetic) {
        Flow flow = NonStrictFlow.maximum(ruin(length, padding), PLAIN);
        assertThat(flow.work().methods()).contains("settled in " + arithmetic);
        assertRight(
                flow, ExactFlow.nonStrictMaximum(ruin(length, 1), length < 100 ? Algorithm.FAST : Algorithm.NEWTON));
    }

    /** Flow circles for about 2⁸⁰ steps before it leaves, which is too long for the error bound of doubles. */
    @Test
    void thirtyDigitsSettleADeepBasin() {
        Network.Builder builder = Network.builder().sharesAsRatios().arc("80", "t", 1, 1);
        for (int i = 0; i < 80; i++) {
            builder.arc("" + i, "" + (i + 1), 1e30, 1).arc("" + i, "" + Math.max(0, i - 1), 1e30, 2);
        }
        Flow flow = NonStrictFlow.maximum(Samples.behindPath(builder, "0", PADDING), PLAIN);
        assertThat(flow.work().methods()).contains("settled in 30 digits");
        Flows.assertSame(flow, ExactFlow.nonStrictMaximum(flow.network(), Algorithm.NEWTON), 1e-9);
    }

    @Test
    void exactStepsTellApartValuesThatShareHundredsOfDigits() {
        ExactFlow flow = ExactFlow.nonStrictMaximum(ruin(200, 1), Algorithm.NEWTON);
        assertThat(flow.bottlenecks()).hasSize(102);
        assertThat(flow.work().solves()).isLessThan(102 / 4);
    }

    @Test
    void roundsTakeOverWhereDoublesCannotSteer() {
        Flow flow = NonStrictFlow.maximum(ruin(30, PADDING), PLAIN.withAlgorithm(Algorithm.NEWTON));
        assertThat(flow.work().methods()).contains("rounds, since doubles could not steer Newton steps");
        assertRight(flow, ExactFlow.nonStrictMaximum(ruin(30, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"errs", "is singular", "leaves the range"})
    void theReferenceTakesOverFromABackendThatErrsOrRefuses(String fault) {
        Backend spoiled = new Backend() {
            @Override
            public String name() {
                return "spoiled";
            }

            @Override
            public String description() {
                return "a tenth of every solution, or none";
            }

            @Override
            public double[] solve(LinearSystem system, SolveContext context) {
                if (!fault.equals("errs")) {
                    throw fault.equals("is singular") ? Refusals.singular(this) : Refusals.outOfRange();
                }
                return Arrays.stream(new TextbookBackend().solve(system, context))
                        .map(each -> each / 10)
                        .toArray();
            }
        };
        SystemSolver solver = new SystemSolver(Options.using(spoiled));
        Prover.Result result = new Prover(PackedNetwork.of(Samples.example2()), solver)
                .strictMaximum(true)
                .orElseThrow();
        assertThat(solver.tally().work(0).methods()).containsExactly("settled in the reference solver");
        Flows.assertClose(result.value(), 515.0 / 44, 1e-12);
    }

    /** The last arcs of the ladder's lower rail are within 2⁻¹⁵⁰⁰ of full, and any of them ends the flow. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aDecisionThatCannotMoveAFlowIsNotMade(int railArcs) {
        int length = 1500;
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int i = 0; i < length; i++) {
            builder.arc("a" + i, "b" + i, 10, 1).arc("a" + i, i + 1 < length ? "a" + (i + 1) : "t", 10, 1);
            for (int parallel = 0; parallel < railArcs; parallel++) {
                builder.arc("b" + i, i + 1 < length ? "b" + (i + 1) : "t", 10.0 / railArcs, 1);
            }
        }
        Network ladder = Samples.behindPath(builder, "a0", PADDING);
        Flow flow = NonStrictFlow.maximum(ladder, PLAIN.withAlgorithm(Algorithm.NEWTON));
        assertThat(flow.work().methods()).noneMatch(method -> method.startsWith("settled"));
        Flows.assertClose(flow.value(), 10, 1e-15);
        Flows.assertClose(flow.on(100 * (2 + railArcs)), 10 * Math.pow(2, -101), 1e-12);
    }

    @Test
    void misledRoundsAreCorrectedOrResumed() {
        Set<String> methods = new HashSet<>();
        for (HardSamples kind : HardSamples.values()) {
            for (int seed = 0; seed < 100; seed++) {
                Network network = kind.generate(seed);
                Flow exact = ExactFlow.nonStrictMaximum(network);
                for (Algorithm algorithm : List.of(Algorithm.FAST, Algorithm.NEWTON)) {
                    Flow flow = NonStrictFlow.maximum(network, PLAIN.withAlgorithm(algorithm));
                    assertRight(flow, exact);
                    methods.addAll(flow.work().methods());
                }
            }
        }
        assertThat(methods).contains("rounds corrected by Newton steps", "rounds resumed after a proof");
    }
}
