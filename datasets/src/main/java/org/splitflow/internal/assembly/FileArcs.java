package org.splitflow.internal.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Columns;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.EntryRows;
import org.splitflow.internal.content.Matrix;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.NumberColumn;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** Assembles the arcs of one pass over a file, with their lines, and with what the file declares about them. */
public final class FileArcs implements Receiver {
    private final ReadSettings settings;
    private final Pass pass;
    private final ArcList list;
    private final NumberColumn costs = new NumberColumn();
    private final BitSet zones = new BitSet();
    private final ExactColumns exact = new ExactColumns();
    private int[] lines = new int[16];
    private Columns columns = Columns.NONE;
    private List<String> sources = List.of();
    private List<String> sinks = List.of();
    private boolean isDeclaredUndirected;

    final Tally tally = new Tally();

    /** Counts of the rows, for the notes. */
    static final class Tally {
        int rows;
        int withoutCapacity;
        int withoutCost;
        int twoWay;
        /** The column that holds the capacities only for want of a header, as {@code --column} would name it. */
        String assumedCapacities = "";
    }

    /** The pass's names must be the vertices of the list, which is empty. */
    public FileArcs(ReadSettings settings, ArcList list, Pass pass) {
        this.settings = settings;
        this.list = list;
        this.pass = pass;
    }

    @Override
    public Pass pass() {
        return pass;
    }

    @Override
    public Rows rows(Columns found) {
        columns = found;
        if (found.headers().equals(List.of("1", "2", "3")) && settings.columns.isEmpty()) {
            tally.assumedCapacities = "3";
        }
        return new ArcRows(this);
    }

    @Override
    public Entries entries(Matrix matrix) {
        columns = EntryRows.columns(matrix, pass);
        isDeclaredUndirected |= matrix.isMirrored();
        tally.assumedCapacities = settings.columns.isEmpty() && columns.has(Role.CAPACITY) ? "value" : "";
        return new ArcEntries(matrix, columns, new ArcRows(this), pass);
    }

    @Override
    public void declareUndirected() {
        isDeclaredUndirected = true;
    }

    @Override
    public void mayBeUndirected(String note) {
        if (!settings.undirected) {
            pass.notes().tell(note);
        }
    }

    @Override
    public void declareTerminals(List<String> declaredSources, List<String> declaredSinks) {
        sources = declaredSources;
        sinks = declaredSinks;
    }

    @Override
    public void declareZone(int vertex) {
        zones.set(vertex);
    }

    /** Adds an arc, and returns its number. An empty id is the default one. */
    int add(int line, @Nullable String id, int tail, int head, double capacity, double weight) {
        int arc = list.add(tail, head, capacity, weight);
        if (arc >= Limits.ARCS) {
            throw Lines.error(line, "more than the limit of " + Limits.ARCS + " arcs");
        }
        if (arc == lines.length) {
            lines = Arrays.copyOf(lines, arc + arc / 2);
        }
        lines[arc] = line;
        if (id != null) {
            try {
                list.name(arc, id.isEmpty() ? list.arcId(arc) : id);
            } catch (BadInputException repeated) {
                String advice =
                        columns.guessed().contains(Role.ID) ? "" : "; make them differ, or rename the id column";
                throw columns.blame(Role.ID, Lines.error(line, repeated.getMessage() + advice));
            }
        }
        return arc;
    }

    /** Sizes the arrays for this many more arcs. */
    void makeRoom(int more) {
        list.resize(list.arcCount() + more);
        lines = Arrays.copyOf(lines, list.arcCount() + more);
    }

    ReadSettings settings() {
        return settings;
    }

    ArcList list() {
        return list;
    }

    VertexNames names() {
        return pass.names();
    }

    Notes notes() {
        return pass.notes();
    }

    Columns columns() {
        return columns;
    }

    /** Filled only for {@link ShareRule#ECMP}. */
    NumberColumn costs() {
        return costs;
    }

    /** The vertices that nothing may pass through. */
    BitSet zones() {
        return zones;
    }

    ExactColumns exact() {
        return exact;
    }

    List<String> declaredSources() {
        return sources;
    }

    List<String> declaredSinks() {
        return sinks;
    }

    boolean isDeclaredUndirected() {
        return isDeclaredUndirected;
    }

    int line(int arc) {
        return lines[arc];
    }
}
