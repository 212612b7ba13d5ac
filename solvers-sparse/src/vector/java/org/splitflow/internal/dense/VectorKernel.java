package org.splitflow.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.splitflow.internal.JvmAbilities;

/** The kernel on the Vector API. {@link Kernels} loads it by name, and only when the JVM has that module. */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > PADDING
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public void multiplyAdd(int rows, int columns, int depth, Block a, Block b, Block c) {
        int row = 0;
        for (; row + 4 <= rows; row += 4) {
            int column = 0;
            for (; column + 3 * LANES <= columns; column += 3 * LANES) {
                fourByThree(row, column, depth, a, b, c);
            }
            for (; column < columns; column += LANES) {
                fourByOne(row, column, depth, a, b, c);
            }
        }
        for (; row < rows; row++) {
            for (int column = 0; column < columns; column += LANES) {
                oneByOne(row, column, depth, a, b, c);
            }
        }
    }

    /**
     * Updates four rows by three vectors of c. Twelve sums, three vectors of b and one of a fill the sixteen registers
     * of AVX2.
     */
    private static void fourByThree(int row, int column, int depth, Block a, Block b, Block c) {
        double[] left = a.values();
        double[] right = b.values();
        double[] out = c.values();
        DoubleVector c00 = DoubleVector.zero(SPECIES);
        DoubleVector c01 = c00;
        DoubleVector c02 = c00;
        DoubleVector c10 = c00;
        DoubleVector c11 = c00;
        DoubleVector c12 = c00;
        DoubleVector c20 = c00;
        DoubleVector c21 = c00;
        DoubleVector c22 = c00;
        DoubleVector c30 = c00;
        DoubleVector c31 = c00;
        DoubleVector c32 = c00;
        int down = a.stride();
        int step = b.stride();
        int j = b.index(0, column);
        for (int i = a.index(row, 0), end = i + depth; i < end; i++, j += step) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, right, j);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, right, j + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, right, j + 2 * LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, left[i]);
            c00 = multiplyAdd(factor, b0, c00);
            c01 = multiplyAdd(factor, b1, c01);
            c02 = multiplyAdd(factor, b2, c02);
            factor = DoubleVector.broadcast(SPECIES, left[i + down]);
            c10 = multiplyAdd(factor, b0, c10);
            c11 = multiplyAdd(factor, b1, c11);
            c12 = multiplyAdd(factor, b2, c12);
            factor = DoubleVector.broadcast(SPECIES, left[i + 2 * down]);
            c20 = multiplyAdd(factor, b0, c20);
            c21 = multiplyAdd(factor, b1, c21);
            c22 = multiplyAdd(factor, b2, c22);
            factor = DoubleVector.broadcast(SPECIES, left[i + 3 * down]);
            c30 = multiplyAdd(factor, b0, c30);
            c31 = multiplyAdd(factor, b1, c31);
            c32 = multiplyAdd(factor, b2, c32);
        }
        // Written out: a helper that the JIT declined to inline would box all twelve sums.
        int k = c.index(row, column);
        c00.add(DoubleVector.fromArray(SPECIES, out, k)).intoArray(out, k);
        c01.add(DoubleVector.fromArray(SPECIES, out, k + LANES)).intoArray(out, k + LANES);
        c02.add(DoubleVector.fromArray(SPECIES, out, k + 2 * LANES)).intoArray(out, k + 2 * LANES);
        k += c.stride();
        c10.add(DoubleVector.fromArray(SPECIES, out, k)).intoArray(out, k);
        c11.add(DoubleVector.fromArray(SPECIES, out, k + LANES)).intoArray(out, k + LANES);
        c12.add(DoubleVector.fromArray(SPECIES, out, k + 2 * LANES)).intoArray(out, k + 2 * LANES);
        k += c.stride();
        c20.add(DoubleVector.fromArray(SPECIES, out, k)).intoArray(out, k);
        c21.add(DoubleVector.fromArray(SPECIES, out, k + LANES)).intoArray(out, k + LANES);
        c22.add(DoubleVector.fromArray(SPECIES, out, k + 2 * LANES)).intoArray(out, k + 2 * LANES);
        k += c.stride();
        c30.add(DoubleVector.fromArray(SPECIES, out, k)).intoArray(out, k);
        c31.add(DoubleVector.fromArray(SPECIES, out, k + LANES)).intoArray(out, k + LANES);
        c32.add(DoubleVector.fromArray(SPECIES, out, k + 2 * LANES)).intoArray(out, k + 2 * LANES);
    }

    private static void fourByOne(int row, int column, int depth, Block a, Block b, Block c) {
        double[] left = a.values();
        double[] out = c.values();
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, out, c.index(row, column));
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, out, c.index(row + 1, column));
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, out, c.index(row + 2, column));
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, out, c.index(row + 3, column));
        int down = a.stride();
        for (int k = 0, i = a.index(row, 0); k < depth; k++, i++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b.values(), b.index(k, column));
            c0 = multiplyAdd(DoubleVector.broadcast(SPECIES, left[i]), b0, c0);
            c1 = multiplyAdd(DoubleVector.broadcast(SPECIES, left[i + down]), b0, c1);
            c2 = multiplyAdd(DoubleVector.broadcast(SPECIES, left[i + 2 * down]), b0, c2);
            c3 = multiplyAdd(DoubleVector.broadcast(SPECIES, left[i + 3 * down]), b0, c3);
        }
        c0.intoArray(out, c.index(row, column));
        c1.intoArray(out, c.index(row + 1, column));
        c2.intoArray(out, c.index(row + 2, column));
        c3.intoArray(out, c.index(row + 3, column));
    }

    private static void oneByOne(int row, int column, int depth, Block a, Block b, Block c) {
        DoubleVector sum = DoubleVector.fromArray(SPECIES, c.values(), c.index(row, column));
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b.values(), b.index(k, column));
            sum = multiplyAdd(DoubleVector.broadcast(SPECIES, a.values()[a.index(row, k)]), b0, sum);
        }
        sum.intoArray(c.values(), c.index(row, column));
    }

    @Override
    public void addMultiple(int length, double factor, double[] x, int xStart, double[] y, int yStart) {
        DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector terms = DoubleVector.fromArray(SPECIES, x, xStart + i);
            multiplyAdd(factors, terms, DoubleVector.fromArray(SPECIES, y, yStart + i))
                    .intoArray(y, yStart + i);
        }
    }

    @Override
    public double dot(int length, double[] x, int xStart, double[] y, int yStart) {
        DoubleVector sums = DoubleVector.zero(SPECIES);
        for (int i = 0; i < length; i += LANES) {
            DoubleVector factors = DoubleVector.fromArray(SPECIES, x, xStart + i);
            sums = multiplyAdd(factors, DoubleVector.fromArray(SPECIES, y, yStart + i), sums);
        }
        // reduceLanes may add in any order, and takes another once the JIT has compiled it.
        double sum = 0;
        for (double lane : sums.toArray()) {
            sum += lane;
        }
        return sum;
    }

    /** a·b + c. The compiler drops the branch that is not taken. */
    private static DoubleVector multiplyAdd(DoubleVector a, DoubleVector b, DoubleVector c) {
        return JvmAbilities.FUSES ? a.fma(b, c) : a.mul(b).add(c);
    }
}
