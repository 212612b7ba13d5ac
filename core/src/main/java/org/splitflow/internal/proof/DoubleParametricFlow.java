package org.splitflow.internal.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.TwoSum;
import org.splitflow.internal.arithmetic.DoubleDoubleVector;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.system.VertexSystem;

/**
 * A {@link ParametricFlow} in doubles, on any backend. A point that looks consistent is refined to twice the precision, and gets
 * a proven error bound: the matrix A has a non-negative inverse, so an imbalance |r| ≤ m leaves an error of at most
 * A⁻¹·m in each level. That holds whatever the solves did, iterative ones included.
 */
final class DoubleParametricFlow implements ParametricFlow {
    /**
     * The relative error assumed of an unrefined solve. It serves only to skip refining a clearly inconsistent point.
     */
    private static final double ROUGH = 1e-8;
    /** The relative error of a good solve, assumed for predictions and for points that only steer the search. */
    private static final double USUAL = 1e-13;

    private static final int MOST_REFINEMENTS = 5;

    private final ActiveSet held;
    private final LivePart live;
    private final PackedNetwork network;
    private final Supplier<LowDigits> digits;
    private final UnaryOperator<double[]> solver;
    private final boolean trusted;
    private final double[] slope;
    /**
     * The base is gain − loss: the levels from the held arcs' net inflows, and from their net outflows. The split keeps
     * both right-hand sides non-negative.
     */
    private final double[] gain;

    private final double[] loss;

    DoubleParametricFlow(ActiveSet held, Supplier<LowDigits> digits, SystemSolver backend) {
        this.held = held;
        this.digits = digits;
        live = held.live();
        network = live.network;
        VertexSystem system = live.systemWithout(held.arcs());
        solver = backend.prepare(system);
        trusted = backend.options().backend().isEntrywiseAccurate();
        slope = solve(system.inflow());
        Arrays.setAll(slope, vertex -> held.fed().contains(vertex) ? Math.abs(slope[vertex]) : 0);
        double[] net = new double[slope.length];
        held.arcs().stream()
                .filter(arc -> network.head(arc) != network.tail(arc))
                .forEach(arc -> {
                    net[network.head(arc)] += network.capacity(arc);
                    net[network.tail(arc)] -= network.capacity(arc);
                });
        net[network.sink()] = 0;
        gain = solve(Arrays.stream(net).map(each -> Math.max(0, each)).toArray());
        loss = solve(Arrays.stream(net).map(each -> Math.max(0, -each)).toArray());
    }

    private double[] solve(double[] inflows) {
        try {
            double[] levels = allFinite(inflows) ? solver.apply(inflows) : inflows;
            if (allFinite(levels)) {
                return levels;
            }
        } catch (NoAnswerException refusal) {
            if (refusal.reason() != NoAnswerException.Reason.OUT_OF_RANGE) {
                throw refusal;
            }
        }
        throw new OutOfReach();
    }

    private static boolean allFinite(double[] values) {
        return Arrays.stream(values).allMatch(Double::isFinite);
    }

    @Override
    public double[] keys(Quotient origin) {
        double[] keys = new double[live.shares.length];
        for (int arc : live.arcs()) {
            int tail = network.tail(arc);
            double missing = network.capacity(arc) / live.shares[arc] - (gain[tail] - loss[tail]);
            keys[arc] = slope[tail] > 0
                    ? Math.max(Prediction.ALWAYS_FULL, missing / slope[tail])
                    : held.keyOfUnfed(arc, -missing, USUAL * size(tail));
        }
        return keys;
    }

    @Override
    public double[] duesFor(double[] inflows) {
        double[] levels = solve(inflows);
        double[] dues = new double[live.shares.length];
        Arrays.setAll(dues, arc -> live.shares[arc] * levels[network.tail(arc)]);
        return dues;
    }

    private double size(int vertex) {
        return Math.abs(gain[vertex]) + Math.abs(loss[vertex]);
    }

    @Override
    public Breakpoint at(int gauge) {
        // The sink's entry holds the value.
        DoubleDoubleVector levels = new DoubleDoubleVector(slope.length);
        Arrays.setAll(levels.high(), vertex -> gain[vertex] - loss[vertex]);
        moveTo(gauge, levels, false);
        Breakpoint rough = plainPoint(gauge, levels, ROUGH);
        if (!rough.isConsistent()) {
            return rough;
        }
        Breakpoint guessed = plainPoint(gauge, levels, USUAL);
        return refined(gauge, levels).orElseGet(guessed::unproven);
    }

