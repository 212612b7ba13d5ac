package org.splitflow.internal.chain;

import java.util.Optional;

/**
 * Vertices that separate the first half of a chain from the second: those of one half that have an arc to or from the
 * other, in the half that has fewer of them. Under a breadth-first numbering this is about one layer.
 */
public final class MiddleCut {
    private final Chain chain;
    private final int middle;
    private final boolean[] touchesOtherHalf;
    private final int[] touchingByHalf = new int[2];

    private MiddleCut(Chain chain, int middle) {
        this.chain = chain;
        this.middle = middle;
        touchesOtherHalf = new boolean[chain.size()];
    }

    /** Returns the cut, or empty as soon as it is known to have more than this many vertices. */
    public static Optional<MiddleCut> within(int most, Chain chain) {
        return within(most, chain, chain.size() / 2);
    }

    /** The same for "halves" of which the first has this many vertices. */
    public static Optional<MiddleCut> within(int most, Chain chain, int middle) {
        MiddleCut cut = new MiddleCut(chain, middle);
        // The second half comes first, since its first vertices are the likeliest to touch.
        for (int step = 0; step < chain.size() && cut.size() <= most; step++) {
            cut.visit(step < chain.size() - cut.middle ? cut.middle + step : chain.size() - 1 - step);
        }
        return cut.size() <= most ? Optional.of(cut) : Optional.empty();
    }

    private void visit(int tail) {
        for (int arc = chain.start()[tail]; arc < chain.start()[tail + 1]; arc++) {
            if (halfOf(chain.target()[arc]) != halfOf(tail)) {
                mark(tail);
                mark(chain.target()[arc]);
            }
        }
    }

    private void mark(int vertex) {
        touchingByHalf[halfOf(vertex)] += touchesOtherHalf[vertex] ? 0 : 1;
        touchesOtherHalf[vertex] = true;
    }

    /** Returns 0 for the first half, and 1 for the second. */
    public int halfOf(int vertex) {
        return (middle - 1 - vertex) >>> 31;
    }

    public int size() {
        return Math.min(touchingByHalf[0], touchingByHalf[1]);
    }

    public boolean contains(int vertex) {
        return touchesOtherHalf[vertex] && halfOf(vertex) == (touchingByHalf[0] < touchingByHalf[1] ? 0 : 1);
    }
}
