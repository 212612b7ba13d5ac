package org.splitflow.internal.dense;

/** The inner loops. Row lengths are multiples of {@link #PADDING}, so no loop has a ragged end. */
public interface Kernel {
    /** The doubles in the widest vector. */
    int PADDING = 8;

    /** c += a·b, where a is rows by depth and b is depth by columns. */
    void multiplyAdd(int rows, int columns, int depth, Block a, Block b, Block c);

    /** y += factor·x. */
    void addMultiple(int length, double factor, double[] x, int xStart, double[] y, int yStart);

    double dot(int length, double[] x, int xStart, double[] y, int yStart);

    static int padded(int length) {
        return (length + PADDING - 1) & -PADDING;
    }
}
