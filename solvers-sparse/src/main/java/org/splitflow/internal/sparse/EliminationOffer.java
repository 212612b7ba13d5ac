package org.splitflow.internal.sparse;

import java.util.Optional;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.frontal.Plan;

/**
 * What eliminating a chain would cost. The forecast is only a hint: the cost is known once the chain is ordered, and an
 * ordering is abandoned when one of its fronts is too dear.
 */
final class EliminationOffer {
    /**
     * Whatever the forecast, ordering is worth a try when iteration is expected to cost this many times as much. An
     * abandoned ordering is tried again once the cost to beat has grown by the same factor.
     */
    private static final double WORTH_A_TRY = 5;
    /** The largest fraction of the heap that a plan's factors and fronts may need. */
    private static final double LARGEST_HEAP_SHARE = 0.6;

    private final Chain chain;
    private final Forecast forecast;
    private final ComponentSolvers solvers;
    private double nextTry;
    private boolean isTaken;
    private Optional<Plan> plan = Optional.empty();

    EliminationOffer(Chain chain, Forecast forecast, ComponentSolvers solvers) {
        this.chain = chain;
        this.forecast = forecast;
        this.solvers = solvers;
        nextTry = Math.min(forecast.elimination(), WORTH_A_TRY * forecast.ordering());
    }

    /** Sweeps have proved slow. On a chain like a web graph, ordering is then worth a try before cycles. */
    void sweepsFailed() {
        if (forecast.isWebLike() && plan.isEmpty()) {
            nextTry = Math.min(nextTry, Forecast.CYCLES);
        }
    }

    /** Whether elimination fits the heap, and is known to cost less from now on than this many sweeps. */
    boolean beats(double cost) {
        if (plan.isEmpty() && !isTaken && cost >= nextTry) {
            nextTry = WORTH_A_TRY * cost;
            double heap = LARGEST_HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
            plan = Plan.fitting(heap, solvers.keep(), forecast.frontWithin(cost), chain, solvers.context());
        }
        return plan.isPresent() && forecast.eliminationBy(plan.get()) < cost;
    }

    /** Returns the plan, making it at any cost if there is none. If that elimination fails, none is offered again. */
    Plan take() {
        Plan taken = plan.orElseGet(() -> Plan.of(chain, solvers.context()));
        plan = Optional.empty();
        isTaken = true;
        return taken;
    }
}
