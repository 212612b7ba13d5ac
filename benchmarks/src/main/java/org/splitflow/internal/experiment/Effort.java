package org.splitflow.internal.experiment;

import java.io.Serializable;
import org.splitflow.BadInputException;

/**
 * How long each cell is measured.
 *
 * @param warmUpMillis the longest wait for the JIT compiler to go quiet
 * @param timeoutSeconds the limit on one solve
 * @param retakes how often a fork whose time is in doubt is taken again
 */
public record Effort(int forks, int warmUpMillis, int iterationMillis, double timeoutSeconds, int retakes)
        implements Serializable {
    /** In each fork: enough for a steady median, and to see a trend. */
    public static final int ITERATIONS = 6;

    public static final Effort QUICK = new Effort(1, 4000, 50, 3, 1);
    public static final Effort STANDARD = new Effort(5, 6000, 200, 60, 2);

    private static final double START_SECONDS = 1;
    /** One to warm up, one for JMH's own warm-up, and one to see the heap. */
    private static final int EXTRA_SOLVES = 3;

    private static final int LONGER_WARM_UP = 2;

    public Effort {
        if (forks < 1) {
            throw new BadInputException("the number of forks must be at least 1, not " + forks);
        }
        if (!(timeoutSeconds > 0 && timeoutSeconds < 1e8)) {
            throw new BadInputException("the time-out must be a positive number of seconds, not " + timeoutSeconds);
        }
    }

    public Effort withForks(int count) {
        return new Effort(count, warmUpMillis, iterationMillis, timeoutSeconds, retakes);
    }

    public Effort withTimeout(double seconds) {
        return new Effort(forks, warmUpMillis, iterationMillis, seconds, retakes);
    }

    /** For retaking a fork that had not settled. */
    public Effort withLongerWarmUp() {
        return new Effort(forks, LONGER_WARM_UP * warmUpMillis, iterationMillis, timeoutSeconds, retakes);
    }

    /** As {@code run.json} words it. */
    public String iterations() {
        return ITERATIONS + " of " + iterationMillis + " ms";
    }

    /** About how long one fork takes when a solve takes so long. */
    public double forkSeconds(double solveSeconds) {
        return START_SECONDS
                + Math.min(warmUpMillis, 2000) / 1e3
                + (ITERATIONS + EXTRA_SOLVES) * Math.max(iterationMillis / 1e3, solveSeconds);
    }
}
