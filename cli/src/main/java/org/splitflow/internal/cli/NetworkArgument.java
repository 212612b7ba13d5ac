package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitflow.Network;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The one network file of a command, with the options for reading it. */
final class NetworkArgument {
    @Parameters(paramLabel = "FILE", description = InputOptions.FILE_HELP)
    Path file = Path.of("");

    @Mixin
    TerminalOptions terminals = new TerminalOptions();

    @Mixin
    InputOptions options = new InputOptions();

    Network read(boolean exact, Console console) {
        return terminals.read(file, options.reader(exact, console), console);
    }

    void protectFrom(@Nullable Path output) throws IOException {
        InputOptions.protect(file, output);
    }
}
