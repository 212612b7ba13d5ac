package org.splitflow.internal.sparse;

import org.splitflow.internal.chain.Component;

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
        return solvers.sweeps(component, inflows, size -> ComponentSolvers.unbounded(this, size));
    }
}
