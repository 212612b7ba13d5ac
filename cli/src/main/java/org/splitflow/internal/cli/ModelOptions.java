package org.splitflow.internal.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitflow.Algorithm;
import org.splitflow.BadInputException;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.internal.output.Answer;
import org.splitflow.internal.output.FlowModel;
import org.splitflow.internal.output.Numbers;
import org.splitflow.optimum.NonStrictOptimum;
import picocli.CommandLine.Option;

/** Which flow to find. */
final class ModelOptions {
    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "strict (the default), or nonstrict, in which a full arc overflows into the others.")
    @Nullable
    FlowModel model;

    @Option(names = "--optimal", description = "The largest non-strict flow when any arc may be filled early.")
    boolean optimal;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "With --optimal: stop with the best flow so far and its upper bound.")
    @Nullable
    Double timeout;

    @Option(names = "--exact", description = "Rational arithmetic, from the file's own digits.")
    boolean exact;

    void validate() {
        if (optimal && (exact || model == FlowModel.STRICT)) {
            throw new BadInputException("--optimal does not go with " + (exact ? "--exact" : "--model strict"));
        }
        if (timeout != null && !optimal) {
            throw new BadInputException("--timeout goes with --optimal");
        }
        if (timeout != null && !(timeout > 0 && Double.isFinite(timeout))) {
            throw new BadInputException("--timeout must be a positive number of seconds, not " + timeout);
        }
    }

    boolean areSet() {
        return model != null || optimal || exact;
    }

    /** Whether Algorithm 2 is asked for. */
    boolean isOverflow() {
        return model == FlowModel.NONSTRICT && !optimal;
    }

    /** Whether the answer can turn on a file's last digit. */
    boolean needsEveryDigit() {
        return exact || optimal || model == FlowModel.NONSTRICT;
    }

    Answer solve(Network network, Options options, Console console) {
        return Spinner.during(console, stage -> {
            stage.accept("solving");
            return solve(network, options.withProgress(stage).withWarnings(console::tell));
        });
    }

    private Answer solve(Network network, Options options) {
        String backend = options.backend().name();
        if (optimal) {
            NonStrictOptimum optimum = timeout == null
                    ? NonStrictOptimum.find(network, options)
                    : NonStrictOptimum.find(network, options, Duration.ofMillis((long) (1000 * timeout)));
            if (!optimum.proven()) {
                options.warnings()
                        .accept("the time ran out, so this flow is not proven optimal; the optimum is at most "
                                + Numbers.shown(optimum.upperBound()));
            }
            return new Answer(optimum.flow(), FlowModel.NONSTRICT, backend, true, Optional.of(optimum));
        }
        FlowModel chosen = model != null ? model : FlowModel.STRICT;
        Flow flow = chosen.maximum(network, options, exact);
        return new Answer(
                flow,
                chosen,
                exact ? "exact" : backend,
                options.algorithm() == Algorithm.NEWTON || flow.work().methods().contains("Newton steps"),
                Optional.empty());
    }
}
