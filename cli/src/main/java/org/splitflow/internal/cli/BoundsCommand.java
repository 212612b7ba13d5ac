package org.splitflow.internal.cli;

import java.io.IOException;
import org.splitflow.Bounds;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.internal.output.BoundsOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code splitflow bounds}. */
@Command(
        description = "Compares the smallest capacity and the strict, non-strict and classical maxima.",
        footer = {"  splitflow bounds examples/example3.csv"})
final class BoundsCommand implements Task {
    @Mixin
    NetworkArgument input = new NetworkArgument();

    @Option(names = "--skip-nonstrict", description = "Leave out the non-strict maximum, which takes the most solves.")
    boolean skipNonStrict;

    @Mixin
    BackendOptions backend = new BackendOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public void run(Console console) throws IOException {
        input.protectFrom(output.file);
        Options options = backend.options(console);
        Network network = input.read(!skipNonStrict, console);
        BoundsOutput bounds = new BoundsOutput(network, Spinner.during(console, stage -> {
            stage.accept("classical flow");
            Options watched = options.withProgress(stage);
            return skipNonStrict ? Bounds.withoutNonStrict(network, watched) : Bounds.of(network, watched);
        }));
        console.write(output.file, out -> {
            switch (output.format()) {
                case TEXT -> out.write(bounds.text());
                case CSV -> bounds.writeCsv(out);
                case JSON -> bounds.writeJson(out);
            }
        });
    }
}
