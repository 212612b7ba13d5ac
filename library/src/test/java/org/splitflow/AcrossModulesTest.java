package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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
        Network network = family.generate(size, 0, seed);
        Flow strict = ExactFlow.strictMaximum(network);
        assertThat(Backends.all())
                .hasSize(11)
                .allSatisfy(backend -> Flows.assertSame(StrictFlow.maximum(network, backend), strict, 1e-9));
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
        double unit = Math.pow(10, exponent);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, network.arcCount()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Network.Builder builder = Network.builder();
        order.forEach(arc -> builder.arc(
                "x" + network.tail(arc), "x" + network.head(arc), unit * network.capacity(arc), network.share(arc)));
        Network changed = builder.build("x" + network.source(), "x" + network.sink());
        for (Model model : Model.values()) {
            Flow before = model.maximum(network, AUTO);
            Flow after = model.maximum(changed, AUTO);
            IntStream.range(0, order.size())
                    .forEach(arc -> Flows.assertClose(after.on(arc), unit * before.on(order.get(arc)), 1e-9));
            assertThat(after.bottlenecks().stream().map(order::get))
                    .containsExactlyInAnyOrderElementsOf(before.bottlenecks());
        }
    }

    @Property(tries = 200, seed = "4")
    void algorithmTwoKeepsStiffShares(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
        Network network = Samples.stiff(seed, size, 3);
        Flow flow = NonStrictFlow.maximum(network, AUTO);
        Flow exact = ExactFlow.nonStrictMaximum(network);
        // A round takes flows from capacities, so a flow that is such a difference is accurate only beside them.
        IntStream.range(0, network.arcCount())
                .forEach(
                        arc -> assertThat(flow.on(arc)).isCloseTo(exact.on(arc), within(1e-9 * network.capacity(arc))));
    }

    @Test
    void autoDoesNotTakeAFatTreesHostsForFill() {
        assertThat(StrictFlow.maximum(Family.FAT_TREE.generate(500, 0, 1), AUTO)
                        .work()
                        .methods())
                .containsExactly("elimination");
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
