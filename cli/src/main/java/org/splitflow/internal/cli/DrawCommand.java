package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitflow.Backends;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.internal.Names;
import org.splitflow.internal.output.Dot;
import org.splitflow.internal.output.FlowPicture;
import org.splitflow.internal.output.Graphviz;
import org.splitflow.internal.output.LoadsPicture;
import org.splitflow.internal.output.Picture;
import org.splitflow.internal.text.AtomicFile;
import org.splitflow.internal.text.Lines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitflow draw}. */
@Command(
        description = "Draws a network with its flow or its loads. Every format but dot needs Graphviz.",
        footer = {
            "  splitflow draw examples/example2.csv -o example2.svg",
            "  splitflow draw examples/example3.csv --model nonstrict",
            "  splitflow draw examples/ring.csv --demands examples/ring-demands.csv --shares ecmp"
        })
final class DrawCommand implements Task {
    /** The forms of a picture. */
    enum Format {
        DOT,
        SVG,
        PDF,
        PNG
    }

    @Mixin
    NetworkArgument input = new NetworkArgument();

    @Mixin
    ModelOptions model = new ModelOptions();

    @Option(
            names = "--demands",
            paramLabel = "FILE",
            description = "Draw the loads of these demands. " + DemandOptions.FILE_HELP)
    @Nullable
    Path demands;

    @Mixin
    DemandOptions reading = new DemandOptions();

    @Option(
            names = "--max-arcs",
            paramLabel = "N",
            description = "Of a larger network, draw so many arcs round the bottleneck. Default: ${DEFAULT-VALUE}.")
    int mostArcs = 40;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "dot, svg, pdf or png. Default: by the output's ending, or dot.")
    @Nullable
    Format format;

    @Mixin
    OutputFile output = new OutputFile();

    @Override
    public void run(Console console) throws IOException {
        model.validate();
        input.protectFrom(output.file);
        if (mostArcs < 1) {
            throw new BadInputException("--max-arcs must be at least 1, not " + mostArcs);
        }
        byte[] dot = new Dot(picture(console), mostArcs).text().getBytes(StandardCharsets.UTF_8);
        Format chosen = format != null ? format : output.formatByEnding(Format.DOT);
        byte[] picture = chosen == Format.DOT ? dot : Graphviz.render(dot, Names.of(chosen));
        if (output.file != null) {
            AtomicFile.write(output.file, out -> out.write(picture));
        } else {
            console.out().write(picture);
        }
    }

    private Picture picture(Console console) throws IOException {
        reading.validate(
                demands != null,
                model.areSet() || input.terminals.areSet(),
                "--source, --sink, --terminals, --model, --optimal or --exact");
        Options options = Options.using(Backends.named("auto"));
        if (demands != null) {
            reading.protect(demands, output.file);
            DemandOptions.Problem problem = reading.read(input.file, demands, input.options, console);
            DemandSeries.Result result = problem.solve(options, console);
            if (problem.isSeries()) {
                console.tell("the worst step, "
                        + Lines.quote(problem.series().steps().get(result.worstStep())) + ", is drawn");
            }
            return new LoadsPicture(result.worst());
        }
        Network network = input.read(model.needsEveryDigit(), console);
        return new FlowPicture(model.solve(network, options, console));
    }
}
