package org.splitflow.internal.cli;

import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Shows the stage of long work. A terminal has it redrawn after the first second. A log gets a line after ten seconds,
 * and then whenever the time has doubled.
 */
final class Spinner {
    private static final long DELAY_MILLIS = 1000;
    private static final long PERIOD_MILLIS = 200;

    private final Console console;
    private final long started = System.nanoTime();
    private volatile String stage = "reading";
    private long nextLineSeconds = 10;
    private boolean stopped;

    Spinner(Console console) {
        this.console = console;
    }

    /** Runs the work, which is handed a listener for its stages. */
    static <T> T during(Console console, Function<Consumer<String>, T> work) {

        Spinner spinner = new Spinner(console);
        Timer timer = new Timer(true);
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        spinner.show((System.nanoTime() - spinner.started) / 1_000_000_000);
                    }
                },
                DELAY_MILLIS,
                PERIOD_MILLIS);
        try {
            return work.apply(stage -> spinner.stage = stage);
        } finally {
            timer.cancel();
            spinner.stop();
        }
    }

    synchronized void show(long seconds) {
        String line = stage + " (" + seconds + " s)";
        if (!stopped && console.terminal()) {
            console.redraw(line);
        } else if (!stopped && seconds >= nextLineSeconds) {
            console.tell(line);
            nextLineSeconds = 2 * seconds;
        }
    }

    private synchronized void stop() {
        stopped = true;
        console.redraw("");
    }
}
