package org.splitflow.datasets;

import java.util.List;
import org.splitflow.BadInputException;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.Topology;

/**
 * A network without terminals, whose share rule gives each destination shares of its own. Do not implement this
 * interface.
 *
 * <pre>{@code
 * NetworkReader reader = new NetworkReader().shares(ShareRule.ECMP);
 * Routing routing = reader.readRouting(Path.of("abilene.csv"));
 * List<Demand> demands = reader.readDemands(Path.of("abilene-demands.csv"), routing);
 * double factor = routing.loads(demands, options).factor();
 * }</pre>
 *
 * <p><b>Accuracy.</b> The flow toward each destination is verified to balance, and to keep its shares, to a relative 1e-9. Loads from an
 * ordinary LU must also agree to 1e-8 with those of a subtraction-free solver. Arcs within a relative 1e-9 of the largest utilisation
 * are the bottlenecks.
 *
 * <p><b>Cost.</b> One linear solve for each destination, and two more for each that may use the worst arc. Destinations
 * run side by side on the options' threads, and memory does not grow with their number.
 *
 * <p><b>Thread safety.</b> It is immutable, and may be shared between threads.
 */
public interface Routing {
    /** The vertices and arcs. */
    Topology topology();

    /**
     * The loads of these demands. The demands of one pair add up; one of 0, or from a vertex to itself, is skipped.
     *
     * @throws BadInputException if a demand names no vertex (with zones: no zone), or none is left
     * @throws NoAnswerException if no finite capacity carries any load, or a load does not fit doubles or fails a check
     */
    Loads loads(List<Demand> demands, Options options);
}
