package org.splitflow.internal.graphs;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hears what a graph file says, in the file's order. */
public interface GraphEvents {
    /** The attributes by which a parser gives an edge's ends, and its direction where that is the edge's own. */
    String SOURCE = "source";

    String TARGET = "target";
    String DIRECTED = "directed";

    /** The direction of the edges that have none of their own. */
    default void directed(boolean directed) {}

    /** A node without an id goes by its position, from 0. The label may be empty. */
    default void node(int line, @Nullable String id, String label) {}

    void edge(int line, Map<String, String> attributes);
}
