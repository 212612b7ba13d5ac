package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.Backends;
import org.splitflow.Network;
import org.splitflow.StrictFlow;
import org.splitflow.datasets.Family;
import org.splitflow.internal.JvmAbilities;
import org.splitflow.internal.dense.Kernels;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.verify.Verifier;

/** What only a process of its own can show: the JVM's flags and environment, and the scripts. */
class ProcessTest {
    private static final List<String> ONE_CELL =
            List.of("bench", "--quick", "--family", "grid", "--sizes", "9", "--backend", "ejml-dense");

    @TempDir
    Path folder;

    private Outcome run(Map<String, String> environment, Stream<String> command) throws IOException {
        return Outcome.ofProcess(folder, environment, command.toList());
    }

    private Outcome bench(Map<String, String> environment, String flag, String... more) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(
                environment,
                Stream.of(
                                List.of(java, flag, "-cp", System.getProperty("java.class.path"), Main.class.getName()),
                                ONE_CELL,
                                List.of("-o", "run"),
                                List.of(more))
                        .flatMap(List::stream));
    }

    @Test
    void aForkGetsFlagsFromTheEnvironmentAndTheCommandLine() throws IOException {
        Outcome outcome = bench(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -Xmx300m"), "-Xlog:gc:file=gc-%p.log");
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(StoredRun.read(folder.resolve("run")).info().environment().get("jvmFlags"))
                .contains("-XX:+UseG1GC", "-Xmx300m")
                .doesNotContain("Parallel");
        assertThat(StoredRun.read(folder.resolve("run")).info().environment())
                .containsEntry("vectorKernel", "true")
                .containsEntry("fusedMultiplyAdd", Boolean.toString(JvmAbilities.FUSES));
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(file -> file.toString().endsWith(".log")))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(log -> assertThat(log).content().contains("Using G1"));
        }
    }

    /** Run in a JVM of its own. */
    static final class KernelProbe {
        private KernelProbe() {}

        public static void main(String[] args) {
            for (int size : new int[] {100, 2000}) {
                StrictFlow.maximum(Family.DENSE.generate(size, 0, 1), Backends.named("elimination"));
                System.out.print(Kernels.isVectorised() + " ");
            }
        }
    }

    /** Run in a JVM of its own. It takes both kinds of product: those of the kernel, and those of exact residuals. */
    static final class ArithmeticProbe {
        private ArithmeticProbe() {}

        public static void main(String[] args) {
            Network network = Family.RANDOM.generate(300, 0, 1);
            double error = Verifier.largestRelativeError(
                    StrictFlow.maximum(network, Backends.named("iterative")),
                    StrictFlow.maximum(network, Backends.named("elimination")));
            System.out.print(Kernels.isVectorised() + " " + JvmAbilities.FUSES + " " + (error < 1e-12));
        }
    }

    @ParameterizedTest
    @EnabledOnOs(architectures = {"amd64", "x86_64"})
    @CsvSource({
        "-XX:-UseFMA, true false true",
        "-XX:UseAVX=0, true false true",
        "-XX:TieredStopAtLevel=1, false \\w+ true",
        "-XX:MaxVectorSize=8, false \\w+ true"
    })
    void theArithmeticIsWhatTheJvmCompiles(String flag, String kernelAndFusedAndRight) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Outcome outcome = run(
                Map.of(),
                Stream.of(
                        java,
                        flag,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ArithmeticProbe.class.getName()));
        assertThat(outcome.out()).matches(kernelAndFusedAndRight);
    }

    @Test
    void theLaunchersFlagLoadsTheVectorKernelForLargeWorkOnlyAndInSilence() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Outcome outcome = run(
                Map.of(),
                Stream.of(
                        java,
                        Kernels.EXPORT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelProbe.class.getName()));
        assertThat(outcome).isEqualTo(new Outcome(0, "false true ", ""));
        for (String launcher : List.of("splitflow", "splitflow.cmd")) {
            assertThat(Path.of("src/archive/bin", launcher)).content().contains(Kernels.EXPORT);
        }
    }

    @Test
    void anUnusableTemporaryFolderIsNamed() throws IOException {
        Outcome outcome = bench(Map.of(), "-Djava.io.tmpdir=no-such-folder");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("the temporary folder 'no-such-folder'");
    }

    @Test
    void aRunThatMeasuresNothingExitsWithThree() {
        Outcome outcome = Outcome.of(
                "",
                "bench",
                "--quick",
                "--family",
                "grid",
                "--sizes",
                "9",
                "--backend",
                "auto",
                "--system",
                "arc",
                "-o",
                folder);
        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.err()).contains("no cell was measured", "does not solve the arc system");
    }

    @ParameterizedTest
    @CsvSource({"--time=1:00, true", "--mem-bind=local, true", "--mem=4G, false", "--mem-per-cpu=1G, false"})
    @EnabledOnOs(OS.LINUX)
    void aShardAsksForAllOfItsNodesMemoryUnlessToldOtherwise(String option, boolean wholeNode) throws IOException {
        Path script = Files.copy(Path.of("../scripts/slurm-sweep"), folder.resolve("slurm-sweep"));
        for (String stub : List.of("sbatch", "splitflow")) {
            Files.writeString(folder.resolve(stub), "#!/bin/sh\necho \"$*\" >>" + stub + ".calls\necho 1\n")
                    .toFile()
                    .setExecutable(true);
        }
        Outcome outcome = run(
                Map.of("PATH", folder + ":" + System.getenv("PATH")),
                Stream.of("bash", script.toString(), "2", "sweep", option, "--", "--quick"));
        assertThat(outcome.exit()).as(outcome.err()).isZero();
        String array = Files.readAllLines(folder.resolve("sbatch.calls")).get(0);
        assertThat(array).contains("--exclusive", option);
        assertThat(array.contains("--mem=0")).isEqualTo(wholeNode);
    }
}
