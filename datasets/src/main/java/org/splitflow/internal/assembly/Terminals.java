package org.splitflow.internal.assembly;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.text.Lines;

/** Finds the sources and the sinks: from the flags, else from the file, else from the arcs. */
public final class Terminals {
    private static final int MOST_SHOWN = 5;

    private Terminals() {}

    /** Whether the arcs alone tell the terminals. */
    public static boolean areEvident(Network network) {
        return network.sources().size() + network.sinks().size() == 2
                && without(network::head, network.arcCount(), network.vertexCount())
                        .equals(network.sources())
                && without(network::tail, network.arcCount(), network.vertexCount())
                        .equals(network.sinks());
    }

    static List<Integer> sources(FileArcs file) {
        List<String> names = file.settings().sources.isEmpty() ? file.declaredSources() : file.settings().sources;
        return names.isEmpty() ? evident(file.list(), "source", "in", file.list()::head) : named(names, "source", file);
    }

    static List<Integer> sinks(FileArcs file) {
        List<String> names = file.settings().sinks.isEmpty() ? file.declaredSinks() : file.settings().sinks;
        return names.isEmpty() ? evident(file.list(), "sink", "out", file.list()::tail) : named(names, "sink", file);
    }

    /** Chooses two terminals that are far apart along the arcs of positive weight, and says which. */
    static FarTerminals.Choice far(FileArcs file, double[] weights) {
        ArcList arcs = file.list();
        FarTerminals.Choice choice = FarTerminals.choose(arcs, weights)
                .orElseThrow(
                        () -> new BadInputException(
                                "--terminals far finds no two vertices with an open arc between"
                                        + " them: every arc is a self-loop, enters a zone, or has share 0, capacity 0 or an infinite cost"));
        file.notes()
                .tell("--terminals far takes the source " + Lines.quote(arcs.vertexName(choice.source()))
                        + " and the sink " + Lines.quote(arcs.vertexName(choice.sink()))
                        + (file.declaredSources().isEmpty()
                                        && file.declaredSinks().isEmpty()
                                ? ""
                                : " in place of the file's own")
                        + ", and prunes; they are " + choice.distance() + (choice.distance() == 1 ? " arc" : " arcs")
                        + " apart, and the walks between them cover " + choice.between() + " of the "
                        + arcs.vertexCount() + " vertices");
        return choice;
    }

    private static List<Integer> named(List<String> names, String role, FileArcs file) {
        return names.stream()
                .map(name -> file.names().given(name, role, file.notes()))
                .distinct()
                .toList();
    }

    private static List<Integer> evident(ArcList arcs, String role, String direction, IntUnaryOperator end) {
        List<Integer> candidates = without(end, arcs.arcCount(), arcs.vertices().size());
        if (candidates.size() == 1) {
            return candidates;
        }
        String found = candidates.isEmpty()
                ? "every vertex has an arc " + direction
                : "several vertices have no arc " + direction + ", such as "
                        + candidates.stream()
                                .map(arcs.vertices()::get)
                                .map(Lines::quote)
                                .collect(Collectors.joining(", "));
        throw new BadInputException("the " + role + " is not evident, since " + found
                + "; give --source V and --sink V, or --terminals far");
    }

    /** The first few vertices that are no arc's {@code end}, which maps an arc to its head or to its tail. */
    private static List<Integer> without(IntUnaryOperator end, int arcCount, int vertexCount) {
        boolean[] seen = new boolean[vertexCount];
        for (int arc = 0; arc < arcCount; arc++) {
            seen[end.applyAsInt(arc)] = true;
        }
        return IntStream.range(0, vertexCount)
                .filter(vertex -> !seen[vertex])
                .limit(MOST_SHOWN)
                .boxed()
                .toList();
    }
}
