package org.splitflow.internal.sparse;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.DenseEquations;
import org.splitflow.internal.system.DefaultBackend;
import org.splitflow.internal.system.UpdatingBackend;

/** The default: each component goes to the method predicted to be faster, and on to the next if that one fails. */
public final class AutoBackend extends ChainBackend implements UpdatingBackend, DefaultBackend {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "elimination, iterative or multilevel for each strong component, by predicted work and the convergence seen";
    }

    @Override
    ComponentSolvers.Solver solverFor(Component component, double[] inflows, ComponentSolvers solvers) {
        if (DenseEquations.suit(component) || component.size() <= Component.ALWAYS_DENSE) {
            Forecast forecast = Forecast.ofMatrix(component.size());
            return forecast.favoursIteration()
                    ? denseIteration(component, forecast, solvers)
                    : solvers.elimination(component, inflows);
        }
        return new LeanFallback(component, solvers, () -> sparse(component, inflows, solvers));
    }

    private static ComponentSolvers.Solver sparse(Component component, double[] inflows, ComponentSolvers solvers) {
        Excerpt excerpt = solvers.read(component, inflows);
        return ComponentSolvers.within(excerpt.border(), AdaptiveSolver.of(excerpt.chain(), solvers));
    }

    /**
     * Returns a solver that iterates on a dense component, and eliminates instead once that looks faster or iteration
     * fails. A dense matrix needs no ordering, so elimination's cost is known from the start.
     */
    private static ComponentSolvers.Solver denseIteration(
            Component component, Forecast forecast, ComponentSolvers solvers) {
        DenseEquations dense = new DenseEquations(component, solvers.context());
        BoundedIteration.Patience patience = (done, left) -> left < forecast.elimination();
        return new ComponentSolvers.Solver() {
            private ComponentSolvers.@Nullable Solver elimination;

            @Override
            public void solve(double[] levels) {
                if (elimination == null) {
                    Optional<double[]> solved = solvers.iteration(
                                    dense, dense.border().inflow(levels))
                            .bySweeps(patience);
                    if (solved.isPresent()) {
                        dense.border().passOn(solved.get(), levels);
                        return;
                    }
                    elimination = solvers.elimination(component, levels);
                }
                elimination.solve(levels);
            }
        };
    }

    @Override
    public Optional<Updates> follow(AbsorbingChain whole, double[] inflows, SolveContext context) {
        return UpdatedElimination.of(
                whole, inflows, excerpt -> Forecast.of(excerpt.chain(), false).favoursUpdates(), context);
    }
}
