package org.splitflow.internal.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordingFile;
import org.openjdk.jmh.profile.JavaFlightRecorderProfiler;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** One fork's flight recording, of the events in {@code profile.jfc} alone. */
final class FlightRecording {
    private static final String SETTINGS = "profile.jfc";

    private final Path scratch;

    /** JMH passes this folder's path through jcmd, which would split the user's own at a space. */
    FlightRecording(Path scratch) throws IOException {
        this.scratch = scratch;
        try (InputStream settings = Objects.requireNonNull(FlightRecording.class.getResourceAsStream(SETTINGS))) {
            Files.copy(settings, scratch.resolve(SETTINGS));
        }
    }

    /** The recorder keeps its own files in the fork's temporary folder, and a fork that is killed leaves them there. */
    ChainedOptionsBuilder options() {
        return new OptionsBuilder()
                .addProfiler(
                        JavaFlightRecorderProfiler.class, "dir=" + scratch + ";configName=" + scratch.resolve(SETTINGS))
                .jvmArgsAppend("-Djava.io.tmpdir=" + scratch);
    }

    Optional<Path> file() throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            return files.filter(file -> file.endsWith("profile.jfr")).findFirst();
        }
    }

    /** Recordings that run at once in a JVM get each other's events, so one that the user started would add some. */
    boolean holdsOtherEvents(Path file) throws IOException {
        String settings = Files.readString(scratch.resolve(SETTINGS));
        try (RecordingFile events = new RecordingFile(file)) {
            while (events.hasMoreEvents()) {
                if (!settings.contains('"' + events.readEvent().getEventType().getName() + '"')) {
                    return true;
                }
            }
        }
        return false;
    }
}
