package org.splitflow.internal.claims;

import java.util.Arrays;
import java.util.List;
import org.splitflow.Network;
import org.splitflow.ShareDesign;
import org.splitflow.datasets.Family;
import org.splitflow.internal.Names;
import org.splitflow.internal.verify.Verifier;

/** Lemma 4 and Theorem 3. */
final class BoundClaims {
    private static final double[] PLACES_IN_RANGE = {0, 0.3, 0.7, 1};

    private BoundClaims() {}

    static List<Finding> all(Trials trials, Solvers solvers) {
        return List.of(
                lowerBound(
                        trials,
                        solvers,
                        Family.ACYCLIC,
                        Finding.Notes.ifHolds(
                                "No arc of an acyclic network carries more than the value, and some arc is full.")),
                lowerBound(
                        trials,
                        solvers,
                        Family.RANDOM,
                        new Finding.Notes(
                                "",
                                "The paper's bound itself fails: flow that circles can fill an arc at a smaller value.")),
                new Finding.Claim(
                                "theorem-3",
                                "Theorem 3: shares can give any maximum from the smallest capacity to the classical one",
                                "shares designed for both ends and two inner values, and solved exactly, on "
                                        + trials.describe(Family.RANDOM, Family.ACYCLIC),
                                "holds if each maximum is its target within 1e-8")
                        .onEach(
                                trials.of(Family.RANDOM, Family.ACYCLIC),
                                network -> reachesEveryTarget(network, solvers),
                                Finding.Notes.NONE)
                        .noting(
                                "The paper's proof does not say how to find its flow; ours mixes a maximum flow with a walk."));
    }

    private static Finding lowerBound(Trials trials, Solvers solvers, Family family, Finding.Notes notes) {
        return new Finding.Claim(
                        "lemma-4-" + Names.of(family),
                        "Lemma 4: no shares give a maximum below the smallest capacity, on " + Names.of(family)
                                + " networks",
                        "the exact strict maximum of " + trials.describe(family),
                        "holds if it is never below the smallest capacity")
                .onEach(
                        trials.of(family),
                        network -> solvers.exactStrict(network).value()
                                >= ShareDesign.of(network).least(),
                        notes);
    }

    private static boolean reachesEveryTarget(Network network, Solvers solvers) {
        ShareDesign range = ShareDesign.of(network);
        return Arrays.stream(PLACES_IN_RANGE)
                .map(place -> range.least() + place * (range.most() - range.least()))
                .allMatch(target -> Math.abs(solvers.exactStrict(solvers.design(network, target))
                                        .value()
                                - target)
                        <= Verifier.TOLERANCE * target);
    }
}
