package org.splitflow.internal.solve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splitflow.Options;
import org.splitflow.SolveContext;
import org.splitflow.Work;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.system.MemoryForecast;

/** What a backend may use during one search for a flow, and the work that it has reported. */
public final class WorkTally implements SolveContext {
    private final Options options;
    private final Map<String, Long> counts = new HashMap<>();
    private final Set<String> methods = new LinkedHashSet<>();
    private final Set<String> warnings = new HashSet<>();
    private final Thread caller = Thread.currentThread();
    private int solves;

    public WorkTally(Options options) {
        this.options = options;
    }

    public synchronized void countSolves(int count) {
        solves += count;
    }

    public synchronized Work work(int rounds) {
        return new Work(solves, rounds, counts, List.copyOf(methods));
    }

    /** What the backend has counted under this name so far. */
    public synchronized long counted(String name) {
        return counts.getOrDefault(name, 0L);
    }

    void checkInterrupt() {
        Interrupts.check(caller);
    }

    @Override
    public int threads() {
        return options.threads();
    }

    @Override
    public void requireMemory(double bytes) {
        MemoryForecast.requireHeap(options.backend(), bytes);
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
        checkInterrupt();
        options.progress().accept(stage);
    }

    @Override
    public synchronized void warn(String message) {
        // Algorithm 2 solves ever smaller systems, and their warnings differ only in the numbers.
        if (warnings.add(message.replaceAll("\\d", ""))) {
            options.warnings().accept(message);
        }
    }
}
