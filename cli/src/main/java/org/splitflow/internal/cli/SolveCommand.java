package org.splitflow.internal.cli;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitflow.Algorithm;
import org.splitflow.Formulation;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.internal.output.Answer;
import org.splitflow.internal.output.AnswerCsv;
import org.splitflow.internal.output.AnswerJson;
import org.splitflow.internal.output.AnswerText;
import org.splitflow.internal.output.TraceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitflow solve}. */
@Command(
        description = "Finds the maximum flow, and verifies it.",
        footer = {
            "  splitflow solve examples/example2.csv --algorithm paper --trace",
            "  splitflow solve examples/example2.csv --model nonstrict --exact --format json",
            "  splitflow solve roads.tntp --source 1 --sink 20 --shares capacity --prune",
            "  splitflow solve graph.mtx --terminals far --capacity 1"
        })
final class SolveCommand implements Task {
    @Mixin
    NetworkArgument input = new NetworkArgument();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "auto (the default), which races fast and newton; fast; paper for Algorithm 1 as printed; or newton, for a non-strict flow in few solves.")
    Algorithm algorithm = Algorithm.AUTO;

    @Option(names = "--system", paramLabel = "NAME", description = "vertex or arc. Default: the backend's own choice.")
    @Nullable
    Formulation system;

    @Mixin
    BackendOptions backend = new BackendOptions();

    @Option(names = "--trace", description = "Show every solve and round; on standard error unless the format is text.")
    boolean trace;

    @Option(names = "--summary", description = "Leave out the arcs.")
    boolean summary;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public void run(Console console) throws IOException {
        model.validate();
        input.protectFrom(output.file);
        Options options = options(console);
        Network network = input.read(model.needsEveryDigit(), console);
        TraceText steps = new TraceText(network);
        Answer answer = solve(network, trace ? options.withTrace(steps) : options, console);
        if (output.format() != OutputOptions.Format.TEXT) {
            console.err().print(steps.text());
            answer.whyZero().ifPresent(console::tell);
        }
        console.write(output.file, out -> {
            switch (output.format()) {
                case TEXT -> out.write(steps.text() + AnswerText.of(answer, summary));
                case CSV -> AnswerCsv.write(answer, summary, out);
                case JSON -> AnswerJson.write(answer, summary, out);
            }
        });
    }

    @SuppressWarnings("try") // the reminder runs until it is closed
    private Answer solve(Network network, Options options, Console console) {
        if (trace && (model.optimal || (model.isOverflow() && algorithm == Algorithm.NEWTON))) {
            console.tell("Newton steps have no rounds, so --trace shows nothing");
        }
        try (Reminder reminder = new Reminder(quickerWay(options), console)) {
            return model.solve(network, options, console);
        }
    }

    private Optional<String> quickerWay(Options options) {
        if (model.isOverflow() && !trace && (algorithm == Algorithm.FAST || algorithm == Algorithm.PAPER)) {
            return Optional.of(
                    "this takes a round for each arc that fills; --algorithm auto finds the same flow, often in far fewer solves");
        }
        return Optional.of("backend " + options.backend().name() + " is taking long; --backend auto is usually faster")
                .filter(advice ->
                        !model.exact && !model.optimal && !options.backend().isEntrywiseAccurate());
    }

    private Options options(Console console) throws IOException {
        Options options = backend.options(console).withAlgorithm(algorithm);
        if (model.exact && (backend.backend != null || system != null)) {
            console.tell("--exact has a solver of its own, so --backend and --system are not used");
            return options;
        }
        return system != null ? options.withFormulation(system) : options;
    }
}
