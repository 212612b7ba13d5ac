package org.splitflow;

/**
 * A read-only view of a vertex system as the Markov chain that it is. The level x of each vertex v other than the sink
 * satisfies x(v)·Σ weights out of v = inflow(v) + Σ x(tail)·weight into v. A self-loop stands on both sides, and cancels.
 * Every coefficient is positive, so a backend that works from this view never needs to subtract.
 *
 * <p>Vertices have the network's numbers. Only those in a component take part, and each of them reaches the sink. A
 * vertex's weights need not add up to 1. Nothing is copied, and every method but the last three takes constant time.
 * Do not implement this interface.
 */
public interface AbsorbingChain {
    int vertexCount();

    /** Where flow leaves. It has no level, and is in no component. */
    int sink();

    /** The arcs out of v are numbered from {@code firstArc(v)} up to {@code firstArc(v + 1)}, those to the sink included. */
    int firstArc(int vertex);

    int head(int arc);

    double weight(int arc);

    /** The strong components are in topological order: no arc leads to an earlier one. */
    int componentCount();

    /** Component c has the places from {@code firstPlace(c)} up to {@code firstPlace(c + 1)}. */
    int firstPlace(int component);

    int vertexAt(int place);

    /** The sink's place follows all the components, and that of a vertex which takes no part is -1. */
    int placeOf(int vertex);

    /** The sum of the vertex's weights into the sink. */
    double leak(int vertex);

    /** A new array by vertex, such as the inflows, from one by unknown, such as the right-hand side. */
    double[] toVertices(double[] byUnknown);

    /** A new array by unknown, such as the solution, from one by vertex, such as the levels. */
    double[] toUnknowns(double[] byVertex);
}
