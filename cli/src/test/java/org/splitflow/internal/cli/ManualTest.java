package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.StrictFlow;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.internal.experiment.Plugins;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.testing.Flows;

/** Holds the README, the manual and the shipped files to the code. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    private void compile(Path source) {
        int exit = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        source.toString());
        assertThat(exit).isZero();
    }

    @Test
    void theReadmesJavaExampleRuns() throws IOException, ReflectiveOperationException {
        String readme = Files.readString(ROOT.resolve("README.md"));
        String code =
                readme.substring(readme.indexOf("```java") + "```java".length()).split("```")[0];
        compile(Files.writeString(
                folder.resolve("Example.java"),
                "import org.splitflow.*; public class Example { public static Flow run() {" + code
                        + "return flow; } }"));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Flows.assertClose(
                    ((Flow) loader.loadClass("Example").getMethod("run").invoke(null)).value(), 200.0 / 7, 1e-14);
        }
    }

    @Test
    void theExampleBackendJoinsASweep() throws IOException {
        Path example = ROOT.resolve("examples/backend");
        Path jar = folder.resolve("gauss backend.jar");
        compile(example.resolve("GaussBackend.java"));
        compile(example.resolve("GthBackend.java"));
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        folder.toString(),
                        "GaussBackend.class",
                        "-C",
                        folder.toString(),
                        "GthBackend.class",
                        "-C",
                        example.toString(),
                        "META-INF");
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Path run = folder.resolve("a run");
        try {
            Outcome outcome = Outcome.of(
                    "",
                    "bench",
                    "--quick",
                    "--plugin",
                    jar,
                    "--backend",
                    "gauss",
                    "--input",
                    ROOT.resolve("examples/example2.csv"),
                    "-o",
                    run);
            assertThat(outcome.exit()).as(outcome.err()).isZero();
            assertGetsDeepBasinsRight(jar);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
        assertThat(StoredRun.read(run).rows())
                .singleElement()
                .satisfies(row -> Flows.assertClose(row.number(Column.VALUE), 515.0 / 44, 1e-12));
        assertThat(run.resolve("report.html")).exists();
    }

    private static void assertGetsDeepBasinsRight(Path jar) throws IOException {
        Path basins = ROOT.resolve("examples/basins-60.csv");
        String source = Files.readString(ROOT.resolve("examples/backend/GthBackend.java"));
        assertThat(source).doesNotContain("internal");
        assertThat(source.lines()).hasSizeLessThan(100);
        Flows.assertSame(
                StrictFlow.maximum(new NetworkReader().source("s").sink("t").read(basins), backendIn(jar)),
                ExactFlow.strictMaximum(
                        new NetworkReader().source("s").sink("t").read(basins)),
                1e-12);
    }

    private static Backend backendIn(Path jar) throws IOException {
        Plugins.load(List.of(jar));
        return Backends.named("gth");
    }

    @Test
    void everyExperimentFileParses() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("experiments"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Outcome.of("", "bench", "@" + file, "--dry-run")
                                    .out())
                            .contains(" cells: about"));
        }
    }

    @Test
    void theManualNamesEveryColumnAndFlag() throws IOException {
        String results = Files.readString(ROOT.resolve("docs/results.md"));
        assertThat(Column.values()).allSatisfy(column -> assertThat(results).contains("`" + column.header() + "`"));
        String manual = Files.readString(ROOT.resolve("docs/command-line.md"))
                + Files.readString(ROOT.resolve("docs/experiments.md"));
        assertThat(Main.commandLine("").getSubcommands().values().stream()
                        .flatMap(command -> command.getCommandSpec().options().stream()))
                .allSatisfy(
                        option -> assertThat(Stream.of(option.names())).anyMatch(name -> manual.contains("`" + name)));
    }
}
