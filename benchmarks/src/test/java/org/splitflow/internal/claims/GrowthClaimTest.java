package org.splitflow.internal.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.Work;
import org.splitflow.internal.experiment.Subject;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;

class GrowthClaimTest {
    private static final List<GrowthClaim> CLAIMS = GrowthClaims.all(true);

    private static Finding judged(String id, DoubleUnaryOperator count) {
        GrowthClaim claim =
                CLAIMS.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
        return claim.judge(claim.plan().sizes().stream()
                .map(size -> Row.ended(Status.OK, "")
                        .with(Column.N, size)
                        .with(Column.DEGREE, 4)
                        .with(Column.MAX_DEGREE, 8)
                        .with(Column.SEED, 1)
                        .with(Column.OPERATIONS, count.applyAsDouble(size))
                        .with(Column.MEDIAN_MS, 1.0 + size))
                .toList());
    }

    @Test
    void aTermOfLowerOrderPassesAndTheSameSlopeAsAPowerDoesNot() {
        // Both fit an exponent of about 4.11 on these sizes.
        Finding bent = judged("dense-solve", n -> 2 * Math.pow(n - 2, 4));
        assertThat(bent.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(bent.measured()).contains("levels off", "heading for 4.00", "fits 4.11");
        assertThat(judged("dense-solve", n -> Math.pow(n, 4.11)).verdict()).isEqualTo(Verdict.FAILS);
        assertThat(judged("dense-solve", n -> Math.pow(n - 2, 4) * Math.log(n)).verdict())
                .isEqualTo(Verdict.FAILS);
    }

    @Test
    void aLooseBoundHoldsAndNoiseOrALateTurnDecidesNothing() {
        String id = "solve-in-n-acyclic";
        assertThat(judged(id, n -> 100 * n).verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(judged(id, Math::sqrt).note()).contains("loose");
        assertThat(judged(id, n -> n * (n == 2500 || n == 15625 ? 3 : 1)).verdict())
                .isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(judged(id, n -> 3e6 + Math.pow(n, 1.7)).verdict()).isNotEqualTo(Verdict.HOLDS);
        assertThat(judged(id, n -> 30 * Math.pow(n, 1.5))
                        .counterexample()
                        .orElseThrow()
                        .vertexCount())
                .isEqualTo(2500);
    }

    /** The real solver on small networks, with its count spoiled by a factor that outgrows any of the bounds. */
    @Test
    void everyGrowthClaimFailsOnASolverThatWorksTooHard() {
        for (GrowthClaim claim : CLAIMS) {
            List<Row> rows = IntStream.of(8, 12, 20, 36, 56)
                    .mapToObj(step -> spoiledRow(claim, step))
                    .toList();
            Finding finding = claim.judge(rows);
            assertThat(finding.verdict())
                    .as(finding.id() + ": " + finding.measured())
                    .isEqualTo(Verdict.FAILS);
            assertThat(finding.note()).isEqualTo(claim.ifItFails());
        }
    }

    private static Row spoiledRow(GrowthClaim claim, int step) {
        GrowthClaim.Plan plan = claim.plan();
        boolean byDegree = claim.variable() == Column.DEGREE;
        int degree = byDegree ? step : plan.family().defaultDegree();
        Network network = plan.family().generate(byDegree ? 100 : step, degree, 1);
        Flow flow = plan.model()
                .maximum(network, Options.using(Backends.named("per-vertex")).withAlgorithm(plan.algorithm()));
        return Row.ended(Status.OK, "")
                .with(Subject.measure(network))
                .with(Column.N, network.vertexCount())
                .with(Column.DEGREE, degree)
                .with(Column.SEED, 1)
                .with(Column.MEDIAN_MS, 1)
                .with(Column.SOLVES, flow.work().solves() * Math.pow(step, 12))
                .with(Column.OPERATIONS, flow.work().counts().get(Work.OPERATIONS) * Math.pow(step, 12));
    }
}
