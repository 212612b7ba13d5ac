package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Lines;

/** The body of a TNTP network file: links as tail, head, capacity, length, free-flow time, ... */
record TntpLinks(Lines lines, TntpFormat.Metadata metadata, Receiver receiver) {
    private static final int COST_FIELD = 4;

    void read() throws IOException {
        if (metadata.total().isPresent()) {
            throw tripsFile();
        }
        Rows arcs = receiver.rows(receiver.pass().fixedColumns(lines.number(), Role.COST));
        int declaredLinks = metadata.links();
        int found = 0;
        int fewestFields = 3;
        for (String line; (line = lines.nextContent(TntpFormat::isComment)) != null; found++) {
            if (line.regionMatches(true, 0, "origin", 0, "origin".length())) {
                throw tripsFile();
            }
            List<String> fields = fields(line);
            if (fields.size() < fewestFields && !(line.endsWith(";") && fields.size() >= 3)) {
                throw lines.error("the link " + Lines.quote(line) + " has too few fields: it is damaged or cut off");
            }
            fewestFields = Math.min(fields.size(), COST_FIELD + 2);
            String cost = fields.size() > COST_FIELD ? fields.get(COST_FIELD) : "";
            arcs.add(lines.number(), name(fields.get(0)), name(fields.get(1)), fields.get(2), cost);
        }
        if (found < declaredLinks) {
            Counts.requireAll(found, declaredLinks, "links", lines);
        } else if (found > declaredLinks && declaredLinks >= 0) {
            receiver.pass()
                    .notes()
                    .warn("the header declares " + declaredLinks + " links; all " + found + " in the file are read");
        }
    }

    /** The fields of a link. A line with tabs is split at each tab, since a field between two tabs may be empty. */
    private static List<String> fields(String line) {
        String body = Lines.strip(line.endsWith(";") ? line.substring(0, line.length() - 1) : line);
        return body.contains("\t")
                ? Arrays.stream(body.split("\t", -1)).map(Lines::strip).toList()
                : Lines.words(body);
    }

    private String name(String text) {
        long number = Counts.parse(text, "node", lines);
        String name = Long.toString(number);
        if (number < metadata.firstThroughVertex() && metadata.firstThroughVertex() > 1) {
            receiver.declareZone(receiver.pass().names().intern(name, "node", lines.number()));
        }
        return name;
    }

    private BadInputException tripsFile() {
        return lines.error("this is a TNTP trips file, which holds demand; give the network file, often NAME_net.tntp");
    }
}
