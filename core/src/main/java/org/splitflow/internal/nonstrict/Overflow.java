package org.splitflow.internal.nonstrict;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.splitflow.Algorithm;
import org.splitflow.Blockage;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.Work;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.network.FractionFlow;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.proof.Prover;
import org.splitflow.internal.solve.Reference;
import org.splitflow.internal.solve.SystemSolver;
import org.splitflow.internal.strict.Stage;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.verify.ExactVerifier;
import org.splitflow.internal.verify.Verifier;

/** The flow of Algorithm 2. Rounds or Newton steps find where it stops, and a {@link Prover} proves the result. */
public final class Overflow {
    /** Among an answer's methods if Newton steps found it, or a part of it, and so some rounds were not counted. */
    private static final String BY_STEPS = "Newton steps";

    /** Up to this many arcs the rounds take no time that anyone would notice, and their number is worth knowing. */
    private static final int SMALL = 1000;

    private Overflow() {}

    public static Flow find(PackedNetwork network, SystemSolver solver) {
        double[] none = new double[network.arcCount()];
        Optional<Blockage> deadEnd = Stage.leftBy(network, none).deadEnd();
        if (deadEnd.isPresent()) {
            return new ArrayFlow(network, 0, none, deadEnd, solver.tally().work(0));
        }
        PhaseClock.enter(PhaseClock.BUILDING);
        Prover prover = new Prover(network, solver);
        Rounds rounds = new Rounds(network, solver);
        if (takesSteps(network, solver.options())) {
            boolean isRace = solver.options().algorithm() == Algorithm.AUTO;
            Optional<Prover.Result> reached =
                    prover.maximum(isRace ? new Race(rounds, network.arcCount(), solver.tally()) : held -> false);
            solver.tally().countSolves(prover.solves());
            if (reached.filter(Prover.Result::isMaximum).isPresent()) {
                solver.tally().chose(BY_STEPS);
                return flowOf(network, reached.get(), solver.tally().work(prover.settlings()));
            }
            reached.filter(point -> point.value() > rounds.value()).ifPresent(point -> {
                solver.tally().chose(BY_STEPS);
                rounds.resumeFrom(point);
            });
            if (!rounds.haveEnded()) {
                solver.tally()
                        .chose(
                                reached.isPresent()
                                        ? "rounds, since Newton steps gained too little"
                                        : "rounds, since doubles could not steer Newton steps");
            }
        }
        return byRounds(network, rounds, prover, solver);
    }

    /** Whether these options try Newton steps on the network. */
    public static boolean takesSteps(Network network, Options options) {
        return options.algorithm() == Algorithm.NEWTON
                || (options.algorithm() == Algorithm.AUTO
                        && network.arcCount() > SMALL
                        && options.trace().isEmpty());
    }

    private static Flow byRounds(PackedNetwork network, Rounds rounds, Prover prover, SystemSolver solver) {
        for (double resumed = 0; ; resumed = rounds.value()) {
            boolean stopped = rounds.finish();
            PhaseClock.enter(PhaseClock.FINISHING);
            Prover.Result proven = prover.after(rounds.filledAt(), stopped ? resumed : Double.POSITIVE_INFINITY);
            if (proven.isMaximum()) {
                boolean misled = Math.abs(proven.value() - rounds.value()) > Verifier.TOLERANCE * proven.value();
                if (misled) {
                    solver.tally().chose("rounds corrected by Newton steps");
                    solver.options()
                            .trace()
                            .ifPresent(trace -> solver.tally()
                                    .warn(
                                            "rounding misled the last rounds of the trace, and the answer corrects them; --exact traces the true ones"
                                                    + JavaHints.of("ExactFlow")));
                }
                int beyond = misled && proven.value() > rounds.value() ? prover.settlings() : 0;
                return flowOf(
                        network, proven, solver.tally().work(Math.max(1, rounds.countUpTo(proven.value()) + beyond)));
            }
            solver.tally().chose("rounds resumed after a proof");
            rounds.resumeFrom(proven);
        }
    }

    private static Flow flowOf(PackedNetwork network, Prover.Result maximum, Work work) {
        return new ArrayFlow(
                network,
                maximum.value(),
                maximum.flows(),
                Stage.leftBy(network, maximum.flows()).deadEnd(),
                work);
    }

    /**
     * The verified maximum in fractions, by Newton steps.
     *
     * @throws OutOfReach if the budget runs out
     */
    public static ExactFlow exactly(Network given, Budget budget, Consumer<String> progress) {
        PackedNetwork network = PackedNetwork.of(given);
        if (Stage.leftBy(network, new double[network.arcCount()]).deadEnd().isPresent()) {
            return new ExactRounds(network, Algorithm.FAST, null, progress).overflowMaximum();
        }
        Prover prover = new Prover(
                network, new SystemSolver(Options.using(Reference.backend()).withProgress(progress)));
        List<BigFraction> flows = prover.exactMaximum(budget);
        double[] open = new double[flows.size()];
        Arrays.setAll(
                open, arc -> network.exactCapacity(arc).equals(Optional.of(flows.get(arc))) ? 0 : network.share(arc));
        ShareGraph left = network.graphOf(open);
        ExactFlow flow = FractionFlow.of(
                network,
                flows,
                Components.of(left).deadEnd(left),
                new Work(prover.solves(), prover.settlings(), Map.of(), List.of(BY_STEPS)));
        progress.accept("checking the answer");
        ExactVerifier.check(flow, false);
        return flow;
    }
}
