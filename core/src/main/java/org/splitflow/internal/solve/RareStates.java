package org.splitflow.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.arithmetic.Arithmetic;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.arithmetic.PlainElimination;
import org.splitflow.internal.arithmetic.WideDouble;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.ShortestPaths;
import org.splitflow.internal.system.VertexSystem;

/**
 * Finds the levels of a system whose flows span more than the range of doubles.
 *
 * <p>A solve in doubles may lose or add a tiny flow δ at each of the n vertices. If flows of at least φ lead from an
 * inflow to a vertex, that changes its level by at most a relative n·δ·n/φ, whatever the rest of the network does with
 * it. Such a vertex is <em>bright</em>, and its level stands. The others are solved again, in larger units, with what
 * the bright ones send them as their inflow. They cannot just be set to 0: behind a flow of 1e-400 may lie a basin in
 * which flow circles 1e400 times.
 */
public final class RareStates {
    /** A level below this is <em>faint</em>: it may be given without its digits. */
    public static final double FAINT = 1e-300;

    /** The δ of a solve, over its largest level. An iteration adds nearly this much, to stay within range. */
    private static final double LOST = 1e-280;

    /** The part of δ that is lost, and not added: ten million times the smallest double. */
    private static final double UNDERFLOW = 1e7 * Double.MIN_VALUE;

    /** φ/δ. For the largest network, that leaves a relative error below 1e-14. */
    private static final double MARGIN = 1e30;

    /** The later solves count in units of 2⁻⁶⁰⁰, in which {@link #FAINT} is 4e-120. */
    private static final int LIFT = 600;

    /** In them every vertex gets this inflow too. It outweighs underflow, so their levels are upper bounds. */
    private static final double DUST = 1e-200;

    /** A vertex is <em>likely</em> if one path alone takes this part of the inflow to it. */
    private static final double LIKELY = 1e-200;

    private static final int LARGEST_EXPONENT = Double.MAX_EXPONENT - 1;

    private final VertexSystem system;
    private final ShareGraph graph;
    private final SystemSolver solver;
    /** The known levels, each in the units of the solve that found it. */
    private final double[] levels;

    /** By vertex, that unit is 2 to the minus this. */
    private final int[] lifts;

    /** The vertices whose levels are not known yet. */
    private int[] dim;

    private double unit = 1;

    /**
     * The levels by vertex.
     *
     * @param unit they are for this multiple of the inflow: 1, or less if they would overflow, and maybe 0
     * @param areWide whether some flow was too small for one solve
     */
    public record Levels(double[] byVertex, double unit, boolean areWide) {}

    private RareStates(VertexSystem system, SystemSolver solver) {
        this.system = system;
        this.solver = solver;
        graph = system.graph();
        levels = new double[graph.vertexCount()];
        lifts = new int[levels.length];
        dim = IntStream.range(0, levels.length).filter(system::isUnknown).toArray();
    }

    /**
     * The system's levels, each with a small relative error unless it is faint. As a rule they are those of the given
     * solve, which is by vertex.
     *
     * @throws NoAnswerException if that takes wide numbers, and the network is too large for them
     */
    public static Levels levels(VertexSystem system, Supplier<double[]> solve, double leastShare, SystemSolver solver) {
        Optional<Solved> first = Solved.attempt(system, solve, solver);
        if (first.isPresent()
                && first.get().least() * leastShare
                        >= MARGIN * LOST * Math.max(1, first.get().most())) {
            return new Levels(first.get().levels(), 1, false);
        }
        RareStates states = new RareStates(system, solver);
        int[] all = IntStream.range(0, states.levels.length).toArray();
        if (first.isEmpty() || !states.keepBright(first.get(), all, 0, 0)) {
            states.solveTheLikely();
        }
        while (states.dim.length > 0) {
            if (!states.solveLifted()) {
                states.solveInWideNumbers();
            }
        }
        Arrays.setAll(states.levels, vertex -> Math.scalb(states.levels[vertex], -states.lifts[vertex]));
        return new Levels(states.levels, states.unit, true);
    }

