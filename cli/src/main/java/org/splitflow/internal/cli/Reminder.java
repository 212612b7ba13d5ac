package org.splitflow.internal.cli;

import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** Says something once, if the work that it is opened round takes longer than a few seconds. */
final class Reminder implements AutoCloseable {
    private static final long DELAY_MILLIS = 3000;

    private final Optional<Timer> timer;

    Reminder(Optional<String> advice, Console console) {
        timer = advice.map(words -> {
            Timer started = new Timer(true);
            started.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            console.tell(words);
                        }
                    },
                    DELAY_MILLIS);
            return started;
        });
    }

    @Override
    public void close() {
        timer.ifPresent(Timer::cancel);
    }
}
