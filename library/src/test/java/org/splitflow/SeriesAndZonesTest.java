package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.datasets.Routing;
import org.splitflow.datasets.ShareRule;
import org.splitflow.testing.Flows;

class SeriesAndZonesTest {
    private static final Options AUTO = Options.using(Backends.named("auto"));

    private static String lines(Random random, int steps, int vertices) {
        return IntStream.range(0, steps)
                .mapToObj(step -> random.ints((long) vertices * vertices, -20, 9)
                        .mapToObj(amount -> Integer.toString(Math.max(0, amount)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    /** Most demands are 0, so the steps feed different parts of each destination's system. */
    @Property(tries = 60, seed = "1")
    void eachStepHasTheUtilisationOfItsMatrixAlone(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 5 + random.nextInt(5);
        NetworkReader reader = DemandsTest.reader()
                .shares(ShareRule.values()[random.nextInt(4)])
                .prune(random.nextInt(4) > 0);
        Routing routing = reader.readRouting(DemandsTest.stream(DemandsTest.table(random, vertices)));
        DemandSeries series = reader.readSeries(DemandsTest.stream(lines(random, 12, vertices)), routing);
        String backend =
                List.of("auto", "ejml-sparse", "iterative", "per-vertex").get(random.nextInt(4));
        DemandSeries.Result result = series.loads(Options.using(Backends.named(backend)));
        double[] alone = IntStream.range(0, 12)
                .mapToDouble(step -> series.demands(step).isEmpty()
                        ? 0
                        : routing.loads(series.demands(step), AUTO).utilisation())
                .toArray();
        IntStream.range(0, 12)
                .forEach(step ->
                        assertThat(1 / (1 + result.utilisation(step))).isCloseTo(1 / (1 + alone[step]), within(1e-9)));
        assertThat(result.worst().factor())
                .isCloseTo(1 / Arrays.stream(alone).max().orElseThrow(), within(1e-8));
    }

    @Test
    void aDestinationIsPreparedOnceForAllBatchesOfSteps() {
        Backend elimination = Backends.named("elimination");
        AtomicInteger prepared = new AtomicInteger();
        Backend counting = (Backend) Proxy.newProxyInstance(
                Backend.class.getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    prepared.addAndGet(method.getName().matches("prepare|solve") ? 1 : 0);
                    return method.invoke(elimination, arguments);
                });
        NetworkReader reader = DemandsTest.reader();
        Routing routing = reader.readRouting(DemandsTest.stream("0,1,9\n1,2,9\n2,0,9\n".repeat(1000)));
        DemandSeries series =
                reader.readSeries(DemandsTest.stream("1 1 1 1 1 1\n".repeat(99) + "0 0 0 0 0 9000\n"), routing);
        DemandSeries.Result result = series.loads(Options.using(counting));
        assertThat(prepared)
                .as("three destinations, and the one of the worst step again")
                .hasValue(4);
        assertThat(series.steps().get(result.worstStep())).isEqualTo("100");
        Flows.assertClose(result.utilisation(98), 3.0 / 9000, 1e-12);
        Flows.assertClose(result.worst().utilisation(), 1, 1e-12);
    }

    /** The expected loads come from the exact strict flow with a zone's nodes for sources, and another's for sinks. */
    @Property(tries = 60, seed = "1")
    void aZoneSendsFromItsNodesInEqualPartsAndReceivesAtAny(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String table = DemandsTest.table(random, 8);
        NetworkReader reader = DemandsTest.reader().shares(ShareRule.values()[random.nextInt(4)]);
        Flow flow = ExactFlow.strictMaximum(
                reader.sources(List.of("0", "5")).sinks(List.of("2", "3", "7")).read(DemandsTest.stream(table)));
        Path nodes = Files.writeString(
                Files.createTempFile("nodes", ".csv"),
                "node_id,zone_id\n0,2.0\n5,2.0\n1,\n2,1.0\n3,1.0\n7,1.0\n99,1.0\n");
        Routing routing = reader.zones(nodes).readRouting(DemandsTest.stream(table));
        Files.delete(nodes);
        List<Demand> demands = reader.readDemands(DemandsTest.stream("0 0\n6 0"), routing);
        assertThat(demands).containsExactly(new Demand("2", "1", 6));
        Loads loads = routing.loads(demands, AUTO);
        Flows.assertClose(loads.factor(), flow.value() / 6, 1e-9);
        assertThat(loads.undeliverable()).isEqualTo(flow.value() > 0 ? List.of() : demands);
        if (flow.value() > 0) {
            IntStream.range(0, 24)
                    .forEach(arc -> Flows.assertClose(loads.on(arc), 6 * flow.on(arc) / flow.value(), 1e-9));
            assertThat(loads.heaviestPairs())
                    .singleElement()
                    .matches(pair -> pair.from().equals("2") && pair.to().equals("1"));
        }
    }
}
