package org.splitflow.internal.chain;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.splitflow.Options;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.solve.WorkTally;
import org.splitflow.internal.sparse.EliminationBackend;

/**
 * Random chains for the tests of this module. Their weights span {@code powers} powers of ten, and one vertex leaks.
 */
public final class Chains {
    public static final WorkTally CONTEXT = new WorkTally(Options.using(new EliminationBackend()));

    private Chains() {}

    /** A one-way ring with random chords, some of them parallel. */
    public static Chain ring(Random random, int size, int degree, int powers) {
        return of(
                random, size, degree, powers, (tail, k) -> (tail + (k == 0 ? 1 : 1 + random.nextInt(size - 1))) % size);
    }

    /** A ring on which each vertex has arcs to the {@code reach} nearest on either side. */
    public static Chain band(Random random, int size, int reach, int powers) {
        return of(
                random,
                size,
                2 * reach,
                powers,
                (tail, k) -> (tail + (k < reach ? k + 1 : size + reach - k - 1)) % size);
    }

    private static Chain of(Random random, int size, int degree, int powers, IntBinaryOperator head) {
        int[] start =
                IntStream.rangeClosed(0, size).map(vertex -> vertex * degree).toArray();
        int[] target = IntStream.range(0, size * degree)
                .map(arc -> head.applyAsInt(arc / degree, arc % degree))
                .toArray();
        double[] weight = random.doubles(target.length)
                .map(each -> Math.pow(10, -powers * each))
                .toArray();
        double[] leak = new double[size];
        leak[random.nextInt(size)] = Math.pow(10, -powers * random.nextDouble());
        return new Chain(start, target, weight, leak);
    }

    public static double[] eliminated(Chain chain, double[] inflow) {
        return new Factorisation(chain, Plan.of(chain, CONTEXT), Keep.NOTHING, CONTEXT).levels(inflow.clone());
    }
}
