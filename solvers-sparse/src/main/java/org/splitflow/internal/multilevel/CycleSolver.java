package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.SparseEquations;

/**
 * Solves one chain by multilevel cycles, for any number of inflows. Rounding costs an iteration as many digits as a
 * vertex's {@link BoundedIteration#depths depth} has. So if the cycles stall, this eliminates the deepest vertices,
 * which are usually few, and solves what remains.
 */
public final class CycleSolver {
    /** A stall is put down to rounding if some vertex is this deep. */
    private static final double TOO_DEEP = 1e12;
    /** The vertices from this depth on are then eliminated, so that a round can gain six digits. */
    private static final double DEEP = 1e10;
    /** If rounds still gain nothing, the vertices from this smaller depth on are eliminated too. */
    private static final double FAIRLY_DEEP = 1e8;

    private static final int MOST_IDLE_ROUNDS = 2;

    private final Chain chain;
    private final SparseEquations equations;
    private final Hierarchy hierarchy;
    private final SolveContext context;
    /** The least depth from which elimination has been tried, here or on the way to this chain. */
    private double triedDepth;

    private @Nullable Detour detour;

    /** @param guess the core's levels for the inflow on which the cycles stalled */
    private record Detour(Bypass bypass, CycleSolver ofCore, double[] guess) {}

    /** The equations must be those of the chain. */
    public CycleSolver(Chain chain, SparseEquations equations, SolveContext context) {
        this(chain, equations, context, Double.POSITIVE_INFINITY);
    }

    private CycleSolver(Chain chain, SparseEquations equations, SolveContext context, double triedDepth) {
        this.chain = chain;
        this.equations = equations;
        this.context = context;
        this.triedDepth = triedDepth;
        hierarchy = new Hierarchy(chain, equations, context);
    }

    /** Finishes an iteration on this chain's equations, and returns the levels if their bound is proven. */
    public Optional<double[]> finish(BoundedIteration iteration, BoundedIteration.Patience patience) {
        Optional<double[]> solved = detour == null
                ? iteration.byCycles(hierarchy, patience, () -> !findsDetour(iteration))
                : Optional.empty();
        if (detour == null) {
            return solved;
        }
        Bypass bypass = detour.bypass();
        BoundedIteration onCore =
                iteration.on(detour.ofCore().equations, bypass.coreInflow(iteration.inflow()), detour.guess());
        return detour.ofCore().finish(onCore, patience).map(levels -> bypass.levels(iteration.inflow(), levels));
    }

    private boolean findsDetour(BoundedIteration iteration) {
        boolean isIdle = hierarchy.idleRounds() >= MOST_IDLE_ROUNDS;
        double deep = isIdle ? FAIRLY_DEEP : DEEP;
        if (deep >= triedDepth) {
            return false;
        }
        double[] guess = hierarchy.guess().orElseThrow();
        double[] depths = iteration.depths(guess);
        if (Arrays.stream(depths).noneMatch(depth -> depth > (isIdle ? deep : TOO_DEEP))) {
            return false;
        }
        triedDepth = deep;
        Optional<Bypass> found = Bypass.of(chain, vertex -> depths[vertex] > deep, context);
        found.ifPresent(bypass -> {
            context.chose(isIdle ? "shallower traps eliminated" : "traps eliminated");
            Arrays.setAll(guess, vertex -> guess[vertex] * equations.units()[vertex]);
            SparseEquations ofCore = new SparseEquations(bypass.core, context);
            detour = new Detour(bypass, new CycleSolver(bypass.core, ofCore, context, deep), bypass.inCore(guess));
        });
        return found.isPresent();
    }
}
