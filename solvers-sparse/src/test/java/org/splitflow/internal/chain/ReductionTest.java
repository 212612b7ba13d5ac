package org.splitflow.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.testing.Flows;

class ReductionTest {
    @Property(tries = 60, seed = "1")
    void keepsEveryLevel(@ForAll long seed, @ForAll boolean isBand) {
        Random random = new Random(seed);
        int size = 200 + random.nextInt(200);
        Chain chain = isBand ? Chains.band(random, size, 2, 12) : Chains.ring(random, size, 2, 12);
        double[] inflow =
                random.doubles(size).map(each -> each < 0.1 ? each : 0).toArray();
        Reduction reduction = Reduction.of(chain).orElseThrow();
        double[] levels = reduction.levels(inflow, coreInflow -> Chains.eliminated(reduction.core(), coreInflow));
        double[] truth = Chains.eliminated(chain, inflow);
        IntStream.range(0, size).forEach(vertex -> Flows.assertClose(levels[vertex], truth[vertex], 1e-12));
    }

    @Test
    void takesVerticesOfFourNeighboursInANarrowBand() {
        Chain core = Chains.band(new Random(1), 20_000, 2, 1);
        for (Optional<Reduction> next = Reduction.of(core);
                next.isPresent();
                next = next.get().next()) {
            core = next.get().core();
        }
        assertThat(core.size()).isLessThan(11_000);
    }

    /** Seven in ten vertices have two arcs, and the others eight. */
    @Test
    void paysBeyondTheCacheOnlyWhereSweepsAreSlow() {
        int size = 70_000;
        ChainWriter writer = new ChainWriter(size, 8 * size);
        for (int vertex = 0; vertex < size; vertex++) {
            for (int step = vertex % 10 < 7 ? 2 : 8; step > 0; step--) {
                writer.add((vertex + step) % size, 1);
            }
            writer.endVertex(1);
        }
        assertThat(Reduction.mayBeatSweeps(writer.chain(), () -> true)).isTrue();
        assertThat(Reduction.mayBeatSweeps(writer.chain(), () -> false)).isFalse();
    }

    @Test
    void leavesARandomChainAlone() {
        assertThat(Reduction.of(Chains.ring(new Random(1), 2000, 4, 1))).isEmpty();
    }
}
