package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.chain.Component;

/**
 * Solves a component by its first method or, if that runs out of memory, by sweeps alone. Those need the least memory of
 * all, since they let go of the chain once they have its equations.
 */
final class LeanFallback implements ComponentSolvers.Solver {
    private final Component component;
    private final ComponentSolvers solvers;
    private final Supplier<ComponentSolvers.Solver> first;
    private ComponentSolvers.@Nullable Solver current;

    LeanFallback(Component component, ComponentSolvers solvers, Supplier<ComponentSolvers.Solver> first) {
        this.component = component;
        this.solvers = solvers;
        this.first = first;
    }

    @Override
    public void solve(double[] levels) {
        Optional<ComponentSolvers.Solver> served = unlessOutOfMemory(() -> {
            ComponentSolvers.Solver solver = current == null ? first.get() : current;
            current = null;
            solver.solve(levels);
            return Optional.of(solver);
        });
        current = served.orElseGet(() -> bySweeps(levels));
    }

    private ComponentSolvers.Solver bySweeps(double[] levels) {
        solvers.context().chose("sweeps for want of memory");
        ComponentSolvers.Solver sweeps = solvers.sweeps(
                component,
                levels,
                size -> new NoAnswerException(
                        NoAnswerException.Reason.MEMORY,
                        "only sweeps fit the heap, and they converge too slowly on a component of " + size
                                + " vertices; raise the heap, as with JAVA_OPTS=-Xmx8g"));
        sweeps.solve(levels);
        return sweeps;
    }

    /** A method that runs out of memory has changed nothing, and a leaner one may still fit. */
    static <T> Optional<T> unlessOutOfMemory(Supplier<Optional<T>> method) {
        try {
            return method.get();
        } catch (OutOfMemoryError full) {
            return Optional.empty();
        } catch (NoAnswerException refusal) {
            if (refusal.reason() != NoAnswerException.Reason.MEMORY) {
                throw refusal;
            }
            return Optional.empty();
        }
    }
}
