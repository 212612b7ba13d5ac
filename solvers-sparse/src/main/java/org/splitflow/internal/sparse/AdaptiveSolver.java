package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitflow.NoAnswerException;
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
                .or(() -> unlessOutOfMemory(() -> cyclesOn(sparse).finish(iteration, this::cyclesPay)))
                .or(() -> eliminateWithin(Double.POSITIVE_INFINITY, inflow))
                .or(() -> iteration.bySweeps((done, left) -> true));
    }

    private boolean sweepsPay(double done, double left) {
        return forecast.favoursSweeps(done, left) && (forecast.isEarly(done) || !offer.beats(left));
    }

    /** A stalled iteration predicts no end. Expecting as much work again at most doubles the cost of a wrong choice. */
    private boolean cyclesPay(double done, double left) {
        return !offer.beats(Math.min(left, Math.max(Forecast.CYCLES, done)));
    }

    private CycleSolver cyclesOn(SparseEquations sparse) {
        if (cycles == null) {
            cycles = new CycleSolver(chain, sparse, solvers.context());
        }
        return cycles;
    }

    private Optional<double[]> eliminateWithin(double cost, double[] inflow) {
        return unlessOutOfMemory(() -> offer.beats(cost) ? Optional.of(eliminate(inflow)) : Optional.empty());
    }

    private double[] eliminate(double[] inflow) {
        equations = null;
        cycles = null;
        UnaryOperator<double[]> method = solvers.elimination(chain, offer.take());
        double[] levels = method.apply(inflow);
        elimination = method;
        return levels;
    }

    /** A method that runs out of memory has changed nothing, and a leaner one may still fit. */
    private static Optional<double[]> unlessOutOfMemory(Supplier<Optional<double[]>> method) {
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
