package org.splitflow.internal.sparse;

import org.splitflow.NoAnswerException;
import org.splitflow.internal.chain.Component;

/** Krylov iteration, for components that fill in. Without a proven bound it gives no answer. */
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
    Solvers.Solver solverFor(Component component, double[] inflows, Solvers solvers) {
        return solvers.iteration(solvers.read(component, inflows), Solvers.MOST_SWEEPS, () -> {
            throw new NoAnswerException(
                    NoAnswerException.Reason.LIMIT,
                    "backend iterative could not bound its error by 1e-9 on a component of " + component.size()
                            + " vertices; use --backend auto or elimination");
        });
    }
}
