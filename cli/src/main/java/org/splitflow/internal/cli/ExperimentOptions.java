package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.splitflow.Algorithm;
import org.splitflow.Backend;
import org.splitflow.Backends;
import org.splitflow.BadInputException;
import org.splitflow.Formulation;
import org.splitflow.Ordering;
import org.splitflow.datasets.Family;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.internal.Names;
import org.splitflow.internal.Plugins;
import org.splitflow.internal.experiment.Experiment;
import org.splitflow.internal.experiment.Methods;
import org.splitflow.internal.experiment.Subjects;
import org.splitflow.internal.output.FlowModel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a sweep measures. Lists are separated by commas, and every combination is run. */
final class ExperimentOptions {
    @Option(names = "--quick", description = "A first look: small sizes, one seed, one fork and no intervals.")
    boolean quick;

    @Option(
            names = "--family",
            split = ",",
            paramLabel = "A",
            description = GenerateCommand.FAMILIES + " Default: random,dense.")
    List<Family> families = new ArrayList<>();

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "N",
            description = "Vertex counts. Default: a ladder for each family.")
    List<Integer> sizes = new ArrayList<>();

    @Option(
            names = {"--degrees", "--degree"},
            split = ",",
            paramLabel = "D",
            description = "For the families that take one. Default: 4, or 2 for power-law.")
    List<Integer> degrees = new ArrayList<>();

    @Option(
            names = {"--seeds", "--seed"},
            split = ",",
            paramLabel = "S",
            description = "Default: 1,2,3, or 1 with --quick.")
    List<Long> seeds = new ArrayList<>();

    @Option(
            names = {"--spread", "--spreads"},
            split = ",",
            paramLabel = "K",
            description = "Draw the ratios over K powers of ten. Default: 0, which keeps them from 1 to 9.")
    List<Integer> spreads = new ArrayList<>();

    @Option(names = "--in-order", description = GenerateCommand.IN_ORDER_HELP)
    boolean inOrder;

    @Option(
            names = "--input",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Networks of your own, read with the options below.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--demands",
            arity = "1..*",
            paramLabel = "FILE",
            description = "Time the loads of these demands: one file for each --input, or any number for one.")
    List<Path> demands = new ArrayList<>();

    @Mixin
    InstanceOptions instances = new InstanceOptions();

    @Mixin
    TerminalOptions terminals = new TerminalOptions();

    @Mixin
    InputOptions reading = new InputOptions();

    @Mixin
    DemandOptions demandReading = new DemandOptions();

    @Option(names = "--backend", split = ",", paramLabel = "A", description = "Default: all.")
    List<String> backends = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "JAR", description = BackendOptions.PLUGIN_HELP)
    List<Path> plugins = new ArrayList<>();

    @Option(names = "--model", split = ",", paramLabel = "A", description = "strict (the default) or nonstrict.")
    List<FlowModel> models = new ArrayList<>();

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "A",
            description = "auto, fast, paper or newton. Default: auto, which for strict flow is fast.")
    List<Algorithm> algorithms = new ArrayList<>();

    @Option(
            names = "--system",
            split = ",",
            paramLabel = "A",
            description = "vertex or arc. Default: each backend's own choice.")
    List<Formulation> systems = new ArrayList<>();

    @Option(
            names = "--ordering",
            split = ",",
            paramLabel = "A",
            description =
                    "given or fill-reducing, for the libraries' backends. Default: fill-reducing for the sparse ones.")
    List<Ordering> orderings = new ArrayList<>();

    @Mixin
    PeerOptions peers = new PeerOptions();

    @Option(names = "--threads", split = ",", paramLabel = "N", description = "Default: one for each processor.")
    List<Integer> threads = new ArrayList<>();

    @Mixin
    EffortOptions effort = new EffortOptions();

    @Option(names = "--order-seed", paramLabel = "S", description = "Shuffles the cells. Default: ${DEFAULT-VALUE}.")
    long orderSeed = 1;

    Experiment experiment(boolean dryRun, Console console) throws IOException {
        Plugins.load(plugins);
        demandReading.validate(
                !demands.isEmpty(),
                terminals.areSet()
                        || !families.isEmpty()
                        || instances.areSet()
                        || peers.areSet()
                        || models.contains(FlowModel.NONSTRICT)
                        || algorithms.stream()
                                .anyMatch(algorithm -> algorithm == Algorithm.PAPER || algorithm == Algorithm.NEWTON),
                "--source, --sink, --family, --instances, --peers, --solver, or another --model or --algorithm");
        Methods methods = new Methods(
                given(models, List.of(FlowModel.STRICT)).stream().map(Names::of).toList(),
                given(algorithms, List.of(models.contains(FlowModel.NONSTRICT) ? Algorithm.AUTO : Algorithm.FAST)),
                systems,
                orderings,
                given(backends, Backends.all().stream().map(Backend::name).toList()),
                given(threads, List.of(Runtime.getRuntime().availableProcessors())),
                peers.find(dryRun, console));
        return new Experiment(
                subjects(console), methods, effort.effort(quick), orderSeed, plugins, effort.precision(quick));
    }

    private Subjects subjects(Console console) throws IOException {
        if (inputs.isEmpty() && hasOptionsForReading()) {
            throw new BadInputException(
                    "--source, --sink, --shares, --demands and the other options for reading need --input"
                            + (instances.areSet() ? "; an instance has its own, in the list's column options" : ""));
        }
        boolean ownNetworks = !inputs.isEmpty() || instances.areSet();
        List<Family> generated = ownNetworks ? families : given(families, List.of(Family.RANDOM, Family.DENSE));
        if (generated.isEmpty() && !Stream.of(sizes, degrees, seeds, spreads).allMatch(List::isEmpty)) {
            throw new BadInputException(
                    "--sizes, --degrees, --seeds and --spread need --family; an --input or an instance has its own size");
        }
        Subjects subjects = new Subjects();
        generated.forEach(family -> add(family, subjects));
        instances.addTo(subjects, models.contains(FlowModel.NONSTRICT), console);
        return demands.isEmpty() ? withInputs(subjects, console) : withDemands(subjects, console);
    }

    private void add(Family family, Subjects subjects) {
        List<Integer> ladder = quick && families.isEmpty() ? firstLook(family) : Subjects.defaultSizes(family, quick);
        for (int spread : given(spreads, List.of(0))) {
            subjects.add(
                    family,
                    given(sizes, ladder),
                    degrees,
                    given(seeds, quick ? List.of(1L) : List.of(1L, 2L, 3L)),
                    spread,
                    inOrder);
        }
    }

    private boolean hasOptionsForReading() {
        return reading.areSet() || terminals.areSet() || !demands.isEmpty();
    }

    private Subjects withInputs(Subjects subjects, Console console) throws IOException {
        for (Path file : inputs) {
            NetworkReader reader = reading.reader(models.contains(FlowModel.NONSTRICT), console);
            subjects.add(String.valueOf(file.getFileName()), terminals.read(file, reader, console));
        }
        return subjects;
    }

    private Subjects withDemands(Subjects subjects, Console console) throws IOException {
        if (inputs.size() != 1 && inputs.size() != demands.size()) {
            throw new BadInputException(
                    "--demands takes one file for each of the " + inputs.size() + " of --input, not " + demands.size());
        }
        for (int i = 0; i < demands.size(); i++) {
            Path network = inputs.get(inputs.size() == 1 ? 0 : i);
            DemandOptions.Problem problem = demandReading.read(network, demands.get(i), reading, console);
            if (problem.series().steps().size() > 1) {
                throw new BadInputException(
                        demands.get(i)
                                + " is a series of matrices, and bench times one; --demand-column step= adds up the times of a list");
            }
            subjects.add(
                    network.getFileName() + "+" + demands.get(i).getFileName(),
                    problem.routing(),
                    problem.series().demands(0));
        }
        return subjects;
    }

    /**
     * The sizes for {@code --quick} with no family: few enough to warm up and time all backends within three minutes.
     */
    private static List<Integer> firstLook(Family family) {
        return family == Family.DENSE ? List.of(100) : List.of(100, 200, 400);
    }

    private static <T> List<T> given(List<T> values, List<T> otherwise) {
        return values.isEmpty() ? otherwise : values;
    }
}
