package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;

/** A program that was written against a release still compiles, links and runs. */
class ReleasedApiTest {
    @TempDir
    static Path folder;

    private static Path current;

    @BeforeAll
    static void packTodaysPublicClasses() throws IOException {
        current = folder.resolve("api.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(current))) {
            for (Class<?> type : Stream.concat(Product.publicTypes(), Stream.of(BackendContract.class))
                    .toList()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream bytes = type.getClassLoader().getResourceAsStream(name)) {
                    bytes.transferTo(jar);
                }
            }
        }
    }

    private static Stream<String> typesThatBreak(Path older, Path newer) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        return new JarArchiveComparator(options)
                        .compare(
                                new JApiCmpArchive(older.toFile(), "older"),
                                new JApiCmpArchive(newer.toFile(), "newer"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName);
    }

    /** Each jar has the public classes of its release, and its contract test for backends. */
    @ParameterizedTest
    @MethodSource("org.splitflow.internal.cli.ReleasedFilesTest#releases")
    void nothingWasRemovedOrChanged(Path release) {
        assertThat(typesThatBreak(release.resolve("api.jar"), current)).isEmpty();
    }

    /** With the two versions swapped, every addition since the release looks like a removal. */
    @Test
    void aRemovedTypeMethodOrConstantWouldBeSeen() {
        assertThat(typesThatBreak(current, ReleasedFilesTest.FIRST.resolve("api.jar")))
                .contains("org.splitflow.Loads", "org.splitflow.ExactFlow", "org.splitflow.Algorithm");
    }

    @Test
    void itsExampleBackendJoinsASweep() throws IOException {
        Path jar = Jdk.pluginOf(ReleasedFilesTest.FIRST.resolve("backend"), folder.resolve("gauss backend.jar"));
        Path run = folder.resolve("a run");
        Outcome.of(
                        "",
                        "bench",
                        "--quick",
                        "--plugin",
                        jar,
                        "--backend",
                        "gauss",
                        "--input",
                        "../examples/example2.csv",
                        "-o",
                        run)
                .answer();
        assertThat(StoredRun.read(run).rows())
                .singleElement()
                .satisfies(row -> Flows.assertClose(row.number(Column.VALUE), 515.0 / 44, 1e-12));
        assertThat(run.resolve("report.html")).exists();
    }
}
