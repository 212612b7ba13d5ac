package org.splitflow.internal.iterative;

import java.util.Arrays;
import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.TwoSum;

/**
 * An approximation to a chain's throughputs. Each is high + low: on a large chain the {@link ErrorBound} needs a
 * residual below the rounding of one double.
 */
final class Throughputs {
    final Equations equations;
    final double[] inflow;
    final double[] high;
    private final double[] low;

    /** Starts with a throughput of 1 everywhere. */
    Throughputs(Equations equations, double[] inflow) {
        this.equations = equations;
        this.inflow = inflow;
        high = new double[inflow.length];
        low = new double[inflow.length];
        Arrays.fill(high, 1);
    }

    /** Returns what arrives at each vertex minus what leaves it. */
    double[] residual() {
        return equations.residual(inflow, high, low);
    }

    /** Returns the largest residual relative to its vertex's throughput. */
    double imbalance(double[] residual) {
        double largest = 0;
        for (int i = 0; i < residual.length; i++) {
            largest = Math.max(largest, Math.abs(residual[i]) / high[i]);
        }
        return largest;
    }

    /** Returns the total inflow minus the flow that leaks, summed in twice the precision. */
    double surplus() {
        double sum = 0;
        double rest = 0;
        for (int i = 0; i < high.length; i++) {
            double leak = equations.leak[i];
            if (leak != 0 || inflow[i] != 0) {
                double leaked = leak * high[i];
                double net = inflow[i] - leaked;
                double next = sum + net;
                rest += TwoSum.error(inflow[i], -leaked, net)
                        + TwoSum.error(sum, net, next)
                        - (TwoProduct.error(leak, high[i], leaked) + leak * low[i]);
                sum = next;
            }
        }
        return sum + rest;
    }

    /** Adds the correction, and then scales all throughputs so that the flow that leaks equals the inflow. */
    void add(double[] correction) {
        double moreLeaked = leaked(correction);
        double growth = (surplus() - moreLeaked) / (leaked(high) + moreLeaked);
        boolean positive = true;
        for (int i = 0; i < high.length; i++) {
            double small = low[i] + (correction[i] + growth * (high[i] + correction[i]));
            double sum = high[i] + small;
            low[i] = TwoSum.error(high[i], small, sum);
            high[i] = sum;
            positive &= sum > 0;
        }
        if (!positive) {
            set(high);
        }
    }

    /**
     * Takes the absolute values of a guess, scaled so that the flow that leaks equals the inflow. A tiny throughput may
     * still be noise, even negative, but its magnitude gives the next round a usable scale.
     */
    void set(double[] guess) {
        double total = 0;
        for (int i = 0; i < high.length; i++) {
            high[i] = Math.max(Math.abs(guess[i]), Double.MIN_NORMAL);
            total += inflow[i];
        }
        double factor = total / leaked(high);
        for (int i = 0; i < high.length; i++) {
            high[i] *= factor;
            low[i] = 0;
        }
    }

    /** Returns the largest ratio of a throughput to its guess, over the smallest. */
    double spreadOver(double[] guess) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < high.length; i++) {
            least = Math.min(least, high[i] / guess[i]);
            most = Math.max(most, high[i] / guess[i]);
        }
        return most / least;
    }

    double[] toLevels(double scale) {
        double[] levels = new double[high.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = high[i] * equations.unit[i] * scale;
        }
        return levels;
    }

    private double leaked(double[] throughputs) {
        double sum = 0;
        for (int i = 0; i < throughputs.length; i++) {
            sum += equations.leak[i] * throughputs[i];
        }
        return sum;
    }
}
