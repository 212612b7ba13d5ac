package org.splitflow.internal.nonstrict;

import java.util.Optional;
import org.splitflow.Algorithm;
import org.splitflow.Options;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.RareStates;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.strict.Stage;
import org.splitflow.internal.system.UpdatingBackend;
import org.splitflow.internal.system.VertexSystem;

/**
 * The rounds of Algorithm 2 on a backend that updates its solve as arcs close. They stop at the first special case: a
 * dead end, an unbounded flow, or a number near the edge of the range of doubles. {@link Rounds} then handles that case
 * with a fresh solve.
 */
record UpdatedRounds(
        Rounds rounds, PackedNetwork network, SystemSolver solver, OpenArcs open, UpdatingBackend.Updates updates) {
    /** Empty if the backend cannot update, for the paper's algorithm, and under a trace. */
    static Optional<UpdatedRounds> of(Rounds rounds, PackedNetwork network, SystemSolver solver) {
        Options options = solver.options();
        if (!(options.backend() instanceof UpdatingBackend backend)
                || options.algorithm() == Algorithm.PAPER
                || options.trace().isPresent()) {
            return Optional.empty();
        }
        Stage stage = rounds.stage();
        if (stage.deadEnd().isPresent()) {
            return Optional.empty();
        }
        VertexSystem system = VertexSystem.of(stage.graph(), stage.components());
        return SystemSolver.inBackend(() -> backend.follow(system.view(), system.inflow(), solver.tally()))
                .map(updates -> new UpdatedRounds(rounds, network, solver, new OpenArcs(stage, updates), updates));
    }

    /** Adds a round, or returns false at a special case. */
    boolean advance() {
        if (!open.allFedReachTheSink()) {
            return false;
        }
        rounds.announce();
        solver.tally().countSolves(1);
        double[] levels = SystemSolver.inBackend(updates::levels);
        double step = largestStep(open.weights(), levels);
        if (!(step > RareStates.FAINT && step < 1 / RareStates.FAINT)) {
            return false;
        }
        add(step, levels);
        return true;
    }

    /** The added value that fills the tightest arc, or NaN if some flow is too small or too large to trust. */
    private double largestStep(double[] weights, double[] levels) {
        int[] tails = network.tails();
        double least = Double.POSITIVE_INFINITY;
        for (int arc = 0; arc < weights.length; arc++) {
            if (weights[arc] > 0) {
                double unitFlow = weights[arc] * levels[tails[arc]];
                if (!(unitFlow > RareStates.FAINT && unitFlow < 1 / RareStates.FAINT)) {
                    return Double.NaN;
                }
                if (rounds.room(arc) < least * unitFlow) {
                    least = rounds.room(arc) / unitFlow;
                }
            }
        }
        return least;
    }

    private void add(double step, double[] levels) {
        int[] tails = network.tails();
        double[] weights = open.weights();
        rounds.startRound(step);
        for (int arc = 0; arc < weights.length; arc++) {
            if (weights[arc] > 0 && rounds.add(arc, step * (weights[arc] * levels[tails[arc]]))) {
                open.close(arc);
            }
        }
    }
}
