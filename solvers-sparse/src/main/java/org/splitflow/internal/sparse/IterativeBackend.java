package org.splitflow.internal.sparse;

import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.iterative.DenseEquations;
import org.splitflow.internal.iterative.Equations;
import org.splitflow.internal.iterative.SparseEquations;

/** Krylov iteration, for components on which elimination would fill in. It answers only with a proven error bound. */
public final class IterativeBackend extends ChainBackend {
    @Override
    public String name() {
        return "iterative";
    }

    @Override
    public String description() {
        return "BiCGSTAB with Gauss-Seidel by strong components, with a proven 1e-9 bound on every flow";
    }

    @Override
    boolean mayEliminate() {
        return false;
    }

    @Override
    ComponentSolvers.Solver solverFor(Component component, double[] inflows, ComponentSolvers solvers) {
        if (DenseEquations.suit(component)) {
            DenseEquations dense = new DenseEquations(component, solvers.context());
            return ComponentSolvers.within(dense.border(), inflow -> levels(dense, inflow, solvers));
        }
        Excerpt excerpt = solvers.read(component, inflows);
        Equations sparse = new SparseEquations(excerpt.chain(), solvers.context());
        return ComponentSolvers.within(excerpt.border(), inflow -> levels(sparse, inflow, solvers));
    }

    private double[] levels(Equations equations, double[] inflow, ComponentSolvers solvers) {
        return solvers.iteration(equations, inflow)
                .bySweeps((done, left) -> true)
                .orElseThrow(() -> ComponentSolvers.unbounded(this, inflow.length));
    }
}
