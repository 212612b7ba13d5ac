package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.multilevel.CycleSolver;

/**
 * Solves a chain by sweeps while they converge fast, then by multilevel cycles, and by elimination as soon as that is
 * known to be cheaper than what remains. Later right-hand sides start with the method that worked.
 */
final class AdaptiveSolver implements UnaryOperator<double[]> {
    private final Chain chain;
    private final ComponentSolvers solvers;
    private final Forecast forecast;
    private final EliminationOffer offer;

    private @Nullable SparseEquations equations;
    private @Nullable CycleSolver cycles;
    private @Nullable UnaryOperator<double[]> elimination;

    AdaptiveSolver(Chain chain, boolean isCore, ComponentSolvers solvers) {
        this.chain = chain;
        this.solvers = solvers;
        forecast = PhaseClock.during("choosing", () -> Forecast.of(chain, isCore));
        offer = new EliminationOffer(chain, forecast, solvers);
    }

    @Override
    public double[] apply(double[] inflow) {
        if (elimination != null) {
            return elimination.apply(inflow);
        }
        return eliminateWithin(forecast.iteration(), inflow)
                .or(() -> iterate(inflow))
                .orElseGet(() -> eliminate(inflow));
    }

    private Optional<double[]> iterate(double[] inflow) {
        if (equations == null) {
            equations = new SparseEquations(chain, solvers.context());
        }
        SparseEquations sparse = equations;
        BoundedIteration iteration = solvers.iteration(sparse, inflow);
        Optional<double[]> swept = cycles == null ? iteration.bySweeps(this::sweepsPay) : Optional.empty();
        return swept.or(() -> eliminateWithin(Forecast.CYCLES, inflow))
                .or(() -> byCycles(sparse, iteration))
                .or(() -> eliminateWithin(Double.POSITIVE_INFINITY, inflow))
                .or(() -> iteration.bySweeps((done, left) -> true));
    }

    private boolean sweepsPay(double done, double left) {
        return forecast.favoursSweeps(done, left) && (forecast.isEarly(done) || !eliminationBeats(left));
    }

    /** A stalled iteration predicts no end. Expecting as much work again at most doubles the cost of a wrong choice. */
    private boolean cyclesPay(double done, double left) {
        return !eliminationBeats(Math.min(left, Math.max(Forecast.CYCLES, done)));
    }

    /** Even the ordering may run out of memory. */
    private boolean eliminationBeats(double cost) {
        return LeanFallback.unlessOutOfMemory(() -> Optional.of(offer.beats(cost)))
                .orElse(false);
    }

    /** The layers are kept only if they served, since the next method may need their memory. */
    private Optional<double[]> byCycles(SparseEquations sparse, BoundedIteration iteration) {
        Optional<double[]> solved = LeanFallback.unlessOutOfMemory(() -> {
            if (cycles == null) {
                cycles = new CycleSolver(chain, sparse, solvers.context());
            }
            return cycles.finish(iteration, this::cyclesPay);
        });
        if (solved.isEmpty()) {
            cycles = null;
        }
        return solved;
    }

    private Optional<double[]> eliminateWithin(double cost, double[] inflow) {
        return LeanFallback.unlessOutOfMemory(
                () -> offer.beats(cost) ? Optional.of(eliminate(inflow)) : Optional.empty());
    }

    private double[] eliminate(double[] inflow) {
        equations = null;
        cycles = null;
        UnaryOperator<double[]> method = solvers.elimination(chain, offer.take());
        double[] levels = method.apply(inflow);
        elimination = method;
        return levels;
    }
}
