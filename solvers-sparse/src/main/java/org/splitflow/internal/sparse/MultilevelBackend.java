package org.splitflow.internal.sparse;

import java.util.function.UnaryOperator;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.multilevel.CycleSolver;

/**
 * Krylov iteration whose work stays nearly linear however slowly flow mixes. It first eliminates the vertices of few
 * arcs, and the rest too if that leaves only a few. It iterates only to a proven error bound.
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
                excerpt.border(),
                solvers.reduced(
                        excerpt.chain(),
                        core -> core.size() < Math.min(component.size(), Component.ALWAYS_DENSE + 1)
                                ? solvers.elimination(core, Plan.of(core, solvers.context()))
                                : cycles(core, solvers)));
    }

    private UnaryOperator<double[]> cycles(Chain chain, ComponentSolvers solvers) {
        SparseEquations equations = new SparseEquations(chain, solvers.context());
        CycleSolver cycles = new CycleSolver(chain, equations, solvers.context());
        return inflow -> cycles.finish(solvers.iteration(equations, inflow), (done, left) -> true)
                .orElseThrow(() -> ComponentSolvers.unbounded(this, inflow.length));
    }
}
