package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** A TNTP file: metadata in angle brackets, and then {@link TntpLinks links} or {@link TntpTrips trips}. */
final class TntpFormat {
    static final Format NETWORK = format((source, receiver) -> {
        try (Lines lines = source.text().lines()) {
            new TntpLinks(lines, readMetadata(lines), receiver).read();
        }
    });
    static final Format TRIPS = format((source, receiver) -> {
        try (Lines lines = source.text().lines()) {
            new TntpTrips(lines, readMetadata(lines), receiver).read();
        }
    });

    private static final Pattern METADATA = Pattern.compile("<([^>]*)>(.*)");

    /** What the header declares. The counts of links and zones are -1 if it does not. */
    record Metadata(long firstThroughVertex, int links, long zones, Optional<String> total) {}

    private TntpFormat() {}

    private static Format format(Format.Reader reader) {
        return new Format(
                "TNTP", Format.Clue.FIRST_LINE, source -> opensWith(source.firstLine(TntpFormat::isComment)), reader);
    }

    static boolean isComment(String line) {
        return line.startsWith("~") || line.startsWith("#");
    }

    static boolean opensWith(String line) {
        return line.matches("(?i)<(NUMBER OF|FIRST THRU|TOTAL OD|END OF METADATA|ORIGINAL HEADER).*");
    }

    private static Metadata readMetadata(Lines lines) throws IOException {
        long firstThroughVertex = 1;
        int links = -1;
        long zones = -1;
        Optional<String> total = Optional.empty();
        for (String line; (line = lines.nextContent(TntpFormat::isComment)) != null; ) {
            Matcher entry = METADATA.matcher(line);
            if (!entry.matches()) {
                throw lines.error(
                        Lines.quote(line) + " comes before <END OF METADATA>: the file is damaged or cut off");
            }
            String value = Lines.strip(entry.group(2));
            switch (Lines.strip(entry.group(1)).toUpperCase(Locale.ROOT)) {
                case "END OF METADATA" -> {
                    return new Metadata(firstThroughVertex, links, zones, total);
                }
                case "TOTAL OD FLOW" -> total = Optional.of(value);
                case "NUMBER OF ZONES" -> zones = Counts.isCount(value) ? Long.parseLong(value) : -1;
                case "FIRST THRU NODE" -> firstThroughVertex = Counts.parse(value, "first through node", lines);
                case "NUMBER OF NODES" -> Counts.declared(value, "nodes", Limits.VERTICES, lines);
                case "NUMBER OF LINKS" -> links = Counts.declared(value, "links", Limits.ARCS, lines);
                default -> {
                    // The other entries say nothing of the network.
                }
            }
        }
        throw lines.error("the file is cut off before <END OF METADATA>");
    }
}
