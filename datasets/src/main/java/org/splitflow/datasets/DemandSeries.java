package org.splitflow.datasets;

import java.util.List;
import org.splitflow.BadInputException;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;

/**
 * Demand matrices on one {@link Routing}, such as one for every five minutes. Do not implement this interface.
 *
 * <pre>{@code
 * NetworkReader reader = new NetworkReader().shares(ShareRule.ECMP);
 * DemandSeries day = reader.readSeries(Path.of("day.csv"), reader.readRouting(Path.of("abilene.csv")));
 * DemandSeries.Result result = day.loads(options);
 * String peak = day.steps().get(result.worstStep());
 * }</pre>
 *
 * <p><b>Accuracy.</b> Every step is verified as {@link Routing#loads} verifies one matrix.
 *
 * <p><b>Cost.</b> Each destination is prepared once, and then takes one solve for each step. Beside the demands
 * themselves, memory grows at most with the arcs times the destinations.
 *
 * <p><b>Thread safety.</b> It is immutable, and may be shared between threads.
 */
public interface DemandSeries {
    /** The names of the steps, in the order in which the file first has them. A lone matrix has the empty name. */
    List<String> steps();

    /** The demands of a step, which counts from 0. */
    List<Demand> demands(int step);

    /**
     * Routes every step.
     *
     * @throws BadInputException if no step has a demand
     * @throws NoAnswerException as {@link Routing#loads} does
     */
    Result loads(Options options);

    /** The utilisation of every step, and the worst step in full. It is immutable. */
    interface Result {
        /** The step's {@link Loads#utilisation()}, which is 0 if no arc of finite capacity has a load. */
        double utilisation(int step);

        /** The first step of the largest utilisation. */
        int worstStep();

        /** The loads of that step. */
        Loads worst();
    }
}
