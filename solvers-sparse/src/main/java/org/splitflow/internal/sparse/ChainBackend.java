package org.splitflow.internal.sparse;

import java.util.List;
import org.splitflow.Backend;
import org.splitflow.BadInputException;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.Ordering;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.ComponentSweep;
import org.splitflow.internal.system.VertexSystem;

/** What our tuned backends share: they take the vertex system one strong component at a time. */
abstract class ChainBackend implements Backend {
    /** Solves a component of more than one vertex with one of the solvers. */
    abstract void solveComponent(Component component, double[] levels, Solvers solvers);

    @Override
    public List<Formulation> formulations() {
        return List.of(Formulation.VERTEX);
    }

    @Override
    public boolean isEntrywiseAccurate() {
        return true;
    }

    @Override
    public List<Ordering> orderings() {
        return List.of();
    }

    @Override
    public double[] solve(LinearSystem linear, SolveContext context) {
        if (!(linear instanceof VertexSystem system)) {
            throw new BadInputException("backend " + name() + " solves the vertex system only");
        }
        Solvers solvers = new Solvers(system, context);
        return system.toUnknowns(ComponentSweep.levels(
                system, (number, levels) -> solveComponent(Component.of(system, number), levels, solvers), context));
    }
}
