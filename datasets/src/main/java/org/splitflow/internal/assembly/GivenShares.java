package org.splitflow.internal.assembly;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Misfit;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.text.Lines;

/**
 * Checks that the shares in a file add up at each vertex. A column that was only guessed to hold shares, and fails, is
 * a {@link Misfit}.
 */
final class GivenShares {
    private static final int PERCENT = 100;

    private GivenShares() {}

    /** Throws if the file has neither ratios nor valid shares. The shares of arcs out of the sinks need not add up. */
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
        String asRatios = file.pass().schema().flag(Role.RATIO, header);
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

    /**
     * Finds a vertex whose shares do not add up. They may add up to 100 instead of 1 if the header says percent, or if
     * the column was guessed.
     */
    private static Optional<ArcList.BadShares> findBad(
            ArcList arcs, List<Integer> sinks, String header, boolean guessed) {
        Optional<ArcList.BadShares> bad = arcs.findBadShares(sinks, 1);
        if (bad.isEmpty() || !(guessed || header.matches("(?i).*(%|percent|pct).*"))) {
            return bad;
        }
        Optional<ArcList.BadShares> asPercent = arcs.findBadShares(sinks, PERCENT);
        return asPercent.isEmpty() || header.contains("%") ? asPercent : bad;
    }

    /**
     * Whether the column looks like a yes/no flag, whose sums pass only by accident: it holds only 0 and 1, and some
     * vertex other than a sink has 0 on all its arcs.
     */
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
