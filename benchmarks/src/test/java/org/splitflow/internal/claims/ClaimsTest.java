package org.splitflow.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Bounds;
import org.splitflow.Options;
import org.splitflow.datasets.Examples;

class ClaimsTest {
    private static final List<Finding> FINDINGS =
            Reproduction.untimedClaims(new Trials(6), new Trials(6), Solvers.REAL);

    @Test
    void onlyLemmaFourFailsAndOnlyWithCycles() {
        assertThat(FINDINGS)
                .filteredOn(finding -> finding.verdict() == Verdict.FAILS)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.id()).isEqualTo("lemma-4-random");
                    Bounds bounds =
                            Bounds.of(finding.counterexample().orElseThrow(), Options.using(Backends.named("auto")));
                    assertThat(bounds.strict()).isLessThan(bounds.smallestCapacity());
                });
    }

    @Test
    void theRebuiltExamplesCannotConfirmTheirTables() {
        assertThat(FINDINGS)
                .filteredOn(finding -> finding.verdict() == Verdict.INCONCLUSIVE)
                .allSatisfy(finding -> assertThat(finding.measured()).startsWith("agrees, but the network was rebuilt"))
                .extracting(Finding::id)
                .containsExactly("example-1", "example-3");
    }

    @Test
    void theOverflowOptimumOfExampleTwoIsThatOfAlgorithmTwo() {
        assertThat(OverflowOptimum.of(Examples.example(2))).isCloseTo(137.0 / 11, within(1e-9));
    }

    @Test
    void clopperPearsonMatchesItsClosedForm() {
        assertThat(OptimalityClaims.lowerLimit(20, 20)).isCloseTo(Math.pow(0.025, 1.0 / 20), within(1e-6));
    }
}
