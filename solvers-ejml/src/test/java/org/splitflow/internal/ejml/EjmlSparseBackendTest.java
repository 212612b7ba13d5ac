package org.splitflow.internal.ejml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.Ordering;
import org.splitflow.StrictFlow;
import org.splitflow.Work;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Samples;

class EjmlSparseBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "ejml-sparse";
    }

    private long fill(Network network, Ordering ordering) {
        Options options = Options.using(Backends.named(name())).withOrdering(ordering);
        return StrictFlow.maximum(network, options).work().counts().get(Work.FILL);
    }

    @Test
    void getsAFillReducingOrderByDefault() {
        Network grid = Samples.grid(1, 60);
        assertThat(Options.using(Backends.named(name())).ordering()).contains(Ordering.FILL_REDUCING);
        assertThat(fill(grid, Ordering.FILL_REDUCING)).isLessThan(fill(grid, Ordering.GIVEN) / 2);
    }

    @Property(tries = 20, seed = "4")
    void anAcyclicNetworkDoesNotFill(@ForAll long seed, @ForAll @IntRange(min = 3, max = 200) int size) {
        Random random = new Random(seed);
        Set<List<Integer>> arcs = new HashSet<>();
        for (int tail = 0; tail < size; tail++) {
            arcs.add(List.of(tail, tail + 1));
            arcs.add(List.of(tail, tail + 1 + random.nextInt(size - tail)));
        }
        Network.Builder builder = Network.builder().sharesAsRatios();
        arcs.forEach(arc -> builder.arc("" + arc.get(0), "" + arc.get(1), 1, 1));
        long offDiagonal = arcs.stream().filter(arc -> arc.get(1) < size).count();
        assertThat(fill(builder.build("0", "" + size), Ordering.FILL_REDUCING)).isEqualTo(size + offDiagonal);
    }
}
