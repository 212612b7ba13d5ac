package org.splitflow.internal.milp;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.splitflow.Algorithm;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.classical.ClassicalMaximum;
import org.splitflow.internal.flow.Joins;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.network.PackedNetwork;

/**
 * Runs the search for the optimum, with or without a time limit. Its stages are a lower bound from Algorithm 2, an
 * upper bound from the classical flow, bound tightening, and branch and bound.
 */
public final class Optimiser {
    private final Network asGiven;
    private final Network network;
    private final Options options;
    private final Incumbent incumbent;
    private final LinearProgram.Solver solver;

    public Optimiser(Network network, Options options, LinearProgram.Solver solver) {
        this.solver = solver;
        asGiven = network;
        this.network = PackedNetwork.of(network);
        this.options = options.withAlgorithm(Algorithm.NEWTON);
        incumbent = new Incumbent(this.network);
    }

    public BestFlow untilProven() {
        if (!search()) {
            throw new NoAnswerException(
                    NoAnswerException.Reason.MEMORY,
                    "the MILP of this network does not fit in memory; with --timeout you get its floor and ceiling"
                            + JavaHints.of("NonStrictOptimum.find with a Duration"));
        }
        return result();
    }

    /** The best result within the time. The search has its own thread, so that a slow step cannot delay the answer. */
    public BestFlow within(Duration time) {
        FutureTask<Boolean> task = new FutureTask<>(this::search);
        Thread thread = new Thread(task, "splitflow-optimum");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(TimeUnit.NANOSECONDS.convert(time), TimeUnit.NANOSECONDS);
        } catch (TimeoutException timeIsUp) {
            return result();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            Interrupts.check();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (!(failure.getCause() instanceof OutOfMemoryError)) {
                throw new IllegalStateException(failure.getCause());
            }
        } finally {
            task.cancel(true);
        }
        return result();
    }

    private BestFlow result() {
        BestFlow best = incumbent.result();
        return new BestFlow(Joins.hide(best.flow(), asGiven), best.upperBound(), best.proven());
    }

    /** Runs the stages, and returns false if the linear programs would not fit in memory. */
    private boolean search() {
        incumbent.start(Model.NONSTRICT.maximum(network, options));
        options.progress().accept("classical flow");
        double classical = ClassicalMaximum.of(network).value();
        if (Double.isInfinite(classical)) {
            throw new NoAnswerException(
                    NoAnswerException.Reason.LIMIT,
                    "the classical maximum is unbounded, so the optimum has no ceiling; give a finite capacity to"
                            + " some arc of each path of infinite ones");
        }
        incumbent.tightenBound(classical);
        if (!incumbent.canImprove(classical)) {
            return true;
        }
        Tightening tightened = new Tightening(network, classical);
        incumbent.tightenBound(tightened.ceiling);
        double tableau = 40.0 * network.vertexCount() * (network.arcCount() + 3.0 * network.vertexCount());
        if (incumbent.canImprove(tightened.ceiling)
                && tableau > Runtime.getRuntime().maxMemory() / 2.0) {
            return false;
        }
        new BranchAndBound(network, tightened, incumbent, solver).search(options.progress());
        return true;
    }
}
