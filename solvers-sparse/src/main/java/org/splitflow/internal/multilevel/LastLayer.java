package org.splitflow.internal.multilevel;

import java.util.function.IntToDoubleFunction;
import org.splitflow.internal.chain.Chain;

/**
 * Solves the smallest layer by subtraction-free elimination. It has plain loops of its own, so that its bits do not
 * depend on which dense kernel is loaded.
 */
final class LastLayer implements LayerSolver {
    private final int size;
    /** Row k has the shares from k to later vertices and the leak, its pivot, and its weights into earlier pivots. */
    private final double[][] rows;

    /** Its unknowns are the layer's throughputs. */
    LastLayer(Layer layer) {
        this(layer.chain(), vertex -> layer.unit()[vertex]);
    }

    /** Its unknowns are the levels of a chain of a few vertices. */
    LastLayer(Chain chain) {
        this(chain, vertex -> 1);
    }

    private LastLayer(Chain chain, IntToDoubleFunction unit) {
        size = chain.size();
        rows = new double[size][size + 1];
        for (int tail = 0; tail < size; tail++) {
            double[] row = rows[tail];
            row[size] = chain.leak()[tail] * unit.applyAsDouble(tail);
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                row[chain.target()[arc]] += chain.weight()[arc] * unit.applyAsDouble(tail);
            }
            eliminate(row, tail);
        }
    }

    /** Reroutes the row's weights into earlier vertices over those vertices' shares, and then makes shares of it. */
    private void eliminate(double[] row, int tail) {
        for (int pivot = 0; pivot < tail; pivot++) {
            double weight = row[pivot];
            double[] shares = rows[pivot];
            for (int head = pivot + 1; head <= size; head++) {
                row[head] += weight * shares[head];
            }
        }
        row[tail] = 0;
        for (int head = tail + 1; head <= size; head++) {
            row[tail] += row[head];
        }
        for (int head = tail + 1; head <= size; head++) {
            row[head] /= row[tail];
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void solve(double[] x) {
        for (int pivot = 0; pivot < size; pivot++) {
            addMultiple(x, x[pivot], rows[pivot], pivot + 1, size);
        }
        for (int pivot = size - 1; pivot >= 0; pivot--) {
            x[pivot] /= rows[pivot][pivot];
            addMultiple(x, x[pivot], rows[pivot], 0, pivot);
        }
    }

    /** Solves in place. */
    double[] levels(double[] inflow) {
        solve(inflow);
        return inflow;
    }

    private static void addMultiple(double[] sum, double factor, double[] row, int from, int to) {
        for (int i = from; i < to; i++) {
            sum[i] += factor * row[i];
        }
    }

    @Override
    public long operations() {
        return 2L * size * size;
    }

    long eliminationOperations() {
        return operations() * size / 3;
    }
}
