package org.splitflow.internal.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.SolveContext;
import org.splitflow.internal.arithmetic.Arithmetic;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.ExactLevels;
import org.splitflow.internal.arithmetic.Integers;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.arithmetic.PlainElimination;
import org.splitflow.internal.arithmetic.WholeNumbers;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.system.VertexSystem;

/**
 * A {@link ParametricFlow} in extended precision, or in exact arithmetic. Its levels multiply the integer weights of
 * {@link WholeNumbers}, not the shares, and are stored as numerators over one denominator.
 */
final class BigParametricFlow implements ParametricFlow {
    private static final MathContext SHORT = new MathContext(20);

    private final ActiveSet held;
    private final LivePart live;
    private final WholeNumbers whole;
    private final Solution solution;
    private final Budget budget;
    /**
     * Solves for other inflows. Null in exact arithmetic, where no arc is in doubt and so no further solve is needed.
     */
    private final @Nullable Function<IntFunction<BigInteger>, List<BigDecimal>> solver;

    /**
     * The level of a vertex is (base + value·slope)/denominator, on the scale of the integer capacities.
     *
     * @param size gain + loss, where the base is gain − loss; it scales the base's error, and is 0 in exact arithmetic
     * @param accuracy the relative error of the slope, the gain and the loss; 0 in exact arithmetic
     */
    private record Solution(
            IntFunction<BigDecimal> base,
            IntFunction<BigDecimal> size,
            IntFunction<BigDecimal> slope,
            BigDecimal denominator,
            BigDecimal accuracy) {}

    private BigParametricFlow(
            ActiveSet held,
            WholeNumbers whole,
            Solution solution,
            Budget budget,
            @Nullable Function<IntFunction<BigInteger>, List<BigDecimal>> solver) {
        this.solver = solver;
        this.held = held;
        this.whole = whole;
        this.solution = solution;
        this.budget = budget;
        live = held.live();
    }

    static BigParametricFlow exact(ActiveSet held, WholeNumbers whole, Budget budget) {
        LivePart live = held.live();
        BigInteger[] unit = Integers.zeros(live.network.vertexCount());
        unit[live.network.source()] = BigInteger.ONE;
        List<ExactLevels.Levels> both = ExactLevels.of(
                live.network.graphOf(live.sharesWithout(held.arcs())),
                live.vertices,
                whole.weights(),
                List.of(heldInflows(live.network, held.arcs(), whole), unit),
                budget);
        BigInteger shared = both.get(0).denominator().gcd(both.get(1).denominator());
        BigInteger forBase = both.get(1).denominator().divide(shared);
        List<BigDecimal> base = scaled(both.get(0), forBase);
        List<BigDecimal> slope = scaled(both.get(1), both.get(0).denominator().divide(shared));
        BigDecimal denominator = new BigDecimal(both.get(0).denominator().multiply(forBase));
        return new BigParametricFlow(
                held,
                whole,
                new Solution(base::get, vertex -> BigDecimal.ZERO, slope::get, denominator, BigDecimal.ZERO),
                budget,
                null);
    }

    private static List<BigDecimal> scaled(ExactLevels.Levels levels, BigInteger factor) {
        return Arrays.stream(levels.numerators())
                .map(each -> new BigDecimal(each.multiply(factor)))
                .toList();
    }

    static <T> BigParametricFlow rounded(
            ActiveSet held, WholeNumbers whole, Arithmetic<T> numbers, Budget budget, SolveContext context) {
        LivePart live = held.live();
        VertexSystem system = live.systemWithout(held.arcs());
        PlainElimination<T> elimination = new PlainElimination<>(
                system.graph(),
                system.components(),
                slot -> numbers.fromWhole().apply(whole.weights()[system.graph().arc()[slot]]),
                numbers,
                budget,
                context);
        Function<IntFunction<BigInteger>, List<BigDecimal>> solver =
                inflows -> elimination.levels(vertex -> numbers.fromWhole().apply(inflows.apply(vertex))).stream()
                        .map(numbers.toDecimal())
                        .toList();
        BigInteger[] net = heldInflows(live.network, held.arcs(), whole);
        List<BigDecimal> gain = solver.apply(vertex -> net[vertex].max(BigInteger.ZERO));
        List<BigDecimal> loss = solver.apply(vertex -> net[vertex].negate().max(BigInteger.ZERO));
        List<BigDecimal> slope =
                solver.apply(vertex -> vertex == live.network.source() ? BigInteger.ONE : BigInteger.ZERO);
        return new BigParametricFlow(
                held,
                whole,
                new Solution(
                        vertex -> gain.get(vertex).subtract(loss.get(vertex)),
                        vertex -> gain.get(vertex).add(loss.get(vertex)),
                        slope::get,
                        BigDecimal.ONE,
                        BigDecimal.valueOf(elimination.accuracy())),
                budget,
                solver);
    }

    /** By vertex, the capacity of the given arcs that enter it minus the capacity of those that leave it. */
    static BigInteger[] heldInflows(PackedNetwork network, BitSet arcs, WholeNumbers whole) {
        BigInteger[] net = Integers.zeros(network.vertexCount());
        arcs.stream().forEach(arc -> {
            net[network.head(arc)] = net[network.head(arc)].add(whole.capacities()[arc]);
            net[network.tail(arc)] = net[network.tail(arc)].subtract(whole.capacities()[arc]);
        });
        return net;
    }

