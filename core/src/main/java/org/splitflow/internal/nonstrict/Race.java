package org.splitflow.internal.nonstrict;

import java.util.function.BooleanSupplier;
import org.splitflow.internal.solve.WorkTally;

/**
 * Lets the rounds keep pace with a Newton search, since nothing tells beforehand which will end first. Before each step
 * they run until they have done as much work as the steps, that one included. So the two together take about twice the
 * work of the better. Work is counted, not timed: the backend's operations, and a fixed number for each arc.
 */
final class Race implements BooleanSupplier {
    // By arc, in the operations that a backend does in the same time. A step also searches, sorts and bounds errors.
    private static final double STEP = 700;
    private static final double FRESH_ROUND = 120;
    private static final double UPDATED_ROUND = 16;

    /** A backend that counts nothing takes most of the time. A step asks it for several solves of one matrix. */
    private static final double UNCOUNTED_ROUND = STEP / 2.5;

    /** Where the rounds are updated, both sides eliminate, and an operation takes this part of the time of one in a sweep. */
    private static final double DENSE_OPERATION = 0.2;

    private final Rounds rounds;
    private final WorkTally tally;
    private final double arcs;

    /** The work of the steps less that of the rounds. */
    private double lead;

    private long counted;

    Race(Rounds rounds, int arcs, WorkTally tally) {
        this.rounds = rounds;
        this.tally = tally;
        this.arcs = arcs;
    }

    /** Runs the rounds that are due before a step. Returns whether they have ended, so that the step is not needed. */
    @Override
    public boolean getAsBoolean() {
        lead += STEP * arcs + newOperations();
        while (lead > 0 && rounds.advance()) {
            lead -= newOperations();
            lead -= arcs * (counted == 0 ? UNCOUNTED_ROUND : rounds.areUpdated() ? UPDATED_ROUND : FRESH_ROUND);
        }
        return rounds.haveEnded();
    }

    private double newOperations() {
        long before = counted;
        counted = tally.operations();
        return (rounds.areUpdated() ? DENSE_OPERATION : 1) * (double) (counted - before);
    }
}
