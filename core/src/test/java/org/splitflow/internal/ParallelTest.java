package org.splitflow.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splitflow.BadInputException;
import org.splitflow.NoAnswerException;

class ParallelTest {
    @Test
    void runsEveryTaskOnceEvenWhenLoopsAreNested() {
        AtomicIntegerArray runs = new AtomicIntegerArray(40 * 50);
        Parallel.each(3, 40, outer -> Parallel.each(3, 50, inner -> runs.incrementAndGet(50 * outer + inner)));
        assertThat(IntStream.range(0, runs.length())).allMatch(i -> runs.get(i) == 1);
    }

    @Test
    void throwsAFailureOnlyOnceNoTaskIsRunning() {
        AtomicInteger running = new AtomicInteger();
        IntConsumer task = i -> {
            running.incrementAndGet();
            LockSupport.parkNanos(1_000_000);
            running.decrementAndGet();
            if (i == 3) {
                throw new BadInputException("the fourth");
            }
        };
        assertThatThrownBy(() -> Parallel.each(2, 100, task))
                .isInstanceOf(BadInputException.class)
                .hasMessage("the fourth");
        assertThat(running).hasValue(0);
    }

    @Test
    void anInterruptEndsTheLoopAndStaysSet() {
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> Parallel.each(2, 1000, i -> caller.interrupt()))
                .isInstanceOf(NoAnswerException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
