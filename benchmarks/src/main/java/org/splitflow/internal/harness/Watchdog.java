package org.splitflow.internal.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.splitflow.BadInputException;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.Fractions;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;

/** Ends the fork that it runs in when a solve overruns or the parent is gone. JMH would only interrupt a thread. */
final class Watchdog {
    private static final long PERIOD_MILLIS = 50;

    private final Job job;
    private final Path folder;
    /**
     * Counts the starts and ends of solves, so it is odd during one. In the timed region this is cheaper than a clock.
     */
    private final AtomicLong ticks = new AtomicLong();

    private volatile Row network = Row.EMPTY;

    private Watchdog(Job job, Path folder) {
        this.job = job;
        this.folder = folder;
    }

    static Watchdog start(Job job, Path folder) {
        Watchdog watchdog = new Watchdog(job, folder);
        Thread thread = new Thread(watchdog::watch, "splitflow-watchdog");
        thread.setDaemon(true);
        thread.start();
        return watchdog;
    }

    /** Marks the start or the end of a solve. */
    void tick() {
        ticks.lazySet(ticks.get() + 1);
    }

    long solves() {
        return ticks.get() / 2;
    }

    /** Sets the network's columns, which are added to every outcome, failures included. */
    void describe(Row columns) {
        network = columns;
    }

    synchronized void report(Row row, Set<Doubt> doubts, Map<String, Double> phases) {
        try {
            Handover.write(
                    folder.resolve(ForkOutcome.FILE),
                    new ForkOutcome(network.with(row), doubts, phases, ForkOutcome.arithmetic()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reports the failure and halts the JVM. It never returns; the result type lets a caller write {@code throw}. */
    synchronized Error fail(Throwable failure) {
        Status status = failure instanceof OutOfMemoryError ? Status.OUT_OF_MEMORY : Status.ERROR;
        String message = failure instanceof BadInputException ? failure.getMessage() : failure.toString();
        if (failure.getMessage() == null && failure.getCause() != null) {
            message += ": " + failure.getCause();
        }
        if (failure instanceof NoAnswerException refusal) {
            message = refusal.getMessage();
            status = switch (refusal.reason()) {
                case MEMORY -> Status.OUT_OF_MEMORY;
                case FAILED_CHECK -> Status.WRONG;
                case UNBOUNDED, OUT_OF_RANGE, LIMIT -> Status.ERROR;
            };
        }
        return end(Row.ended(status, String.valueOf(message)));
    }

    private void watch() {
        double limit = job.effort().timeoutSeconds();
        long seen = 0;
        long since = 0;
        // Compare the parent's id, which changes as soon as it dies; a killed parent may stay "alive" as a zombie.
        while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L) == job.parentProcess()) {
            long now = ticks.get();
            if (now != seen) {
                seen = now;
                since = System.nanoTime();
            } else if (now % 2 == 1 && System.nanoTime() - since > limit * 1e9) {
                throw end(Row.ended(Status.TIMEOUT, "a solve took more than " + Fractions.text(limit) + " s"));
            }
            pause(Math.max(1, Math.min(PERIOD_MILLIS, (long) (limit * 100))));
        }
        throw halt();
    }

    private synchronized Error end(Row row) {
        try {
            report(row, Set.of(), Map.of());
        } catch (UncheckedIOException | OutOfMemoryError unreported) {
            System.err.println("error: the outcome " + row.text(Column.STATUS) + " could not be saved");
        }
        return halt();
    }

    private static Error halt() {
        endDescendants();
        Runtime.getRuntime().halt(1);
        return new AssertionError("halted");
    }

    static void endDescendants() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }

    static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
