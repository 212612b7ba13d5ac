package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.Equations;
import org.splitflow.internal.iterative.SparseEquations;

/**
 * Solves a chain by the method that looks quicker, and changes its mind on evidence. The forecast only says which to try
 * first. An order gives elimination's true cost, and a few sweeps show how fast iteration gains. If iteration loses, or
 * finds no bound, elimination takes over for good.
 */
final class Race implements UnaryOperator<double[]> {
    /** An order is tried once the rest of the iteration would take this many times as long, so a futile one costs little. */
    private static final double ORDER_IS_WORTH_TRYING = 4;
    /** And only if that is this many times what the whole of it was forecast to take. */
    private static final double BEHIND_FORECAST = 1.5;
    /** After an order that was too costly, another is tried when the outlook has worsened by this factor. */
    private static final double SECOND_TRY = 4;
    /** Of the heap, for elimination's factors and fronts. */
    private static final double LARGEST_HEAP_SHARE = 0.6;

    private final Chain chain;
    private final Forecast forecast;
    private final Solvers solvers;
    private double nextTry;
    private Optional<Plan> plan = Optional.empty();
    private UnaryOperator<double[]> method;

    Race(Chain chain, Forecast forecast, Solvers solvers) {
        this.chain = chain;
        this.forecast = forecast;
        this.solvers = solvers;
        double worthAnOrder =
                Math.max(ORDER_IS_WORTH_TRYING * forecast.overhead(), BEHIND_FORECAST * forecast.iteration());
        nextTry = forecast.favoursIteration() ? Math.min(forecast.elimination(), worthAnOrder) : 0;
        method = this::choose;
    }

    @Override
    public double[] apply(double[] inflow) {
        return method.apply(inflow);
    }

    private double[] choose(double[] inflow) {
        if (!forecast.favoursIteration() && eliminationBeats(Forecast.CAUTION * forecast.iteration())) {
            return eliminate(inflow);
        }
        Equations equations = new SparseEquations(chain, solvers.context());
        BoundedIteration.Patience patience = (sweeps, digits) ->
                !forecast.isEvidence(sweeps) || !eliminationBeats(forecast.remaining(sweeps, digits));
        method = each -> solvers.iterate(equations, each, patience).orElseGet(() -> eliminate(each));
        return apply(inflow);
    }

    private double[] eliminate(double[] inflow) {
        method = solvers.elimination(chain, plan.orElseGet(() -> Plan.of(chain, solvers.context())));
        return apply(inflow);
    }

    /** Whether elimination is known to take less than this time from now on. It orders the chain if that is worth a try. */
    private boolean eliminationBeats(double time) {
        if (plan.isEmpty() && time >= nextTry) {
            double heap = LARGEST_HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
            double clique = Math.min(Forecast.frontWithin(time), Math.sqrt(heap / Double.BYTES));
            plan = Plan.within((int) clique, chain, solvers.context())
                    .filter(found -> found.fitsArrays() && found.bytes(solvers.keep()) < heap);
            nextTry = SECOND_TRY * time;
        }
        return plan.isPresent() && forecast.eliminationBy(plan.get()) < time;
    }
}
