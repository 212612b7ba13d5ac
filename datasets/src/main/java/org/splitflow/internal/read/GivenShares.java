package org.splitflow.internal.read;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.text.Lines;

/** Sees that a file's own shares are shares. A column that is only likely to hold them must show that it does. */
final class GivenShares {
    private static final int PERCENT = 100;

    private GivenShares() {}

    /** The sinks' shares do not count. */
    static void check(FileArcs file, List<Integer> sinks) {
        Columns columns = file.columns();
        if (columns.has(Role.RATIO)) {
            return;
        }
        if (!columns.has(Role.SHARE)) {
            throw new BadInputException(
                    "--shares given needs a share or ratio column, and the file has none; name one with --column share=NAME");
        }
        String header = columns.header(Role.SHARE);
        boolean guessed = columns.guessed().contains(Role.SHARE);
        String asRatios = file.settings().flag(Role.RATIO, header);
        if (file.settings().undirected || file.tally.twoWay > 0) {
            throw columns.blame(
                    Role.SHARE,
                    new BadInputException("the reverse of an undirected edge has no share"
                            + (guessed
                                    ? ""
                                    : "; give --shares equal, capacity or ecmp, or read the shares as ratios for both directions with "
                                            + asRatios)));
        }
        Optional<ArcList.BadShares> bad = findBad(file.list(), sinks, header, guessed);
        if (bad.isPresent()) {
            throw columns.blame(
                    Role.SHARE,
                    Lines.error(
                            file.line(bad.get().firstArc()),
                            bad.get().message() + (guessed ? "" : "; for weights, give " + asRatios)));
        }
        if (guessed && isAFlag(file.list(), sinks)) {
            throw new Misfit(columns, Role.SHARE, "it holds only 0 and 1, and gives some vertex no way out");
        }
    }

    /** Percentages will do under a header that says so, or that is only likely anyway. */
    private static Optional<ArcList.BadShares> findBad(
            ArcList arcs, List<Integer> sinks, String header, boolean guessed) {
        Optional<ArcList.BadShares> bad = arcs.findBadShares(sinks, 1);
        if (bad.isEmpty() || !(guessed || header.matches("(?i).*(%|percent|pct).*"))) {
            return bad;
        }
        Optional<ArcList.BadShares> asPercent = arcs.findBadShares(sinks, PERCENT);
        return asPercent.isEmpty() || header.contains("%") ? asPercent : bad;
    }

    /** Such a column fits by accident. */
    private static boolean isAFlag(ArcList arcs, List<Integer> sinks) {
        BitSet stuck = new BitSet();
        IntStream.range(0, arcs.arcCount()).map(arcs::tail).forEach(stuck::set);
        sinks.forEach(stuck::clear);
        IntStream.range(0, arcs.arcCount())
                .filter(arc -> arcs.weights().get(arc) > 0)
                .map(arcs::tail)
                .forEach(stuck::clear);
        return !stuck.isEmpty()
                && IntStream.range(0, arcs.arcCount())
                        .mapToDouble(arcs.weights()::get)
                        .allMatch(weight -> weight == 0 || weight == 1);
    }
}
