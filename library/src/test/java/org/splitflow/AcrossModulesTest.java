package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.splitflow.datasets.Family;
import org.splitflow.internal.flow.Model;
import org.splitflow.optimum.NonStrictOptimum;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class AcrossModulesTest {
    private static final Options AUTO = Options.using(Backends.named("auto"));

    @Property(tries = 24, seed = "1")
    void allBackendsAgreeOnEveryFamily(
            @ForAll Family family, @ForAll @IntRange(min = 22, max = 40) int size, @ForAll long seed) {
        Assume.that(family != Family.TANGLED_CASCADE);
        Network network = family.generate(size, 0, seed);
        Flow strict = ExactFlow.strictMaximum(network);
        assertThat(Backends.all())
                .hasSize(12)
                .allSatisfy(backend -> Flows.assertSame(StrictFlow.maximum(network, backend), strict, 1e-9));
    }

    /** The flows of this family span twenty powers of ten, which a small residual alone cannot resolve. */
    @Test
    void onlyTheLibrarysIterationRefusesATangledCascade() {
        Network network = Family.TANGLED_CASCADE.generate(24, 0, 0);
        Flow strict = ExactFlow.strictMaximum(network);
        for (Backend backend : Backends.all()) {
            if (backend.name().equals("ojalgo-iterative")) {
                assertThatThrownBy(() -> StrictFlow.maximum(network, backend)).isInstanceOf(NoAnswerException.class);
            } else {
                Flows.assertSame(StrictFlow.maximum(network, backend), strict, 1e-9);
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void theFourMaximaAreInOrder(@ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int size) {
        Network network = Samples.random(seed, size, 3);
        Bounds bounds = Bounds.of(network, AUTO);
        double[] values = {
            bounds.strict(),
            bounds.nonStrict(),
            NonStrictOptimum.find(network, AUTO).flow().value(),
            bounds.classical()
        };
        for (int i = 1; i < values.length; i++) {
            assertThat(values[i - 1]).isPositive().isLessThanOrEqualTo(values[i] * (1 + 1e-12));
        }
    }

    @Property(tries = 100, seed = "3")
    void unitsNamesAndOrderChangeNothingElse(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 90) int size,
            @ForAll @IntRange(min = -14, max = 18) int exponent) {
        Network network = Samples.random(seed, size, 3);
        BigFraction unit = BigFraction.of(10).pow(exponent);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, network.arcCount()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Network.Builder builder = Network.builder();
        order.forEach(arc -> builder.arc(
                "x" + network.tail(arc),
                "x" + network.head(arc),
                network.exactCapacity(arc).orElseThrow().multiply(unit),
                network.exactShare(arc)));
        Network changed = builder.build("x" + network.source(), "x" + network.sink());
        for (Model model : Model.values()) {
            Flow before = model.maximum(network, AUTO);
            Flow after = model.maximum(changed, AUTO);
            IntStream.range(0, order.size())
                    .forEach(arc ->
                            Flows.assertClose(after.on(arc), unit.doubleValue() * before.on(order.get(arc)), 1e-9));
            assertThat(after.bottlenecks().stream().map(order::get))
                    .containsExactlyInAnyOrderElementsOf(before.bottlenecks());
        }
    }

    @Property(tries = 200, seed = "4")
    void algorithmTwoKeepsStiffShares(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
        Network network = Samples.stiff(seed, size, 3);
        Flow flow = NonStrictFlow.maximum(network, AUTO);
        Flow exact = ExactFlow.nonStrictMaximum(network);
        Flows.assertSame(flow, exact, 1e-9);
    }

    /** Ratios over 600 orders of magnitude, so that products underflow in the middle of a solve. */
    @Property(tries = 400, seed = "5")
    void underflowNeverGivesAWrongFlow(
            @ForAll long seed,
            @ForAll @IntRange(min = 3, max = 7) int size,
            @ForAll Model model,
            @ForAll Algorithm algorithm) {
        Network network = Samples.extreme(seed, size);
        Flow exact = model.exactMaximum(network, Algorithm.FAST);
        for (String backend : List.of("auto", "iterative", "ejml-dense", "per-vertex")) {
            try {
                Flow flow = model.maximum(
                        network, Options.using(Backends.named(backend)).withAlgorithm(algorithm));
                Flows.assertClose(flow.value(), exact.value(), 1e-8);
                IntStream.range(0, network.arcCount())
                        .forEach(arc -> assertThat(flow.on(arc))
                                .isCloseTo(exact.on(arc), within(1e-8 * exact.on(arc) + 1e-290)));
            } catch (NoAnswerException refusal) {
                assertThat(!backend.equals("auto") || exact.value() < Double.MIN_NORMAL)
                        .as(refusal.getMessage())
                        .isTrue();
            }
        }
    }

    @Test
    void aFlowIsFoundWhereOnlyTheStepsTowardItUnderflow() {
        Network network =
                Samples.of("s t inf 1", "s a inf 1e-161", "a t inf 1", "a b inf 1e-161", "b b 1 1", "b t inf 1e-200");
        Flows.assertSame(StrictFlow.maximum(network, AUTO), ExactFlow.strictMaximum(network), 1e-9);
        Network valley = Samples.of(
                "v3 v2 inf 1e-144",
                "v1 s inf 1e179",
                "v1 v2 inf 1e18",
                "v2 v3 inf 1e-144",
                "s t 1 1",
                "s v1 inf 1e179",
                "v4 v3 5e17 1e18",
                "v3 v4 inf 1e18",
                "v2 v1 inf 1e18");
        Flows.assertClose(StrictFlow.maximum(valley, AUTO).value(), 0.5, 1e-12);
    }

    @Test
    void anInterruptedThreadEndsEveryLongCall() {
        Network network = Family.SPILLWAY.generate(400, 0, 1);
        List<Runnable> calls = List.of(
                () -> StrictFlow.maximum(network, AUTO),
                () -> NonStrictFlow.maximum(network, AUTO),
                () -> NonStrictFlow.maximum(network, AUTO.withAlgorithm(Algorithm.NEWTON)),
                () -> ExactFlow.nonStrictMaximum(network),
                () -> ClassicalFlow.maximum(network),
                () -> NonStrictOptimum.find(network, AUTO),
                () -> NonStrictOptimum.find(network, AUTO, Duration.ofDays(1)));
        for (Runnable call : calls) {
            Thread.currentThread().interrupt();
            try {
                Flows.assertRefused(NoAnswerException.Reason.LIMIT, "interrupted", call);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }
    }

    @Test
    void anInterruptInTheMiddleOfTheRoundsEndsThem() {
        List<String> stages = new ArrayList<>();
        Options interrupting = AUTO.withProgress(stage -> {
            stages.add(stage);
            if (stage.equals("round 5")) {
                Thread.currentThread().interrupt();
            }
        });
        try {
            Flows.assertRefused(
                    NoAnswerException.Reason.LIMIT,
                    "interrupted",
                    () -> NonStrictFlow.maximum(Family.SPILLWAY.generate(400, 0, 1), interrupting));
        } finally {
            Thread.interrupted();
        }
        assertThat(stages).endsWith("round 5");
    }

    @Test
    void autoTakesAFatTreesHostsOutFirst() {
        Network fatTree = Family.FAT_TREE.generate(500, 0, 1);
        ToLongFunction<String> operations = backend -> StrictFlow.maximum(fatTree, Backends.named(backend))
                .work()
                .counts()
                .get(Work.OPERATIONS);
        assertThat(operations.applyAsLong("auto"))
                .isLessThan(operations.applyAsLong("iterative"))
                .isLessThanOrEqualTo(operations.applyAsLong("elimination"));
    }

    @Test
    void aLibraryLuIsRefusedWhereOnlyAHiddenBasinIsWrong() {
        Network network = Samples.of("s t 1 1", "s a 1 1e-13", "a b 9 1", "b a 9 3", "b t 1 1e-12");
        Flows.assertRefused(
                NoAnswerException.Reason.FAILED_CHECK,
                "differs",
                () -> StrictFlow.maximum(network, Backends.named("ejml-dense")));
    }
}
