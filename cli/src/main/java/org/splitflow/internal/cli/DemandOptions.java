package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.Options;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.datasets.Routing;
import picocli.CommandLine.Option;

/** How to read a file of demands. */
final class DemandOptions {
    static final String FILE_HELP =
            "REPETITA demands, TNTP trips, a table of from, to and demand, a matrix, or a matrix on each line.";

    @Option(
            names = "--demand-column",
            paramLabel = "ROLE=NAME",
            description =
                    "The header or position of from, to, demand or step in the demands. A column of times makes a series; step= adds the times up.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--demand-sheet",
            paramLabel = "NAME",
            description = "The sheet of the demands, if the network is a workbook too.")
    @Nullable
    String sheet;

    @Option(
            names = "--zones",
            paramLabel = "NODES",
            description = "A table of node_id and zone_id. The demands then go between zones.")
    @Nullable
    Path zones;

    /** A network with its demands. */
    record Problem(Routing routing, DemandSeries series) {
        DemandSeries.Result solve(Options options, Console console) {
            return Spinner.during(console, stage -> series.loads(options.withProgress(stage)));
        }

        boolean isSeries() {
            return !series.steps().get(0).isEmpty();
        }
    }

    /** Refuses an output that is one of the files of these demands. */
    void protect(Path demands, @Nullable Path output) throws IOException {
        InputOptions.protect(demands, output);
        if (zones != null) {
            InputOptions.protect(zones, output);
        }
    }

    Problem read(Path network, Path demands, InputOptions input, Console console) {
        if (InputOptions.isStandardInput(network) && InputOptions.isStandardInput(demands)) {
            throw new BadInputException("only one of the network and the demands can come from standard input");
        }
        NetworkReader reader = input.reader(false, console);
        columns.forEach(reader::demandColumn);
        Optional.ofNullable(sheet).ifPresent(reader::demandSheet);
        Optional.ofNullable(zones).ifPresent(reader::zones);
        return Spinner.during(console, stage -> {
            Routing routing = InputOptions.isStandardInput(network)
                    ? reader.readRouting(console.in())
                    : reader.readRouting(network);
            return new Problem(
                    routing,
                    InputOptions.isStandardInput(demands)
                            ? reader.readSeries(console.in(), routing)
                            : reader.readSeries(demands, routing));
        });
    }

    /**
     * For a command in which {@code --demands} is optional: refuses the single-flow options if it is given, and
     * these options if it is not.
     */
    void validate(boolean given, boolean flowFlagsSet, String flowFlags) {
        if (given && flowFlagsSet) {
            throw new BadInputException("--demands does not go with " + flowFlags);
        }
        if (!given && (!columns.isEmpty() || sheet != null || zones != null)) {
            throw new BadInputException("--demand-column, --demand-sheet or --zones goes with --demands");
        }
    }
}
