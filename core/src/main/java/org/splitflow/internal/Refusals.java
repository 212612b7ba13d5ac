package org.splitflow.internal;

import org.splitflow.Backend;
import org.splitflow.NoAnswerException;

/** The messages for flows that have no trustworthy answer. */
public final class Refusals {
    private static final String EXACT = "; solve --exact does not round" + JavaHints.of("ExactFlow");

    private Refusals() {}

    public static NoAnswerException unbounded() {
        return new NoAnswerException(
                NoAnswerException.Reason.UNBOUNDED,
                "the flow is unbounded: every arc that would carry more of it has infinite capacity");
    }

    public static NoAnswerException outOfRange() {
        return new NoAnswerException(
                NoAnswerException.Reason.OUT_OF_RANGE,
                "the flow, or a step toward it, is too small or too large for a double");
    }

    public static NoAnswerException undecided() {
        return new NoAnswerException(
                NoAnswerException.Reason.LIMIT,
                "rounding leaves open which arcs fill first, and the network is too large to settle that unasked"
                        + EXACT);
    }

    public static NoAnswerException singular(Backend backend) {
        return inaccurate(backend, "rounding made its matrix singular");
    }

    /** The refusal for a backend whose solution is unusable. */
    public static NoAnswerException inaccurate(Backend backend, String cause) {
        return new NoAnswerException(
                NoAnswerException.Reason.FAILED_CHECK,
                "backend " + backend.name() + " gave no trustworthy answer: " + cause
                        + (backend.isEntrywiseAccurate() ? "" : "; use --backend elimination" + JavaHints.BACKEND));
    }

    /** The same refusal with a pointer to exact arithmetic, if rounding was its cause. */
    public static NoAnswerException pointingToExact(NoAnswerException refusal) {
        return switch (refusal.reason()) {
            case OUT_OF_RANGE, FAILED_CHECK -> new NoAnswerException(refusal.reason(), refusal.getMessage() + EXACT);
            default -> refusal;
        };
    }
}
