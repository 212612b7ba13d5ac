package org.splitflow.internal.strict;

import java.util.function.IntToDoubleFunction;
import org.splitflow.Formulation;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.solve.RareStates;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.system.ArcSystem;
import org.splitflow.internal.system.VertexSystem;

/**
 * One strict flow of a {@link Stage}. All its strict flows are multiples of this one (Theorem 2). It is a function and
 * not an array, since a product costs less than a pass over memory.
 *
 * @param isFaint whether the solve came near the smallest doubles
 */
record UnscaledFlow(IntToDoubleFunction byArc, double value, boolean isFaint) {
    /** Solves the stage's system. Only the arc system uses the fixed arc and its flow. */
    static UnscaledFlow solve(Stage stage, SystemSolver solver, int fixedArc, double fixedFlow) {
        return solver.options().formulation() == Formulation.ARC
                ? ofArcSystem(stage, solver, fixedArc, fixedFlow)
                : ofVertexSystem(stage, solver);
    }

    private static UnscaledFlow ofArcSystem(Stage stage, SystemSolver solver, int fixedArc, double fixedFlow) {
        ArcSystem system = new ArcSystem(stage.graph(), stage.components(), fixedArc, fixedFlow);
        double[] solution = solver.solve(system);
        double[] flows = new double[stage.shares().length];
        double value = 0;
        for (int slot = 0; slot < solution.length; slot++) {
            if (!(solution[slot] >= 0 && solution[slot] < Double.POSITIVE_INFINITY)) {
                throw solver.unusableSolution();
            }
            flows[system.graph().arc()[slot]] = solution[slot];
            value += system.graph().head()[slot] == system.graph().sink() ? solution[slot] : 0;
        }
        return new UnscaledFlow(arc -> flows[arc], value, false);
    }

    private static UnscaledFlow ofVertexSystem(Stage stage, SystemSolver solver) {
        VertexSystem system = VertexSystem.of(stage.graph(), stage.components());
        // Dropping arcs only raises the shares of the others.
        RareStates.Levels levels = RareStates.levels(
                system,
                () -> system.view().toVertices(solver.solve(system)),
                stage.network().leastShare(),
                solver);
        double[] throughputs = levels.byVertex();
        double[] shares = stage.shares();
        int[] tails = stage.network().tails();
        return new UnscaledFlow(arc -> shares[arc] * throughputs[tails[arc]], levels.unit(), levels.areWide());
    }

    double on(int arc) {
        return byArc.applyAsDouble(arc);
    }

    /** The flow, raised if it is faint to the most that it can truly be, so that underflow hides no arc. */
    double atMost(int arc) {
        double flow = on(arc);
        return flow < RareStates.FAINT ? RareStates.FAINT : flow;
    }

    /** The multiple that fills this arc. Any arc that is full within rounding gets exactly its capacity. */
    ArcFlows filling(int tightest, double[] capacities, SystemSolver solver) {
        if (tightest < 0 || on(tightest) < RareStates.FAINT) {
            throw solver.unusableSolution();
        }
        double factor = capacities[tightest] / on(tightest);

        double[] flows = new double[capacities.length];
        Parallel.ranges(solver.options().threads(), flows.length, (from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double flow = factor * on(arc);
                if (flow == Double.POSITIVE_INFINITY) {
                    throw Refusals.outOfRange();
                }
                flows[arc] = ArrayFlow.roundedUp(flow, capacities[arc]);
            }
        });
        return new ArcFlows(flows, factor * value, isFaint);
    }
}
