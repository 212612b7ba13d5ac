package org.splitflow.internal.iterative;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.Chains;

/** The three tilings: a single tile, two halves and their cut, and ranges that two threads take in turn. */
class TrianglesTest {
    @ParameterizedTest
    @CsvSource({"false, 1000, 1", "true, 70000, 3", "false, 300000, 5"})
    void theTrianglesAddUpToTheMatrixAndSweepsInvertThem(boolean isBand, int size, int tiles) {
        Random random = new Random(1);
        Chain chain = isBand ? Chains.band(random, size, 2, 1) : Chains.ring(random, size, 3, 1);
        assertThat(Tiling.of(chain).count()).isEqualTo(tiles);
        double[] unit = IntStream.range(0, size)
                .mapToDouble(vertex -> 1 / chain.leaving(vertex))
                .toArray();
        double[] x = random.doubles(size, 1, 2).toArray();
        double[] arriving = new double[size];
        for (int tail = 0; tail < size; tail++) {
            for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
                arriving[chain.target()[arc]] += x[tail] * unit[tail] * chain.weight()[arc];
            }
        }
        Triangles shared = Triangles.of(chain, unit, 2);
        Triangles alone = Triangles.of(chain, unit, 1);
        double[] product = new double[size];
        for (List<Triangle> twins :
                List.of(List.of(shared.forward(), alone.forward()), List.of(shared.back(), alone.back()))) {
            twins.get(0).addProduct(x, product);
            double[] swept = swept(twins.get(0), x);
            assertThat(Arrays.equals(swept, swept(twins.get(1), x))).isTrue();
            double[] again = x.clone();
            twins.get(1).addProduct(swept, again);
            assertClose(again, swept);
        }
        assertClose(product, arriving);
    }

    private static double[] swept(Triangle triangle, double[] x) {
        double[] swept = x.clone();
        triangle.sweep(swept);
        return swept;
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(IntStream.range(0, actual.length)
                        .mapToDouble(i -> Math.abs(actual[i] / expected[i] - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-14);
    }
}
