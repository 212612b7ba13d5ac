package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.AbsorbingChain;
import org.splitflow.SolveContext;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.TwoProduct;
import org.splitflow.internal.TwoSum;
import org.splitflow.internal.chain.Border;
import org.splitflow.internal.chain.Component;

/**
 * A dense component as rows of weights. Jacobi's preconditioner, the identity here, is enough: with this many arcs the
 * flow mixes in a step or two. The inner loops run along whole rows, which the JIT compiler turns into vector
 * instructions.
 */
public final class DenseEquations extends Equations {
    /** The rows are summed in this many bands on any number of threads, so that the rounding is always the same. */
    private static final int BANDS = 8;

    /** A forward pass of {@link #shorten} samples one tail in this many. */
    private static final int SAMPLING_STRIDE = 32;
    /** A matrix with fewer rows stays on one thread: it is done before another thread would wake. */
    private static final int SMALLEST_SHARED = 512;

    private final int size;
    /** Row v holds the weights from v. */
    private final double[][] rows;

    private final Border border;

    public DenseEquations(Component component, SolveContext context) {
        super(component.size(), component.size() < SMALLEST_SHARED ? 1 : context.threads());
        context.phase(PhaseClock.BUILDING);
        size = component.size();
        context.requireMemory((double) Double.BYTES * size * size);
        rows = new double[size][];
        int[][] exits = new int[size][];
        inBands((band, from, to) -> IntStream.range(from, to).forEach(tail -> exits[tail] = read(component, tail)));
        border = new Border(
                component.whole(),
                IntStream.range(0, size).map(component::vertex).toArray(),
                IntStream.range(0, size)
                        .flatMap(tail -> Arrays.stream(exits[tail]).map(arc -> tail))
                        .toArray(),
                Arrays.stream(exits).flatMapToInt(Arrays::stream).toArray());
    }

    /**
     * Whether dense rows are faster for this component than lists of arcs. An entry of a row, zero or not, costs about
     * a quarter of what an arc in a list does.
     */
    public static boolean suit(Component component) {
        return 4.0 * component.arcCount() >= (double) component.size() * component.size();
    }

    public Border border() {
        return border;
    }

    /** Fills the tail's row, and returns its arcs that leave the component. */
    private int[] read(Component component, int tail) {
        AbsorbingChain whole = component.whole();
        int vertex = component.vertex(tail);
        int from = component.from();
        double[] row = new double[size];
        IntStream.Builder exits = IntStream.builder();
        for (int arc = whole.firstArc(vertex), end = whole.firstArc(vertex + 1); arc < end; arc++) {
            int head = whole.placeOf(whole.head(arc)) - from;
            if (head < size) {
                row[head] += whole.weight(arc);
            } else {
                leak[tail] += whole.weight(arc);
                exits.add(arc);
            }
        }
        row[tail] = 0;
        normalise(tail, leak[tail], row, 0, size);
        rows[tail] = unit[tail] == 1
                ? row
                : Arrays.stream(row).map(weight -> unit[tail] * weight).toArray();
        return exits.build().toArray();
    }

    @Override
    long operations() {
        return 2L * size * size;
    }

    @Override
    void apply(double[] y, Feed feed, double[] image) {
        double[][] received = new double[BANDS][size];
        inBands((band, from, to) -> {
            int tail = from;
            for (; tail + 4 <= to; tail += 4) {
                addFour(received[band], y, tail);
            }
            for (; tail < to; tail++) {
                addMultiple(received[band], y[tail], rows[tail]);
            }
        });
        System.arraycopy(y, 0, image, 0, size);
        double leaked = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            leaked += leak[vertex] * y[vertex];
        }
        feed.add(-leaked, image);
        for (double[] band : received) {
            addMultiple(image, -1, band);
        }
    }

    /**
     * Adds four consecutive rows to the sum, each times its entry of y. Memory delivers four streams faster than one.
     */
    private void addFour(double[] sum, double[] y, int tail) {
        double[] first = rows[tail];
        double[] second = rows[tail + 1];
        double[] third = rows[tail + 2];
        double[] fourth = rows[tail + 3];
        double a = y[tail];
        double b = y[tail + 1];
        double c = y[tail + 2];
        double d = y[tail + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] row) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    @Override
    void precondition(double[] r) {
        // P is the identity.
    }

    @Override
    void toThroughputs(double[] y) {
        // Q is the identity.
    }

    @Override
    void addArriving(double[] high, double[] low, double[] sum, double[] rest) {
        double[][] sums = new double[BANDS][size];
        double[][] rests = new double[BANDS][size];
        inBands((band, from, to) -> {
            for (int tail = from; tail < to; tail++) {
                addExactly(sums[band], rests[band], high[tail], rows[tail]);
                if (low[tail] != 0) {
                    addMultiple(rests[band], low[tail], rows[tail]);
                }
            }
        });
        for (int band = 0; band < BANDS; band++) {
            addExactly(sum, rest, 1, sums[band]);
            addMultiple(rest, 1, rests[band]);
        }
    }

    /** sum + rest += factor·row. */
    private static void addExactly(double[] sum, double[] rest, double factor, double[] row) {
        for (int i = 0; i < sum.length; i++) {
            double flow = row[i] * factor;
            double total = sum[i] + flow;
            rest[i] += TwoSum.error(sum[i], flow, total) + TwoProduct.error(row[i], factor, flow);
            sum[i] = total;
        }
    }

    @Override
    int terms(int vertex) {
        return 3 * size + BANDS;
    }

    /**
     * Dense rows have no forward or backward arcs. Each pass starts with the tail of least resistance. A forward pass
     * then tries a sample of the tails, and a backward pass tries all of them.
     */
    @Override
    void shorten(double[] resistance, double[] throughputs, boolean forward) {
        int entry = IntStream.range(0, size)
                .reduce((one, other) -> resistance[other] < resistance[one] ? other : one)
                .orElseThrow();
        shortenFrom(entry, resistance, throughputs[entry]);
        for (int tail = 0; tail < size; tail += forward ? SAMPLING_STRIDE : 1) {
            shortenFrom(tail, resistance, throughputs[tail]);
        }
    }

    private void shortenFrom(int tail, double[] resistance, double throughput) {
        double[] row = rows[tail];
        double before = resistance[tail];
        for (int head = 0; head < size; head++) {
            resistance[head] = Math.min(resistance[head], before + 1 / (row[head] * throughput));
        }
    }

    /** Work on the rows of one band. */
    @FunctionalInterface
    private interface BandTask {
        void run(int band, int from, int to);
    }

    private void inBands(BandTask task) {
        Parallel.each(threads, BANDS, band -> task.run(band, band * size / BANDS, (band + 1) * size / BANDS));
    }
}
