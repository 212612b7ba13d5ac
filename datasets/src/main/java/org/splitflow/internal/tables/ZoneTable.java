package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.NumericColumns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.text.TextFile;
import org.splitflow.internal.text.Uncalculated;

/** A table that gives nodes their zones, as the node table of GMNS does. */
public final class ZoneTable {
    private static final Set<String> NODE = Set.of("node_id", "nodeid", "node", "vertex", "id", "n");
    private static final Set<String> ZONE = Set.of("zone_id", "zoneid", "zone", "taz", "taz_id");

    private ZoneTable() {}

    /** Takes a node that has a zone. */
    @FunctionalInterface
    public interface Member {
        void add(int line, String node, String zone);
    }

    public static void read(TextFile text, List<Separator> separators, Member member) throws IOException {
        for (TableLine header : TableLine.firstOf(text)) {
            for (Separator separator : separators) {
                List<String> cells = header.cells(separator);
                int node = column(NODE, "node_id", cells);
                int zone = column(ZONE, "zone_id", cells);
                if (node >= 0 && zone >= 0) {
                    new TableRows(text, TableLayout.underHeader(separator, cells, header, null)).read((line, row) -> {
                        String name = Uncalculated.refuse(row.apply(zone), line);
                        if (!NumericColumns.isAbsent(name)) {
                            member.add(line, Uncalculated.refuse(row.apply(node), line), name);
                        }
                    });
                    return;
                }
            }
        }
        throw new BadInputException("a table of zones needs the columns node_id and zone_id");
    }

    private static int column(Set<String> headers, String preferred, List<String> cells) {
        List<String> plain = cells.stream().map(Role::normalise).toList();
        return plain.contains(preferred)
                ? plain.indexOf(preferred)
                : IntStream.range(0, plain.size())
                        .filter(i -> headers.contains(plain.get(i)))
                        .findFirst()
                        .orElse(-1);
    }
}
