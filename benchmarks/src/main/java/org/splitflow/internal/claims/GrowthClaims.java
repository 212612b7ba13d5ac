package org.splitflow.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splitflow.Algorithm;
import org.splitflow.datasets.Family;
import org.splitflow.internal.Names;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.results.Column;

/** The paper's complexity claims, with the sizes that test them. */
final class GrowthClaims {
    private static final String GRID_FAILS =
            "The paper's count leaves out the coupling system. Every elimination order needs about"
                    + " n^1.5 operations on a grid (George, 1973), so the bound fails for the paper's method, not just for our order."
                    + " It says nothing of other kinds of algorithm.";
    private static final String RANDOM_FAILS =
            "The coupling system fills in under a minimum-fill heuristic. This refutes the bound for"
                    + " this elimination, and proves nothing of all methods: iteration reaches 1e-9 on these networks in about linear time.";
    private static final String OTHER_FAILS = "This refutes the bound for this elimination order only.";

    private GrowthClaims() {}

    static List<GrowthClaim> all(boolean quick) {
        int seeds = quick ? 1 : 2;
        int steps = quick ? 5 : 6;
        List<GrowthClaim> claims = new ArrayList<>();
        claims.add(inSize(Family.ACYCLIC, ladder(1000, 2.5, steps), seeds, OTHER_FAILS));
        claims.add(inSize(Family.GRID, ladder(900, 2, steps), seeds, GRID_FAILS));
        claims.add(inSize(Family.RANDOM, ladder(250, 1.5, steps), 2, RANDOM_FAILS));
        for (Family family : List.of(Family.ACYCLIC, Family.GRID, Family.RANDOM)) {
            List<Integer> degrees = List.of(8, 12, 20, 36, 56, 80);
            claims.add(new GrowthClaim(
                    "solve-in-d-" + Names.of(family),
                    "One solve takes O(nd^3): cubic in d, on " + Names.of(family) + " networks",
                    Column.DEGREE,
                    3,
                    strict(family, List.of(family == Family.RANDOM ? 300 : 900), degrees, seeds, Algorithm.FAST),
                    OTHER_FAILS));
        }
        claims.add(new GrowthClaim(
                "dense-solve",
                "One solve, and so Remark 3, takes O(n^4) on dense graphs",
                Column.N,
                4,
                strict(Family.DENSE, ladder(45, 1.32, steps), List.of(), seeds, Algorithm.FAST),
                OTHER_FAILS));
        claims.add(new GrowthClaim(
                "dense-algorithm-1",
                "Algorithm 1 takes O(n^5) on dense graphs",
                Column.N,
                5,
                // The number of solves varies from seed to seed, so a trend needs a wide range to show.
                strict(Family.DENSE, ladder(12, 1.7, steps), List.of(), quick ? 2 : 3, Algorithm.PAPER),
                OTHER_FAILS));
        claims.add(new GrowthClaim(
                "algorithm-2-work",
                "Algorithm 2 takes O(m^4)",
                Column.M,
                4,
                new GrowthClaim.Plan(
                        Family.SPILLWAY, ladder(36, 1.7, steps), List.of(), seeds, Model.NONSTRICT, Algorithm.PAPER),
                OTHER_FAILS));
        claims.add(new GrowthClaim(
                "newton-solves",
                "Newton steps reach the flow of Algorithm 2 in O(m^0.5) solves: our claim, where the paper takes O(m) rounds",
                Column.M,
                0.5,
                new GrowthClaim.Plan(
                        Family.SPILLWAY,
                        ladder(100, 3, steps),
                        List.of(),
                        seeds + 1,
                        Model.NONSTRICT,
                        Algorithm.NEWTON),
                "This refutes our claim. The steps still end within a bounded number for each round."));
        return claims;
    }

    private static GrowthClaim inSize(Family family, List<Integer> sizes, int seeds, String ifItFails) {
        return new GrowthClaim(
                "solve-in-n-" + Names.of(family),
                "One solve takes O(nd^3): linear in n, on " + Names.of(family) + " networks",
                Column.N,
                1,
                strict(family, sizes, List.of(4), seeds, Algorithm.FAST),
                ifItFails);
    }

    private static GrowthClaim.Plan strict(
            Family family, List<Integer> sizes, List<Integer> degrees, int seeds, Algorithm algorithm) {
        return new GrowthClaim.Plan(family, sizes, degrees, seeds, Model.STRICT, algorithm);
    }

    private static List<Integer> ladder(int first, double factor, int steps) {
        return IntStream.range(0, steps)
                .mapToObj(step -> (int) Math.round(first * Math.pow(factor, step)))
                .toList();
    }
}
