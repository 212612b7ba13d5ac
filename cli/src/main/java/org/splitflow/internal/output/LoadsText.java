package org.splitflow.internal.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Topology;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Table;

/** The loads of a demand matrix as text: the factor, the bottlenecks, and the pairs that load the worst arc most. */
public record LoadsText(Loads loads, String backend) {
    private static final int MOST_ROWS = AnswerText.MOST_ARCS;

    static String headline(Loads loads, int digits) {
        return loads.undeliverable().isEmpty()
                ? "All demands fit up to a factor of " + Numbers.rounded(loads.factor(), digits)
                        + "; the utilisation is " + Numbers.rounded(loads.utilisation(), digits)
                : "The factor is 0: " + AnswerText.counted(loads.undeliverable().size(), "demand")
                        + " cannot be delivered";
    }

    static double utilisation(Loads loads, int arc) {
        return loads.on(arc) == 0 ? 0 : loads.on(arc) / loads.topology().capacity(arc);
    }

    /** For factor 0, the first demand to blame and what to try. */
    public Optional<String> whyZero() {
        return loads.undeliverable().stream()
                .findFirst()
                .map(first -> "The demand from " + Lines.quote(first.from()) + " to "
                        + Lines.quote(first.to())
                        + (loads.undeliverable().size() > 1
                                ? ", like " + (loads.undeliverable().size() - 1) + " more,"
                                : "")
                        + " cannot be delivered: no open path leads there, or a share of it would meet a dead end or an arc of"
                        + " capacity 0. --prune closes the ways into dead ends. The loads leave such demands out.");
    }

    public String text(boolean summary) {
        Topology topology = loads.topology();
        List<Integer> bottlenecks = loads.bottlenecks();
        List<String> parts = new ArrayList<>();
        parts.add(headline(loads, Numbers.SHOWN_DIGITS) + ".\n" + topology.vertexCount() + " vertices, "
                + AnswerText.counted(topology.arcCount(), "arc") + "; "
                + AnswerText.counted(loads.work().solves(), "solve")
                + " by " + backend + "; verified.\n");
        whyZero().ifPresent(why -> {
            parts.add(why + "\n");
            parts.add(pairs(
                    "Not delivered"
                            + ArcListing.firstOf(
                                    MOST_ROWS, loads.undeliverable().size()),
                    loads.undeliverable(),
                    0));
        });
        if (!bottlenecks.isEmpty()) {
            int worst = bottlenecks.get(0);
            parts.add(arcs("Bottlenecks" + ArcListing.firstOf(MOST_ROWS, bottlenecks.size()), bottlenecks));
            parts.add(pairs(
                    "The pairs that load " + topology.arcId(worst) + " most", loads.heaviestPairs(), loads.on(worst)));
        }
        Set<Integer> excluded = new HashSet<>(bottlenecks);
        List<Integer> others = ArcListing.mostLoaded(
                topology.arcCount(),
                arc -> loads.on(arc) > 0 && !excluded.contains(arc) ? utilisation(loads, arc) : -1,
                MOST_ROWS);
        if (!summary && !others.isEmpty()) {
            parts.add(arcs("Most loaded other arcs", others));
        }
        return String.join("\n", parts);
    }

    private String arcs(String caption, List<Integer> arcs) {
        Topology topology = loads.topology();
        List<List<String>> rows = arcs.stream()
                .limit(MOST_ROWS)
                .map(arc -> ArcListing.of(
                        topology,
                        arc,
                        Numbers.shown(loads.on(arc)),
                        Numbers.shown(topology.capacity(arc)),
                        Numbers.percent(utilisation(loads, arc))))
                .toList();
        return ArcListing.table(caption, List.of("load", "capacity", "utilisation"), rows);
    }

    /** A table of origin-destination pairs. If {@code whole} is positive, each amount is also shown as a part of it. */
    private static String pairs(String caption, List<Demand> pairs, double whole) {
        List<String> header = whole > 0 ? List.of("from", "to", "load", "part") : List.of("from", "to", "demand");
        List<List<String>> rows = pairs.stream()
                .limit(MOST_ROWS)
                .map(pair -> List.of(
                                pair.from(),
                                pair.to(),
                                Numbers.shown(pair.amount()),
                                Numbers.percent(pair.amount() / whole))
                        .subList(0, header.size()))
                .toList();
        return new Table(caption, 2, header, rows).asText();
    }
}
