package org.splitflow.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.splitflow.internal.experiment.Peers;
import picocli.CommandLine.Option;

/** The solvers of a sweep that run outside the JVM. */
final class PeerOptions {
    @Option(
            names = "--peers",
            split = ",",
            arity = "0..1",
            fallbackValue = Peers.ALL,
            paramLabel = "A",
            description = "Native solvers to time in the same rounds; with no names, all that are installed.")
    List<String> peers = new ArrayList<>();

    @Option(
            names = "--python",
            paramLabel = "COMMAND",
            description = "The Python that runs the peers. Default: the system's.")
    String python = Peers.defaultPython();

    @Option(
            names = "--solver",
            paramLabel = "NAME=COMMAND",
            description = "A solver in any language, run as COMMAND MATRIX RHS SOLUTION REPEATS. May be repeated.")
    List<String> solvers = new ArrayList<>();

    boolean areSet() {
        return !peers.isEmpty() || !solvers.isEmpty();
    }

    Peers find(boolean dryRun, Console console) throws IOException {
        Peers found = Peers.NONE;
        if (!peers.isEmpty()) {
            found = dryRun ? Peers.plan(python, peers, console::tell) : Peers.find(python, peers, console::tell);
        }
        for (String solver : solvers) {
            found = found.with(solver);
        }
        return found;
    }
}
