package org.splitflow.internal.iterative;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitflow.SolveContext;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.chain.Chain;

/**
 * A chain's equations with the symmetric Gauss-Seidel preconditioner. With the {@link Triangles} A = I − F − B,
 * P = (I − F)⁻¹ and Q = (I − B)⁻¹. One pass over the arcs applies P, Q
 * and A together (Eisenstat, 1981): P·A·Q·y = Q·y + P·(y − Q·y).
 */
public final class SparseEquations extends Equations {
    private final int arcCount;
    private final int[] leaking;
    private final Triangles triangles;
    private final Triangle forward;
    private final Triangle back;
    private final int[] terms;
    private final double[] swept;

    public SparseEquations(Chain chain, SolveContext context) {
        super(chain.size(), Triangles.threadsFor(chain, context.threads()));
        context.phase(PhaseClock.BUILDING);
        context.requireMemory(28.0 * chain.arcCount());
        arcCount = chain.arcCount();
        swept = new double[chain.size()];
        Parallel.overVector(threads, chain.size(), (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                normalise(
                        vertex, chain.leak()[vertex], chain.weight(), chain.start()[vertex], chain.start()[vertex + 1]);
            }
        });
        leaking = IntStream.range(0, chain.size())
                .filter(vertex -> leak[vertex] > 0)
                .toArray();
        triangles = Triangles.of(chain, unit, threads);
        forward = triangles.forward();
        back = triangles.back();
        terms = new int[chain.size()];
        Arrays.setAll(terms, chain::degree);
        for (int arc = 0; arc < arcCount; arc++) {
            terms[chain.target()[arc]]++;
        }
    }

    public Triangles triangles() {
        return triangles;
    }

    @Override
    long operations() {
        return 2L * arcCount + 2L * swept.length;
    }

    @Override
    void apply(double[] y, Feed feed, double[] image) {
        Parallel.overVector(threads, y.length, (from, to) -> System.arraycopy(y, from, swept, from, to - from));
        back.sweep(swept);
        double leaked = 0;
        for (int vertex : leaking) {
            leaked += leak[vertex] * swept[vertex];
        }
        Parallel.overVector(threads, y.length, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                image[vertex] = y[vertex] - swept[vertex];
            }
        });
        feed.add(-leaked, image);
        forward.sweep(image);
        Parallel.overVector(threads, y.length, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                image[vertex] += swept[vertex];
            }
        });
    }

    @Override
    void precondition(double[] r) {
        forward.sweep(r);
    }

    @Override
    void toThroughputs(double[] y) {
        back.sweep(y);
    }

    @Override
    void addArriving(double[] high, double[] low, double[] sum, double[] rest) {
        forward.addArriving(high, low, sum, rest);
        back.addArriving(high, low, sum, rest);
    }

    @Override
    int terms(int vertex) {
        return terms[vertex];
    }

    @Override
    void shorten(double[] resistance, double[] throughputs, boolean leadingForward) {
        (leadingForward ? forward : back).shorten(resistance, throughputs);
    }
}
