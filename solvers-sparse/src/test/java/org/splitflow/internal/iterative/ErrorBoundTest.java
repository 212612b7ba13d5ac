package org.splitflow.internal.iterative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splitflow.internal.chain.Chains.CONTEXT;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Chains;
import org.splitflow.internal.multilevel.CycleSolver;
import org.splitflow.testing.Flows;

/** Compares the error bound with the true error. */
class ErrorBoundTest {
    /** Returns the bound for throughputs that are single doubles. */
    private static double boundOf(Equations equations, double[] inflow, double[] values, double wanted) {
        Throughputs throughputs = throughputs(equations, inflow, values);
        return ErrorBound.of(throughputs, throughputs.residual(), wanted);
    }

    private static Throughputs throughputs(Equations equations, double[] inflow, double[] values) {
        Throughputs throughputs = new Throughputs(equations, inflow);
        System.arraycopy(values, 0, throughputs.high, 0, values.length);
        return throughputs;
    }

    /** The error is put at one vertex, on a range of vertices, or on all of them. */
    @Property(tries = 2000, seed = "1")
    void isNeverBelowTheErrorOfSpoiledLevels(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(30);
        Chain chain = Chains.ring(random, size, 1 + random.nextInt(3), random.nextInt(6));
        if (random.nextBoolean()) {
            Arrays.setAll(chain.leak(), vertex -> 1e-12 * chain.leak()[vertex]);
        }
        double[] inflow = new double[size];
        inflow[random.nextInt(size)] = 1;
        inflow[random.nextInt(size)] += random.nextInt(2) * 1e-3;
        Equations equations = new SparseEquations(chain, CONTEXT);
        double[] throughputs = Chains.eliminated(chain, inflow);
        double error = (random.nextBoolean() ? 1 : -1) * 1e-10;
        int spoiled = 1 + random.nextInt(size);
        Arrays.setAll(
                throughputs,
                vertex -> throughputs[vertex] / equations.unit[vertex] * (vertex < spoiled ? 1 + error : 1));
        double bound = boundOf(equations, inflow, throughputs, 0);
        assertThat(bound / Math.max(0, 1 - bound)).isGreaterThan(0.999 * Math.abs(error));
    }

    /** Each vertex here has only one path from the inflow, so the bound should be close to the true error. */
    @Test
    void isNotIdlyLarge() {
        Chain ring = new Chain(new int[] {0, 1, 2}, new int[] {1, 0}, new double[] {1, 0.5}, new double[] {0, 0.5});
        Equations equations = new SparseEquations(ring, CONTEXT);
        double[] inflow = {1, 0};
        double[] spoiled = {2 * (1 + 1e-9), 2 * (1 + 1e-9)};
        assertThat(boundOf(equations, inflow, spoiled, 0)).isBetween(1e-9, 1.01e-9);
    }

    /** From the inflow, the rounding of throughputs of 1e40 would leave no bound at all. */
    @Test
    void isSmallThoughNearlyNothingLeaks() {
        Chain ring = new Chain(new int[] {0, 1, 2}, new int[] {1, 0}, new double[] {1, 1}, new double[] {0, 1e-40});
        double[] spoiled = {1e40 * (1 + 1e-9), 1e40 * (1 + 1e-9)};
        assertThat(boundOf(new SparseEquations(ring, CONTEXT), new double[] {1, 0}, spoiled, 0))
                .isBetween(1e-9, 2.01e-9);
    }

    /** The first pass reaches vertex 1 over an arc of share 1e-12, and the second over 0→2→1. */
    @Test
    void looksForBetterPathsWhileTheBoundIsTooWeak() {
        Chain chain = new Chain(
                new int[] {0, 2, 3, 4}, new int[] {1, 2, 0, 1}, new double[] {1e-12, 1, 0.5, 1}, new double[] {0, 0.5, 0
                });
        Equations equations = new SparseEquations(chain, CONTEXT);
        double[] inflow = {1, 0, 0};
        Throughputs throughputs = throughputs(equations, inflow, new double[] {2, 2, 2});
        double[] residual = {0, 1e-15, 0};
        assertThat(ErrorBound.of(throughputs, residual, Double.POSITIVE_INFINITY))
                .isGreaterThan(1e-4);
        assertThat(ErrorBound.of(throughputs, residual, 1e-9)).isLessThan(1e-14);
    }

    @Test
    void chargesAHubsDegreeToTheHubAlone() {
        Chain star = new Chain(
                new int[] {0, 3, 4, 5, 6}, new int[] {1, 2, 3, 0, 0, 0}, new double[] {1, 1, 1, 1, 1, 1}, new double[] {
                    1, 0, 0, 0
                });
        assertThat(IntStream.range(0, 4).map(new SparseEquations(star, CONTEXT)::terms))
                .containsExactly(6, 2, 2, 2);
    }

    @Property(tries = 600, seed = "1")
    void holdsOnWhatIterationAccepts(@ForAll long seed, @ForAll boolean byCycles) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(300);
        Chain chain = Chains.ring(random, size, 2 + random.nextInt(4), random.nextInt(12));
        double[] inflow = new double[size];
        inflow[random.nextInt(size)] = 1;
        SparseEquations equations = new SparseEquations(chain, CONTEXT);
        BoundedIteration iteration = new BoundedIteration(equations, inflow, 1e-11, CONTEXT);
        BoundedIteration.Patience patience = (done, left) -> done < 2000;
        Optional<double[]> levels = byCycles
                ? new CycleSolver(chain, equations, CONTEXT).finish(iteration, patience)
                : iteration.bySweeps(patience);
        // jqwik fails a property whose assumption hardly ever holds.
        Assume.that(levels.isPresent());
        double[] truth = Chains.eliminated(chain, inflow);
        IntStream.range(0, size).forEach(vertex -> Flows.assertClose(levels.get()[vertex], truth[vertex], 1e-11));
    }
}
