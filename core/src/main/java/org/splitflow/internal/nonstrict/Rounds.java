package org.splitflow.internal.nonstrict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.proof.Prover;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.strict.ArcFlows;
import org.splitflow.internal.strict.Stage;
import org.splitflow.internal.strict.StrictMaximum;
import org.splitflow.internal.verify.Verifier;

/**
 * Algorithm 2 in doubles: drop the saturated arcs, rescale the shares, add the strict maximum of what is left, and stop
 * at a dead end. Dead ends are never pruned: that would break Definition 6. Rounding can mislead the rounds, so their
 * final set of full arcs is only a guess.
 */
final class Rounds {
    /**
     * An arc fills only in a round that adds this part of its capacity. One that creeps toward its capacity, with half
     * of its room left after each round, would otherwise be taken for full by rounding, and end the rounds too early.
     */
    private static final double LEAST_FILLING = 1e-10;

    private final PackedNetwork network;
    private final SystemSolver solver;
    private final double[] flows;
    private final double[] filledAt;
    /** The value after each round. */
    private final List<Double> values = new ArrayList<>();

    private double value;
    private Ending ending = Ending.NOT_YET;
    private @Nullable UpdatedRounds updated;

    /** Whether no round has run since the start or the last proof. */
    private boolean isFresh = true;

    private enum Ending {
        NOT_YET,
        DEAD_END,
        /** The next round is unbounded, or leaves the range of doubles. */
        BEYOND_DOUBLES
    }

    Rounds(PackedNetwork network, SystemSolver solver) {
        this.network = network;
        this.solver = solver;
        flows = new double[network.arcCount()];
        filledAt = new double[flows.length];
        Arrays.fill(filledAt, Double.POSITIVE_INFINITY);
    }

    /** Adds a round, or returns false since none can follow. */
    boolean advance() {
        if (ending == Ending.NOT_YET && isFresh) {
            isFresh = false;
            updated = UpdatedRounds.of(this, network, solver).orElse(null);
        }
        if (updated != null && !updated.advance()) {
            updated = null;
        }
        if (updated == null && ending == Ending.NOT_YET) {
            ending = advanceAfresh();
        }
        return !haveEnded();
    }

    private Ending advanceAfresh() {
        Stage stage = stage();
        if (stage.deadEnd().isPresent()) {
            return Ending.DEAD_END;
        }
        try {
            addStrictMaximum(stage);
            return Ending.NOT_YET;
        } catch (NoAnswerException refusal) {
            if (refusal.reason() == NoAnswerException.Reason.UNBOUNDED
                    || refusal.reason() == NoAnswerException.Reason.OUT_OF_RANGE) {
                return Ending.BEYOND_DOUBLES;
            }
            throw refusal;
        }
    }

    /** Runs rounds until none can follow, and returns whether that is at a dead end. */
    boolean finish() {
        while (!haveEnded()) {
            advance();
        }
        return ending == Ending.DEAD_END;
    }

    boolean haveEnded() {
        return ending != Ending.NOT_YET;
    }

    boolean areUpdated() {
        return updated != null;
    }

    Stage stage() {
        double[] rooms = new double[flows.length];
        Arrays.setAll(rooms, this::room);
        return Stage.withRooms(network, rooms);
    }

    private void addStrictMaximum(Stage stage) {
        announce();
        ArcFlows added = StrictMaximum.of(stage, solver);
        solver.options()
                .trace()
                .ifPresent(trace -> trace.round(
                        Stage.listOf(stage.shares()),
                        Stage.listOf(stage.capacities()),
                        Stage.listOf(added.flows()),
                        added.value()));
        startRound(added.value());
        for (int arc = 0; arc < flows.length; arc++) {
            if (stage.shares()[arc] > 0) {
                add(arc, added.flows()[arc]);
            }
        }
    }

    void announce() {
        solver.tally().progress("round " + (values.size() + 1));
    }

    void startRound(double addedValue) {
        value += addedValue;
        values.add(value);
    }

    /** Adds flow to an open arc, and returns whether that fills it. */
    boolean add(int arc, double amount) {
        double capacity = network.capacity(arc);
        flows[arc] = ArrayFlow.roundedUp(flows[arc] + amount, capacity);
        if (flows[arc] < capacity) {
            return false;
        }
        if (amount < LEAST_FILLING / 2 * capacity) {
            flows[arc] = Math.nextDown(capacity);
            return false;
        }
        filledAt[arc] = Double.isFinite(flows[arc]) ? value : Double.POSITIVE_INFINITY;
        return true;
    }

    /** What the arc must get in one round to fill; 0 if it is full. */
    double room(int arc) {
        double room = network.capacity(arc) - flows[arc];
        double least = LEAST_FILLING * network.capacity(arc);
        return room > 0 && room < least ? least : room;
    }

    double[] filledAt() {
        return filledAt;
    }

    double value() {
        return value;
    }

    /** Replaces the current flow by a proven one, from which the next round starts. */
    void resumeFrom(Prover.Result proven) {
        value = proven.value();
        ending = Ending.NOT_YET;
        updated = null;
        isFresh = true;
        System.arraycopy(proven.flows(), 0, flows, 0, flows.length);
        Arrays.setAll(filledAt, arc -> room(arc) > 0 ? Double.POSITIVE_INFINITY : Math.min(filledAt[arc], value));
    }

    /** The number of rounds that ended at or below this value, within the verifier's tolerance. */
    int countUpTo(double end) {
        double limit = end * (1 + Verifier.TOLERANCE);
        return (int) values.stream().filter(after -> after <= limit).count();
    }
}
