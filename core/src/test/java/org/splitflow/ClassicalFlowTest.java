package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

class ClassicalFlowTest {
    @Property(tries = 200, seed = "1")
    void agreesWithJGraphT(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
        Random random = new Random(seed);
        Network network =
                Samples.withCapacities(Samples.random(seed, size, 4), capacity -> capacity * random.nextDouble());
        Map<List<Integer>, Double> merged = new HashMap<>();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            merged.merge(List.of(network.tail(arc), network.head(arc)), network.capacity(arc), Double::sum);
        }
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, size).forEach(graph::addVertex);
        merged.keySet().removeIf(ends -> ends.get(0).equals(ends.get(1)));
        merged.forEach((ends, capacity) -> graph.setEdgeWeight(graph.addEdge(ends.get(0), ends.get(1)), capacity));
        double expected = new PushRelabelMFImpl<>(graph).getMaximumFlowValue(network.source(), network.sink());
        Flows.assertClose(ClassicalFlow.maximum(network).value(), expected, 1e-9);
    }

    /** Tap i leaves the trunk at its i-th vertex, and takes i units. All paths have different lengths. */
    @ParameterizedTest
    @ValueSource(strings = {"to the sink", "from the source", "to a trunk back"})
    void aTrunkLineWithTapsTakesLinearWork(String taps) {
        int length = 20_000;
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int i = 1; i <= length; i++) {
            builder.arc("v" + i, "v" + (i + 1), 1e18, 1);
            switch (taps) {
                case "to the sink" -> builder.arc("v" + i, "w0", i, 1);
                case "from the source" -> builder.arc("s", "v" + i, i, 1);
                default -> builder.arc("v" + i, "w" + i, i, 1).arc("w" + i, "w" + (i - 1), 1e18, 1);
            }
        }
        boolean collects = taps.equals("from the source");
        Flow flow =
                ClassicalFlow.maximum(collects ? builder.build("s", "v" + (length + 1)) : builder.build("v1", "w0"));
        assertThat(flow.value()).isEqualTo(length * (length + 1.0) / 2);
        assertThat(flow.work().methods()).isEqualTo(taps.equals("to the sink") ? List.of() : List.of("waves"));
    }

    /** The capacities are powers of two from 2⁻⁶⁰ to 2⁶⁰, and the cut is the least of all by brute force. */
    @Property(tries = 300, seed = "2")
    void roundingStaysSmallBesideTheValue(@ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int size) {
        Random random = new Random(seed);
        Network network = Samples.withCapacities(
                Samples.random(seed, size, 3), capacity -> Math.scalb(capacity / 7, random.nextInt(121) - 60));
        double least = IntStream.range(0, 1 << size)
                .filter(side -> (side >> network.source() & 1) > (side >> network.sink() & 1))
                .mapToDouble(side -> IntStream.range(0, network.arcCount())
                        .filter(arc -> network.share(arc) > 0
                                && (side >> network.tail(arc) & 1) > (side >> network.head(arc) & 1))
                        .mapToDouble(network::capacity)
                        .sum())
                .min()
                .orElseThrow();
        Flows.assertClose(ClassicalFlow.maximum(network).value(), least, 1e-12);
    }

    @Test
    void isZeroWhereNoArcIsOpen() {
        assertThat(ClassicalFlow.maximum(Samples.of("s t 5 0")).value()).isZero();
    }

    @Test
    void mixesMagnitudesAndLeavesClosedArcsOut() {
        Network network = Samples.of("s a inf 1", "a b 1e18 1", "b t 1e-14 1", "s t 5 0");
        assertThat(ClassicalFlow.maximum(network).value()).isEqualTo(1e-14);
    }

    @Test
    void boundsSayWhenTheSmallestCapacityIsNoLowerBound() {
        Options options = Options.using(new TextbookBackend());
        Bounds circling = Bounds.of(Samples.of("s a 1 1", "a b 1 1", "b a 1 9", "b t 1 1"), options);
        Flows.assertClose(circling.strict(), 0.1, 1e-12);
        assertThat(circling.smallestIsLowerBound()).isFalse();
        assertThat(Bounds.of(Samples.example2(), options).minimumCut()).containsExactly(4, 6);
    }
}
