package org.splitflow.internal.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/**
 * The nodes that a graph file declares. The vertices are named by label if every node has a unique label that is no
 * other node's id, and otherwise by id.
 */
public final class Nodes {
    private final NameTable ids = new NameTable();
    private final List<String> labels = new ArrayList<>();
    /** The first node with each label, keyed by {@link VertexNames#plain}. {@link #labelledAgain} has the second. */
    private final Map<String, Integer> labelled = new HashMap<>();

    private final Map<String, Integer> labelledAgain = new HashMap<>();
    private boolean hasNumberedIds;
    private boolean namedByLabel;

    public void add(int line, @Nullable String id, String label) {
        String key = id != null ? id : Integer.toString(ids.size());
        if (key.isEmpty() || ids.intern(key) != labels.size()) {
            throw Lines.error(line, key.isEmpty() ? "a node has no id" : "two nodes have the id " + Lines.quote(key));
        }
        if (ids.size() > Limits.VERTICES) {
            throw Lines.error(line, "more than the limit of " + Limits.VERTICES + " vertices");
        }
        if (!label.isEmpty() && labelled.putIfAbsent(VertexNames.plain(label), labels.size()) != null) {
            labelledAgain.putIfAbsent(VertexNames.plain(label), labels.size());
        }
        labels.add(label);
        hasNumberedIds |= Counts.isCount(key);
    }

    /** Chooses the names, and gives them to the vertices in the nodes' order. */
    public void name(VertexNames names) {
        namedByLabel = labelled.size() == ids.size()
                && !ids.isEmpty()
                && IntStream.range(0, ids.size())
                        .allMatch(node -> List.of(-1, node).contains(ids.find(labels.get(node))));
        IntStream.range(0, ids.size()).forEach(node -> names.intern(nameOf(node), "node", 1));
        names.declareNodes(this);
        if (!ids.isEmpty()) {
            names.declareListed();
        }
    }

    List<String> ids() {
        return ids;
    }

    boolean knows(String idOrLabel) {
        return ids.find(idOrLabel) >= 0 || labelled.containsKey(VertexNames.plain(idOrLabel));
    }

    /**
     * The vertex name for an edge's end. The end is a node's id or, as in D3 files, a label, or a position if no id is
     * a number.
     */
    public String nameOfEnd(String end, int line, Notes notes) {
        int node = ids.find(end);
        if (node < 0 && !hasNumberedIds && Counts.isCount(end) && Long.parseLong(end) < ids.size()) {
            notes.tell("the edges give numbers that are no node's id, so these are read as positions from 0");
            node = Integer.parseInt(end);
        } else if (node < 0 && namedByLabel) {
            node = labelled.getOrDefault(VertexNames.plain(end), -1);
        }
        if (node < 0 && !ids.isEmpty() && !end.isEmpty()) {
            throw Lines.error(line, "an edge ends at " + Lines.quote(end) + ", which is not among the nodes");
        }
        return node < 0 ? end : nameOf(node);
    }

    /**
     * The vertex name for a node that the user gave by id, or else by a unique label. Other text is returned as it is.
     */
    String nameOfGiven(String given, String role, Notes doubts) {
        int byId = ids.find(given);
        int byLabel = labelled.getOrDefault(VertexNames.plain(given), -1);
        Integer again = labelledAgain.get(VertexNames.plain(given));
        if (byId >= 0 && byLabel >= 0 && byId != byLabel) {
            doubts.warn("the " + role + " " + Lines.quote(given)
                    + " is taken for a node's id; the node with that label has the id "
                    + Lines.quote(ids.get(byLabel)));
        }
        if (byId < 0 && again != null) {
            throw new BadInputException(
                    "the " + role + " " + Lines.quote(given) + " is the label of several nodes, such as "
                            + Lines.quote(ids.get(byLabel)) + " and " + Lines.quote(ids.get(again)) + "; give its id");
        }
        return byId >= 0 ? nameOf(byId) : byLabel >= 0 ? nameOf(byLabel) : given;
    }

    List<String> idsAndLabels() {
        return Stream.concat(labels.stream(), ids.stream()).distinct().toList();
    }

    private String nameOf(int node) {
        return namedByLabel ? labels.get(node) : ids.get(node);
    }
}
