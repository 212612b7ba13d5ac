package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A machine that lacks the native solvers, or Python itself. */
class MissingPeersTest {
    private static final String BENCH = "bench --quick --family grid --sizes 9 --backend auto --threads 1 ";

    @TempDir
    Path folder;

    @Test
    void aDryRunWithoutPythonListsTheCellsAndNamesThePeers() {
        Outcome outcome = Outcome.ofLine("", BENCH + "--peers klu,mumps --python absent --dry-run");
        assertThat(outcome.answer()).contains("/klu/", "/mumps/", "3 cells: about");
        assertThat(outcome.err()).contains("missing peers: klu, mumps;", "absent cannot be run");

        Outcome all = Outcome.ofLine("", BENCH + "--peers --python absent --dry-run");
        assertThat(all.answer()).contains("1 cells: about");
        assertThat(all.err()).contains("missing peers: cxsparse, klu, lapack,");
    }

    @Test
    void aRunWithoutPythonIsRefusedAndSoIsAMisspeltPeerInADryRun() {
        Outcome run = Outcome.ofLine("", BENCH + "--peers klu --python absent -o " + folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("missing peers: klu;");
        assertThat(folder).isEmptyDirectory();

        Outcome misspelt = Outcome.ofLine("", BENCH + "--peers umfpak --python absent --dry-run");
        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.err()).contains("Did you mean 'umfpack'?");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void ofTwoPeersOnlyTheMissingOneIsNamed() throws IOException {
        Path python = Files.writeString(folder.resolve("python"), """
                #!/bin/sh
                echo '{"descriptions": {"klu": "", "superlu": ""}, "missing": {"klu": "install it"}, "versions": {}, "libraries": {}}'
                """);
        assertThat(python.toFile().setExecutable(true)).isTrue();
        String line = BENCH + "--peers klu,superlu --python " + python;

        Outcome plan = Outcome.ofLine("", line + " --dry-run");
        assertThat(plan.answer()).contains("/klu/", "/superlu/");
        assertThat(plan.err()).contains("peer klu cannot run: install it").doesNotContain("superlu");
        assertThat(Outcome.ofLine("", line + " -o " + folder.resolve("run")).exit())
                .isEqualTo(2);
    }
}
