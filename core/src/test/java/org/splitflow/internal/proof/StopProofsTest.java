package org.splitflow.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.BitSet;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.ExactFlow;
import org.splitflow.Network;
import org.splitflow.NonStrictFlow;
import org.splitflow.Options;
import org.splitflow.internal.arithmetic.Arithmetic;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.arithmetic.WholeNumbers;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.Reference;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.solve.WorkTally;
import org.splitflow.testing.Flows;

/** The proofs about arcs that doubles leave in doubt: {@link Traps} and {@link Circulation}. */
class StopProofsTest {
    /** Far less than twice the precision of a double can see. */
    private static final BigFraction HAIR = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(40));

    private static NewtonSearch.Found<ParametricFlow> endInDoubles(Network network) {
        LivePart live = new LivePart(PackedNetwork.of(network));
        SystemSolver solver = new SystemSolver(Options.using(new Reference()));
        NewtonSearch.Found<ParametricFlow> end = new NewtonSearch<ParametricFlow>(
                        live, held -> new DoubleParametricFlow(held, () -> LowDigits.of(live), solver), solver.tally())
                .from(new BitSet(), NewtonSearch.Shortcut.NONE);
        assertThat(end.point().unsure).isNotEmpty();
        return end;
    }

    private static Budget spent() {
        Budget budget = Budget.small();
        assertThatThrownBy(() -> budget.spend(Integer.MAX_VALUE, 1)).isInstanceOf(OutOfReach.class);
        return budget;
    }

    /** The trap b gets a third of s→a if a has another way out, and else all of it. Its exit takes that, less the lack. */
    private static Network trap(boolean split, BigFraction lack) {
        Network.Builder builder = Network.builder()
                .sharesAsRatios()
                .arc("s", "t", 1000, 1)
                .arc("s", "a", 3, 1)
                .arc("a", "b", Double.POSITIVE_INFINITY, 1)
                .arc("b", "t", BigFraction.of(split ? 1 : 3).subtract(lack), BigFraction.ONE);
        return (split ? builder.arc("a", "t", Double.POSITIVE_INFINITY, 2) : builder).build("s", "t");
    }

    @Test
    void sumsOfCapacitiesProveATrapAtNoCost() {
        assertThat(Traps.areSafe(endInDoubles(trap(false, BigFraction.ZERO)).point(), spent()))
                .isTrue();
    }

    @Test
    void aTrapThatTurnsOnSharesNeedsFractions() {
        Breakpoint point = endInDoubles(trap(true, BigFraction.ZERO)).point();
        assertThatThrownBy(() -> Traps.areSafe(point, spent())).isInstanceOf(OutOfReach.class);
        assertThat(Traps.areSafe(point, Budget.small())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrapThatOverfillsByAHairIsCaught(boolean split) {
        Network network = trap(split, HAIR);
        Breakpoint point = endInDoubles(network).point();
        Flows.assertClose(point.value, 1003, 1e-15);
        assertThat(Traps.areSafe(point, Budget.small())).isFalse();
        Flows.assertClose(
                NonStrictFlow.maximum(network, Options.using(new Reference())).value(), 6, 1e-15);
    }

    /** Both exits of the room {a, b} fill together. The less a sends to b, the less b's exit says of what circles. */
    @ParameterizedTest
    @CsvSource({"1, 1, true", "1e-40, 2, false"})
    void circlingFlowIsPinnedDownOnlyIfItMovesTheArcInDoubt(double across, double entry, boolean pinned) {
        double unlimited = Double.POSITIVE_INFINITY;
        Network network = Network.builder()
                .sharesAsRatios()
                .arc("s", "t", 1000, 1)
                .arc("s", "a", 1, 1)
                .arc("s", "b", entry, entry)
                .arc("a", "t", entry, 1)
                .arc("a", "b", unlimited, across)
                .arc("b", "t", 1, 1)
                .arc("b", "a", unlimited, 1)
                .build("s", "t");
        NewtonSearch.Found<ParametricFlow> end = endInDoubles(network);
        assertThat(end.point().unsure.keySet())
                .anyMatch(arc -> end.point().held.holds(arc) && network.tail(arc) != network.source());
        assertThat(Circulation.isPinnedDown(end.point(), end.parametric())).isEqualTo(pinned);
        ActiveSet held = end.point().held;
        WholeNumbers whole = WholeNumbers.of(held.live().network, held.live().arcs());
        ParametricFlow longer = BigParametricFlow.rounded(
                held, whole, Arithmetic.LONGER.get(0), Budget.large(), new WorkTally(Options.using(new Reference())));
        assertThat(Circulation.isPinnedDown(end.point(), longer)).isEqualTo(pinned);
        Flows.assertSame(
                NonStrictFlow.maximum(network, Options.using(new Reference())),
                ExactFlow.nonStrictMaximum(network),
                1e-9);
    }
}
