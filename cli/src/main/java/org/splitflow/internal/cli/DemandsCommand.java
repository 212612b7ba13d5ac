package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splitflow.BadInputException;
import org.splitflow.Loads;
import org.splitflow.Options;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.internal.output.LoadsData;
import org.splitflow.internal.output.LoadsText;
import org.splitflow.internal.output.Steps;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code splitflow demands}. */
@Command(
        description = "Routes a demand matrix or a series of them, and finds the factor by which it fits.",
        footer = {
            "  splitflow demands examples/ring.csv examples/ring-demands.csv --shares ecmp",
            "  splitflow demands examples/ring.csv examples/ring-day.csv --shares ecmp",
            "  splitflow demands roads_net.tntp roads_trips.tntp --shares capacity --prune -o loads.csv"
        })
final class DemandsCommand implements Task {
    @Parameters(index = "0", paramLabel = "NETWORK", description = InputOptions.FILE_HELP)
    Path network = Path.of("");

    @Parameters(index = "1", paramLabel = "DEMANDS", description = DemandOptions.FILE_HELP)
    Path demands = Path.of("");

    @Mixin
    InputOptions input = new InputOptions();

    /** Taken only to be refused with the reason. */
    @Option(
            names = {"--source", "--sink", "--terminals"},
            hidden = true)
    List<String> terminals = new ArrayList<>();

    @Mixin
    DemandOptions reading = new DemandOptions();

    @Mixin
    BackendOptions backend = new BackendOptions();

    @Option(names = "--summary", description = "Leave out the arcs. The CSV of a series then has a row for each step.")
    boolean summary;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public void run(Console console) throws IOException {
        if (!terminals.isEmpty()) {
            throw new BadInputException(
                    "demands takes no --source, --sink or --terminals: each demand names its own two ends");
        }
        InputOptions.protect(network, output.file);
        reading.protect(demands, output.file);
        Options options = backend.options(console);
        DemandOptions.Problem problem = reading.read(network, demands, input, console);
        DemandSeries.Result result = problem.solve(options, console);
        Loads loads = result.worst();
        Optional<Steps> steps =
                problem.isSeries() ? Optional.of(new Steps(problem.series().steps(), result)) : Optional.empty();
        LoadsText text = new LoadsText(loads, options.backend().name());
        if (output.format() != OutputOptions.Format.TEXT) {
            text.whyZero().ifPresent(console::tell);
        }
        if (output.format() == OutputOptions.Format.CSV && !summary) {
            steps.ifPresent(
                    all -> console.tell("these are the arcs of the worst step; --summary gives a row for each step"));
        }
        console.write(output.file, out -> {
            switch (output.format()) {
                case TEXT ->
                    out.write(steps.map(Steps::headline).orElse("")
                            + text.text(summary)
                            + (summary ? "" : steps.map(Steps::table).orElse("")));
                case CSV -> new LoadsData(loads, steps, summary).writeCsv(out);
                case JSON -> new LoadsData(loads, steps, summary).writeJson(out);
            }
        });
    }
}