    /** A solution by vertex, with its extremes. */
    private record Solved(VertexSystem system, double[] levels, double least, double most) {
        /** Empty if the solve leaves the range of doubles. From an ordinary LU, that is taken for a wrong answer. */
        static Optional<Solved> attempt(VertexSystem system, Supplier<double[]> solve, SystemSolver solver) {
            try {
                double[] levels = solve.get();
                double least = Double.POSITIVE_INFINITY;
                double most = 0;
                for (int vertex = 0; vertex < levels.length; vertex++) {
                    if (system.isUnknown(vertex)) {
                        least = Math.min(least, levels[vertex]);
                        most = Math.max(most, levels[vertex]);
                    }
                }
                if (!(least >= 0 && most < Double.POSITIVE_INFINITY)) {
                    throw solver.unusableSolution();
                }
                return Optional.of(new Solved(system, levels, least, most));
            } catch (NoAnswerException refusal) {
                if (refusal.reason() != NoAnswerException.Reason.OUT_OF_RANGE) {
                    throw refusal;
                }
                return Optional.empty();
            }
        }
    }

    /**
     * Solves the likely vertices alone, since a basin elsewhere has spoiled the whole. What they send to the others
     * might have come back, and so counts as δ.
     */
    private void solveTheLikely() {
        double total = Arrays.stream(system.inflow()).sum();
        double[] surprise = Arrays.stream(system.inflow())
                .map(each -> Math.log(total) - Math.log(each))
                .toArray();
        ShortestPaths.shorten(surprise, graph.start(), graph.head(), (tail, slot) -> -Math.log(graph.share()[slot]));
        IntPredicate isLikely = vertex -> vertex == graph.sink() || surprise[vertex] < -Math.log(LIKELY);
        int[] likely = Arrays.stream(dim).filter(isLikely).toArray();
        if (likely.length == dim.length) {
            return;
        }
        solve(likely, system.inflow()).ifPresent(solved -> {
            double cutOff = 0;
            for (int i = 0; i < likely.length; i++) {
                for (int slot = graph.start()[likely[i]]; slot < graph.start()[likely[i] + 1]; slot++) {
                    cutOff += isLikely.test(graph.head()[slot]) ? 0 : solved.levels()[i] * graph.share()[slot];
                }
            }
            solver.tally().chose("unlikely states cut off");
            keepBright(solved, likely, cutOff, 0);
        });
    }

    /** Solves the dim vertices in the larger units. Returns whether that settles any of them. */
    private boolean solveLifted() {
        int[] vertices = dim;
        double[] inflow = Arrays.stream(inflowOfTheDim())
                .mapToDouble(each -> each.toDouble(LIFT) + DUST)
                .toArray();
        Optional<Solved> solved = solve(vertices, inflow);
        if (solved.isEmpty()) {
            return false;
        }
        solver.tally().chose("rare states solved apart");
        keepBright(solved.get(), vertices, DUST, LIFT);
        if (UNDERFLOW * solved.get().most() < DUST
                && Arrays.stream(dim)
                        .mapToDouble(vertex -> solved.get().levels()[Arrays.binarySearch(vertices, vertex)])
                        .allMatch(bound -> bound < Math.scalb(FAINT, LIFT))) {
            dim = new int[0];
        }
        return dim.length < vertices.length;
    }

