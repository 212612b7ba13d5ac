package org.splitflow.internal.multilevel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.splitflow.SolveContext;
import org.splitflow.Work;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainWriter;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.structure.ShortestPaths;

/**
 * Solves a chain that nearly falls apart into {@link Blocks}, by aggregation and disaggregation (Koury, McAllister and
 * Stewart, 1984). A pass solves each block alone, for what last arrived at it, which gives the proportions within it.
 * It then solves the chain of the groups, which gives each block's scale. Nothing is subtracted, so it does not matter
 * how long flow circles in a block.
 *
 * <p>After a pass every group balances. A member v is off by r(v), what arrives now less what its block was solved for,
 * and these add up to 0 over the block. So they can be moved to its busiest vertex, at a relative error in any level of
 * at most Σ |r(v)|·R(v), where R(v) is the least Σ 1/flow along a path from there to v. {@code ErrorBound} has the proof.
 */
public final class BlockIteration {
    private static final int MOST_PASSES = 16;

    /** It gives up when two passes together have not divided the bound by this. */
    private static final double LEAST_GAIN = 100;

    private final Chain chain;
    private final Blocks blocks;
    private final Solvers solvers;
    private final SolveContext context;
    private final List<Block> parts;

    /** The vertices, sorted by their group. */
    private final int[] byGroup;

    /** Σ arriving(v)·R(v) in the last pass: what a relative error in the arriving flows adds to the bound. */
    private double coupling;

    /** Makes the solvers of the smaller chains. */
    public interface Solvers {
        /** Its relative error may be the given part of what is allowed in all. That is read for each inflow. */
        UnaryOperator<double[]> of(Chain part, DoubleSupplier partOfError, boolean isReused);
    }

    /** @param fed the inflow for which it was last solved */
    private record Block(int[] members, Chain chain, UnaryOperator<double[]> solver, double[] fed) {}

    public BlockIteration(Chain chain, Blocks blocks, Solvers solvers, SolveContext context) {
        this.chain = chain;
        this.blocks = blocks;
        this.solvers = solvers;
        this.context = context;
        int[] group = blocks.group();
        int[] next = new int[blocks.groups() + 1];
        Arrays.stream(group).forEach(each -> next[each + 1]++);
        LinkWriter.accumulate(next);
        byGroup = new int[group.length];
        int[] place = new int[group.length];
        for (int vertex = 0; vertex < group.length; vertex++) {
            place[vertex] = next[group[vertex]]++;
            byGroup[place[vertex]] = vertex;
        }
        parts = Arrays.stream(blocks.members())
                .map(members -> blockOf(
                        members,
                        chain.within(
                                members,
                                head -> group[head] == group[members[0]] ? place[head] - place[members[0]] : -1)))
                .toList();
    }

    private Block blockOf(int[] members, Chain own) {
        UnaryOperator<double[]> solver = members.length <= Component.ALWAYS_DENSE
                ? new LastLayer(own)::levels
                : solvers.of(own, () -> partOfError() * members.length / chain.size(), true);
        return new Block(members, own, solver, new double[members.length]);
    }

    /**
     * The error ε allowed to the groups, and to all blocks together. A block's counts twice in the weights of its group
     * and once in its own levels. So with the coupling, the solves add at most 4ε·(1 + coupling) to the bound.
     */
    private double partOfError() {
        return 1 / (16 * (1 + coupling));
    }