    private Breakpoint plainPoint(int gauge, DoubleDoubleVector levels, double relativeError) {
        double[] errors = new double[slope.length];
        Arrays.setAll(errors, vertex -> relativeError * (size(vertex) + Math.abs(levels.high()[vertex])));
        return pointOf(gauge, levels, errors, false);
    }

    /**
     * Refines the levels, and returns the point with proven errors. Empty if the error bound is unproven or too weak to
     * decide, as where flow circles for some 1e16 steps.
     */
    private Optional<Breakpoint> refined(int gauge, DoubleDoubleVector levels) {
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; ; pass++) {
            Imbalance imbalance = Imbalance.of(held, digits.get(), levels, true);
            double[] cover = imbalance.cover();
            double[] errors = solve(cover.clone());
            if (pass > 0) {
                Breakpoint point = pointOf(gauge, levels, errors, true);
                boolean decided = !point.isConsistent() || (point.isAccurate() && point.unsure.isEmpty());
                boolean stalled = imbalance.overall() < TwoSum.accuracy(0) || imbalance.overall() > before / 2;
                if (decided || (stalled && (pass > 1 || point.isAccurate())) || pass == MOST_REFINEMENTS) {
                    return Optional.of(point)
                            .filter(found -> (!found.isConsistent() || !found.isVague()) && areBounds(errors, cover));
                }
            }
            before = imbalance.overall();
            imbalance.correct(levels, live, cover, errors, this::solve);
            moveTo(gauge, levels, true);
        }
    }

    /**
     * Whether the errors are true bounds. An ordinary LU may get them wrong too, so this multiplies back, and requires
     * A·errors ≥ cover/2, which is at least the imbalance.
     */
    private boolean areBounds(double[] errors, double[] cover) {
        if (trusted) {
            return true;
        }
        DoubleDoubleVector claimed = new DoubleDoubleVector(errors.length);
        Arrays.setAll(claimed.high(), vertex -> errors[vertex]);
        Imbalance image = Imbalance.of(held, digits.get(), claimed, false);
        return Arrays.stream(live.vertices)
                .allMatch(vertex ->
                        -image.surplus()[vertex] - image.noise()[vertex] >= cover[vertex] / 2 - Double.MIN_NORMAL);
    }

    /** Moves the levels along the line to the value at which the gauge is exactly full. */
    private void moveTo(int gauge, DoubleDoubleVector levels, boolean precisely) {
        if (gauge == ENDLESS) {
            return;
        }
        double change = -excess(gauge, levels, precisely) / live.shares[gauge] / slope[network.tail(gauge)];
        if (!Double.isFinite(change)) {
            throw new OutOfReach();
        }
        levels.add(network.sink(), change, 0);
        for (int vertex : live.vertices) {
            levels.add(vertex, change * slope[vertex], 0);
        }
    }

    private double excess(int arc, DoubleDoubleVector levels, boolean precisely) {
        return precisely
                ? digits.get().excess(live, arc, levels)
                : live.shares[arc] * levels.high()[network.tail(arc)] - network.capacity(arc);
    }

    /**
     * Builds the point from level errors that hold at a fixed value. The error at the gauge's tail makes the value
     * itself uncertain, which adds to the error of every fed arc.
     */
    private Breakpoint pointOf(int gauge, DoubleDoubleVector levels, double[] errors, boolean precisely) {
        double value = levels.high()[network.sink()];
        double valueError = 0;
        if (gauge != ENDLESS) {
            int tail = network.tail(gauge);
            double miss = Math.abs(excess(gauge, levels, precisely)) / live.shares[gauge];
            valueError = 2 * (Math.abs(errors[tail]) + miss) / slope[tail];
        }
        Breakpoint point = new Breakpoint(held, gauge, value, valueError);
        for (int arc : live.arcs()) {
            int tail = network.tail(arc);
            double share = live.shares[arc];
            double error = share * (Math.abs(errors[tail]) + valueError * slope[tail]) + Double.MIN_VALUE;
            point.add(
                    arc,
                    share * levels.high()[tail],
                    excess(arc, levels, precisely),
                    error,
                    share * slope[tail] * value);
        }
        return point;
    }
}
