package org.splitflow.internal.nonstrict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.Algorithm;
import org.splitflow.Blockage;
import org.splitflow.ExactFlow;
import org.splitflow.Network;
import org.splitflow.Trace;
import org.splitflow.Work;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.ExactLevels;
import org.splitflow.internal.arithmetic.Integers;
import org.splitflow.internal.arithmetic.WholeNumbers;
import org.splitflow.internal.network.FractionFlow;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.strict.StrictMaximum;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.verify.ExactVerifier;

/**
 * Algorithm 2 in exact arithmetic. Its first round, with no arc dropped, is the strict maximum. An instance serves one
 * call.
 */
public final class ExactRounds {
    private final PackedNetwork network;
    private final Algorithm algorithm;
    private final @Nullable Trace trace;
    private final Consumer<String> progress;
    /** Integers in the proportions of each vertex's shares. */
    private final BigInteger[] weights;
    /** Capacities times {@link #unit}; -1 for an infinite one. */
    private final BigInteger[] capacities;

    private final BigInteger unit;
    /** Flows times {@code unit·denominator}. */
    private final BigInteger[] flows;

    private BigInteger denominator = BigInteger.ONE;
    private int solves;

    public ExactRounds(Network network, Algorithm algorithm, @Nullable Trace trace, Consumer<String> progress) {
        this.network = PackedNetwork.of(network);
        this.algorithm = algorithm;
        this.trace = trace;
        this.progress = progress;
        WholeNumbers whole = WholeNumbers.of(
                this.network, IntStream.range(0, network.arcCount()).toArray());
        weights = whole.weights();
        capacities = whole.capacities();
        unit = whole.unit();
        flows = Integers.zeros(weights.length);
    }

    /** The verified strict maximum. */
    public ExactFlow strictMaximum() {
        Components fed = Components.of(network.graph());
        Optional<Blockage> blockage = StrictMaximum.blockage(network, fed);
        if (blockage.isEmpty()) {
            add(strictMaximum(network.graph(), fed));
        }
        return verified(blockage, 0, true);
    }

    /** The verified maximum under overflow. */
    public ExactFlow overflowMaximum() {
        for (int rounds = 0; ; rounds++) {
            Optional<Blockage> deadEnd = addRound();
            if (deadEnd.isPresent()) {
                return verified(deadEnd, rounds, false);
            }
        }
    }

    private ExactFlow verified(Optional<Blockage> blockage, int rounds, boolean strict) {
        List<BigFraction> exact = fractions(arc -> flows[arc], denominator);
        ExactFlow flow = FractionFlow.of(network, exact, blockage, new Work(solves, rounds, Map.of(), List.of()));
        progress.accept("checking the answer");
        ExactVerifier.check(flow, strict);
        return flow;
    }

    /** Adds a round, or else returns the dead end. */
    private Optional<Blockage> addRound() {
        double[] open = new double[flows.length];
        Arrays.setAll(open, arc -> remaining(arc).signum() == 0 ? 0 : network.share(arc));
        ShareGraph graph = network.graphOf(open);
        Components fed = Components.of(graph);
        Optional<Blockage> deadEnd = fed.deadEnd(graph);
        if (deadEnd.isEmpty()) {
            Step step = strictMaximum(graph, fed);
            if (trace != null) {
                traceRound(trace, graph, step);
            }
            add(step);
        }
        return deadEnd;
    }

    /**
     * A strict flow at any scale, by arc, and the arc to fill. The step adds the multiple of that flow which fills it.
     */
    private record Step(BigInteger[] unscaled, int fullArc) {}

