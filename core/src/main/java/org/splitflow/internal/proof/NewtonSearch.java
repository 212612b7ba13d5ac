package org.splitflow.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.solve.WorkTally;

/**
 * Searches for the arcs that are full where Algorithm 2 stops. A step solves with some arcs held, and then holds the
 * arcs that the resulting flow predicts to fill before the stop. Plain steps can cycle, so the search keeps a
 * <em>settled</em> set: arcs that are known to be full at some value, and so stay held. When steps fail, the
 * {@link StepControl} adds fewer arcs to that set. At worst it adds one round of Algorithm 2, which always succeeds. The
 * settled set only grows, so the search always ends.
 */
final class NewtonSearch<P extends ParametricFlow> {
    /** A search is slow after this many steps, and {@link #STEPS_PER_ARC} more for each arc that it has settled. */
    private static final int FREE_STEPS = 16;

    private static final double STEPS_PER_ARC = 0.3;

    /** Where thousands of rounds would still follow, a bad start is no reason to give up. */
    private static final double STEPS_PER_FORESEEN_ARC = 0.05;

    private final LivePart live;
    private final Function<ActiveSet, P> solve;
    private final Lookahead lookahead;

    private BitSet settled = new BitSet();
    private int settlings;
    /** A consistent point on its parametric flow. It is the end if the flow stops there, or if nothing ever stops it. */
    record Found<P>(P parametric, Breakpoint point, boolean isEnd) {}

    /** Lets a caller end the search at a consistent point. */
    @FunctionalInterface
    interface Shortcut {
        Shortcut NONE = (point, isEnd, pace) -> false;

        boolean accepts(Breakpoint point, boolean isEnd, Pace pace);
    }

    /** How the search has come to a point. */
    enum Pace {
        /** It is the point of the initial guess. */
        AT_ONCE,
        QUICKLY,
        /** It has taken so many steps that rounds, which cost far less each, would have been faster. */
        SLOWLY
    }

    NewtonSearch(LivePart live, Function<ActiveSet, P> solve, WorkTally tally) {
        this.live = live;
        this.solve = solve;
        lookahead = new Lookahead(tally);
    }

    /** How many consistent points the search has found. */
    int settlings() {
        return settlings;
    }

    BitSet settled() {
        return settled;
    }

    /**
     * Searches from a guessed set of held arcs to the end of Algorithm 2, unless the shortcut accepts a point before it.
     *
     * @throws OutOfReach if the arithmetic is too coarse or too slow, as when it finds the settled set inconsistent
     */
    Found<P> from(BitSet guess, Shortcut shortcut) {
        StepControl control = new StepControl();
        BitSet held = guess;
        Quotient origin = Quotient.ZERO;
        for (int steps = 1; ; steps++) {
            ActiveSet basis = new ActiveSet(live, held);
            P parametric = solve.apply(basis);
            double[] keys = parametric.keys(origin);
            Breakpoint point = firstFill(basis, parametric, keys);
            if (!point.isConsistent()) {
                if (held.equals(settled)) {
                    throw new OutOfReach();
                }
                held = control.stepFrom(held, new Prediction(live, keys, settled), settled);
                continue;
            }
            boolean isEnd = point.gauge == ParametricFlow.ENDLESS || live.stopsAt(point.full, point.full);
            settlings++;
            int gained = Math.max(0, held.cardinality() - guess.cardinality());
            Pace pace = steps == 1
                    ? Pace.AT_ONCE
                    : steps > FREE_STEPS + STEPS_PER_ARC * gained + STEPS_PER_FORESEEN_ARC * control.foreseen()
                            ? Pace.SLOWLY
                            : Pace.QUICKLY;
            if (shortcut.accepts(point, isEnd, pace)) {
                return new Found<>(parametric, point, false);
            }
            settled = withTies(point);
            // If arcs are in doubt, solve again with them held. That is the worst case, since their whole uncertainty
            // then falls on the other arcs.
            if (isEnd && (point.unsure.isEmpty() || settled.equals(held))) {
                return new Found<>(parametric, point, true);
            }
            origin = point.preciseValue;
            if (isEnd) {
                held = settled;
            } else {
                BitSet predicted = control.startFrom(new Prediction(live, parametric.keys(origin), settled), settled);
                held = lookahead.from(point, settled, control.foreseen()).orElse(predicted);
            }
        }
    }

    /** The point at which the first free arc fills. The keys are rounded, so they only suggest which arc that is. */
    private Breakpoint firstFill(ActiveSet held, ParametricFlow parametric, double[] keys) {
        int[] candidates = Arrays.stream(live.arcs()).filter(held::isFilling).toArray();
        while (true) {
            double least = Arrays.stream(candidates)
                    .mapToDouble(arc -> keys[arc])
                    .min()
                    .orElse(0);
            int[] earliest =
                    Arrays.stream(candidates).filter(arc -> keys[arc] == least).toArray();
            Breakpoint point =
                    parametric.at(earliest.length == 0 ? ParametricFlow.ENDLESS : earliest[earliest.length / 2]);
            candidates = Arrays.stream(candidates).filter(point.overfull::get).toArray();
            if (candidates.length == 0 || point.holdsTooMuch()) {
                return point;
            }
        }
    }

    /** The arcs that are held or full at a point, except those that must stay free to keep the system non-singular. */
    private BitSet withTies(Breakpoint point) {
        double[] keys = new double[live.shares.length];
        Arrays.setAll(keys, arc -> point.full.get(arc) ? 0 : Prediction.NEVER_FULL);
        return new Prediction(live, keys, point.held.arcs()).heldBefore(1);
    }
}
