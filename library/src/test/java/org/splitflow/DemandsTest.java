package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.datasets.NetworkWriter;
import org.splitflow.datasets.Routing;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.solve.Reference;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class DemandsTest {
    private static final Options AUTO = Options.using(Backends.named("auto"));

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static NetworkReader reader() {
        return new NetworkReader().warnings(warning -> {});
    }

    /** A random arc table, which may have dead ends, self-loops, arcs of capacity 0 and zero-cost cycles. */
    static String table(Random random, int vertices) {
        StringBuilder table = new StringBuilder("from,to,capacity,ratio,cost\n");
        for (int arc = 0; arc < 3 * vertices; arc++) {
            int head = arc < vertices ? (arc + 1) % vertices : random.nextInt(vertices);
            table.append(arc % vertices + "," + head + "," + random.nextInt(60) + "," + random.nextInt(5) + ","
                    + random.nextInt(3) + "\n");
        }
        return table.toString();
    }

    /** Flow falls ninefold at each state of the queue, so that of its far end underflows. */
    @Test
    void thePairsAreListedWhereFlowsUnderflow() {
        StringBuilder table = new StringBuilder("from,to,capacity,ratio\n0,t,10,9\n");
        for (int i = 0; i < 399; i++) {
            table.append(i + "," + (i + 1) + ",10,1\n" + (i + 1) + "," + i + ",10,9\n");
        }
        Loads loads = reader().readRouting(stream(table.toString())).loads(List.of(new Demand("1", "t", 1)), AUTO);
        Flows.assertClose(loads.factor(), 9, 1e-12);
        assertThat(loads.heaviestPairs()).hasSize(1);
        Flows.assertClose(loads.heaviestPairs().get(0).amount(), 10.0 / 9, 1e-12);
    }

    /** The expected loads come from one exact strict flow for each pair. */
    @Property(tries = 300, seed = "1")
    void loadsAreTheSumsOfThePairsFlows(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 3 + random.nextInt(10);
        String table = table(random, vertices);
        NetworkReader reader =
                reader().shares(ShareRule.values()[random.nextInt(4)]).prune(random.nextBoolean());
        List<Demand> demands = random.ints(8, 0, vertices * vertices)
                .distinct()
                .mapToObj(pair -> new Demand("" + pair / vertices, "" + pair % vertices, 1 + random.nextInt(9)))
                .filter(demand -> !demand.from().equals(demand.to()))
                .toList();
        List<Backend> backends = Backends.all().stream()
                .filter(backend -> !backend.name().equals("ojalgo-iterative"))
                .toList();
        Loads loads = reader.readRouting(stream(table))
                .loads(demands, Options.using(backends.get(random.nextInt(backends.size()))));

        Map<Demand, Flow> flows = new HashMap<>();
        demands.forEach(demand -> flows.put(
                demand,
                ExactFlow.strictMaximum(
                        reader.source(demand.from()).sink(demand.to()).read(stream(table)))));
        List<Demand> delivered =
                demands.stream().filter(demand -> flows.get(demand).value() > 0).toList();
        BiFunction<Demand, Integer, Double> part = (demand, arc) ->
                demand.amount() * flows.get(demand).on(arc) / flows.get(demand).value();
        double peak = 0;
        for (int arc : IntStream.range(0, 3 * vertices).toArray()) {
            double load = delivered.stream()
                    .mapToDouble(demand -> part.apply(demand, arc))
                    .sum();
            Flows.assertClose(loads.on(arc), load, 1e-9);
            peak = load > 0 ? Math.max(peak, load / loads.topology().capacity(arc)) : peak;
        }
        assertThat(loads.undeliverable())
                .containsExactlyInAnyOrderElementsOf(demands.stream()
                        .filter(demand -> !delivered.contains(demand))
                        .toList());
        Flows.assertClose(loads.factor(), delivered.equals(demands) ? 1 / peak : 0, 1e-9);
        for (int worst : loads.bottlenecks().stream().limit(1).toList()) {
            Flows.assertClose(loads.on(worst) / loads.topology().capacity(worst), peak, 1e-9);
            List<Demand> users = delivered.stream()
                    .filter(demand -> part.apply(demand, worst) > 0)
                    .toList();
            assertThat(loads.heaviestPairs())
                    .hasSameSizeAs(users)
                    .isSortedAccordingTo(
                            Comparator.comparingDouble(Demand::amount).reversed());
            users.forEach(user -> assertThat(loads.heaviestPairs())
                    .filteredOn(
                            pair -> pair.from().equals(user.from()) && pair.to().equals(user.to()))
                    .singleElement()
                    .satisfies(pair -> Flows.assertClose(pair.amount(), part.apply(user, worst), 1e-9)));
        }
    }

    @Test
    void threadsChangeNoDigitAndAPairsDemandsAddUp() {
        Routing routing = reader().shares(ShareRule.CAPACITY).prune(true).readRouting(stream(table(new Random(1), 40)));
        List<Demand> halves = IntStream.range(0, 80)
                .mapToObj(i -> new Demand("0", "" + i / 2, 0.5))
                .toList();
        List<Demand> wholes =
                IntStream.range(0, 40).mapToObj(i -> new Demand("0", "" + i, 1)).toList();
        Loads one = routing.loads(halves, AUTO.withThreads(1));
        Loads many = routing.loads(wholes, AUTO.withThreads(3));
        assertThat(IntStream.range(0, 120)).allMatch(arc -> one.on(arc) == many.on(arc));
        assertThat(many.heaviestPairs()).hasSize(10).isEqualTo(one.heaviestPairs());
    }

    @Test
    void aBackendThatSubtractsIsRefusedOnDeepBasins() throws IOException {
        StringWriter table = new StringWriter();
        NetworkWriter.write(Samples.basins(60), table);
        Routing routing = reader().readRouting(stream(table.toString()));
        List<Demand> demands = List.of(new Demand("s", "t", 1));
        Flows.assertClose(
                routing.loads(demands, AUTO).factor(),
                ExactFlow.strictMaximum(Samples.basins(60)).value(),
                1e-12);
        Flows.assertRefused(
                NoAnswerException.Reason.FAILED_CHECK,
                "ejml-dense",
                () -> routing.loads(demands, Options.using(Backends.named("ejml-dense"))));
    }

    @Test
    void refusesWhatHasNoFactor() {
        Routing routing = reader().readRouting(stream("s,t,inf"));
        Flows.assertRefused(
                NoAnswerException.Reason.UNBOUNDED,
                "unbounded",
                () -> routing.loads(List.of(new Demand("s", "t", 1)), AUTO));
        assertThatThrownBy(() -> routing.loads(List.of(new Demand("s", "s", 1)), AUTO))
                .hasMessageContaining("no demand");
    }

    @Test
    void theReferenceBackendDoesNotDependOnTheCallersClassLoader() throws InterruptedException, ExecutionException {
        FutureTask<String> name = new FutureTask<>(() -> Reference.backend().name());
        Thread thread = new Thread(name);
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        thread.start();
        assertThat(name.get()).isEqualTo("auto");
    }
}
