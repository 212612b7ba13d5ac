package org.splitflow.internal.exact;

/** One kind of arithmetic cannot decide the matter: it is too coarse, or would take too long. The caller tries another. */
public final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutOfReach() {
        super(null, null, false, false);
    }
}
