package org.splitflow.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.StrictFlow;
import org.splitflow.internal.verify.Verifier;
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

    /** Each vertex of the path passes on a sixth, so its last has 1e-311 of the flow. */
    @Test
    void reachesAlongAPathBeyondTheRangeOfDoubles() {
        Random random = new Random(1);
        Network.Builder builder = SlowNetworks.expander(random, 1500).arc("5", "p0", 1, 1);
        for (int place = 0; place < 400; place++) {
            builder.arc("p" + place, place < 399 ? "p" + (place + 1) : "0", 1, 1)
                    .arc("p" + place, "" + random.nextInt(1500), 1, 5);
        }
        Network network = builder.build("0", "t");
        Flow flow = StrictFlow.maximum(network, Backends.named(name()));
        assertThat(flow.work().methods()).contains("iterative", "rare states solved apart");
        assertThat(Verifier.largestRelativeError(flow, StrictFlow.maximum(network, Backends.named("elimination"))))
                .isLessThan(1e-9);
        Flows.assertClose(flow.on(6002 + 2 * 379), flow.on(6001) * Math.pow(6, -380), 1e-9);
    }

    @Test
    void givesNoAnswerWithoutABound() {
        Flows.assertRefused(
                NoAnswerException.Reason.LIMIT,
                "could not bound",
                () -> StrictFlow.maximum(Samples.line(400, vertex -> 2), Backends.named(name())));
    }
}
