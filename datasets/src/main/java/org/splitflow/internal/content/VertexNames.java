package org.splitflow.internal.content;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.NearMatches;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/**
 * The names of a file's vertices. Names that differ only in Unicode composition or in the kind of space look the same,
 * and so are one vertex, which keeps its first spelling. They are compared in their <i>plain form</i>: NFC, with each
 * horizontal space replaced by an ASCII space.
 */
public final class VertexNames {
    private static final Pattern SPACE = Pattern.compile("\\h");

    private final NameTable table;
    private final Notes notes;
    /** The vertices whose spelling is not their plain form, keyed by the plain form. */
    private final Map<String, Integer> respelled = new HashMap<>();

    /** The ids and labels of a graph file's nodes. */
    private @Nullable Nodes nodes;

    private boolean areListed;
    private boolean arePositions;

    public VertexNames(NameTable table, Notes notes) {
        this.table = table;
        this.notes = notes;
    }

    /** The file lists its vertices, in the order in which they are interned. */
    public void declareListed() {
        areListed = true;
    }

    void declareNodes(Nodes declared) {
        nodes = declared;
    }

    /** The names are positions, from 0, among the vertices of another file. */
    public void declarePositions() {
        arePositions = true;
    }

    /** Whether a position among the vertices has a meaning. */
    public boolean areListed() {
        return areListed;
    }

    public boolean arePositions() {
        return arePositions;
    }

    /** The vertices' ids in a graph file, and otherwise their names. */
    public List<String> ids() {
        return nodes == null || !areListed ? table : nodes.ids();
    }

    /** Whether some vertex has this name, id or label. */
    public boolean knows(String name) {
        return find(name) >= 0 || (nodes != null && nodes.knows(name));
    }

    public static String plain(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || name.charAt(i) > '~') {
                return Normalizer.normalize(SPACE.matcher(name).replaceAll(" "), Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** The number of the named vertex; a new name takes the next number. Error messages call the field {@code what}. */
    public int intern(String name, String what, int line) {
        if (name.isEmpty()) {
            throw Lines.error(line, "the '" + what + "' vertex is missing");
        }
        String plain = plain(name);
        int vertex =
                plain.equals(name) && !respelled.containsKey(plain) ? table.intern(name) : internRespelled(name, plain);
        if (vertex >= Limits.VERTICES) {
            throw Lines.error(line, "more than the limit of " + Limits.VERTICES + " vertices");
        }
        return vertex;
    }

    private int internRespelled(String name, String plain) {
        int vertex = find(plain);
        if (vertex < 0) {
            respelled.put(plain, table.size());
            return table.intern(name);
        }
        if (!table.get(vertex).equals(name)) {
            notes.warn(Lines.quote(plain)
                    + " is spelled with different kinds of accent or space, and is read as one vertex");
        }
        return vertex;
    }

    /** The number of the vertex of this name, or -1. */
    public int find(String name) {
        String plain = plain(name);
        Integer vertex = respelled.get(plain);
        return vertex != null ? vertex : table.find(plain);
    }

    /** The vertex that the user gave as the {@code role}, by name or by a node's id or label. */
    public int given(String name, String role, Notes doubts) {
        int vertex = find(nodes == null ? name : nodes.nameOfGiven(name, role, doubts));
        if (vertex < 0) {
            throw new BadInputException("the " + role + " '" + name + "' is not a vertex of the network."
                    + NearMatches.hint(name, nodes == null ? table : nodes.idsAndLabels()));
        }
        return vertex;
    }

    public NameTable table() {
        return table;
    }
}
