package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.datasets.Family;
import org.splitflow.internal.verify.Verifier;
import org.splitflow.testing.Flows;

/**
 * Networks large enough to reach the tuned solvers' code for large inputs: tiled sweeps, parallel bands, and
 * {@code ArcStream}.
 */
class LargeShapesTest {
    private static Options options(String backend, int threads) {
        return Options.using(Backends.named(backend)).withThreads(threads);
    }

    @ParameterizedTest
    @CsvSource({
        "CUBE, 8000, 0, iterative",
        "CLUSTERS, 6000, 0, iterative given up; multilevel",
        "MESH, 4000, 0, elimination",
        "POWER_LAW, 5000, 0, iterative",
        "POWER_LAW, 50000, 1, elimination",
        "DENSE, 700, 0, iterative",
        "FAT_TREE, 2500, 0, iterative",
        "ACYCLIC, 100000, 0, substitution"
    })
    void autoChoosesWellAndAgreesWithEliminationOnAnyThreads(Family family, int size, int degree, String methods) {
        Network network = family.generate(size, degree, 1);
        Flow flow = StrictFlow.maximum(network, options("auto", 1));
        assertThat(flow.work().methods()).containsExactly(methods.split("; "));
        assertThat(Verifier.largestRelativeError(StrictFlow.maximum(network, options("auto", 3)), flow))
                .isZero();
        assertThat(Verifier.largestRelativeError(StrictFlow.maximum(network, options("elimination", 3)), flow))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({"34, 12, undamped layers", "30, 15, single cycles", "30, 15, shallower traps eliminated"})
    void multilevelRecoversWhereItsCyclesStall(int seed, int spread, String remedy) {
        Network network = Family.SMALL_WORLD.generate(3000, Family.SMALL_WORLD.defaultDegree(), seed, spread);
        Flow flow = StrictFlow.maximum(network, options("multilevel", 1));
        assertThat(flow.work().methods()).contains(remedy);
        assertThat(Verifier.largestRelativeError(StrictFlow.maximum(network, options("elimination", 1)), flow))
                .isLessThan(1e-9);
    }

    /** Its bound ends just short, and a round that aims at only that much more changes nothing. */
    @Test
    void multilevelAimsDeeperAfterARoundThatGainedNothing() {
        Network network = Family.GRID.generate(102_400, 0, 1, 12);
        Flow flow = StrictFlow.maximum(network, options("multilevel", 1));
        assertThat(Verifier.largestRelativeError(StrictFlow.maximum(network, options("elimination", 1)), flow))
                .isLessThan(1e-9);
    }

    /**
     * This network is too large for elimination, so the checks are the verifier and a solve in another vertex order.
     */
    @Test
    void iterationInSeveralStagesIsTheSameOnAnyThreads() {
        Network network = Family.RANDOM.generate(300_000, 0, 1);
        Flow flow = StrictFlow.maximum(network, options("iterative", 2));
        assertThat(Verifier.largestRelativeError(StrictFlow.maximum(network, options("iterative", 1)), flow))
                .isZero();
        Flows.assertClose(
                StrictFlow.maximum(Family.RANDOM.generateInOrder(300_000, 0, 1), options("auto", 2))
                        .value(),
                flow.value(),
                1e-9);
    }
}
