package org.splitflow.internal.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.network.ShareGraph;

/**
 * The push-relabel method (Goldberg and Tarjan, 1988), highest label first. It needs no tolerance on real capacities: a
 * push leaves exactly 0 of the excess or of the residual.
 */
final class PushRelabel {
    /**
     * The source gets at most this many times a flow that is known to fit, and more only when that has arrived. Filling
     * its arcs at once would move amounts whose rounding can exceed the whole value.
     */
    private static final double SUPPLY = 64;

    /** Besides the edges that it scans, a relabelling costs about as much as this many. */
    private static final int RELABELLING = 12;

    private static final int NONE = -1;

    private final double[] residual;

    /** The edges grouped by the vertex that they leave. */
    private final ShareGraph edges;

    private final double[] excess;

    /** At most each vertex's residual distance to the target, or {@link #cutOff} if it has no path there. */
    private final int[] label;

    private final int cutOff;
    private final int[] countByLabel;
    private final int[] nextSlot;

    /** The vertices with an excess, in a linked list for each label. */
    private final int[] firstActive;

    private final int[] nextActive;
    private int highest;
    private int target;

    /** The edges scanned and the pushes made so far. */
    private long work;

    /** The work of the relabellings since the labels were renewed. */
    private long relabelled;

    /** Starts from the flow that has these residuals, and overwrites them. The edges are as {@link ClassicalMaximum} has them. */
    PushRelabel(ShareGraph edges, double[] residual) {
        this.edges = edges;
        this.residual = residual;
        target = edges.sink();
        cutOff = edges.vertexCount();
        excess = new double[cutOff];
        label = new int[cutOff];
        nextSlot = new int[cutOff];
        nextActive = new int[cutOff];
        firstActive = new int[cutOff];
        countByLabel = new int[cutOff + 1];
        relabelAll();
    }

    /** Sends all that can reach the sink. Returns false if that takes more than this work. */
    boolean fillsACut(long budget) {
        while (label[edges.source()] < cutOff && work < budget) {
            double known = Math.max(excess[target], widthOfAShortestPath());
            double supply = Math.min(SUPPLY * known, Double.MAX_VALUE - excess[target]);
            if (!(excess[target] + supply > excess[target])) {
                throw Refusals.outOfRange();
            }
            gain(edges.source(), supply);
            dischargeAll(budget);
            relabelAll();
        }

        return work < budget;
    }

    /** Each vertex's residual distance to the sink, or the number of vertices if it has no path there. */
    int[] distances() {

        return label;
    }

    private double widthOfAShortestPath() {
        double width = Double.POSITIVE_INFINITY;
        for (int vertex = edges.source(); vertex != target; vertex = edges.head()[nextSlot[vertex]]) {
            findDownhillEdge(vertex);
            width = Math.min(width, residual[edges.arc()[nextSlot[vertex]]]);
        }
        return width;
    }

    /**
     * Sends what did not get through back to the source, and returns the flows. The arcs lose their room first, so that
     * no flow is added.
     */
    double[] flowsByArc() {
        target = edges.source();
        excess[edges.sink()] = 0;
        double[] flows = new double[residual.length / 2];
        IntStream.range(0, flows.length).forEach(arc -> residual[2 * arc] = 0);
        relabelAll();
        dischargeAll(Long.MAX_VALUE);
        Arrays.setAll(flows, arc -> residual[2 * arc + 1]);
        return flows;
    }

    /** Sets the labels to the true distances, by a search back from the target. */
    private void relabelAll() {
        Interrupts.check();
        work += edges.head().length + 1L;
        relabelled = 0;
        Arrays.fill(label, cutOff);
        Arrays.fill(countByLabel, 0);
        Arrays.fill(firstActive, NONE);
        int[] queue = nextSlot;
        label[target] = 0;
        queue[0] = target;
        for (int next = 0, end = 1; next < end; next++) {
            int vertex = queue[next];
            countByLabel[label[vertex]]++;
            if (excess[vertex] > 0) {
                activate(vertex);
            }
            for (int slot = edges.start()[vertex]; slot < edges.start()[vertex + 1]; slot++) {
                int neighbour = edges.head()[slot];
                if (label[neighbour] == cutOff && residual[edges.arc()[slot] ^ 1] > 0) {
                    label[neighbour] = label[vertex] + 1;
                    queue[end++] = neighbour;
                }
            }
        }
        System.arraycopy(edges.start(), 0, nextSlot, 0, nextSlot.length);
    }

    /** The labels drift from the distances, so they are renewed whenever relabelling has cost as much as that does. */
    private void dischargeAll(long budget) {
        while (highest > 0 && work < budget) {
            int vertex = firstActive[highest];
            if (vertex == NONE) {
                highest--;
                continue;
            }
            firstActive[highest] = nextActive[vertex];
            discharge(vertex, budget);
            if (relabelled > edges.head().length + (long) cutOff) {
                relabelAll();
            }
        }
    }

    /** Pushes until the vertex has no excess or is cut off. */
    private void discharge(int vertex, long budget) {
        while (excess[vertex] > 0 && label[vertex] < cutOff && work++ < budget) {
            if (findDownhillEdge(vertex)) {
                int edge = edges.arc()[nextSlot[vertex]];
                double amount = Math.min(excess[vertex], residual[edge]);
                residual[edge] -= amount;
                residual[edge ^ 1] += amount;
                excess[vertex] -= amount;
                gain(edges.head()[nextSlot[vertex]], amount);
            } else {
                relabel(vertex);
                int degree = edges.start()[vertex + 1] - edges.start()[vertex];
                work += degree;
                relabelled += RELABELLING + degree;
            }
        }
    }

    private boolean findDownhillEdge(int vertex) {
        for (; nextSlot[vertex] < edges.start()[vertex + 1]; nextSlot[vertex]++) {
            if (label[edges.head()[nextSlot[vertex]]] == label[vertex] - 1
                    && residual[edges.arc()[nextSlot[vertex]]] > 0) {
                return true;
            }
        }
        return false;
    }

    /** Labels fall by at most 1 along a path. So if no other vertex has this one's label, no path passes it. */
    private void relabel(int vertex) {
        int lowest = cutOff - 1;
        if (--countByLabel[label[vertex]] > 0) {
            for (int slot = edges.start()[vertex]; slot < edges.start()[vertex + 1]; slot++) {
                if (residual[edges.arc()[slot]] > 0 && edges.head()[slot] != vertex) {
                    lowest = Math.min(lowest, label[edges.head()[slot]]);
                }
            }
        }
        label[vertex] = lowest + 1;
        countByLabel[label[vertex]]++;
        nextSlot[vertex] = edges.start()[vertex];
    }

    private void gain(int vertex, double amount) {
        if (excess[vertex] == 0) {
            activate(vertex);
        }
        excess[vertex] += amount;
    }

    /** The target's label is 0, and that list is never read. */
    private void activate(int vertex) {
        nextActive[vertex] = firstActive[label[vertex]];
        firstActive[label[vertex]] = vertex;
        highest = Math.max(highest, label[vertex]);
    }
}