    private Step strictMaximum(ShareGraph graph, Components fed) {
        List<Integer> unsettled = Arrays.stream(graph.arc())
                .filter(arc -> capacities[arc].signum() >= 0 && fed.reaches(network.tail(arc)))
                .sorted()
                .boxed()
                .toList();
        if (unsettled.isEmpty()) {
            throw Refusals.unbounded();
        }
        BigInteger[] sums = weightSums(graph);
        while (true) {
            BigInteger[] unscaled = solve(graph, fed);
            Comparator<Integer> byRoom = (one, other) -> remaining(one)
                    .multiply(unscaled[other])
                    .compareTo(remaining(other).multiply(unscaled[one]));
            Comparator<Integer> byCapacityPerShare = Comparator.comparing(
                    arc -> BigFraction.of(remaining(arc).multiply(sums[network.tail(arc)]), weights[arc]));
            Step step = new Step(
                    unscaled, Collections.min(unsettled, algorithm == Algorithm.PAPER ? byCapacityPerShare : byRoom));
            if (trace != null) {
                trace.solution(step.fullArc(), flowsOf(step));
            }
            unsettled = unsettled.stream()
                    .filter(arc -> byRoom.compare(arc, step.fullArc()) < 0)
                    .toList();
            if (unsettled.isEmpty()) {
                return step;
            }
        }
    }

    private BigInteger[] solve(ShareGraph graph, Components fed) {
        solves++;
        progress.accept("exact solve " + solves);
        BigInteger[] inflows = Integers.zeros(graph.vertexCount());
        inflows[graph.source()] = BigInteger.ONE;
        int[] vertices = Arrays.stream(fed.order())
                .filter(vertex -> vertex != graph.sink())
                .toArray();
        BigInteger[] levels = ExactLevels.of(
                        graph,
                        vertices,
                        weights,
                        List.<BigInteger[]>of(inflows),
                        Budget.unlimited(stage -> progress.accept("solve " + solves + ": " + stage)))
                .get(0)
                .numerators();
        BigInteger[] unscaled = Integers.zeros(flows.length);
        for (int arc : graph.arc()) {
            unscaled[arc] = weights[arc].multiply(levels[network.tail(arc)]);
        }
        return unscaled;
    }

    /** F += unscaled·remaining(u)/unscaled(u) for the full arc u, over the new denominator and then in lowest terms. */
    private void add(Step step) {
        BigInteger room = remaining(step.fullArc());
        BigInteger per = step.unscaled()[step.fullArc()];
        Arrays.setAll(flows, arc -> flows[arc].multiply(per).add(step.unscaled()[arc].multiply(room)));
        BigInteger common = Integers.commonFactor(denominator.multiply(per), Arrays.asList(flows));
        Arrays.setAll(flows, arc -> flows[arc].divide(common));
        denominator = denominator.multiply(per).divide(common);
    }

    /** The arc's unused capacity, on the scale of {@link #flows}; negative for an infinite capacity. */
    private BigInteger remaining(int arc) {
        return capacities[arc].multiply(denominator).subtract(flows[arc]);
    }

    private BigInteger[] weightSums(ShareGraph graph) {
        BigInteger[] sums = Integers.zeros(graph.vertexCount());
        for (int arc : graph.arc()) {
            sums[network.tail(arc)] = sums[network.tail(arc)].add(weights[arc]);
        }
        return sums;
    }

    private void traceRound(Trace watcher, ShareGraph graph, Step step) {
        BigInteger[] sums = weightSums(graph);
        List<BigFraction> shares = new ArrayList<>(Collections.nCopies(flows.length, BigFraction.ZERO));
        for (int arc : graph.arc()) {
            shares.set(arc, BigFraction.of(weights[arc], sums[network.tail(arc)]));
        }
        List<Number> room = new ArrayList<>();
        for (BigFraction each : fractions(this::remaining, denominator)) {
            room.add(each.signum() < 0 ? (Number) Double.POSITIVE_INFINITY : each);
        }
        List<BigFraction> added = flowsOf(step);
        watcher.round(shares, room, added, FractionFlow.valueOf(network, added));
    }

    private List<BigFraction> flowsOf(Step step) {
        BigInteger room = remaining(step.fullArc());
        return fractions(
                arc -> step.unscaled()[arc].multiply(room), denominator.multiply(step.unscaled()[step.fullArc()]));
    }

    private List<BigFraction> fractions(IntFunction<BigInteger> numerator, BigInteger over) {
        BigInteger whole = unit.multiply(over);
        Budget budget = Budget.unlimited(progress);
        return IntStream.range(0, flows.length)
                .mapToObj(arc -> {
                    budget.report("reducing fraction", arc + 1, flows.length, whole.bitLength());
                    return BigFraction.of(numerator.apply(arc), whole);
                })
                .toList();
    }
}
