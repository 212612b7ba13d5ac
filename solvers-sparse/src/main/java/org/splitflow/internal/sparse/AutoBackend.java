package org.splitflow.internal.sparse;

import java.util.Optional;
import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.flow.UpdatingBackend;

/** The default: each component goes to the method predicted to be faster, and to elimination if iteration fails. */
public final class AutoBackend extends ChainBackend implements UpdatingBackend {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "elimination or iterative for each strong component, by predicted work";
    }

    @Override
    Solvers.Solver solverFor(Component component, double[] inflows, Solvers solvers) {
        if (component.isDense() && !Forecast.ofDense(component).favoursIteration()) {
            return solvers.elimination(component, inflows);
        }
        Chain chain = solvers.read(component, inflows);
        Forecast forecast = Forecast.of(chain);
        return forecast.favoursIteration()
                ? solvers.iteration(chain, forecast.sweepsWorthTrying(), () -> solvers.elimination(chain))
                : solvers.elimination(chain);
    }

    @Override
    public Optional<Updates> follow(AbsorbingChain whole, double[] inflows, SolveContext context) {
        return UpdatedElimination.of(whole, inflows, chain -> Forecast.of(chain).favoursUpdates(), context);
    }
}
