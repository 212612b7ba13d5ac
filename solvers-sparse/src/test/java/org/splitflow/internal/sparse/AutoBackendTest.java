package org.splitflow.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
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

    /** The bound would need a residual below 1e-50, and either cluster has too many exits to be bypassed. */
    @Test
    void eliminatesWhereNoIterationFindsABound() {
        assertSolves(
                SlowNetworks.clusters(1, 2, 1800, 1e-40),
                "iterative given up",
                "single cycles",
                "multilevel given up",
                "elimination");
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
        Flow flow = StrictFlow.maximum(network, Backends.named(name()));
        assertThat(flow.work().methods()).containsExactly(methods);
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("elimination")), 1e-9);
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
