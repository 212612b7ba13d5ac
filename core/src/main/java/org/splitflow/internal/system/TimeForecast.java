package org.splitflow.internal.system;

import org.splitflow.Backend;
import org.splitflow.LinearSystem;
import org.splitflow.SolveContext;
import org.splitflow.internal.JavaHints;

/** Warns before a library's solver starts on a system that is too large for its method. */
public final class TimeForecast {
    private static final double LONG_SECONDS = 10;

    private TimeForecast() {}

    /**
     * Warns if the solve will take long, for a method whose time grows as n^power in the n unknowns, however sparse the
     * matrix is.
     *
     * @param nanoseconds the least measured time of a solve, divided by n^power
     */
    public static void warnIfLong(
            Backend backend, LinearSystem system, int power, double nanoseconds, SolveContext context) {
        double seconds = nanoseconds * 1e-9 * Math.pow(system.size(), power);
        if (seconds > LONG_SECONDS) {
            context.warn("backend " + backend.name() + " will take long on " + system.size()
                    + " unknowns, since it works on the zeros too: expect " + roughly(seconds)
                    + ". Use --backend auto, or ejml-sparse for a library's LU" + JavaHints.BACKEND);
        }
    }

    private static String roughly(double seconds) {
        return seconds < 60 ? "a minute or so" : seconds < 7200 ? "minutes" : seconds < 172_800 ? "hours" : "days";
    }
}
