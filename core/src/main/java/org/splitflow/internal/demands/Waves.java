package org.splitflow.internal.demands;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.splitflow.BadInputException;
import org.splitflow.Options;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.solve.SystemSolver;

/**
 * Works through the destinations in batches called <em>waves</em>. A wave is solved in parallel, and then taken in
 * order. So memory holds only one wave, and the order of the sums does not depend on the threads.
 */
record Waves(int destinations, Options options) {
    /** Destinations per thread in a wave: enough that quick ones balance out slow ones. */
    private static final int PER_THREAD = 4;

    Waves {
        if (destinations == 0) {
            throw new BadInputException("there is no demand: every amount is 0, or from a vertex to itself");
        }
    }

    /** A solver for all destinations, with the threads that they leave spare. */
    SystemSolver newSolver() {
        int spare = Math.max(1, options.threads() / destinations);
        return new SystemSolver(options.withThreads(spare).withProgress(stage -> {}));
    }

    <T> void run(String stage, IntFunction<T> solve, Consumer<T> take) {
        int width = (int) Math.min(destinations, (long) PER_THREAD * options.threads());
        for (int done = 0; done < destinations; done += width) {
            options.progress().accept(stage + " " + (done + 1) + " of " + destinations);
            int first = done;
            AtomicReferenceArray<T> results = new AtomicReferenceArray<>(Math.min(width, destinations - done));
            Parallel.each(options.threads(), results.length(), i -> results.set(i, solve.apply(first + i)));
            for (int i = 0; i < results.length(); i++) {
                take.accept(results.get(i));
            }
        }
    }
}
