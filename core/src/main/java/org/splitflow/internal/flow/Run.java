package org.splitflow.internal.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.splitflow.LinearSystem;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.Ordering;
import org.splitflow.SolveContext;
import org.splitflow.Work;
import org.splitflow.internal.system.ReorderedSystem;

/** One search for a flow: its options, and the tally of its work. */
public final class Run implements SolveContext {
    private static final double MEGABYTE = 1 << 20;
    private static final double LARGEST_HEAP_SHARE = 0.9;

    private final Options options;
    private final Map<String, Long> counts = new HashMap<>();
    private final Set<String> methods = new LinkedHashSet<>();
    private int solves;
    private boolean warned;

    public Run(Options options) {
        this.options = options;
    }

    Options options() {
        return options;
    }

    double[] solve(LinearSystem system) {
        countSolve();
        return solveUncounted(system);
    }

    /** For a solve that only checks another. */
    double[] solveUncounted(LinearSystem system) {
        if (options.ordering().orElse(Ordering.GIVEN) == Ordering.GIVEN) {
            return solveAsItIs(system);
        }
        ReorderedSystem reordered = new ReorderedSystem(system, this);
        return reordered.inGivenOrder(solveAsItIs(reordered));
    }

    private double[] solveAsItIs(LinearSystem system) {
        double[] solution = options.backend().solve(system, this);
        if (solution.length != system.size()) {
            throw Refusals.inaccurate(
                    options.backend(), "it gave " + solution.length + " values for " + system.size() + " unknowns");
        }
        return solution;
    }

    void countSolve() {
        solves++;
    }

    /** For a solution that is not finite and positive: only the range of doubles can defeat an accurate backend. */
    NoAnswerException unusableSolution() {
        return options.backend().isEntrywiseAccurate()
                ? Refusals.outOfRange()
                : Refusals.inaccurate(options.backend(), "its solution is not finite and positive");
    }

    public synchronized Work work(int rounds) {
        return new Work(solves, rounds, counts, List.copyOf(methods));
    }

    @Override
    public int threads() {
        return options.threads();
    }

    @Override
    public void requireMemory(double bytes) {
        double heap = (double) Runtime.getRuntime().maxMemory();
        if (bytes > LARGEST_HEAP_SHARE * heap) {
            throw new NoAnswerException(
                    NoAnswerException.Reason.MEMORY,
                    String.format(
                            Locale.ROOT,
                            "backend %s needs at least %.0f MB of memory, too much for a heap of %.0f MB;"
                                    + " choose another backend, or raise the heap with JAVA_OPTS=-Xmx%.0fg",
                            options.backend().name(),
                            bytes / MEGABYTE,
                            heap / MEGABYTE,
                            Math.ceil(2 * bytes / MEGABYTE / 1024)));
        }
    }

    @Override
    public synchronized void count(String name, long amount) {
        counts.merge(name, amount, Long::sum);
    }

    @Override
    public synchronized void chose(String method) {
        methods.add(method);
    }

    @Override
    public void progress(String stage) {
        options.progress().accept(stage);
    }

    @Override
    public synchronized void warn(String message) {
        if (!warned) {
            warned = true;
            options.warnings().accept(message);
        }
    }
}
