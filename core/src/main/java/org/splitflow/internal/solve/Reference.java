package org.splitflow.internal.solve;

import java.util.List;
import java.util.ServiceLoader;
import org.splitflow.Backend;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.Options;
import org.splitflow.Ordering;
import org.splitflow.SolveContext;
import org.splitflow.internal.arithmetic.Arithmetic;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.PlainElimination;
import org.splitflow.internal.system.ChainView;
import org.splitflow.internal.system.DefaultBackend;

/**
 * The subtraction-free backend that other answers are compared with. It is part of the core, so that it cannot be
 * missing.
 */
public final class Reference implements Backend {
    /** Found in this class's own loader, so that it does not depend on which thread asks first. */
    private static final Backend FASTEST = ServiceLoader.load(Backend.class, Reference.class.getClassLoader()).stream()
            .filter(provider -> DefaultBackend.class.isAssignableFrom(provider.type()))
            .findFirst()
            .map(ServiceLoader.Provider::get)
            .orElseGet(Reference::new);

    /** The reference to use: the much faster default backend if it is on the class path, and otherwise this one. */
    public static Backend backend() {
        return FASTEST;
    }

    /** Options for the reference, with the threads and the progress listener of these. */
    public static Options optionsLike(Options options) {
        return Options.using(FASTEST).withThreads(options.threads()).withProgress(options.progress());
    }

    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String description() {
        return "plain subtraction-free elimination";
    }

    @Override
    public List<Formulation> formulations() {
        return List.of(Formulation.VERTEX);
    }

    @Override
    public List<Ordering> orderings() {
        return List.of();
    }

    @Override
    public boolean isEntrywiseAccurate() {
        return true;
    }

    @Override
    public double[] solve(LinearSystem system, SolveContext context) {
        return prepare(system, context).solve(system.rightHandSide());
    }

    @Override
    public Prepared prepare(LinearSystem system, SolveContext context) {
        ChainView chain = ChainView.of(system.chain().orElseThrow());
        PlainElimination<Double> elimination = new PlainElimination<>(
                chain.graph(), chain.components(), chain::weight, Arithmetic.DOUBLES, Budget.unlimited(), context);
        return rightHandSide -> {
            double[] inflows = chain.toVertices(rightHandSide);
            return chain.toUnknowns(elimination.levels(vertex -> inflows[vertex]).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        };
    }
}
