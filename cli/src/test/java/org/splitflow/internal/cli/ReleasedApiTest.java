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
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;

/** A program that was written against release 1.0.0 still compiles, links and runs. */
class ReleasedApiTest {
    /** The public classes of that release, and its contract test for backends. */
    private static final Path RELEASED = ReleasedFilesTest.RELEASE.resolve("api.jar");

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

    @Test
    void nothingWasRemovedOrChanged() {
        assertThat(typesThatBreak(RELEASED, current)).isEmpty();
    }

    /** With the two versions swapped, every addition since the release looks like a removal. */
    @Test
    void aRemovedTypeMethodOrConstantWouldBeSeen() {
        assertThat(typesThatBreak(current, RELEASED))
                .contains("org.splitflow.Loads", "org.splitflow.ExactFlow", "org.splitflow.Algorithm");
    }

    @Test
    void itsExampleBackendJoinsASweep() throws IOException {
        Path jar = Jdk.pluginOf(ReleasedFilesTest.RELEASE.resolve("backend"), folder.resolve("gauss backend.jar"));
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
