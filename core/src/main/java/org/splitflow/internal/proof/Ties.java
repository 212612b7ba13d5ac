package org.splitflow.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.splitflow.Flow;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.arithmetic.DoubleDoubleVector;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.SystemSolver;

/**
 * Decides which of several nearly full arcs of a verified strict maximum are full, by the cheapest means that can. Among
 * the arcs of one vertex, capacity over share decides exactly. Between vertices, one refinement in twice the precision
 * mostly does, and otherwise the {@link Prover}.
 */
public final class Ties {

    /** A bound on the relative error of the reference's solves, with room for the rounding of their right-hand sides. */
    private static final double SOLVE_ERROR = 1e-8;

    private Ties() {}

    /** The flow in which exactly the true bottlenecks carry their capacity. It is refused if no arithmetic decides. */
    public static Prover.Result settle(Flow flow, int[] nearlyFull, SystemSolver reference) {
        PackedNetwork network = PackedNetwork.of(flow.network());
        int[] rivals = firstOfEachTail(network, nearlyFull);
        if (Arrays.stream(rivals).allMatch(arc -> network.tail(arc) == network.tail(rivals[0]))) {
            return withFull(network, flow.value(), flow::on, rivals);
        }
        Optional<Prover.Result> refined =
                network.arcCount() > Prover.SMALL ? byRefinement(flow, rivals, reference) : Optional.empty();
        return refined.or(() -> new Prover(network, reference).strictMaximum(false))
                .orElseThrow(Refusals::undecided);
    }

    /** Of these arcs, those that fill first at their tail. One level feeds them all, so capacity over weight decides. */
    static int[] firstOfEachTail(PackedNetwork network, int[] arcs) {
        Map<Integer, BigFraction> least = new HashMap<>();
        List<BigFraction> levels = new ArrayList<>();
        for (int arc : arcs) {
            BigFraction level = network.exactCapacity(arc)
                    .orElseThrow()
                    .divide(network.weights().exact(arc));
            levels.add(level);
            least.merge(
                    network.tail(arc),
                    level,
                    (one, other) -> one.subtract(other).signum() <= 0 ? one : other);
        }
        return IntStream.range(0, arcs.length)
                .filter(i -> levels.get(i).equals(least.get(network.tail(arcs[i]))))
                .map(i -> arcs[i])
                .toArray();
    }

    /**
     * Corrects the verified levels once, in twice the precision. The correction is the difference of two solves, so its
     * error is theirs, plus what the rounding of the imbalance causes. Empty if that leaves a doubt that a double could show.
     */
    private static Optional<Prover.Result> byRefinement(Flow flow, int[] rivals, SystemSolver reference) {
        PackedNetwork network = PackedNetwork.of(flow.network());
        LivePart live = new LivePart(network);
        LowDigits digits = LowDigits.of(live);
        DoubleDoubleVector levels = new DoubleDoubleVector(network.vertexCount());
        Arrays.stream(live.arcs()).forEach(arc -> levels.high()[network.tail(arc)] += flow.on(arc));
        levels.high()[network.sink()] = flow.value();
        Imbalance imbalance = Imbalance.of(new ActiveSet(live, new BitSet()), digits, levels, false);
        UnaryOperator<double[]> solver = reference.prepare(live.systemWithout(new BitSet()));
        double[] cover = imbalance.cover();
        double[] errors = solver.apply(cover.clone());
        imbalance.correct(levels, live, cover, errors, solver);
        double left = 3 * SOLVE_ERROR
                + Arrays.stream(live.vertices)
                        .mapToDouble(vertex -> imbalance.noise()[vertex] / cover[vertex])
                        .max()
                        .orElse(0);

        IntToDoubleFunction overload = arc -> digits.excess(live, arc, levels) / network.capacity(arc);
        IntToDoubleFunction doubt = arc -> left * live.shares[arc] * errors[network.tail(arc)] / network.capacity(arc)
                + Math.ulp(1.0) * Math.abs(overload.applyAsDouble(arc));
        if (!Arrays.stream(rivals).allMatch(arc -> doubt.applyAsDouble(arc) <= Breakpoint.INDISTINGUISHABLE / 4)) {
            return Optional.empty();
        }
        double surely = Arrays.stream(rivals)
                .mapToDouble(arc -> overload.applyAsDouble(arc) - doubt.applyAsDouble(arc))
                .max()
                .orElseThrow();
        int[] full = Arrays.stream(rivals)
                .filter(arc -> overload.applyAsDouble(arc) + doubt.applyAsDouble(arc) >= surely)
                .toArray();
        reference.tally().chose("ties settled by one refinement");
        // The correction can drown a rare state, or be magnified in a basin. It then only names the full arcs.
        if (!Arrays.stream(live.vertices)
                .allMatch(vertex -> left * errors[vertex] <= Breakpoint.ACCURACY * levels.high()[vertex])) {
            return Optional.of(withFull(network, flow.value(), flow::on, full));
        }
        double scale = 1 / (1 + surely);
        return Optional.of(withFull(
                network,
                scale * flow.value(),
                arc -> scale * live.shares[arc] * levels.high()[network.tail(arc)],
                full));
    }

    private static Prover.Result withFull(PackedNetwork network, double value, IntToDoubleFunction flowOn, int[] full) {
        double[] flows = new double[network.arcCount()];
        Arrays.setAll(flows, arc -> Breakpoint.notFull(flowOn.applyAsDouble(arc), network.capacity(arc)));
        Arrays.stream(full).forEach(arc -> flows[arc] = network.capacity(arc));
        return new Prover.Result(value, flows, false);
    }
}
