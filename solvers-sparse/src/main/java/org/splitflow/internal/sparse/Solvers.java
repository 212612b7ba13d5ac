package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainReader;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.ComponentSweep;
import org.splitflow.internal.frontal.DenseComponent;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.iterative.BoundedIteration;

/** The ways to solve one component of a system. */
final class Solvers {
    static final long MOST_SWEEPS = 40_000;

    /** A flow is a level over the tightest arc's level, so two such errors stay below 1e-9 together. */
    private static final double LEVEL_ERROR = 4.5e-10;

    private final Keep keep;
    private final SolveContext context;
    private final ChainReader reader;
    /** Relative errors add up from one component to the next, so each gets its part. */
    private final double bound;

    /** Does the work of a {@link ComponentSweep.Solver} for one component. */
    @FunctionalInterface
    interface Solver {
        void solve(double[] levels);
    }

    Solvers(AbsorbingChain whole, Keep keep, SolveContext context) {
        this.keep = keep;
        this.context = context;
        reader = new ChainReader(whole);
        bound = LEVEL_ERROR / Math.max(1, Component.cyclic(whole).length);
    }

    Chain read(Component component, double[] inflows) {
        return reader.read(component, component.entry(inflows));
    }

    Solver elimination(Component component, double[] inflows) {
        if (component.isDense() && keep == Keep.NOTHING) {
            context.chose("elimination");
            return levels -> DenseComponent.solve(component, levels, context);
        }
        return elimination(read(component, inflows));
    }

    Solver elimination(Chain chain) {
        context.chose("elimination");
        Factorisation factorisation = new Factorisation(chain, Plan.of(chain, context), keep, context);
        return levels -> chain.passOn(factorisation.levels(chain.inflow(levels)), levels);
    }

    /** Once it finds no bound within so many sweeps, the fallback takes over for good. */
    Solver iteration(Chain chain, long mostSweeps, Supplier<Solver> fallback) {
        return new Solver() {
            private @Nullable Solver instead;

            @Override
            public void solve(double[] levels) {
                if (instead == null && !iterate(chain, levels, mostSweeps)) {
                    instead = fallback.get();
                }
                if (instead != null) {
                    instead.solve(levels);
                }
            }
        };
    }

    /** Changes nothing if it returns false. */
    private boolean iterate(Chain chain, double[] levels, long mostSweeps) {
        Optional<double[]> solved = BoundedIteration.levels(chain, chain.inflow(levels), bound, mostSweeps, context);
        context.chose(solved.isPresent() ? "iterative" : "iterative given up");
        solved.ifPresent(found -> chain.passOn(found, levels));
        return solved.isPresent();
    }
}
