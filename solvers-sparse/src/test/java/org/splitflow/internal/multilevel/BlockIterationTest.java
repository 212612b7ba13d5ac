package org.splitflow.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.Options;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainWriter;
import org.splitflow.internal.chain.Chains;
import org.splitflow.internal.solve.WorkTally;
import org.splitflow.internal.sparse.AutoBackend;
import org.splitflow.testing.Flows;

class BlockIterationTest {
    /** Rings with chords, whose vertices each have a weak arc to anywhere. Only the last vertex leaks. */
    private static Chain rings(Random random, int count, int size, double weak) {
        ChainWriter writer = new ChainWriter(count * size, 3 * count * size);
        for (int vertex = 0; vertex < count * size; vertex++) {
            int first = vertex - vertex % size;
            writer.add(first + (vertex + 1) % size, 1);
            writer.add(first + random.nextInt(size), random.nextDouble());
            writer.add(
                    vertex == first ? (first + size) % (count * size) : random.nextInt(count * size),
                    weak * random.nextDouble());
            writer.endVertex(vertex + 1 == count * size ? weak : 0);
        }
        return writer.chain();
    }

    private static Optional<double[]> solve(Chain chain, double weak, double[] inflow, double error, WorkTally tally) {
        BlockIteration.Solvers exactly = (part, partOfError, isReused) -> fed -> Chains.eliminated(part, fed);
        return new BlockIteration(chain, Blocks.of(chain, weak).orElseThrow(), exactly, tally).levels(inflow, error);
    }

    /** A loose bound stops the passes while their error can still be seen. */
    @Property(tries = 400, seed = "1")
    void keepsWhateverBoundItIsGiven(@ForAll long seed) {
        Random random = new Random(seed);
        double weak = Math.pow(10, -2 - 6 * random.nextDouble());
        Chain chain = rings(random, 2 + random.nextInt(6), 2 + random.nextInt(70), weak);
        double[] inflow = new double[chain.size()];
        inflow[random.nextInt(inflow.length)] = 1;
        double error = Math.pow(10, -2 - random.nextInt(9));
        Optional<double[]> levels = solve(chain, weak, inflow, error, Chains.CONTEXT);
        // jqwik fails a property whose assumption hardly ever holds.
        Assume.that(levels.isPresent());
        double[] truth = Chains.eliminated(chain, inflow);
        IntStream.range(0, truth.length)
                .forEach(vertex -> Flows.assertClose(levels.get()[vertex], truth[vertex], error));
    }

    @Test
    void givesUpWhereTheBlocksAreNotFarApart() {
        Chain chain = rings(new Random(1), 30, 200, 0.45);
        double[] inflow = new double[chain.size()];
        inflow[0] = 1;
        WorkTally tally = new WorkTally(Options.using(new AutoBackend()));
        assertThat(solve(chain, 0.4, inflow, 1e-10, tally)).isEmpty();
        assertThat(tally.work(0).methods()).containsExactly("blocks given up");
    }
}