    private void solveInWideNumbers() {
        if (!solver.options().backend().isEntrywiseAccurate()) {
            throw solver.unusableSolution();
        }
        WideDouble[] inflow = inflowOfTheDim();
        VertexSystem part = system.within(dim, new double[levels.length]);
        List<WideDouble> found;
        try {
            found = new PlainElimination<>(
                            part.graph(),
                            part.components(),
                            slot -> WideDouble.of(part.graph().share()[slot]),
                            Arithmetic.WIDE,
                            Budget.large(),
                            solver.tally())
                    .levels(i -> i < dim.length ? inflow[dim[i]] : WideDouble.of(0));
        } catch (OutOfReach tooLarge) {
            throw Refusals.outOfRange();
        }
        long largest = found.stream().mapToLong(WideDouble::exponent).max().orElseThrow();
        int power = (int) Math.max(Integer.MIN_VALUE, Math.min(0, LARGEST_EXPONENT - largest));
        unit = Math.scalb(1.0, power);
        Arrays.setAll(levels, vertex -> Math.scalb(levels[vertex], power));
        IntStream.range(0, dim.length)
                .forEach(i -> levels[dim[i]] = found.get(i).toDouble(power));
        solver.tally().chose("rare states in wide numbers");
        dim = new int[0];
    }

    /** By vertex, its own inflow and what the known levels send it. It is 0 at a vertex whose level is known. */
    private WideDouble[] inflowOfTheDim() {
        WideDouble zero = WideDouble.of(0);
        WideDouble[] inflow = new WideDouble[levels.length];
        Arrays.fill(inflow, zero);
        boolean[] isDim = new boolean[levels.length];
        for (int vertex : dim) {
            isDim[vertex] = true;
            inflow[vertex] = WideDouble.of(system.inflow()[vertex]);
        }
        for (int tail = 0; tail < levels.length; tail++) {
            for (int slot = graph.start()[tail]; levels[tail] > 0 && slot < graph.start()[tail + 1]; slot++) {
                int head = graph.head()[slot];
                if (isDim[head]) {
                    inflow[head] = inflow[head].plus(WideDouble.of(levels[tail])
                            .times(WideDouble.of(Math.scalb(1.0, -lifts[tail])))
                            .times(WideDouble.of(graph.share()[slot])));
                }
            }
        }
        return inflow;
    }

    private Optional<Solved> solve(int[] vertices, double[] inflow) {
        VertexSystem part = system.within(vertices, inflow);
        return Arrays.stream(part.inflow()).allMatch(Double::isFinite)
                ? Solved.attempt(part, () -> solver.levels(part), solver)
                : Optional.empty();
    }

    /**
     * Keeps the levels of the bright vertices, and returns whether there are any.
     *
     * @param vertices the network's number for each vertex of the solved system
     * @param known a δ that the solve has besides its own
     * @param lift the solve's unit is 2 to the minus this
     */
    private boolean keepBright(Solved solved, int[] vertices, double known, int lift) {
        ShareGraph arcs = solved.system().graph();
        double least = Math.max(MARGIN * Math.max(known, LOST * solved.most()), MARGIN * UNDERFLOW);
        boolean[] isSeen = new boolean[arcs.vertexCount()];
        isSeen[arcs.sink()] = true;
        int[] bright = new int[isSeen.length];
        int count = 0;
        for (int vertex = 0; vertex < isSeen.length; vertex++) {
            if (!isSeen[vertex] && solved.system().inflow()[vertex] >= least) {
                isSeen[vertex] = true;
                bright[count++] = vertex;
            }
        }
        for (int next = 0; next < count; next++) {
            double level = solved.levels()[bright[next]];
            levels[vertices[bright[next]]] = level;
            lifts[vertices[bright[next]]] = lift;
            for (int slot = arcs.start()[bright[next]]; slot < arcs.start()[bright[next] + 1]; slot++) {
                if (!isSeen[arcs.head()[slot]] && level * arcs.share()[slot] >= least) {
                    isSeen[arcs.head()[slot]] = true;
                    bright[count++] = arcs.head()[slot];
                }
            }
        }
        boolean[] isKept = new boolean[levels.length];
        Arrays.stream(bright, 0, count).forEach(vertex -> isKept[vertices[vertex]] = true);
        dim = Arrays.stream(dim).filter(vertex -> !isKept[vertex]).toArray();
        return count > 0;
    }
}
