package org.splitflow.internal.strict;

import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.Algorithm;
import org.splitflow.Blockage;
import org.splitflow.Flow;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.proof.Prover;
import org.splitflow.internal.proof.Ties;
import org.splitflow.internal.solve.Extras;
import org.splitflow.internal.solve.Reference;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.verify.Verifier;

/** The strict maximum: zero if the structure says so, and otherwise by Algorithm 1 or Remark 3. */
public final class StrictMaximum {
    private StrictMaximum() {}

    public static Flow find(PackedNetwork network, SystemSolver solver) {
        Components components = Components.of(network.graph(), solver.options().threads());
        Optional<Blockage> blockage = blockage(network, components);
        if (blockage.isPresent()) {
            return new ArrayFlow(
                    network,
                    0,
                    new double[network.arcCount()],
                    blockage,
                    solver.tally().work(0));
        }
        ArcFlows maximum = beyondUnderflow(
                new Stage(network, network.graph(), components, network.shares(), network.capacities()), solver);
        return new ArrayFlow(
                network,
                maximum.value(),
                maximum.flows(),
                blockage,
                solver.tally().work(0));
    }

    /**
     * The maximum, recomputed in longer numbers if the solve left the range of doubles, or on a small network came
     * near its edge. The flow may fit in doubles even where the intermediate results do not.
     */
    private static ArcFlows beyondUnderflow(Stage stage, SystemSolver solver) {
        ArcFlows maximum;
        try {
            maximum = solved(stage, solver);
        } catch (NoAnswerException refusal) {
            if (refusal.reason() != NoAnswerException.Reason.OUT_OF_RANGE) {
                throw refusal;
            }
            return settled(stage.network(), true, solver).orElseThrow(() -> refusal);
        }
        return stage.network().arcCount() <= Prover.SMALL && (maximum.isFaint() || !maximum.isInRange())
                ? settled(stage.network(), false, solver).orElseGet(maximum::inRange)
                : maximum.inRange();
    }

    private static Optional<ArcFlows> settled(PackedNetwork network, boolean needed, SystemSolver solver) {
        return new Prover(network, solver)
                .strictMaximum(needed)
                .map(found -> new ArcFlows(found.flows(), found.value(), false));
    }

    /** If several arcs are full within the verifier's tolerance, decides which of them really are. */
    public static Flow withTiesSettled(Flow flow, Options options) {
        PackedNetwork network = PackedNetwork.of(flow.network());
        int[] nearlyFull = IntStream.range(0, network.arcCount())
                .filter(arc -> flow.on(arc) > 0 && flow.on(arc) >= network.capacity(arc) * (1 - Verifier.TOLERANCE))
                .toArray();
        if (nearlyFull.length < 2) {
            return flow;
        }
        options.progress().accept("settling ties");
        SystemSolver reference = new SystemSolver(Reference.optionsLike(options));
        return Extras.attempt(
                        () -> Ties.settle(flow, nearlyFull, reference),
                        options,
                        "the flow is verified, but which of its nearly full arcs are bottlenecks is not proven")
                .<Flow>map(found -> new ArrayFlow(network, found.value(), found.flows(), flow.blockage(), flow.work()))
                .orElse(flow);
    }

    /** Why the strict maximum is zero, if it is. */
    public static Optional<Blockage> blockage(PackedNetwork network, Components components) {
        Optional<Blockage> deadEnd = components.deadEnd(network.graph());
        if (deadEnd.isPresent()) {
            return deadEnd;
        }
        double[] capacities = network.capacities();
        for (int arc = 0; network.hasZeroCapacity() && arc < capacities.length; arc++) {
            if (capacities[arc] == 0 && network.share(arc) > 0 && components.reaches(network.tail(arc))) {
                return Optional.of(new Blockage.ZeroCapacity(arc));
            }
        }
        return Optional.empty();
    }

    /** The maximum of a stage that has no dead end. */
    public static ArcFlows of(Stage stage, SystemSolver solver) {
        return solved(stage, solver).inRange();
    }

    private static ArcFlows solved(Stage stage, SystemSolver solver) {
        stage.requireBounded();
        PhaseClock.enter(PhaseClock.BUILDING);
        return solver.options().algorithm() == Algorithm.PAPER
                ? SuccessiveSaturation.maximum(stage, solver)
                : SingleSolve.maximum(stage, solver);
    }
}
