package org.splitflow.internal.output;

import java.util.Optional;
import org.splitflow.Blockage;
import org.splitflow.Coverage;
import org.splitflow.ExactFlow;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.internal.flow.Model;
import org.splitflow.internal.text.Lines;
import org.splitflow.optimum.NonStrictOptimum;

/** A verified flow, with what was asked for. */
public record Answer(
        Flow flow, Model model, String backend, boolean byNewtonSteps, Optional<NonStrictOptimum> optimum) {
    Network network() {
        return flow.network();
    }

    /** A fraction in exact arithmetic, and otherwise a double. */
    Number value() {
        return flow instanceof ExactFlow exact ? exact.exactValue() : (Number) flow.value();
    }

    Number on(int arc) {
        return flow instanceof ExactFlow exact ? exact.exactOn(arc) : (Number) flow.on(arc);
    }

    boolean isExact() {
        return flow instanceof ExactFlow;
    }

    /** Such as "Maximum strict flow". */
    String title() {
        if (optimum.isPresent()) {
            return optimum.get().proven()
                    ? "Optimal non-strict flow"
                    : "Best non-strict flow found (not proven optimal)";
        }
        return model == Model.STRICT ? "Maximum strict flow" : "Non-strict flow (Algorithm 2)";
    }

    /** For a zero flow, the vertex or arc to blame and what to try. */
    public Optional<String> whyZero() {
        if (flow.value() > 0 || flow.work().rounds() > 0) {
            return Optional.empty();
        }
        return flow.blockage().map(blockage -> {
            if (blockage instanceof Blockage.ZeroCapacity zero) {
                return "Nothing flows: arc " + arc(zero.arc()) + " has capacity 0, and must take its share of any flow."
                        + " Give it share 0, or try --shares capacity --prune or --model nonstrict.";
            }
            String deadEnd = vertex(((Blockage.DeadEnd) blockage).vertex());
            Coverage coverage = Coverage.of(network());
            if (!coverage.reachesSink(network().source())) {
                return "Nothing flows: no path of open arcs leads from the source to the sink; the source gets only as far as "
                        + deadEnd + ". Check --source and --sink, or try --undirected.";
            }
            if (coverage.reachesSink(((Blockage.DeadEnd) blockage).vertex())) {
                return "Nothing flows: arcs of capacity 0 cut " + deadEnd
                        + " off from the sink. Try --shares capacity --prune.";
            }
            return "Nothing flows: a share of any flow would reach " + deadEnd + ", which cannot reach the sink."
                    + " Try --prune, which closes the arcs into such vertices.";
        });
    }

    String vertex(int vertex) {
        return "'" + Lines.printable(network().vertexName(vertex)) + "'";
    }

    private String arc(int arc) {
        return Lines.printable(network().arcId(arc)) + " from "
                + vertex(network().tail(arc)) + " to " + vertex(network().head(arc));
    }
}
