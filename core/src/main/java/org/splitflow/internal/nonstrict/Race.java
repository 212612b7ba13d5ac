package org.splitflow.internal.nonstrict;

import java.util.function.IntPredicate;
import org.splitflow.Work;
import org.splitflow.internal.solve.WorkTally;

/**
 * Lets the rounds keep pace with a Newton search, since nothing tells beforehand which will end first. Before each step
 * they run until they have done as much work as the steps, that one included. So the two take up to about twice the
 * work of the better. Work is counted, not timed: the backend's operations, and a fixed number for each arc.
 */
final class Race implements IntPredicate {
    // By arc, in the operations that a backend does in the same time. A step also searches, sorts and bounds errors.
    private static final double STEP = 650;
    private static final double FRESH_ROUND = 100;
    private static final double UPDATED_ROUND = 20;

    /** A backend that counts nothing takes most of the time. A step asks it for several solves of one matrix. */
    private static final double UNCOUNTED_ROUND = STEP / 2.5;

    /** An operation of an elimination takes this part of the time of one in a sweep. */
    private static final double DENSE_OPERATION = 0.12;

    /**
     * A step that holds h arcs suggests that at least this times h rounds are needed. Until the steps have cost as much,
     * the rounds cannot win, and wait. So where thousands of arcs fill, the race costs little more than the steps.
     */
    private static final double ROUNDS_PER_HELD_ARC = 0.05;

    private final Rounds rounds;
    private final WorkTally tally;
    private final double arcs;

    private double ofSteps;
    private double ofRounds;
    private int roundCount;

    private long counted;
    private long sweeps;

    Race(Rounds rounds, int arcs, WorkTally tally) {
        this.rounds = rounds;
        this.tally = tally;
        this.arcs = arcs;
    }

    /** Runs the rounds that are due before a step that holds so many arcs. Returns whether they have ended. */
    @Override
    public boolean test(int held) {
        ofSteps += STEP * arcs + newOperations();
        if (ofSteps * roundCount < ROUNDS_PER_HELD_ARC * held * ofRounds) {
            return rounds.haveEnded();
        }
        for (; ofRounds < ofSteps && rounds.advance(); roundCount++) {
            ofRounds += newOperations();
            ofRounds += arcs * (counted == 0 ? UNCOUNTED_ROUND : rounds.areUpdated() ? UPDATED_ROUND : FRESH_ROUND);
        }
        return rounds.haveEnded();
    }

    /** The backend's work since the last call. */
    private double newOperations() {
        long before = counted;
        long sweepsBefore = sweeps;
        counted = tally.counted(Work.OPERATIONS);
        sweeps = tally.counted("sweeps");
        return (sweeps > sweepsBefore ? 1 : DENSE_OPERATION) * (double) (counted - before);
    }
}
