package org.splitflow.internal.solve;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.splitflow.AbsorbingChain;
import org.splitflow.Backend;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.Ordering;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.system.Feeders;
import org.splitflow.internal.system.ReorderedSystem;
import org.splitflow.internal.system.VertexSystem;

/** Hands linear systems to the options' backend, in the options' formulation and ordering. */
public record SystemSolver(Options options, WorkTally tally) {
    public SystemSolver(Options options) {
        this(options, new WorkTally(options));
    }

    /** A solver on the subtraction-free reference backend, with a tally of its own. */
    public SystemSolver onReference() {
        return new SystemSolver(Reference.optionsLike(options));
    }

    /** The solution by unknown. Counts as one solve. */
    public double[] solve(LinearSystem system) {
        tally.countSolves(1);
        return solveUncounted(system);
    }

    private double[] solveUncounted(LinearSystem system) {
        tally.checkInterrupt();
        if (!reorders()) {
            return checked(() -> options.backend().solve(system, tally), system);
        }
        ReorderedSystem reordered = new ReorderedSystem(system, tally);
        return reordered.inGivenOrder(checked(() -> options.backend().solve(reordered, tally), system));
    }

    /** Returns a solver from non-negative inflows to levels, both by vertex. Its solves are not counted. */
    public UnaryOperator<double[]> prepare(VertexSystem system) {
        UnaryOperator<double[]> solver = options.formulation() == Formulation.ARC
                ? inflows -> Feeders.levels(system.graph(), inflows, this::solveUncounted)
                : prepareVertices(reorders() ? new ReorderedSystem(system, tally) : system);
        return inflows -> solveScaledUp(inflows, solver);
    }

    /** The levels by vertex for the system's own inflows. It is not counted as a solve. */
    double[] levels(VertexSystem system) {
        return options.formulation() == Formulation.ARC
                ? prepare(system).apply(system.inflow())
                : solveScaledUp(
                        system.inflow(),
                        inflows -> system.view()
                                .toVertices(solveUncounted(
                                        new VertexSystem(system.graph(), system.components(), inflows))));
    }

    /** A library may treat small numbers as zeros. Scaling up by a power of two avoids that, and is exact. */
    private double[] solveScaledUp(double[] inflows, UnaryOperator<double[]> solver) {
        tally.checkInterrupt();
        double largest = Arrays.stream(inflows).max().orElse(0);
        if (largest == 0) {
            return new double[inflows.length];
        }
        int lift = Math.max(0, -Math.getExponent(largest));
        double[] levels = solver.apply(
                Arrays.stream(inflows).map(each -> Math.scalb(each, lift)).toArray());
        Arrays.setAll(levels, vertex -> Math.scalb(levels[vertex], -lift));
        return levels;
    }

    /** The levels by vertex that the prepared solver gives for the system's inflows, rare states included. Counts as one solve. */
    public double[] levels(VertexSystem system, UnaryOperator<double[]> prepared) {
        tally.countSolves(1);
        double leastShare = Arrays.stream(system.graph().share()).reduce(1, Math::min);
        RareStates.Levels levels = RareStates.levels(system, () -> prepared.apply(system.inflow()), leastShare, this);
        if (levels.unit() < 1) {
            throw Refusals.outOfRange();
        }
        return levels.byVertex();
    }

    private UnaryOperator<double[]> prepareVertices(LinearSystem system) {
        AbsorbingChain chain = system.chain().orElseThrow();
        Backend.Prepared prepared = inBackend(() -> options.backend().prepare(system, tally));
        return inflows -> chain.toVertices(checked(() -> prepared.solve(chain.toUnknowns(inflows)), system));
    }

    private boolean reorders() {
        return options.ordering().orElse(Ordering.GIVEN) == Ordering.FILL_REDUCING;
    }

    private double[] checked(Supplier<double[]> call, LinearSystem system) {
        double[] solution = inBackend(call);
        if (solution.length != system.size()) {
            throw Refusals.inaccurate(
                    options.backend(), "it gave " + solution.length + " values for " + system.size() + " unknowns");
        }
        return solution;
    }

    /** Makes a call of the backend, which may name phases of its own. What follows it is finishing. */
    public static <T> T inBackend(Supplier<T> call) {
        PhaseClock.enter(PhaseClock.SOLVING);
        T result = call.get();
        PhaseClock.enter(PhaseClock.FINISHING);
        return result;
    }

    /**
     * The refusal for a solution that is not finite and positive. From an entrywise accurate backend, that can only
     * mean that the range of doubles was exceeded.
     */
    public NoAnswerException unusableSolution() {
        return options.backend().isEntrywiseAccurate()
                ? Refusals.outOfRange()
                : Refusals.inaccurate(options.backend(), "its solution is not finite and positive");
    }
}
