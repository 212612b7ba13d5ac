package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a process must not leave behind: secrets and paths in its results, and scratch files after an interrupt. */
@DisabledOnOs(OS.WINDOWS)
class LeaksTest {
    private static final String BENCH = "bench --quick --family grid --sizes 225 --backend ejml-dense -o run";
    /** Of a JVM that SIGTERM has ended. It runs the same hooks as after SIGINT. */
    private static final int TERMINATED = 143;

    @TempDir
    Path folder;

    private Path temporary;

    @BeforeEach
    void makeTheTemporaryFolder() throws IOException {
        temporary = Files.createDirectory(folder.resolve("temporary"));
    }

    private List<String> splitflow(String flag, String line) {
        return Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-Djava.io.tmpdir=" + temporary,
                                flag,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(line.split(" ")))
                .toList();
    }

    @Test
    void noFileOfARunHoldsASecretOrAPath() throws IOException {
        Map<String, String> environment = Map.of(
                "JAVA_TOOL_OPTIONS", "-Dtool.password=hunter2-a '-XX:OnError=echo hunter2-b'",
                "JDK_JAVA_OPTIONS", "-Dlauncher.setting=hunter2-c",
                "_JAVA_OPTIONS", "-Dlast.setting=hunter2-d",
                "API_TOKEN", "hunter2-e");
        Outcome.ofProcess(folder, environment, splitflow("-Dhttp.proxyPassword=hunter2-f", BENCH + " --profile"))
                .answer();
        Path run = folder.resolve("run");
        assertThat(run.resolve("run.json"))
                .content()
                .contains("-XX:TieredStopAtLevel=1", "-Dhttp.proxyPassword", "-Dtool.password", "-XX:OnError");
        try (Stream<Path> files = Files.walk(run).filter(Files::isRegularFile)) {
            assertThat(files)
                    .allSatisfy(file -> assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .as(file.toString())
                            .doesNotContain("hunter2", folder.toString(), System.getProperty("java.home")))
                    .filteredOn(file -> file.toString().endsWith(".jfr"))
                    .singleElement()
                    .satisfies(recording -> assertThat(RecordingFile.readAllEvents(recording))
                            .anyMatch(event -> event.getEventType().getName().equals("jdk.ExecutionSample")));
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aRecordingThatTookInTheEventsOfAnotherIsNotKept() throws IOException {
        Outcome outcome =
                Outcome.ofProcess(folder, Map.of(), splitflow("-XX:StartFlightRecording", BENCH + " --profile"));
        assertThat(outcome.err()).contains("no recording of", "another flight recording");
        assertThat(folder.resolve("run/profiles")).isEmptyDirectory();
    }

    @Test
    void anInterruptDeletesTheCopyOfPipedInput() throws IOException, InterruptedException {
        Process process = start(Map.of(), "solve -");
        process.getOutputStream().write("from,to,capacity\ns,t,1\n".getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        interruptOnce(process, () -> Stream.of(temporary.toFile().listFiles()).anyMatch(copy -> copy.length() > 0));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aForksCommandLineHasNoInheritedSecretAndAnInterruptDeletesItsFiles() throws IOException, InterruptedException {
        Process process = start(Map.of("JAVA_TOOL_OPTIONS", "-Dtool.password=hunter2"), BENCH);
        String[] fork = {""};
        interruptOnce(process, () -> {
            fork[0] = commandOfFork(process).orElse("");
            return !fork[0].isEmpty();
        });
        assertThat(fork[0]).contains("-XX:TieredStopAtLevel=1").doesNotContain("hunter2");
        assertThat(temporary).isEmptyDirectory();
        assertThat(folder.resolve("run/run.json")).exists();
        assertThat(folder.resolve("run/.work")).doesNotExist();
    }

    private static Optional<String> commandOfFork(Process process) {
        return process.children()
                .flatMap(child -> child.info().commandLine().stream())
                .filter(command -> command.contains("AlwaysPreTouch"))
                .findAny();
    }

    private Process start(Map<String, String> environment, String line) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(splitflow("-Xmx300m", line))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** The signal goes through the handle, since {@link Process#destroy} would also end the input. */
    private static void interruptOnce(Process process, BooleanSupplier isBusy) throws InterruptedException {
        while (process.isAlive() && !isBusy.getAsBoolean()) {
            Thread.sleep(10);
        }
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(TERMINATED);
    }
}
