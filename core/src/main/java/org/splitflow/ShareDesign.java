package org.splitflow;

import java.util.Arrays;
import org.splitflow.internal.classical.CycleFreeFlow;
import org.splitflow.internal.classical.Dinic;
import org.splitflow.internal.classical.SourceSinkWalks;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.network.Fractions;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.verify.Verifier;

/**
 * Theorem 3: shares that make the strict maximum any value from the smallest capacity to the classical maximum. Only
 * open arcs of positive capacity on some walk from the source to the sink count, and only they get shares.
 */
public final class ShareDesign {
    private static final double END_TOLERANCE = 1e-12;

    private final Network network;
    private final SourceSinkWalks walks;
    private final int smallestArc;
    private final Dinic.Result classical;

    private ShareDesign(Network network) {
        this.network = network;
        walks = new SourceSinkWalks(network, arc -> network.capacity(arc) > 0);
        smallestArc = walks.smallestArc();
        if (smallestArc < 0 || Double.isInfinite(network.capacity(smallestArc))) {
            throw new BadInputException("no shares give a positive, finite maximum: "
                    + (smallestArc < 0
                            ? "no open arcs of positive capacity lead from the source to the sink"
                            : "every capacity between the source and the sink is infinite"));
        }
        classical = Dinic.solve(network);
    }

    /** Finds the range of values. */
    public static ShareDesign of(Network network) {
        return new ShareDesign(network);
    }

    /** The smallest capacity, ρ₀. */
    public double least() {
        return network.capacity(smallestArc);
    }

    /** The classical maximum, ρ′, which may be infinite. */
    public double most() {
        return classical.value();
    }

    /**
     * The network with shares whose strict maximum is the value, as confirmed on the backend.
     *
     * @throws BadInputException if the value is out of range
     */
    public Network withMaximum(double value, Backend backend) {
        if (!(value >= least() * (1 - END_TOLERANCE) && value <= most() * (1 + END_TOLERANCE))
                || Double.isInfinite(value)) {
            throw new BadInputException("the value " + Fractions.text(value)
                    + " is out of range: it must be finite, and from " + Fractions.text(least())
                    + ", the smallest capacity, to " + Fractions.text(most()) + ", the classical maximum");
        }
        double[] spread = classical.flow().map(CycleFreeFlow::perUnitOfValue).orElseGet(this::unlimitedPath);
        double[] walk = walks.timesUsedByWalkThrough(smallestArc);
        // Both flows have value 1. Move from the first toward the second until, at the value asked for, an arc is full.
        double step = 1;
        for (int arc = 0; arc < walk.length; arc++) {
            if (walk[arc] > spread[arc]) {
                step = Math.min(step, (network.capacity(arc) / value - spread[arc]) / (walk[arc] - spread[arc]));
            }
        }
        double toward = value >= most() * (1 - END_TOLERANCE) ? 0 : Math.max(0, step);
        Arrays.setAll(spread, arc -> (1 - toward) * spread[arc] + toward * walk[arc]);
        Network designed = PackedNetwork.of(network).withSharesOf(spread);
        double achieved = Model.STRICT.value(designed, Options.using(backend));
        if (!(Math.abs(achieved - value) <= Verifier.TOLERANCE * value)) {
            throw new NoAnswerException(
                    NoAnswerException.Reason.FAILED_CHECK,
                    "the designed shares give " + achieved + " and not " + value);
        }
        return designed;
    }

    private double[] unlimitedPath() {
        return new SourceSinkWalks(network, arc -> Double.isInfinite(network.capacity(arc))).timesUsedByPath();
    }
}
