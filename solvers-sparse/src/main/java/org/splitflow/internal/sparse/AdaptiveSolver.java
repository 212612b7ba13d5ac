package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Reduction;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.multilevel.BlockIteration;
import org.splitflow.internal.multilevel.Blocks;
import org.splitflow.internal.multilevel.Bypass;
import org.splitflow.internal.multilevel.CycleSolver;

/**
 * Solves a chain by sweeps while they converge fast, then by multilevel cycles, and by elimination as soon as that is
 * known to be cheaper than what remains. Later right-hand sides start with the method that worked.
 */
final class AdaptiveSolver implements UnaryOperator<double[]> {
    /** Blocks that flow leaves by shares below this cost the other iterations most of their digits, and so come first. */
    private static final double VERY_WEAK = 1e-10;

    /** Shares below this still let a pass over the blocks gain digits. */
    private static final double WEAK = 1e-3;

    private final Chain chain;
    private final ComponentSolvers solvers;
    private final Forecast forecast;
    private final EliminationOffer offer;

    private @Nullable BlockIteration blocks;
    private @Nullable SparseEquations equations;
    private @Nullable CycleSolver cycles;
    /** The method that has taken over for good. */
    private @Nullable UnaryOperator<double[]> chosen;

    /** Returns the solver of a chain, which first eliminates its vertices of few arcs where that pays. */
    static UnaryOperator<double[]> of(Chain chain, ComponentSolvers solvers) {
        return Reduction.mayBeatSweeps(chain, () -> Forecast.of(chain, false).sweepsAreSlow())
                ? solvers.reduced(chain, core -> new AdaptiveSolver(core, core.size() < chain.size(), solvers))
                : new AdaptiveSolver(chain, false, solvers);
    }

    private AdaptiveSolver(Chain chain, boolean isCore, ComponentSolvers solvers) {
        this.chain = chain;
        this.solvers = solvers;
        forecast = PhaseClock.during("choosing", () -> Forecast.of(chain, isCore));
        offer = new EliminationOffer(chain, forecast, solvers);
    }

    @Override
    public double[] apply(double[] inflow) {
        if (chosen != null) {
            return chosen.apply(inflow);
        }
        return eliminateWithin(solvers.uses() * forecast.iteration(), inflow)
                .or(() -> equations == null ? byBlocks(VERY_WEAK, inflow) : Optional.empty())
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
        if (swept.isEmpty() && cycles == null) {
            offer.sweepsFailed();
        }
        return swept.or(() -> eliminateWithin(Forecast.CYCLES, inflow))
                .or(() -> cycles == null ? byBypass(inflow) : Optional.empty())
                .or(() -> byCycles(sparse, iteration))
                .or(() -> afterCycles(iteration));
    }

    private Optional<double[]> afterCycles(BoundedIteration iteration) {
        if (iteration.isOutOfRange()) {
            // The caller then leaves out the rarest vertices, which costs far less than elimination would.
            throw Refusals.outOfRange();
        }
        return byBlocks(WEAK, iteration.inflow())
                .or(() -> eliminateWithin(Double.POSITIVE_INFINITY, iteration.inflow()))
                .or(() -> iteration.bySweeps((done, left) -> true));
    }

    /** The blocks are kept only if they served. */
    private Optional<double[]> byBlocks(double weak, double[] inflow) {
        BlockIteration known = blocks;
        blocks = null;
        return Optional.ofNullable(known)
                .or(() -> Blocks.of(chain, weak)
                        .filter(found -> weak == VERY_WEAK || 2 * found.groups() < chain.size())
                        .map(found -> new BlockIteration(chain, found, this::ofPiece, solvers.context())))
                .flatMap(method -> method.levels(inflow, solvers.bound()).map(levels -> {
                    blocks = method;
                    equations = null;
                    return levels;
                }));
    }

    private UnaryOperator<double[]> ofPiece(Chain piece, DoubleSupplier partOfError, boolean isReused) {
        return of(piece, solvers.forPiece(partOfError, isReused));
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
        return handOver(() -> solvers.elimination(chain, offer.take()), inflow);
    }

    private Optional<double[]> byBypass(double[] inflow) {
        return Bypass.ofThinLayers(chain, solvers.context()).map(bypass -> {
            solvers.context().chose("thin layers eliminated");
            return handOver(() -> bypass.around(core -> of(core, solvers)), inflow);
        });
    }

    private double[] handOver(Supplier<UnaryOperator<double[]>> next, double[] inflow) {
        equations = null;
        cycles = null;
        UnaryOperator<double[]> method = next.get();
        double[] levels = method.apply(inflow);
        chosen = method;
        return levels;
    }
}
