package org.splitflow.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainReader;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.ComponentSweep;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.system.UpdatingBackend;

/**
 * Keeps every chain's fronts between the rounds of Algorithm 2, the non-strict algorithm that closes the saturated arcs
 * after each round, and eliminates again only the fronts that a round changed.
 */
final class UpdatedElimination implements UpdatingBackend.Updates {
    private final AbsorbingChain whole;
    private final double[] inflows;
    private final SolveContext context;
    private final ChainReader reader;
    private final int[] cyclic;
    private final int[] firstPlaces;
    private final List<Excerpt> excerpts = new ArrayList<>();
    private final List<Factorisation> factorisations = new ArrayList<>();

    private UpdatedElimination(AbsorbingChain whole, double[] inflows, SolveContext context) {
        this.whole = whole;
        this.inflows = inflows;
        this.context = context;
        this.reader = new ChainReader(whole, context.threads());
        this.cyclic = Component.cyclic(whole);
        firstPlaces = Arrays.stream(cyclic).map(whole::firstPlace).toArray();
    }

    /**
     * Returns empty if some component fails {@code isWorthIt}, or if the fronts and factors need over half the heap.
     */
    static Optional<UpdatingBackend.Updates> of(
            AbsorbingChain whole, double[] inflows, Predicate<Excerpt> isWorthIt, SolveContext context) {
        UpdatedElimination updates = new UpdatedElimination(whole, inflows, context);

        double bytesLeft = Runtime.getRuntime().maxMemory() / 2.0;
        for (int number : updates.cyclic) {
            Component component = Component.of(whole, number);
            Excerpt excerpt = updates.reader.read(component, component.entry(inflows));
            if (!isWorthIt.test(excerpt)) {
                return Optional.empty();
            }
            Chain chain = excerpt.chain();
            Optional<Plan> plan = Plan.fitting(bytesLeft, Keep.FRONTS, Double.POSITIVE_INFINITY, chain, context);
            if (plan.isEmpty()) {
                return Optional.empty();
            }
            bytesLeft -= plan.get().bytes(Keep.FRONTS);
            updates.excerpts.add(excerpt);
            updates.factorisations.add(new Factorisation(chain, plan.get(), Keep.FRONTS, context));
            context.chose("elimination with updates");
        }
        return Optional.of(updates);
    }

    @Override
    public void changed(int vertex) {
        int place = whole.placeOf(vertex);
        int found = Arrays.binarySearch(firstPlaces, place);
        int index = found >= 0 ? found : -found - 2;
        if (index >= 0 && place < whole.firstPlace(cyclic[index] + 1)) {
            factorisations.get(index).changed(reader.reread(excerpts.get(index).chain(), cyclic[index], vertex));
        }
    }

    @Override
    public double[] levels() {
        return ComponentSweep.levels(whole, inflows.clone(), this::solve, false, context);
    }

    private void solve(int component, double[] levels) {
        int index = Arrays.binarySearch(cyclic, component);
        ComponentSolvers.within(excerpts.get(index).border(), factorisations.get(index)::levels)
                .solve(levels);
    }
}
