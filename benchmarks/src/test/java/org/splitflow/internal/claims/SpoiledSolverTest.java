package org.splitflow.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.splitflow.Algorithm;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Trace;
import org.splitflow.Work;
import org.splitflow.datasets.Family;
import org.splitflow.internal.flow.ArrayFlow;
import org.splitflow.internal.system.ArcSystem;
import org.splitflow.testing.Samples;

/** Every check that is not of growth meets a solver with one fault, and must fail. */
class SpoiledSolverTest {
    private static final Solvers HALVES_EXACT_FLOWS = new Solvers() {
        @Override
        public ExactFlow exactStrict(Network network) {
            return ExactFlow.strictMaximum(Samples.withCapacities(network, capacity -> capacity / 2));
        }
    };
    private static final Solvers STOPS_AFTER_ONE_ROUND = new Solvers() {
        @Override
        public ExactFlow exactNonStrict(Network network) {
            return exactStrict(network);
        }
    };
    private static final Solvers IGNORES_THE_ALGORITHM = new Solvers() {
        @Override
        public Flow strict(Network network, Algorithm algorithm, Trace trace) {
            return REAL.strict(network, Algorithm.FAST, trace);
        }
    };
    private static final Solvers SOLVES_ONCE_FOR_EACH_ARC = new Solvers() {
        @Override
        public Flow strict(Network network, Algorithm algorithm, Trace trace) {
            ArrayFlow flow = (ArrayFlow) REAL.strict(network, algorithm, trace);
            Work work = new Work(network.arcCount(), 0, flow.work().counts(), List.of());
            return new ArrayFlow(network, flow.value(), flow.flows(), flow.blockage(), work);
        }
    };
    private static final Solvers SCALES_ONE_SOLVE_WRONGLY = new Solvers() {
        @Override
        public Flow strict(Network network, Algorithm algorithm, Trace trace) {
            double factor = algorithm == Algorithm.FAST ? 1 - 1e-6 : 1;
            return REAL.strict(Samples.withCapacities(network, capacity -> factor * capacity), algorithm, trace);
        }
    };
    private static final Solvers REPEATS_AN_EQUATION = new Solvers() {
        @Override
        public RealMatrix matrix(ArcSystem system) {
            RealMatrix matrix = REAL.matrix(system);
            matrix.setRow(0, matrix.getRow(1));
            return matrix;
        }
    };
    /** Its wrong answer is still linear in the fixed flow, and has no negative entry. */
    private static final Solvers LOSES_A_FLOW = new Solvers() {
        @Override
        public double[] solve(ArcSystem system) {
            double[] flows = REAL.solve(system);
            flows[1] = 0;
            return flows;
        }
    };

    private static final Solvers KEEPS_THE_OLD_SHARES = new Solvers() {
        @Override
        public Network design(Network network, double value) {
            return network;
        }
    };
    private static final Solvers ALWAYS_FALLS_SHORT = new Solvers() {
        @Override
        public double algorithmTwo(Network network) {
            return 0.999 * REAL.algorithmTwo(network);
        }
    };
    private static final Map<String, Solvers> SPOILERS = Map.ofEntries(
            Map.entry("example-1", HALVES_EXACT_FLOWS),
            Map.entry("example-2", IGNORES_THE_ALGORITHM),
            Map.entry("example-3", STOPS_AFTER_ONE_ROUND),
            Map.entry("theorem-1", REPEATS_AN_EQUATION),
            Map.entry("theorem-2", LOSES_A_FLOW),
            Map.entry("algorithm-1-solves", SOLVES_ONCE_FOR_EACH_ARC),
            Map.entry("remark-3", SCALES_ONE_SOLVE_WRONGLY),
            Map.entry("lemma-4-acyclic", HALVES_EXACT_FLOWS),
            Map.entry("lemma-4-random", HALVES_EXACT_FLOWS),
            Map.entry("theorem-3", KEEPS_THE_OLD_SHARES),
            Map.entry("algorithm-2-overflow", ALWAYS_FALLS_SHORT),
            Map.entry("algorithm-2-overflow-always", ALWAYS_FALLS_SHORT),
            Map.entry("algorithm-2-definition-6-n3", ALWAYS_FALLS_SHORT));

    private static final Trials TRIALS = new Trials(6);

    private static List<Finding> findings(Solvers solvers) {
        return Reproduction.untimedClaims(TRIALS, TRIALS, solvers, 3);
    }

    @Test
    void everyCheckFailsAndDropsItsConclusion() {
        List<Finding> real = findings(Solvers.REAL);
        assertThat(real).extracting(Finding::id).containsExactlyInAnyOrderElementsOf(SPOILERS.keySet());
        Map<Solvers, List<Finding>> spoiled = new HashMap<>();
        for (int i = 0; i < real.size(); i++) {
            Finding finding = spoiled.computeIfAbsent(SPOILERS.get(real.get(i).id()), SpoiledSolverTest::findings)
                    .get(i);
            assertThat(finding.verdict()).as(finding.id()).isEqualTo(Verdict.FAILS);
            assertThat(finding.measured())
                    .as(finding.id())
                    .isNotEqualTo(real.get(i).measured())
                    .doesNotContain("agrees");
            assertThat(finding.note()).doesNotContain("only grow", "settles all", "some arc is full", "The saving");
        }
    }

    @Test
    void oneMissIsEnoughAgainstAlwaysAndNotAgainstMostCases() {
        Trials trials = new Trials(12);
        double first = Solvers.REAL.algorithmTwo(trials.of(Family.RANDOM, 8).get(0));
        Solvers missesOnce = new Solvers() {
            @Override
            public double algorithmTwo(Network network) {
                double value = REAL.algorithmTwo(network);
                return value == first ? 0.999 * value : value;
            }
        };
        assertThat(new OptimalityClaims(trials, missesOnce).all())
                .extracting(Finding::verdict)
                .containsExactly(Verdict.HOLDS, Verdict.FAILS);
    }
}
