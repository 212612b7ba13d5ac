package org.splitflow.internal.formats;

import java.io.IOException;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Lines;

/** The body of a TNTP trips file: {@code Origin 1}, and then its entries, such as {@code 2 : 100.0;}. */
final class TntpTrips {
    private static final String ORIGIN = "origin";
    /**
     * How far the entries' sum may be off, relative to the declared total: files round the entries but not the total.
     */
    private static final double TOTAL_TOLERANCE = 1e-3;

    private final Lines lines;
    private final TntpFormat.Metadata metadata;
    private final Pass pass;
    private final Rows demands;
    private double sum;
    private String origin = "";
    private boolean endsWhole = true;

    TntpTrips(Lines lines, TntpFormat.Metadata metadata, Receiver receiver) {
        this.lines = lines;
        this.metadata = metadata;
        pass = receiver.pass();
        demands = receiver.rows(pass.fixedColumns(lines.number()));
    }

    /** Reads the trips. The header's zones and total, if it has them, show whether the file is cut off. */
    void read() throws IOException {
        double total = metadata.total().map(text -> number(text, "total flow")).orElse(Double.NaN);
        for (String line; (line = lines.nextContent(TntpFormat::isComment)) != null; ) {
            if (line.regionMatches(true, 0, ORIGIN, 0, ORIGIN.length())) {
                origin = zone(line.substring(ORIGIN.length()));
            } else if (origin.isEmpty()) {
                throw lines.error(Lines.quote(line)
                        + " comes before any 'Origin': this is no TNTP trips file, often NAME_trips.tntp");
            } else {
                readEntries(line);
            }
        }
        if (Math.abs(sum - total) > TOTAL_TOLERANCE * total) {
            String mismatch = "the header declares a total of " + Fractions.text(total) + ", and the trips add up to "
                    + Fractions.text(sum);
            if (sum < total && (!endsWhole || origin.isEmpty() || Long.parseLong(origin) < metadata.zones())) {
                throw lines.error(mismatch + ": the file is cut off");
            }
            pass.notes().tell(mismatch);
        }
    }

    private void readEntries(String line) {
        endsWhole = line.endsWith(";");
        for (int from = 0, to; from < line.length(); from = to + 1) {
            to = line.indexOf(';', from) < 0 ? line.length() : line.indexOf(';', from);
            int colon = line.indexOf(':', from);
            if (colon < 0 || colon > to) {
                throw lines.error(Lines.quote(line.substring(from, to))
                        + " is not 'ZONE : TRIPS;': the file is damaged or cut off");
            }
            String trips = Lines.strip(line.substring(colon + 1, to));
            sum += number(trips, "demand");
            demands.add(lines.number(), origin, zone(line.substring(from, colon)), trips);
        }
    }

    private double number(String text, String what) {
        return pass.numbers().read(text, what, lines.number()).value();
    }

    private String zone(String text) {
        return Long.toString(Counts.parse(Lines.strip(text), "zone", lines));
    }
}
