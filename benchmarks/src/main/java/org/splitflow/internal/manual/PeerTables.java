package org.splitflow.internal.manual;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.StoredRun;

/** Our default backend against the native solvers. Every run is listed, won or lost. */
final class PeerTables {
    private static final String OURS = "auto";

    /** By network, and then by thread limit. */
    private final List<Contest> contests = new ArrayList<>();

    /** The cells of one run that had the same thread limit. The peers are sorted, the fastest first. */
    private record Contest(String network, Row ours, List<Row> peers) {
        Row rival() {
            return peers.get(0);
        }

        /** A peer's search may settle on fewer threads than the limit, and PETSc iterates on one whatever BLAS has. */
        String threads() {
            String blas = rival().text(Column.METHOD).replaceFirst(".*BLAS threads ", "");
            boolean onlyVectors = rival().text(Column.BACKEND).startsWith("petsc-") && !blas.equals("1");
            return ours.text(Column.THREADS) + " against " + (onlyVectors ? "1 (" + blas + " in vector sums)" : blas);
        }
    }

    PeerTables(Measurements measurements) {
        add("Grid", measurements.run("native-grid"));
        add("Irregular mesh", measurements.run("native-mesh"));
        add("Acyclic", measurements.run("native-acyclic"));
        add("Cube", measurements.run("native-cube"));
        add("Cube", measurements.run("native-cube-large"));
        add("Small world", measurements.run("native-small-world"));
        add("Random with cycles", measurements.run("native-random"));
        add("Power law", measurements.run("native-power-law"));
        add("Chicago's roads", measurements.run("native-roads"));
        add("Complete", measurements.run("dense"));
    }

    private void add(String network, StoredRun run) {
        contests.addAll(run.rows().stream()
                .filter(row -> row.text(Column.BACKEND).equals(OURS))
                .sorted(Comparator.comparingDouble(row -> row.number(Column.THREADS)))
                .map(ours -> new Contest(
                        network + ", " + Markdown.count(ours.number(Column.N)),
                        ours,
                        peersOf(run).stream()
                                .filter(peer -> peer.text(Column.THREADS).equals(ours.text(Column.THREADS)))
                                .sorted(Measurements.FASTEST_FIRST)
                                .toList()))
                .toList());
    }

    private static List<Row> peersOf(StoredRun run) {
        List<String> names =
                List.of(run.info().settings().getOrDefault("peers", "").split(" ", -1));
        return run.rows().stream()
                .filter(row -> names.contains(row.text(Column.BACKEND)))
                .toList();
    }

    String times() {
        Markdown table = new Markdown(
                6,
                "Network, vertices",
                "Threads",
                "`" + OURS + "`, ms",
                "Fastest peer, ms",
                "Ratio",
                "Other peers, ms");
        for (Contest contest : contests) {
            table.add(
                    contest.network(),
                    contest.threads(),
                    Markdown.time(contest.ours()),
                    timed(contest.rival()),
                    Markdown.ratio(contest.rival(), contest.ours()),
                    contest.peers().stream().skip(1).map(PeerTables::timed).collect(Collectors.joining("; ")));
        }
        return table.toString();
    }

    private static String timed(Row peer) {
        return Markdown.code(peer.text(Column.BACKEND)) + " " + Markdown.time(peer);
    }
}