    private BigDecimal ofArc(int arc, IntFunction<BigDecimal> byVertex) {
        return new BigDecimal(whole.weights()[arc]).multiply(byVertex.apply(live.network.tail(arc)));
    }

    /** The arc's capacity minus its due at value 0, as a numerator over the solution's denominator. */
    private BigDecimal room(int arc) {
        return new BigDecimal(whole.capacities()[arc])
                .multiply(solution.denominator())
                .subtract(ofArc(arc, solution.base()));
    }

    @Override
    public double[] keys(Quotient origin) {
        pay();
        double[] keys = new double[live.shares.length];
        for (int arc : live.arcs()) {
            if (whole.capacities()[arc].signum() < 0) {
                keys[arc] = Prediction.NEVER_FULL;
            } else if (held.feeds(arc)) {
                keys[arc] = valueAt(arc).minus(origin).key();
            } else {
                BigDecimal room = room(arc);
                boolean clear = room.abs().compareTo(solution.accuracy().multiply(ofArc(arc, solution.size()))) > 0;
                keys[arc] = held.keyOfUnfed(arc, clear ? -room.signum() : 0, 0);
            }
        }
        return keys;
    }

    @Override
    public double[] duesFor(double[] inflows) {
        BigDecimal unit = new BigDecimal(whole.unit());
        List<BigDecimal> levels = Objects.requireNonNull(solver)
                .apply(vertex -> BigDecimal.valueOf(inflows[vertex])
                        .multiply(unit)
                        .setScale(0, RoundingMode.CEILING)
                        .toBigInteger());
        double[] dues = new double[live.shares.length];
        Arrays.setAll(dues, arc -> amount(ofArc(arc, levels::get), BigDecimal.ONE));
        return dues;
    }

    private void pay() {
        budget.spend(
                20.0 * live.arcs().length,
                4L * solution.slope().apply(live.network.source()).precision());
    }

    /** The value at which the gauge is full. */
    private Quotient valueAt(int gauge) {
        return gauge == ENDLESS ? Quotient.ZERO : new Quotient(room(gauge), ofArc(gauge, solution.slope()));
    }

    /** The arc's due at this value, as a numerator over denominator·bottom. */
    private BigDecimal due(int arc, Quotient value) {
        return ofArc(arc, solution.base())
                .multiply(value.bottom())
                .add(ofArc(arc, solution.slope()).multiply(value.top()));
    }

    @Override
    public Breakpoint at(int gauge) {
        pay();
        Quotient value = valueAt(gauge);
        BigDecimal over = solution.denominator().multiply(value.bottom());
        BigDecimal topSize = gauge == ENDLESS
                ? BigDecimal.ZERO
                : ofArc(gauge, solution.size()).add(value.top().abs());
        BigDecimal accuracy = solution.accuracy().multiply(BigDecimal.valueOf(4));
        Breakpoint point = new Breakpoint(
                held, gauge, amount(value.top(), value.bottom()), amount(accuracy.multiply(topSize), value.bottom()));
        point.preciseValue = value;
        for (int arc : live.arcs()) {
            BigDecimal due = due(arc, value);
            BigDecimal slope = ofArc(arc, solution.slope());
            BigDecimal error = accuracy.multiply(
                    ofArc(arc, solution.size()).multiply(value.bottom()).add(slope.multiply(topSize)));
            double excess = whole.capacities()[arc].signum() < 0
                    ? Double.NEGATIVE_INFINITY
                    : amount(due.subtract(new BigDecimal(whole.capacities()[arc]).multiply(over)), over);
            point.add(arc, amount(due, over), excess, amount(error, over), amount(slope.multiply(value.top()), over));
        }
        if (point.isConsistent() && point.isVague()) {
            throw new OutOfReach();
        }
        return point;
    }

    /**
     * Converts top/bottom to a double in the network's own unit. A non-zero result never rounds to 0, so its sign
     * survives.
     */
    private double amount(BigDecimal top, BigDecimal bottom) {
        if (top.signum() == 0) {
            return 0;
        }
        BigDecimal divisor = bottom.round(SHORT).multiply(new BigDecimal(whole.unit(), SHORT));
        return top.signum()
                * Math.max(
                        Double.MIN_VALUE,
                        top.abs().round(SHORT).divide(divisor, SHORT).doubleValue());
    }

    /** The flows of an exact solve, by arc. */
    List<BigFraction> fractionsAt(Breakpoint point) {
        Quotient value = valueAt(point.gauge);
        BigInteger over = solution.denominator()
                .multiply(value.bottom())
                .toBigIntegerExact()
                .multiply(whole.unit());
        return IntStream.range(0, live.shares.length)
                .mapToObj(arc -> point.full.get(arc)
                        ? BigFraction.of(whole.capacities()[arc], whole.unit())
                        : BigFraction.of(due(arc, value).toBigIntegerExact(), over))
                .toList();
    }
}