    /** The levels, each within this relative error. Empty if the passes converge too slowly. */
    public Optional<double[]> levels(double[] inflow, double error) {
        double[] levels = new double[chain.size()];
        if (Arrays.stream(inflow).allMatch(each -> each == 0)) {
            return Optional.of(levels);
        }
        Arrays.fill(levels, 1);
        double[] arriving = arriving(inflow, levels);
        double[] bounds = new double[MOST_PASSES];
        coupling = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            context.progress("pass " + (pass + 1) + " over " + parts.size() + " blocks");
            context.count(Work.OPERATIONS, 8L * chain.arcCount());
            double ofSolves = partOfError() * error;
            Arrays.fill(levels, 1);
            if (!solveBlocks(arriving, levels)) {
                break;
            }
            scale(levels, solvers.of(grouped(levels), this::partOfError, false).apply(sumsByGroup(inflow)));
            arriving = arriving(inflow, levels);
            bounds[pass] = bound(arriving, levels);
            // The other half covers the second order: the flows that give R have these errors too.
            if (bounds[pass] + 4 * ofSolves * (1 + coupling) <= error / 2) {
                context.chose("blocks");
                return Optional.of(levels);
            }
            if (!Double.isFinite(bounds[pass]) || (pass >= 2 && bounds[pass] > bounds[pass - 2] / LEAST_GAIN)) {
                break;
            }
        }
        context.chose("blocks given up");
        return Optional.empty();
    }

    /** By vertex, its inflow and the flow from other groups. */
    private double[] arriving(double[] inflow, double[] levels) {
        double[] arriving = inflow.clone();
        int[] group = blocks.group();
        for (int tail = 0; tail < levels.length; tail++) {
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                int head = chain.target()[arc];
                arriving[head] += group[head] == group[tail] ? 0 : levels[tail] * chain.weight()[arc];
            }
        }
        return arriving;
    }

    /** Feeds each block one unit, so that one unit leaves it. Returns false if a level leaves the range of doubles. */
    private boolean solveBlocks(double[] arriving, double[] levels) {
        for (Block block : parts) {
            int[] members = block.members();
            double total = 0;
            for (int member : members) {
                total += arriving[member];
            }
            if (!(total >= Double.MIN_NORMAL)) {
                return false;
            }
            for (int i = 0; i < members.length; i++) {
                block.fed()[i] = arriving[members[i]] / total;
            }
            double[] own = block.solver().apply(block.fed().clone());
            for (int i = 0; i < members.length; i++) {
                levels[members[i]] = own[i];
                if (!Double.isFinite(own[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The chain of the groups, whose weights are the flows between them under these levels. */
    private Chain grouped(double[] levels) {
        int[] group = blocks.group();
        ChainWriter writer = new ChainWriter(blocks.groups(), chain.arcCount());
        double leak = 0;
        for (int i = 0; i < byGroup.length; i++) {
            int tail = byGroup[i];
            leak += levels[tail] * chain.leak()[tail];
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                writer.add(group[chain.target()[arc]], levels[tail] * chain.weight()[arc]);
            }
            if (i + 1 == byGroup.length || group[byGroup[i + 1]] != group[tail]) {
                writer.endVertex(leak);
                leak = 0;
            }
        }
        return writer.chain();
    }

    private double[] sumsByGroup(double[] byVertex) {
        double[] sums = new double[blocks.groups()];
        IntStream.range(0, byVertex.length).forEach(vertex -> sums[blocks.group()[vertex]] += byVertex[vertex]);
        return sums;
    }

    private void scale(double[] levels, double[] byGroup) {
        Arrays.setAll(levels, vertex -> levels[vertex] * byGroup[blocks.group()[vertex]]);
        for (Block block : parts) {
            Arrays.setAll(block.fed(), i -> block.fed()[i] * byGroup[blocks.group()[block.members()[0]]]);
        }
    }

    /** Returns Σ |r(v)|·R(v), and sets the coupling. */
    private double bound(double[] arriving, double[] levels) {
        double bound = 0;
        coupling = 0;
        for (Block block : parts) {
            int[] members = block.members();
            Chain own = block.chain();
            int busiest = 0;
            for (int i = 0; i < members.length; i++) {
                busiest = levels[members[i]] > levels[members[busiest]] ? i : busiest;
            }
            double[] resistance = new double[members.length];
            Arrays.fill(resistance, Double.POSITIVE_INFINITY);
            resistance[busiest] = 0;
            ShortestPaths.shorten(
                    resistance,
                    own.start(),
                    own.target(),
                    (tail, arc) -> 1 / (levels[members[tail]] * own.weight()[arc]));
            for (int i = 0; i < members.length; i++) {
                bound += Math.abs(arriving[members[i]] - block.fed()[i]) * resistance[i];
                coupling += arriving[members[i]] * resistance[i];
            }
        }
        return bound;
    }
}
