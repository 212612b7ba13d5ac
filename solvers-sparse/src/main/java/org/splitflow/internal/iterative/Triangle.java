package org.splitflow.internal.iterative;

import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.TwoSum;

/**
 * One strict triangle T of a chain's matrix, as a list of arcs in the order of their use. A sweep over the list has no
 * inner loop, and so no branch to mispredict.
 */
public final class Triangle {
    private final int[] tail;
    private final int[] head;
    private final double[] weight;
    private final Timetable timetable;

    record Arcs(int[] tail, int[] head, double[] weight) {
        Arcs(int count) {
            this(new int[count], new int[count], new double[count]);
        }
    }

    Triangle(Arcs arcs, Timetable timetable) {
        tail = arcs.tail();
        head = arcs.head();
        weight = arcs.weight();
        this.timetable = timetable;
    }

    /** Replaces {@code mass} by (I − T)⁻¹·mass, by substitution. */
    public void sweep(double[] mass) {
        addProduct(mass, mass);
    }

    /** Adds T·x to the sum. */
    public void addProduct(double[] x, double[] sum) {
        timetable.run((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                sum[head[arc]] += weight[arc] * x[tail[arc]];
            }
        });
    }

    /** See {@link Equations#addArriving}. */
    void addArriving(double[] high, double[] low, double[] sum, double[] rest) {
        timetable.run((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double flow = weight[arc] * high[tail[arc]];
                double total = sum[head[arc]] + flow;
                rest[head[arc]] += TwoSum.error(sum[head[arc]], flow, total)
                        + (TwoProduct.error(weight[arc], high[tail[arc]], flow) + weight[arc] * low[tail[arc]]);
                sum[head[arc]] = total;
            }
        });
    }

    /** See {@link Equations#shorten}. */
    void shorten(double[] resistance, double[] throughputs) {
        timetable.run((from, to) -> {
            for (int arc = from; arc < to; arc++) {
                double through = resistance[tail[arc]] + 1 / (weight[arc] * throughputs[tail[arc]]);
                resistance[head[arc]] = Math.min(resistance[head[arc]], through);
            }
        });
    }
}
