package org.splitflow.internal.ojalgo;

import java.util.Collections;
import java.util.List;
import org.ojalgo.equation.Equation;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.task.iterative.GaussSeidelSolver;
import org.ojalgo.matrix.task.iterative.IterativeSolverTask;
import org.ojalgo.matrix.task.iterative.QMRSolver;
import org.ojalgo.type.context.NumberContext;
import org.splitflow.Backend;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.NoAnswerException;
import org.splitflow.Ordering;
import org.splitflow.SolveContext;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.system.TimeForecast;

/**
 * ojAlgo's two iterative solvers for matrices that are not symmetric. Gauss-Seidel converges within a few sweeps on an
 * acyclic network but slowly where there are cycles, so it goes first and QMR takes over. QMR runs without a
 * preconditioner: the diagonal is 1 already, and under ojAlgo's SSOR it does not converge on these matrices.
 */
public final class OjAlgoIterativeBackend implements Backend {
    /**
     * The tolerance on the residual's norm. A norm hides the errors of small entries, so a relative 1e-8 in every flow
     * needs a few digits more.
     */
    private static final NumberContext ACCURACY = NumberContext.of(13);

    private static final double NANOSECONDS_PER_SQUARE = 50;
    /** Without rounding, QMR would end within one step for each unknown. */
    private static final int STEPS_PER_UNKNOWN = 4;
    /** The most runs of QMR. After a breakdown it restarts from its last iterate. */
    private static final int MOST_STARTS = 5;

    @Override
    public String name() {
        return "ojalgo-iterative";
    }

    @Override
    public String description() {
        return "ojAlgo's Gauss-Seidel and then its QMR, on one thread and with no error bound; a step of its QMR"
                + " visits every entry, zero or not";
    }

    @Override
    public List<Formulation> formulations() {
        return List.of(Formulation.VERTEX);
    }

    @Override
    public List<Ordering> orderings() {
        return List.of(Ordering.FILL_REDUCING, Ordering.GIVEN);
    }

    @Override
    public double[] solve(LinearSystem system, SolveContext context) {
        context.requireMemory(48.0 * system.entryBound() + 200.0 * system.size());
        context.phase(PhaseClock.BUILDING);
        List<Equation> equations = equationsOf(system);
        R064Store solution = R064Store.FACTORY.make(system.size(), 1);
        context.phase(PhaseClock.ITERATING);
        context.chose("Gauss-Seidel");
        if (converges(new GaussSeidelSolver(), sweepsWorthTrying(system), equations, solution)) {
            return solution.data;
        }
        context.chose("QMR");
        TimeForecast.warnIfLong(this, system, 2, NANOSECONDS_PER_SQUARE, context);
        for (int start = 0; start < MOST_STARTS; start++) {
            if (converges(new QMRSolver(), STEPS_PER_UNKNOWN * system.size(), equations, solution)) {
                return solution.data;
            }
        }
        throw new NoAnswerException(
                NoAnswerException.Reason.LIMIT,
                "backend " + name() + " did not converge; use --backend auto" + JavaHints.BACKEND);
    }

    /**
     * Returns the limit on Gauss-Seidel sweeps: as many as cost about two steps of QMR, but at most 20·ln(n + 2) for n
     * unknowns. An acyclic network needs, in any order, no more sweeps than its longest path has vertices.
     */
    private static int sweepsWorthTrying(LinearSystem system) {
        double size = system.size();
        return (int) Math.min(2 + 2 * size * size / (double) system.entryBound(), 20 * Math.log(2 + size));
    }

    /** Returns the equations last row first, so that in block upper triangular form a sweep follows the flow. */
    private static List<Equation> equationsOf(LinearSystem system) {
        int size = system.size();
        List<Equation> equations = Equation.sparseSystem(size, size, (int) (system.entryBound() / size));
        system.matrix().forEach((row, column, value) -> equations.get(row).set(column, value));
        double[] rightHandSide = system.rightHandSide();
        equations.forEach(equation -> equation.setRHS(rightHandSide[equation.index]));
        Collections.reverse(equations);
        return equations;
    }

    private static boolean converges(
            IterativeSolverTask solver, int steps, List<Equation> equations, R064Store solution) {
        solver.configurator().accuracy(ACCURACY).iterations(steps);
        return ACCURACY.isSmall(1, solver.resolve(equations, solution));
    }
}
