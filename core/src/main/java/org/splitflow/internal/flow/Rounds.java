package org.splitflow.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.overflow.Settlement;
import org.splitflow.internal.verify.Verifier;

/**
 * Algorithm 2 in doubles: drop the saturated arcs, rescale the shares, add the strict maximum of what is left, and stop at
 * a dead end. Dead ends are never pruned: that would break Definition 6. Rounding can mislead it, so where it ends is
 * only a guess.
 */
final class Rounds {
    private final PackedNetwork network;
    private final Run run;
    private final double[] flows;
    private final double[] filledAt;
    /** The value after each round. */
    private final List<Double> values = new ArrayList<>();

    private double value;

    Rounds(PackedNetwork network, Run run) {
        this.network = network;
        this.run = run;
        flows = new double[network.arcCount()];
        filledAt = new double[flows.length];
        Arrays.fill(filledAt, Double.POSITIVE_INFINITY);
    }

    /** Goes on as far as doubles do, and returns whether a dead end stopped it. */
    boolean advance() {
        UpdatedRounds.advance(this, network, run);
        try {
            for (Stage stage = stage(); stage.deadEnd().isEmpty(); stage = stage()) {
                addStrictMaximum(stage);
            }
            return true;
        } catch (NoAnswerException refusal) {
            if (refusal.reason() == NoAnswerException.Reason.UNBOUNDED
                    || refusal.reason() == NoAnswerException.Reason.OUT_OF_RANGE) {
                return false;
            }
            throw refusal;
        }
    }

    Stage stage() {
        return Stage.leftBy(network, flows);
    }

    private void addStrictMaximum(Stage stage) {
        announce();
        Ray added = StrictMaximum.of(stage, run);
        run.options()
                .trace()
                .ifPresent(trace -> trace.round(
                        Ray.listOf(stage.shares()),
                        Ray.listOf(stage.capacities()),
                        Ray.listOf(added.flows()),
                        added.value()));
        startRound(added.value());
        for (int arc = 0; arc < flows.length; arc++) {
            if (stage.shares()[arc] > 0) {
                add(arc, added.flows()[arc]);
            }
        }
    }

    void announce() {
        run.progress("round " + (values.size() + 1));
    }

    void startRound(double addedValue) {
        value += addedValue;
        values.add(value);
    }

    /** Adds to an open arc, and returns whether that fills it. */
    boolean add(int arc, double amount) {
        flows[arc] = ArrayFlow.roundedUp(flows[arc] + amount, network.capacity(arc));
        if (flows[arc] < network.capacity(arc)) {
            return false;
        }
        filledAt[arc] = Double.isFinite(flows[arc]) ? value : Double.POSITIVE_INFINITY;
        return true;
    }

    double room(int arc) {
        return network.capacity(arc) - flows[arc];
    }

    double[] filledAt() {
        return filledAt;
    }

    double value() {
        return value;
    }

    /** Takes a proven flow for its own. */
    void resumeFrom(Settlement.Result proven) {
        value = proven.value();
        System.arraycopy(proven.flows(), 0, flows, 0, flows.length);
        Arrays.setAll(filledAt, arc -> room(arc) > 0 ? Double.POSITIVE_INFINITY : Math.min(filledAt[arc], value));
    }

    /** The rounds that ended at or below a value. */
    int countUpTo(double end) {
        double limit = end * (1 + Verifier.TOLERANCE);
        return (int) values.stream().filter(after -> after <= limit).count();
    }
}
