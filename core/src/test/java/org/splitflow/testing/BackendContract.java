package org.splitflow.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Algorithm;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.NonStrictFlow;
import org.splitflow.Options;
import org.splitflow.StrictFlow;

/** What every backend must do. Extend it and name the backend; the oracle is exact arithmetic. */
public abstract class BackendContract {
    protected abstract String name();

    private Backend backend() {
        return Backends.named(name());
    }

    /** On networks this small, {@link Algorithm#AUTO} is {@link Algorithm#FAST}. */
    private List<Options> everyWay() {
        return backend().formulations().stream()
                .map(Options.using(backend())::withFormulation)
                .flatMap(options -> Stream.of(Algorithm.FAST, Algorithm.PAPER, Algorithm.NEWTON)
                        .map(options::withAlgorithm))
                .flatMap(options -> options.ordering().isEmpty()
                        ? Stream.of(options)
                        : backend().orderings().stream().map(options::withOrdering))
                .toList();
    }

    @Property(tries = 40, seed = "1")
    protected void findsTheStrictMaximum(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 20) int size,
            @ForAll @IntRange(min = 1, max = 4) int degree) {
        Network network = Samples.random(seed, size, degree);
        Flow exact = ExactFlow.strictMaximum(network);
        for (Options options : everyWay()) {
            Flow flow = StrictFlow.maximum(network, options);
            Flows.assertSame(flow, exact, 1e-9);
            assertThat(flow.bottlenecks()).isEqualTo(exact.bottlenecks());
        }
    }

    @Property(tries = 40, seed = "2")
    protected void runsAlgorithmTwo(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
        Network network = Samples.random(seed, size, 3);
        Flow exact = ExactFlow.nonStrictMaximum(network);
        for (Options options : everyWay()) {
            Flow flow = NonStrictFlow.maximum(network, options);
            Flows.assertSame(flow, exact, 1e-9);
            assertThat(flow.bottlenecks()).isEqualTo(exact.bottlenecks());
            if (options.algorithm() != Algorithm.NEWTON) {
                assertThat(flow.work().rounds()).isEqualTo(exact.work().rounds());
            }
        }
    }

    @Property(tries = 60, seed = "7")
    protected void isRightOrRefusesOnTies(@ForAll HardSamples kind, @ForAll long seed) {
        Network network = kind.generate(seed);
        assertRightOrRefused(ExactFlow.nonStrictMaximum(network), options -> NonStrictFlow.maximum(network, options));
    }

    @Property(tries = 60, seed = "3")
    protected void isRightOrRefusesOnStiffShares(@ForAll long seed, @ForAll @IntRange(min = 3, max = 14) int size) {
        assertRightOrRefused(Samples.stiff(seed, size, 3));
    }

    @Test
    protected void isRightOrRefusesOnTwoBasins() {
        assertRightOrRefused(Samples.basins(10));
        assertRightOrRefused(Samples.basins(60));
    }

    @Test
    protected void ignoresATrapThatNothingFeeds() {
        Network network = Samples.of("a b 1 1", "b a 1 1", "a s 1 0", "s c 5 1", "c t 4 1", "d c 1 1");
        everyWay()
                .forEach(options ->
                        Flows.assertClose(StrictFlow.maximum(network, options).value(), 4, 1e-14));
    }

    /** Whether a refusal on an ill-conditioned network is acceptable. */
    protected boolean mayRefuse() {
        return !backend().isEntrywiseAccurate();
    }

    private void assertRightOrRefused(Network network) {
        assertRightOrRefused(ExactFlow.strictMaximum(network), options -> StrictFlow.maximum(network, options));
    }

    private void assertRightOrRefused(Flow exact, Function<Options, Flow> solver) {
        for (Options options : everyWay()) {
            try {
                Flows.assertSame(solver.apply(options), exact, 1e-8);
            } catch (NoAnswerException refusal) {
                assertThat(mayRefuse()).as(refusal.getMessage()).isTrue();
                assertThat(refusal).hasMessageContaining(name());
            }
        }
    }
}
