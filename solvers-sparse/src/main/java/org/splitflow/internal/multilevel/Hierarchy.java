package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.splitflow.SolveContext;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.iterative.CoarseCorrection;
import org.splitflow.internal.iterative.SparseEquations;
import org.splitflow.internal.iterative.Triangles;

/**
 * The layers of one chain. Good groups need a good guess of the flows, and a good guess needs good groups, so a set-up
 * repeats the {@link Coarsening} until the guess settles. One thread calls an instance at a time.
 */
final class Hierarchy implements CoarseCorrection {
    /** A guess has settled when smoothing changes no throughput by more than this factor. */
    private static final double SETTLED = 2;
    /**
     * After a first change by this factor, the set-up starts again from too small a guess. One that is far too large
     * somewhere would flood the vertices downstream, and each descent would free only the next few of them.
     */
    private static final double WILD = 1e3;

    /**
     * So it does if a later descent lowers the smallest throughput by this factor. Flow then falls over hundreds of
     * powers of ten, and each descent would follow it only about so far.
     */
    private static final double STEEP = 1e-20;

    /** A sweep carries next to nothing against the drift, which is a poor start unless the throughputs fall steeply. */
    private static final double LEAST_PART_CARRIED = 1e-60;
    /**
     * {@link Damping} adds up over the layers, and can overshoot where flow goes round in rings. It is given up when a
     * descent changes the guess this many times as much as an earlier one did.
     */
    private static final double DIVERGING = 4;
    /** The groups can flip between two choices for ever, so a set-up ends after this many descents without progress. */
    private static final int MOST_IDLE = 4;

    private static final int MOST_DESCENTS = 30;
    /** The first layer's links, while they are sorted, and then the layers below. */
    private static final double BYTES_PER_ARC = 80;

    private final Layer top;
    private final SolveContext context;
    private @Nullable Cycle cycle;
    private double[] guess = {};
    private boolean isDamped = true;
    private int idleRounds;

    /** The equations must be those of the chain. */
    Hierarchy(Chain chain, SparseEquations equations, SolveContext context) {
        top = new Layer(
                chain, equations.units(), equations.triangles(), Triangles.threadsFor(chain, context.threads()));
        this.context = context;
    }

    @Override
    public Optional<double[]> guess() {
        return cycle == null ? Optional.empty() : Optional.of(guess.clone());
    }

    @Override
    public boolean setUp(double[] throughputs, double[] inflow, LongPredicate affords) {
        context.requireMemory(BYTES_PER_ARC * top.chain().arcCount());
        double change = descend(throughputs, inflow, affords);
        if (change > WILD) {
            restart(
                    throughputs,
                    inflow,
                    LEAST_PART_CARRIED * Arrays.stream(inflow).sum());
        }
        boolean isSteep = false;
        double least = Double.POSITIVE_INFINITY;
        for (int descents = 1, idle = 0; change > SETTLED && descents < MOST_DESCENTS && idle < MOST_IDLE; descents++) {
            double smallest = Arrays.stream(throughputs).min().orElseThrow();
            change = descend(throughputs, inflow, affords);
            if (!isSteep && change > SETTLED && Arrays.stream(throughputs).anyMatch(each -> each < STEEP * smallest)) {
                context.chose("steep layers");
                isSteep = true;
                restart(throughputs, inflow, 0);
            }
            if (isDamped && change > DIVERGING * least) {
                context.chose("undamped layers");
                isDamped = false;
                least = Double.POSITIVE_INFINITY;
            }
            idle = change < least ? 0 : idle + 1;
            least = Math.min(least, change);
        }
        guess = throughputs.clone();
        return cycle != null;
    }

    private void restart(double[] throughputs, double[] inflow, double floor) {
        System.arraycopy(top.underestimate(inflow, floor), 0, throughputs, 0, inflow.length);
    }

    /** Returns the {@link Coarsening#change}, or NaN if the set-up must end. It leaves no cycle then. */
    private double descend(double[] throughputs, double[] inflow, LongPredicate affords) {
        context.progress("coarsening " + top.size() + " vertices");
        context.count("coarsenings", 1);
        // The old layers are released before the new ones are built.
        cycle = null;
        Coarsening coarsening = new Coarsening(top, isDamped);
        Optional<Cycle> built = coarsening.run(throughputs, inflow);
        if (!affords.test(coarsening.operations()) || built.isEmpty()) {
            return Double.NaN;
        }
        cycle = built.get();
        return coarsening.change();
    }

    @Override
    public double[] apply(double[] y) {
        return Objects.requireNonNull(cycle).correct(y);
    }

    @Override
    public void stopRepeating() {
        idleRounds++;
        context.chose("single cycles");
        Objects.requireNonNull(cycle).stopRepeating();
    }

    /** How often a round has stalled without any gain. */
    int idleRounds() {
        return idleRounds;
    }

    @Override
    public long operations() {
        return Objects.requireNonNull(cycle).correctionOperations();
    }
}
