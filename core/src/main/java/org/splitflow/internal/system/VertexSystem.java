package org.splitflow.internal.system;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.AbsorbingChain;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.SparseMatrix;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;

/**
 * (I − Pᵀ)·y = inflow, the expected visits of an absorbing Markov chain. The unknowns are the throughputs of the fed
 * vertices other than the sink, in the network's order. Every fed vertex must reach the sink. Where a vertex's shares
 * do not add up to 1, their sum replaces its 1 in I, and its unknown is its level.
 *
 * @param inflow what enters each vertex of the network from outside
 */
public record VertexSystem(ShareGraph graph, Components components, double[] inflow) implements LinearSystem {
    /** The system in which one unit enters at the source. */
    public static VertexSystem of(ShareGraph graph) {
        return of(graph, Components.of(graph));
    }

    /** The system in which one unit enters at the source, for components that are already known. */
    public static VertexSystem of(ShareGraph graph, Components components) {
        double[] inflow = new double[graph.vertexCount()];
        inflow[graph.source()] = 1;
        return new VertexSystem(graph, components, inflow);
    }

    @Override
    public Formulation formulation() {
        return Formulation.VERTEX;
    }

    @Override
    public int size() {
        return components.order().length - 1;
    }

    @Override
    public long entryBound() {
        return (long) graph.head().length + size();
    }

    @Override
    public SparseMatrix matrix() {
        return PhaseClock.during(PhaseClock.BUILDING, this::assemble);
    }

    private SparseMatrix assemble() {
        int[] unknown = new int[graph.vertexCount()];
        int count = 0;
        for (int vertex = 0; vertex < unknown.length; vertex++) {
            unknown[vertex] = isUnknown(vertex) ? count++ : -1;
        }
        ShareGraph incoming = graph.reversed();
        return MatrixAssembly.fromRows(count, entry -> {
            for (int vertex = 0; vertex < unknown.length; vertex++) {
                if (unknown[vertex] >= 0) {
                    visitRow(vertex, incoming, unknown, entry);
                }
            }
        });
    }

    private void visitRow(int vertex, ShareGraph incoming, int[] unknown, SparseMatrix.EntryVisitor entry) {
        // The diagonal is the sum of the other shares, since 1 − p(self-loop) could lose digits by cancellation.
        double leaving = 0;
        for (int slot = graph.start()[vertex]; slot < graph.start()[vertex + 1]; slot++) {
            leaving += graph.head()[slot] == vertex ? 0 : graph.share()[slot];
        }
        entry.visit(unknown[vertex], unknown[vertex], leaving);
        for (int slot = incoming.start()[vertex]; slot < incoming.start()[vertex + 1]; slot++) {
            int tail = incoming.head()[slot];
            if (tail != vertex && unknown[tail] >= 0) {
                entry.visit(unknown[vertex], unknown[tail], -incoming.share()[slot]);
            }
        }
    }

    @Override
    public double[] rightHandSide() {
        return view().toUnknowns(inflow);
    }

    @Override
    public Optional<AbsorbingChain> chain() {
        return Optional.of(view());
    }

    public AbsorbingChain view() {
        return new ChainView(graph, components, null);
    }

    /**
     * The system of these vertices alone, numbered as they are listed. Every arc to another vertex leads to its sink.
     *
     * @param inflows by this system's vertices
     */
    public VertexSystem within(int[] vertices, double[] inflows) {
        int sink = vertices.length;
        int[] number = new int[graph.vertexCount()];
        Arrays.fill(number, sink);
        int[] start = new int[sink + 2];
        double[] own = new double[sink + 1];
        for (int i = 0; i < sink; i++) {
            number[vertices[i]] = i;
            own[i] = inflows[vertices[i]];
            start[i + 1] = start[i] + graph.start()[vertices[i] + 1] - graph.start()[vertices[i]];
        }
        int slots = start[sink];
        start[sink + 1] = slots;
        ShareGraph part = new ShareGraph(
                0,
                sink,
                start,
                new int[slots],
                new double[slots],
                IntStream.range(0, slots).toArray());
        for (int i = 0; i < sink; i++) {
            for (int slot = start[i], given = graph.start()[vertices[i]]; slot < start[i + 1]; slot++, given++) {
                part.head()[slot] = number[graph.head()[given]];
                part.share()[slot] = graph.share()[given];
            }
        }
        return new VertexSystem(part, Components.from(IntStream.range(0, sink).toArray(), part), own);
    }

    public boolean isUnknown(int vertex) {
        return components.reaches(vertex) && vertex != graph.sink();
    }
}
