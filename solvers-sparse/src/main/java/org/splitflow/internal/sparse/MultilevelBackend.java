package org.splitflow.internal.sparse;

import java.util.function.UnaryOperator;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.multilevel.Hierarchy;

/**
 * Krylov iteration whose work stays nearly linear however slowly flow mixes. It first eliminates the vertices of few
 * arcs, and answers only with a proven error bound.
 */
public final class MultilevelBackend extends ChainBackend {
    @Override
    public String name() {
        return "multilevel";
    }

    @Override
    public String description() {
        return "BiCGSTAB with aggregation multigrid by strong components, with a proven 1e-9 bound on every flow";
    }

    @Override
    ComponentSolvers.Solver solverFor(Component component, double[] inflows, ComponentSolvers solvers) {
        Excerpt excerpt = solvers.read(component, inflows);
        return ComponentSolvers.within(
                excerpt.border(), solvers.reduced(excerpt.chain(), core -> cycles(core, solvers)));
    }

    private UnaryOperator<double[]> cycles(Chain chain, ComponentSolvers solvers) {
        SparseEquations equations = new SparseEquations(chain, solvers.context());
        Hierarchy hierarchy = new Hierarchy(chain, equations, solvers.context());
        return inflow -> solvers.iteration(equations, inflow)
                .byCycles(hierarchy, (done, left) -> true)
                .orElseThrow(() -> ComponentSolvers.unbounded(this, inflow.length));
    }
}
