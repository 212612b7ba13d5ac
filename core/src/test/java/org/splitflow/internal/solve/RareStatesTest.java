package org.splitflow.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.StrictFlow;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.proof.Prover;
import org.splitflow.internal.system.VertexSystem;
import org.splitflow.internal.verify.Verifier;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

/** Every network here is too large for the proof in fractions, which would otherwise mend its flows. */
class RareStatesTest {
    private static final Options PLAIN = Options.using(new Reference());

    /** A two-way line that hangs off the source, with these ratios back for a ratio of 1 on. */
    private static Network.Builder sideLine(int length, double capacity, IntToDoubleFunction back) {
        Network.Builder builder = Network.builder().sharesAsRatios().arc("0", "t", capacity, 1);
        for (int i = 0; i < length; i++) {
            builder.arc("" + i, "" + (i + 1), capacity, 1).arc("" + (i + 1), "" + i, capacity, back.applyAsDouble(i));
        }
        return builder;
    }

    private static Network large(Network.Builder builder) {
        return Samples.behindPath(builder, "0", Prover.SMALL);
    }

    private static Flow assertRight(int length, double capacity, IntToDoubleFunction back) {
        Flow exact = ExactFlow.strictMaximum(sideLine(length, capacity, back).build("0", "t"));
        Flow flow = StrictFlow.maximum(large(sideLine(length, capacity, back)), PLAIN);
        assertThat(Verifier.largestRelativeError(exact, flow)).isLessThan(1e-12);
        return flow;
    }

    @Test
    void aTailKeepsItsDigitsAsFarAsDoublesReach() {
        Flow flow = assertRight(100, 1, vertex -> 1 << 20);
        assertThat(flow.work().methods()).containsExactly("rare states solved apart");
        Flows.assertClose(flow.on(1 + 2 * 48), Math.pow(2, -20 * 48), 1e-12);
    }

    /** The busiest vertex has 2³⁰⁰ times the value, so its products underflow long before the flows do. */
    @Test
    void aTailBehindABusyVertexDoesToo() {
        Flow flow = assertRight(100, 0x1p300, vertex -> vertex < 15 ? 0x1p-20 : 0x1p20);
        assertThat(flow.work().methods()).containsExactly("rare states solved apart");
    }

    @Test
    void aBasinBehindAnUnderflowHoldsTheBottleneck() {
        Flow flow = assertRight(202, 1, vertex -> vertex < 100 ? 0x1p20 : 0x1p-20);
        assertThat(flow.work().methods()).contains("rare states in wide numbers");
        Flows.assertClose(flow.value(), 0x1p-20, 1e-12);
    }

    /** An iteration cannot converge in such a basin, and says so. */
    @Test
    void theLikelyStatesAreSolvedAloneIfABasinSpoilsTheWhole() {
        Network network = large(sideLine(202, 1, vertex -> vertex < 100 ? 0x1p20 : 0x1p-20));
        VertexSystem system = VertexSystem.of(PackedNetwork.of(network).graph());
        SystemSolver solver = new SystemSolver(PLAIN);
        double[] levels = solver.levels(system, inflow -> {
            throw Refusals.outOfRange();
        });
        assertThat(solver.tally().work(0).methods()).startsWith("unlikely states cut off");
        Flows.assertClose(levels[network.tail(2 * 202)], 0x1p20, 1e-12);
    }

    @Test
    void throughputsMayOverflowWhereTheFlowsDoNot() {
        Flow flow = assertRight(56, 0x1p200, vertex -> 0x1p-20);
        assertThat(flow.work().methods()).containsExactly("rare states in wide numbers");
        Flows.assertClose(flow.value(), 0x1p-900, 1e-12);
    }

    @Test
    void aValueBeyondDoublesIsRefusedWithoutLongerNumbers() {
        Options watched = PLAIN.withProgress(stage -> assertThat(stage).doesNotStartWith("step"));
        Network network = large(sideLine(100, 1, vertex -> 0x1p-20));
        Flows.assertRefused(
                NoAnswerException.Reason.OUT_OF_RANGE, "--exact", () -> StrictFlow.maximum(network, watched));
    }

    @Test
    void anOrdinaryLuIsNotHelpedOverABasin() {
        Network network =
                sideLine(202, 1, vertex -> vertex < 100 ? 0x1p20 : 0x1p-20).build("0", "t");
        Flows.assertRefused(
                NoAnswerException.Reason.FAILED_CHECK,
                "textbook",
                () -> StrictFlow.maximum(network, new TextbookBackend()));
    }

    /** The line runs downhill and uphill in stretches of up to 2¹⁶⁰⁰, and never climbs far above its start. */
    @Property(tries = 25, seed = "1")
    void anyLandscapeGivesTheExactFlows(@ForAll long seed) {
        Random random = new Random(seed);
        double[] back = new double[120];
        for (int i = 0, height = 0; i < back.length; ) {
            int slope = height < 0 && random.nextBoolean() ? 40 : -40;
            for (int steps = 1 + random.nextInt(40); steps > 0 && i < back.length && height + slope < 400; steps--) {
                back[i++] = Math.pow(2, -slope);
                height += slope;
            }
        }
        assertRight(back.length, 1, vertex -> back[vertex]);
    }
}
