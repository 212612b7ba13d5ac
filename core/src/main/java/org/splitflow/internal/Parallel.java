package org.splitflow.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs loops on a bounded number of threads: the caller's and those of the common pool. */
public final class Parallel {
    public static final int VECTOR_BLOCK = 1 << 14;

    /** A range shorter than this is finished before another thread could wake up to help. */
    private static final int SMALLEST_RANGE = 1 << 16;

    private Parallel() {}

    /** Work on the indices from {@code from} up to {@code to}. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    /** Cuts a long loop of cheap steps into ranges. The cuts do not depend on the number of threads. */
    public static void ranges(int threads, int length, RangeTask task) {
        int count = Math.max(1, length / SMALLEST_RANGE);
        each(threads, count, i -> task.run((int) ((long) length * i / count), (int) (length * (i + 1L) / count)));
    }

    /** Cuts a loop into blocks of this length, and a shorter last one. */
    public static void blocks(int threads, int length, int block, RangeTask task) {
        if (length <= block) {
            task.run(0, length);
        } else {
            each(threads, (length - 1) / block + 1, i -> task.run(i * block, (int) Math.min(length, (i + 1L) * block)));
        }
    }

    /**
     * Cuts a loop over a vector into blocks of {@link #VECTOR_BLOCK}. The caller takes them from the front and its
     * helpers from the back, so that over many such loops each half of the vector stays in one core's cache.
     */
    public static void overVector(int threads, int length, RangeTask task) {
        int count = (length - 1) / VECTOR_BLOCK + 1;
        Thread caller = Thread.currentThread();
        AtomicInteger front = new AtomicInteger();
        AtomicInteger back = new AtomicInteger(count);
        each(threads, count, claim -> {
            int block = Thread.currentThread().equals(caller) ? front.getAndIncrement() : back.decrementAndGet();
            task.run(block * VECTOR_BLOCK, Math.min(length, (block + 1) * VECTOR_BLOCK));
        });
    }

    /** Runs tasks 0 to {@code count - 1}, each on the next free thread, and returns when all have ended. */
    public static void each(int threads, int count, IntConsumer task) {
        Thread caller = Thread.currentThread();
        if (threads == 1 || count == 1) {
            for (int i = 0; i < count; i++) {
                Interrupts.check(caller);
                task.accept(i);
            }
            return;
        }
        new SharedLoop(count, task).run(Math.min(threads, count) - 1);
    }
}
