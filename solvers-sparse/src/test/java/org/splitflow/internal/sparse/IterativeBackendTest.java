package org.splitflow.internal.sparse;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.StrictFlow;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class IterativeBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "iterative";
    }

    @Override
    protected boolean mayRefuse() {
        return true;
    }

    @Property(tries = 10, seed = "4")
    void keepsItsBoundOnLargerNetworks(@ForAll long seed, @ForAll @IntRange(min = 200, max = 2000) int size) {
        Network network = Samples.random(seed, size, 4);
        Flows.assertSame(
                StrictFlow.maximum(network, Backends.named(name())),
                StrictFlow.maximum(network, Backends.named("elimination")),
                1e-9);
    }

    /** Rounding keeps a round on these from its target, and BiCGSTAB diverges if it is left to go on. */
    @Property(tries = 6, seed = "1")
    void startsAnotherRoundWhenOneStalls(@ForAll long seed) {
        Network network = SlowNetworks.clusters(seed, 40, 100, 1e-3);
        Flows.assertSame(
                StrictFlow.maximum(network, Backends.named(name())),
                StrictFlow.maximum(network, Backends.named("multilevel")),
                2e-9);
    }

    @Test
    void givesNoAnswerWithoutABound() {
        Flows.assertRefused(
                NoAnswerException.Reason.LIMIT,
                "could not bound",
                () -> StrictFlow.maximum(Samples.line(400, vertex -> 2), Backends.named(name())));
    }
}
