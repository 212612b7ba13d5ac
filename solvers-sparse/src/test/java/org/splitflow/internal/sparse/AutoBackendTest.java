package org.splitflow.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.SolveContext;
import org.splitflow.StrictFlow;
import org.splitflow.internal.chain.Component;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class AutoBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "auto";
    }

    @Test
    void iteratesWhereFillIsHeavyAndEliminatesWhereItIsNot() {
        Backend auto = Backends.named(name());
        assertThat(StrictFlow.maximum(Samples.random(1, 2000, 4), auto).work().methods())
                .containsExactly("iterative");
        assertThat(StrictFlow.maximum(Samples.grid(1, 40), auto).work().methods())
                .containsExactly("elimination");
    }

    @Test
    void eliminatesAWheelThoughItsOneLayerIsWide() {
        Network.Builder wheel = Network.builder().sharesAsRatios().arc("0", "t", 1, 1);
        for (int i = 0; i < 5000; i++) {
            for (String other : List.of("hub", "" + (i + 1) % 5000)) {
                wheel.arc("" + i, other, 1, 1).arc(other, "" + i, 1, 1);
            }
        }
        assertThat(StrictFlow.maximum(wheel.build("hub", "t"), Backends.named(name()))
                        .work()
                        .methods())
                .containsExactly("elimination");
    }

    @Test
    void iteratesThoughNearlyNothingReachesTheSink() {
        assertSolves(SlowNetworks.clusters(1, 1, 600, 1e-40), "iterative");
    }

    @Test
    void movesOnToCyclesWhereSweepsAreSlow() {
        assertSolves(SlowNetworks.clusters(1, 60, 60, 1e-5), "iterative given up", "multilevel");
    }

    /** No residual could bound the error, since it would have to be below 1e-50. */
    @Test
    void solvesBlocksApartWhereFlowHardlyPassesBetweenThem() {
        assertSolvesBy(SlowNetworks.clusters(1, 2, 1800, 1e-40), "blocks");
    }

    @Property(tries = 6, seed = "5")
    void solvesNestedClustersByBlocks(@ForAll long seed, @ForAll @IntRange(min = 4, max = 9) int decades) {
        assertSolvesBy(SlowNetworks.nested(seed, 4, Math.pow(10, -decades)), "blocks");
    }

    /** Most pairs are next to another, so no trap is small enough to be eliminated alone. */
    @Property(tries = 6, seed = "6")
    void solvesTightPairsByBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        Network.Builder builder = SlowNetworks.expander(random, 1500);
        for (int pair = 0; pair < 500; pair++) {
            double tight = Math.pow(10, 12 + random.nextInt(20));
            builder.arc("" + (pair + 2), "" + (pair + 700), 1, tight).arc("" + (pair + 700), "" + (pair + 2), 2, tight);
        }
        assertSolvesBy(builder.build("0", "t"), "blocks");
    }

    /** Two clusters joined by gates, each of which passes on this part of what it gets. */
    private static Network gated(int size, int gates, double part) {
        Random random = new Random(1);
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, 1e-20);
        for (int vertex = 0; vertex < 2 * size; vertex++) {
            int first = vertex - vertex % size;
            for (int step : new int[] {1, random.nextInt(size), random.nextInt(size), random.nextInt(size)}) {
                builder.arc("" + vertex, "" + (first + (vertex + step) % size), 1 + random.nextInt(100), 1);
            }
            for (int gate = 0; vertex % 3 == 0 && gate <= gates; gate++) {
                String tail = gate == 0 ? "" + vertex : vertex + "/" + gate;
                builder.arc(
                        tail, gate == gates ? "" + (vertex + size) % (2 * size) : vertex + "/" + (gate + 1), 1, part);
                for (int back = 0; back < 5; back++) {
                    builder.arc(tail, "" + (first + random.nextInt(size)), 1, 0.2);
                }
            }
        }
        return builder.build("0", "t");
    }

    @Test
    void triesBlocksLastWhereNoSingleShareIsVeryWeak() {
        assertSolvesBy(gated(1500, 1, 2e-9), "multilevel given up", "blocks");
    }

    @Test
    void eliminatesWhereNoIterationFindsABound() {
        Flow flow = assertSolvesBy(gated(1500, 9, 4e-3), "multilevel given up", "elimination");
        assertThat(flow.work().methods()).doesNotContain("blocks");
    }

    /** A short line joins them, so the middle cut is one vertex. */
    @Test
    void doesNotOrderTwoRandomNetworksForTheirNarrowWaist() {
        Random random = new Random(1);
        int size = 6000;
        Network.Builder builder = SlowNetworks.expander(random, size);
        for (int place = 0; place < 12; place++) {
            String before = place == 0 ? "2" : "q" + place;
            builder.arc(before, "q" + (place + 1), 1, 1).arc("q" + (place + 1), before, 1, 1);
        }
        builder.arc("q12", "b0", 1, 1).arc("b0", "q12", 1, 1);
        for (int arc = 0; arc < 4 * size; arc++) {
            builder.arc("b" + arc % size, "b" + (arc < size ? (arc + 1) % size : random.nextInt(size)), 1, 1);
        }
        List<String> stages = new ArrayList<>();
        StrictFlow.maximum(
                builder.build("0", "t"), Options.using(Backends.named(name())).withProgress(stages::add));
        assertThat(stages)
                .anyMatch(stage -> stage.startsWith("iterating"))
                .noneMatch(stage -> stage.startsWith("ordering"));
    }

    @Test
    void eliminatesAWebGraphWithoutCycles() {
        assertSolves(SlowNetworks.sites(1, 300, 200), "iterative given up", "elimination");
    }

    /** A queue on a random network, with these ratios back for a ratio of 1 on. Each of its arcs has the capacity 1e-3. */
    private static Network withQueue(int length, IntToDoubleFunction back) {
        Network.Builder builder = SlowNetworks.expander(new Random(1), 4000);
        for (int place = 0; place < length; place++) {
            String before = place == 0 ? "7" : "q" + place;
            builder.arc(before, "q" + (place + 1), 1e-3, 1)
                    .arc("q" + (place + 1), before, 1e-3, back.applyAsDouble(place));
        }
        return builder.build("0", "t");
    }

    /** A queue returns all that it gets, so the random network's flows are those without it, and its own are products. */
    private void assertQueue(int length, IntToDoubleFunction back, String... methods) {
        Network network = withQueue(length, back);
        Flow flow = StrictFlow.maximum(network, Backends.named(name()));
        assertThat(flow.work().methods()).contains(methods).doesNotContain("multilevel");
        Flow without = StrictFlow.maximum(withQueue(0, back), Backends.named("iterative"));
        int arcs = without.network().arcCount();
        double scale = flow.value() / without.value();
        IntStream.range(0, arcs).forEach(arc -> Flows.assertClose(flow.on(arc), scale * without.on(arc), 2e-9));
        double power = 0;
        for (int place = 0; place < length; power -= Math.log(back.applyAsDouble(place++)) / Math.log(2)) {
            if (power > -900) {
                Flows.assertClose(flow.on(arcs + 2 * place), flow.on(1 + 7) * Math.pow(2, power), 2e-9);
            }
        }
    }

    @Test
    void eliminatesOnlyTheQueueThatHangsOnARandomNetwork() {
        assertQueue(1500, place -> 2, "thin layers eliminated", "rare states solved apart");
    }

    @Test
    void findsTheBasinAtTheEndOfThatQueue() {
        assertQueue(1210, place -> place < 600 ? 4 : 0.25, "rare states in wide numbers");
    }

    /** This queue is too short to count as thin layers, and no iteration converges in its basin. */
    @Test
    void leavesABasinOutInsteadOfEliminatingTheRandomNetwork() {
        assertQueue(
                24, place -> place < 12 ? 0x1p100 : 0x1p-100, "unlikely states cut off", "rare states in wide numbers");
    }

    private Flow assertSolvesBy(Network network, String... methods) {
        Flow flow = StrictFlow.maximum(network, Backends.named(name()));
        assertThat(flow.work().methods()).contains(methods);
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("elimination")), 1e-9);
        return flow;
    }

    @Test
    void iteratesWhereEliminationRunsOutOfMemory() {
        Network network = Samples.grid(1, 40);
        Flow flow = StrictFlow.maximum(network, withMemory(bytes -> bytes > 400_000, new OutOfMemoryError()));
        assertThat(flow.work().methods()).startsWith("elimination").endsWith("iterative");
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("elimination")), 1e-9);
    }

    @Test
    void goesBackToSweepsWhereNothingElseFits() {
        Network network = SlowNetworks.clusters(1, 40, 100, 1e-3);
        Flow flow = StrictFlow.maximum(
                network,
                withMemory(bytes -> bytes > 900_000, new NoAnswerException(NoAnswerException.Reason.MEMORY, "full")));
        assertThat(flow.work().methods()).startsWith("iterative given up").endsWith("iterative");
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("multilevel")), 2e-9);
    }

    /** The heap is full only while the first method holds its chain. */
    @Test
    void startsAgainWithSweepsAloneWhereItsOwnDoNotFit() {
        Network network = SlowNetworks.clusters(1, 2, 2000, 1);
        AtomicBoolean isFull = new AtomicBoolean(true);
        Flow flow = StrictFlow.maximum(
                network, withMemory(bytes -> bytes > 500_000 && isFull.getAndSet(false), new OutOfMemoryError()));
        assertThat(flow.work().methods()).containsExactly("sweeps for want of memory", "iterative");
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("multilevel")), 2e-9);
    }

    private void assertSolves(Network network, String... methods) {
        assertThat(assertSolvesBy(network, methods).work().methods()).containsExactly(methods);
    }

    /** Returns {@code auto} in a heap that fails when it is asked for some numbers of bytes. */
    private static Backend withMemory(DoublePredicate isTooMuch, Throwable failure) {
        return new ChainBackend() {
            private final AutoBackend auto = new AutoBackend();

            @Override
            public String name() {
                return auto.name();
            }

            @Override
            public String description() {
                return auto.description();
            }

            @Override
            ComponentSolvers.Solver solverFor(Component component, double[] inflows, ComponentSolvers solvers) {
                InvocationHandler cramped = (proxy, method, arguments) -> {
                    if (method.getName().equals("requireMemory") && isTooMuch.test((double) arguments[0])) {
                        throw failure;
                    }
                    return method.invoke(solvers.context(), arguments);
                };
                SolveContext context = (SolveContext) Proxy.newProxyInstance(
                        SolveContext.class.getClassLoader(), new Class<?>[] {SolveContext.class}, cramped);
                return auto.solverFor(
                        component, inflows, new ComponentSolvers(component.whole(), solvers.keep(), context));
            }
        };
    }
}
