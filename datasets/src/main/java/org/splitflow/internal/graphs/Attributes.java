package org.splitflow.internal.graphs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;

/** The attributes of the node or edge that is being parsed. */
final class Attributes {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final int line;

    Attributes(int line) {
        this.line = line;
    }

    /**
     * Sets an attribute. Two different values under one name are joined, as in {@code 4; 5}, so that neither is
     * silently read as the number.
     */
    void put(String name, String value) {
        Limits.requireShort(name, line);
        String text = Lines.strip(value);
        Limits.requireShort(values.merge(name, text, (old, more) -> old.equals(more) ? old : old + "; " + more), line);
        if (values.size() > Limits.ATTRIBUTES) {
            throw Lines.error(line, "more than the limit of " + Limits.ATTRIBUTES + " attributes");
        }
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    void sendAsEdge(GraphEvents events) {
        events.edge(line, values);
    }

    void sendAsNode(GraphEvents events) {
        String label = Stream.of("label", "Label", "name", "Name")
                .map(name -> values.getOrDefault(name, ""))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        events.node(line, values.get("id"), label);
    }
}
