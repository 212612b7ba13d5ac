package org.splitflow.internal.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splitflow.Topology;
import org.splitflow.internal.text.Lines;

/** A picture in Graphviz's language. Users' text goes only into escaped labels. */
public final class Dot {
    private static final String ALARM = "\"#C43C00\"";
    static final int DIGITS = 4;
    private static final double WIDEST = 5;

    private final Picture picture;
    private final Topology network;
    private final List<Integer> arcs;

    public Dot(Picture picture, int mostArcs) {
        this.picture = picture;
        this.network = picture.topology();
        this.arcs = Neighbourhood.of(picture, mostArcs);
    }

    /** The label "carried / capacity" of an arc, such as {@code 8.333 / 11}. */
    static String ofCapacity(Number carried, Topology topology, int arc) {
        return Numbers.rounded(carried, DIGITS) + " / " + Numbers.rounded(topology.capacity(arc), DIGITS + 2);
    }

    public String text() {
        return "digraph flow {\n  rankdir=LR; labelloc=t; nodesep=0.35; ranksep=0.3; pad=0.15; fontname=Helvetica; fontsize=11;\n"
                + "  label=" + label(caption()) + ";\n"
                + "  node [fontname=Helvetica, fontsize=12, width=0.4, height=0.4, margin=0.04];\n"
                + "  edge [fontname=Helvetica, fontsize=10, color=\"#44546A\", arrowsize=0.7];\n"
                + vertices() + edges() + "}\n";
    }

    private List<String> caption() {
        List<String> lines = new ArrayList<>(picture.caption());
        if (arcs.size() < network.arcCount()) {
            lines.add(arcs.size() + " of " + network.arcCount()
                    + " arcs, round what limits the flow. A dashed vertex has more.");
        }
        return lines;
    }

    private String vertices() {
        Set<Integer> shown = new TreeSet<>();
        arcs.forEach(arc -> shown.addAll(List.of(network.tail(arc), network.head(arc))));
        if (picture.focusArc().isEmpty()) {
            shown.add(picture.focusVertex());
        }
        BitSet cropped = new BitSet();
        IntStream.range(0, network.arcCount())
                .filter(arc -> Collections.binarySearch(arcs, arc) < 0)
                .forEach(arc -> {
                    cropped.set(network.tail(arc));
                    cropped.set(network.head(arc));
                });
        return shown.stream().map(vertex -> vertex(vertex, cropped.get(vertex))).collect(Collectors.joining());
    }

    private String vertex(int vertex, boolean cropped) {
        List<String> lines = new ArrayList<>(List.of(network.vertexName(vertex)));
        String looks = cropped ? ", style=dashed" : "";
        if (picture.isTerminal(vertex)) {
            looks += ", peripheries=2";
        }
        Optional<String> alarm = picture.alarm(vertex);
        if (alarm.isPresent()) {
            lines.add(alarm.get());
            looks += ", shape=octagon, penwidth=2, color=" + ALARM + ", fontcolor=" + ALARM;
        }
        return "  v" + vertex + " [label=" + label(lines) + looks + "];\n";
    }

    private String edges() {
        Set<Integer> bottlenecks = new HashSet<>(picture.bottlenecks());
        double largest = Math.max(
                Double.MIN_NORMAL, arcs.stream().mapToDouble(picture::on).max().orElse(0));
        StringBuilder text = new StringBuilder();
        for (int arc : arcs) {
            text.append(String.format(
                    Locale.ROOT,
                    "  v%d -> v%d [label=%s, penwidth=%.2f%s%s];\n",
                    network.tail(arc),
                    network.head(arc),
                    label(picture.label(arc)),
                    0.6 + (WIDEST - 0.6) * picture.on(arc) / largest,
                    picture.isIdle(arc) ? ", style=dotted" : "",
                    bottlenecks.contains(arc)
                            ? ", color=" + ALARM + ", fontcolor=" + ALARM + ", fontname=\"Helvetica-Bold\""
                            : ""));
        }
        return text.toString();
    }

    /**
     * Quotes and escapes the lines of a label. Graphviz reads backslash codes and HTML entities even in a plain label.
     */
    private static String label(List<String> lines) {
        return lines.stream()
                .map(line -> Lines.printable(line)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
