package org.splitflow.internal.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitflow.Algorithm;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Loads;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.Work;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.network.ArcList;
import org.splitflow.internal.network.ArrayFlow;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.read.StoredTraffic;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.Status;
import org.splitflow.internal.verify.DeliveryVerifier;
import org.splitflow.internal.verify.Verifier;

/**
 * Verifies a timed flow against its model's definition, and compares it with a reference answer that was computed
 * exactly or with different rounding errors.
 */
final class AnswerCheck {
    private static final int MOST_ARCS_FOR_EXACT = 150;

    private AnswerCheck() {}

    static Row of(Flow flow, Model model, Backend backend) {
        Network network = flow.network();
        boolean exact = network.arcCount() <= MOST_ARCS_FOR_EXACT;
        Flow reference = exact ? model.exactMaximum(network, Algorithm.FAST) : solvedBackwards(network, model);
        Row row = describe(flow.value(), flow.work())
                .with(Column.MAX_REL_ERROR, Verifier.largestRelativeError(flow, reference))
                .with(Column.REFERENCE, exact ? "exact" : "auto-renumbered");
        try {
            model.verify(flow, backend);
            Verifier.checkAgreement(flow, reference);
            return row.with(
                    Row.ended(Status.OK, flow.value() == 0 ? "the flow is 0 by structure, so nothing was solved" : ""));
        } catch (NoAnswerException failed) {
            return row.with(Row.ended(Status.WRONG, String.valueOf(failed.getMessage())));
        }
    }

    /** Compares timed loads, arc by arc, with verified loads that are computed with the vertices numbered backwards. */
    static Row of(Loads loads, Path storedTraffic) {
        Row row = describe(loads.factor(), loads.work()).with(Column.REFERENCE, "auto-renumbered");
        try {
            double[] reference =
                    byArc(StoredTraffic.read(storedTraffic, true).verifiedLoads(Options.using(Backends.named("auto"))));
            double[] timed = byArc(loads);
            row = row.with(Column.MAX_REL_ERROR, DeliveryVerifier.largestRelativeError(timed, reference));
            DeliveryVerifier.checkAgreement(timed, reference);
            return row.with(Row.ended(
                    Status.OK, loads.factor() == 0 ? "some demands cannot be delivered, and were not solved for" : ""));
        } catch (NoAnswerException failed) {
            return row.with(Row.ended(Status.WRONG, String.valueOf(failed.getMessage())));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static double[] byArc(Loads loads) {
        return IntStream.range(0, loads.topology().arcCount())
                .mapToDouble(loads::on)
                .toArray();
    }

    private static Row describe(double value, Work work) {
        Row row = Row.EMPTY
                .with(Column.VALUE, value)
                .with(Column.SOLVES, work.solves())
                .with(Column.ROUNDS, work.rounds())
                .with(Column.METHOD, String.join("; ", work.methods()));
        for (Column column :
                List.of(Column.OPERATIONS, Column.OPERATIONS_BLOCKS, Column.OPERATIONS_COUPLING, Column.FILL)) {
            Long count = work.counts().get(column.header().replace('_', '.'));
            row = count == null ? row : row.with(column, count);
        }
        return row;
    }

    /**
     * Solves the network with its vertices and arcs numbered backwards, so that sums and eliminations run in another
     * order and round differently.
     */
    private static Flow solvedBackwards(Network network, Model model) {
        int last = network.vertexCount() - 1;
        PackedNetwork packed = PackedNetwork.of(network);
        ArcList arcs = new ArcList();
        for (int vertex = 0; vertex <= last; vertex++) {
            arcs.vertices().intern(network.vertexName(last - vertex));
        }
        for (int arc = network.arcCount() - 1; arc >= 0; arc--) {
            int copy = arcs.add(last - network.tail(arc), last - network.head(arc), 0, 0);
            arcs.capacities().copy(copy, packed.givenCapacities(), arc);
            arcs.weights().copy(copy, packed.weights(), arc);
        }
        Network backwards = arcs.toNetwork(last - network.source(), last - network.sink());
        Flow flow = model.maximum(backwards, Options.using(Backends.named("auto")));
        double[] flows = new double[network.arcCount()];
        Arrays.setAll(flows, arc -> flow.on(flows.length - 1 - arc));
        return new ArrayFlow(network, flow.value(), flows, Optional.empty(), flow.work());
    }
}
