package org.splitflow.internal.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.columns.Misfit;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.demands.Endpoints;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.JoinedNetwork;
import org.splitflow.internal.shares.Splitting;
import org.splitflow.internal.text.Lines;

/** Turns a file's arcs into a {@link Network}, which has terminals, or into the shares for any destination. */
public final class Networks {
    private Networks() {}

    public static Network network(FileArcs file) {
        requireArcs(file);
        if (file.settings().farTerminals) {
            return withFarTerminals(file);
        }
        boolean prune = file.settings().prune;
        List<Integer> sources = Terminals.sources(file);
        List<Integer> sinks = Terminals.sinks(file);
        splitting(file, shareRule(file, sinks), prune)
                .settle(sinks.stream().mapToInt(sink -> sink).toArray());
        return JoinedNetwork.of(file.list(), prune ? withAWayOut(sources, sinks, file) : sources, sinks);
    }

    public static FileRouting routing(FileArcs file, boolean isWorkbook) {
        requireArcs(file);
        file.list().completeIds();
        return new FileRouting(
                splitting(file, shareRule(file, List.of()), file.settings().prune),
                file.names(),
                Endpoints.verticesOf(file.list()),
                file.columns().areGmnsLinks(),
                isWorkbook);
    }

    private static void requireArcs(FileArcs file) {
        if (file.list().arcCount() == 0) {
            throw new BadInputException("the network is empty: the file has no arcs");
        }
        if (file.tally.withoutCost == file.tally.rows) {
            throw file.settings().columns.containsKey(Role.COST)
                    ? new BadInputException("the column "
                            + Lines.quote(file.columns().header(Role.COST)) + " is empty, and so holds no costs")
                    : new Misfit(file.columns(), Role.COST, "it is empty");
        }
        new ColumnNotes(file).requireCapacities();
        SimilarNames.warn(file.list().vertices(), file.notes());
    }

    private static Network withFarTerminals(FileArcs file) {
        ShareRule rule = shareRule(file, List.of());
        closeZeroCapacities(file);
        Splitting splitting = splitting(file, rule, true);
        FarTerminals.Choice choice = Terminals.far(file, splitting.weightsBeforeSinks());
        splitting.settle(choice.sink());
        return JoinedNetwork.of(file.list(), List.of(choice.source()), List.of(choice.sink()));
    }

    /** One open arc of capacity 0 that the source reaches would make the strict maximum 0. */
    private static void closeZeroCapacities(FileArcs file) {
        ArcList arcs = file.list();
        int[] blocked = IntStream.range(0, arcs.arcCount())
                .filter(arc -> arcs.capacity(arc) == 0 && arcs.weights().get(arc) > 0)
                .toArray();
        IntStream.of(blocked).forEach(arc -> arcs.weights().set(arc, 0));
        if (blocked.length > 0) {
            file.notes().tell("--terminals far closes the arcs of capacity 0, " + blocked.length + " in all");
        }
    }

    /** The rule that applies, once the file is found fit for it. */
    private static ShareRule shareRule(FileArcs file, List<Integer> sinks) {
        ReadSettings settings = file.settings();
        ShareRule rule = Objects.requireNonNullElse(
                settings.shares, file.columns().has(file.columns().weightRole()) ? ShareRule.GIVEN : ShareRule.EQUAL);
        if (rule == ShareRule.GIVEN) {
            GivenShares.check(file, sinks);
        }
        new ColumnNotes(file).tellAll(rule);
        if (ExactColumns.areAmong(file.columns())) {
            long edited = file.exact().refineCapacities(file.list())
                    + (rule == ShareRule.GIVEN ? file.exact().refineShares(file.list()) : 0);
            if (edited > 0) {
                file.notes()
                        .tell(
                                "exact_capacity and exact_ratio are not used where they disagree with the capacity or the shares, in "
                                        + edited + " places");
            }
        }
        return rule;
    }

    private static Splitting splitting(FileArcs file, ShareRule rule, boolean prune) {
        Splitting splitting = new Splitting(file.list(), new Splitting.Rule(rule, prune, file.costs(), file.zones()));
        long outweighed = splitting.outweighedCount();
        if (outweighed > 0) {
            file.notes()
                    .tell("--shares capacity closes " + outweighed
                            + " finite arcs whose vertex also has an infinite one");
        }
        return splitting;
    }

    /**
     * The sources that still reach a sink after pruning, with a warning for each of the others. If none does, all are
     * returned.
     */
    private static List<Integer> withAWayOut(List<Integer> sources, List<Integer> sinks, FileArcs file) {
        ArcList arcs = file.list();
        BitSet live = new BitSet();
        sinks.forEach(live::set);
        IntStream.range(0, arcs.arcCount())
                .filter(arc -> arcs.weights().get(arc) > 0)
                .map(arcs::tail)
                .forEach(live::set);
        List<Integer> kept = sources.stream().filter(live::get).toList();
        if (kept.isEmpty()) {
            return sources;
        }
        sources.stream()
                .filter(source -> !live.get(source))
                .forEach(source -> file.notes()
                        .warn("--prune leaves out the source " + Lines.quote(arcs.vertexName(source))
                                + ", which reaches no sink"));
        return kept;
    }
}
