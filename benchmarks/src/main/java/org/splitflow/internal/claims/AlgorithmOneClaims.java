package org.splitflow.internal.claims;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.splitflow.Algorithm;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Trace;
import org.splitflow.Work;
import org.splitflow.datasets.Family;
import org.splitflow.internal.text.Table;
import org.splitflow.internal.verify.Verifier;

/** What the paper says of Algorithm 1, and of the single solve that replaces it. */
record AlgorithmOneClaims(Trials trials, Solvers solvers) {
    private static final int LADDER_VERTICES = 12;

    List<Finding> all() {
        return List.of(solves(), singleSolve());
    }

    private Flow maximum(Network network, Algorithm algorithm) {
        return solvers.strict(network, algorithm, new Trace() {});
    }

    private int solvesOn(Network network) {
        return maximum(network, Algorithm.PAPER).work().solves();
    }

    private Finding solves() {
        List<Network> networks = new ArrayList<>(trials.of(Family.RANDOM, Family.DENSE));
        IntSummaryStatistics usual = networks.stream().mapToInt(this::solvesOn).summaryStatistics();
        Network ladder = ladder();
        networks.add(ladder);
        return new Finding.Claim(
                        "algorithm-1-solves",
                        "Algorithm 1 solves O(n) systems, as its O(n^5) against O(n^4) for one implies",
                        "solves counted on " + trials.describe(Family.RANDOM, Family.DENSE) + ", and on a worst case",
                        "holds if none takes more than n - 1")
                .onEach(
                        networks,
                        network -> solvesOn(network) < network.vertexCount(),
                        Finding.Notes.ifHolds("One solve settles all the arcs of a vertex."))
                .measuring("mean " + Table.number(usual.getAverage()) + ", most " + usual.getMax()
                        + "; the worst case of " + LADDER_VERTICES + " vertices takes " + solvesOn(ladder));
    }

    /** A path whose self-loops make throughput grow like 4^i while c/p grows like 2^i: each solve settles one arc. */
    private static Network ladder() {
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int i = 0; i < LADDER_VERTICES - 1; i++) {
            builder.arc("v" + i, "v" + (i + 1), Math.pow(0.5, i), 1);
            builder.arc("v" + i, "v" + i, Double.POSITIVE_INFINITY, Math.pow(4, i) - 1);
        }
        return builder.build("v0", "v" + (LADDER_VERTICES - 1));
    }

    private Finding singleSolve() {
        List<Network> networks = trials.of(Family.RANDOM, Family.DENSE);
        double saving = (double) operations(networks, Algorithm.PAPER) / (double) operations(networks, Algorithm.FAST);
        return new Finding.Claim(
                        "remark-3",
                        "Remark 3: one solve gives the flow of Algorithm 1",
                        "both algorithms on " + trials.describe(Family.RANDOM, Family.DENSE),
                        "holds if one solve always gives the same flows within 1e-8")
                .onEach(
                        networks,
                        network -> {
                            Flow fast = maximum(network, Algorithm.FAST);
                            return fast.work().solves() == 1
                                    && Verifier.largestRelativeError(fast, maximum(network, Algorithm.PAPER))
                                            <= Verifier.TOLERANCE;
                        },
                        Finding.Notes.ifHolds("The saving is the number of solves that Algorithm 1 takes."))
                .measuring("it saves a factor of " + Table.number(saving) + " in counted operations");
    }

    private long operations(List<Network> networks, Algorithm algorithm) {
        return networks.stream()
                .mapToLong(
                        network -> maximum(network, algorithm).work().counts().getOrDefault(Work.OPERATIONS, 0L))
                .sum();
    }
}
