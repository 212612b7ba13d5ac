package org.splitflow.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.StrictFlow;
import org.splitflow.Work;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Chains;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.multilevel.CycleSolver;
import org.splitflow.internal.solve.WorkTally;
import org.splitflow.internal.verify.Verifier;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class MultilevelBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "multilevel";
    }

    @Override
    protected boolean mayRefuse() {
        return true;
    }

    private Flow solve(Network network, int threads) {
        return StrictFlow.maximum(network, Options.using(Backends.named(name())).withThreads(threads));
    }

    @Property(tries = 24, seed = "4")
    void keepsItsBoundWhereFlowMixesSlowly(@ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int shape) {
        Network network =
                switch (shape) {
                    case 0 -> Samples.grid(seed, 50);
                    case 1 -> Samples.stiff(seed, 1000, 5);
                    case 2 -> SlowNetworks.clusters(seed, 30, 50, 1e-7);
                    default -> SlowNetworks.web(seed, 100, 40);
                };
        Flows.assertSame(solve(network, 1), StrictFlow.maximum(network, Backends.named("elimination")), 1e-9);
    }

    /** The larger grid is cut in halves for two threads. Sweeps alone would take six times the work per arc on it. */
    @Test
    void isNearlyLinearAndGivesTheSameBitsOnAnyThreads() {
        Network large = Samples.grid(1, 300);
        Flow flow = solve(large, 1);
        assertThat(operationsPerArc(flow)).isLessThan(1.5 * operationsPerArc(solve(Samples.grid(1, 50), 1)));
        Flow shared = solve(large, 3);
        assertThat(IntStream.range(0, large.arcCount()).filter(arc -> flow.on(arc) != shared.on(arc)))
                .isEmpty();
        assertThat(shared.work().counts()).isEqualTo(flow.work().counts());
    }

    private static double operationsPerArc(Flow flow) {
        return (double) flow.work().counts().get(Work.OPERATIONS)
                / flow.network().arcCount();
    }

    @Test
    void oneSetUpServesSeveralInflows() {
        WorkTally tally = new WorkTally(Options.using(Backends.named(name())));
        Chain chain = Chains.band(new Random(1), 3000, 4, 1);
        SparseEquations equations = new SparseEquations(chain, tally);
        CycleSolver cycles = new CycleSolver(chain, equations, tally);
        long[] coarsenings = new long[4];
        for (int i = 0; i < coarsenings.length; i++) {
            double[] inflow = new double[chain.size()];
            inflow[700 * i] = 1;
            double[] levels = cycles.finish(new BoundedIteration(equations, inflow, 1e-10, tally), (done, left) -> true)
                    .orElseThrow();
            double[] truth = Chains.eliminated(chain, inflow);
            IntStream.range(0, truth.length).forEach(vertex -> Flows.assertClose(levels[vertex], truth[vertex], 1e-10));
            coarsenings[i] = tally.work(0).counts().get("coarsenings");
        }
        assertThat(Arrays.stream(coarsenings).distinct()).hasSize(1);
    }

    /** Flow circles 1e30 times in each trap, so no residual in doubles could say how full it is. */
    @Test
    void eliminatesTheTrapsThatRoundingHides() {
        Network network = SlowNetworks.withTraps(1, 10, 1e-30);
        Flow flow = solve(network, 1);
        assertThat(flow.work().methods()).contains("traps eliminated", "multilevel");
        Flows.assertSame(flow, StrictFlow.maximum(network, Backends.named("elimination")), 1e-9);
    }

    /** A queue in a random environment, each of whose 80 lengths is 1e5 times as rare as the one before. */
    @Test
    void followsFlowThatFallsBeyondTheRangeOfDoubles() {
        Random random = new Random(1);
        int states = 60;
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, 1);
        for (int vertex = 0; vertex < 80 * states; vertex++) {
            int first = vertex - vertex % states;
            for (int step : new int[] {1, random.nextInt(states), random.nextInt(states)}) {
                builder.arc("" + vertex, "" + (first + (vertex + step) % states), 1, 1);
            }
            if (vertex >= states) {
                builder.arc("" + (vertex - states), "" + vertex, 1, 1e-5)
                        .arc("" + vertex, "" + (vertex - states), 1, 1);
            }
        }
        Network network = builder.build("0", "t");
        Flow flow = solve(network, 1);
        assertThat(flow.work().methods()).contains("steep layers", "multilevel", "rare states solved apart");
        assertThat(Verifier.largestRelativeError(flow, StrictFlow.maximum(network, Backends.named("elimination"))))
                .isLessThan(1e-9);
    }

    @Test
    void givesNoAnswerWithoutABound() {
        Flows.assertRefused(
                NoAnswerException.Reason.LIMIT,
                "could not bound",
                () -> solve(SlowNetworks.clusters(1, 2, 1800, 1e-40), 1));
    }
}
