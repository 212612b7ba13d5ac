package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitflow.BadInputException;

/** The formats that a file may have. The one with the strongest {@link Format.Clue clue} wins, whatever their order. */
public record Formats(List<Format> all) {
    private static final List<Format> OF_EITHER = Stream.of(
                    Markup.FORMATS,
                    TransitionsFormat.FORMATS,
                    ForeignFormats.FORMATS,
                    List.of(
                            MatrixMarketFormat.FORMAT,
                            DimacsFormat.FORMAT,
                            GraphFormat.EDGE_LIST,
                            new Format("a workbook", Format.Clue.SIGNATURE, Source::isWorkbook, Source::readTable),
                            new Format("a table", Format.Clue.NONE, source -> true, Source::readTable)))
            .flatMap(List::stream)
            .toList();

    public static final Formats OF_NETWORKS = with(TntpFormat.NETWORK, RepetitaFormat.TOPOLOGY);
    public static final Formats OF_DEMANDS = with(TntpFormat.TRIPS, RepetitaFormat.DEMANDS);

    private static Formats with(Format... more) {
        return new Formats(Stream.concat(OF_EITHER.stream(), Stream.of(more)).toList());
    }

    public Format of(Source source) throws IOException {
        List<Format> fitting = new ArrayList<>();
        for (Iterator<Format.Clue> clues = List.of(Format.Clue.values()).iterator(); fitting.isEmpty(); ) {
            Format.Clue clue = clues.next();
            for (Format format : all) {
                if (format.clue() == clue && format.test().holds(source)) {
                    fitting.add(format);
                }
            }
        }
        if (fitting.size() > 1) {
            throw new BadInputException("this could be "
                    + fitting.stream().map(Format::name).sorted().collect(Collectors.joining(" or "))
                    + "; take out the lines that belong to the other format");
        }
        return fitting.get(0);
    }
}
