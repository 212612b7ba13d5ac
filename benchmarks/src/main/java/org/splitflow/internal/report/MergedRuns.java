package org.splitflow.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Environment;
import org.splitflow.internal.results.Groups;
import org.splitflow.internal.results.Phase;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.RunInfo;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.text.Table;

/**
 * Stored runs combined for one report. A <em>layer</em> is a set of runs with no cell in common, such as the shards of
 * an experiment. Each run joins the first layer that has none of its cells, or else starts a new layer, so repeated
 * measurements are never pooled.
 */
public final class MergedRuns {
    private final List<StoredRun> runs;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<Row, List<Phase>> phases = new HashMap<>();

    /** The rows of runs with no cell in common, named after the first of those runs. */
    record Layer(String name, List<Row> rows) {}

    public MergedRuns(List<StoredRun> runs) {
        this.runs = runs;
        for (StoredRun run : runs) {
            Set<String> cells =
                    run.rows().stream().map(row -> row.text(Column.CELL)).collect(Collectors.toSet());
            Layer layer = layers.stream()
                    .filter(each -> each.rows().stream().noneMatch(row -> cells.contains(row.text(Column.CELL))))
                    .findFirst()
                    .orElseGet(() -> newLayer(nameOf(run)));
            layer.rows().addAll(run.rows());
            Map<String, List<Phase>> byCell = run.phases().stream().collect(Collectors.groupingBy(Phase::cell));
            run.rows().forEach(row -> phases.put(row, byCell.getOrDefault(row.text(Column.CELL), List.of())));
        }
    }

    /** Each folder is a run, or has runs as its subfolders, or both. */
    public static MergedRuns read(List<Path> folders) throws IOException {
        Map<Path, StoredRun> runs = new LinkedHashMap<>();
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw new BadInputException(folder + " is not a folder");
            }
            try (Stream<Path> inside = Files.list(folder)) {
                List<Path> found = Stream.concat(Stream.of(folder), inside.sorted())
                        .filter(each -> Files.isRegularFile(each.resolve(StoredRun.INFO)))
                        .toList();
                if (found.isEmpty()) {
                    throw new BadInputException(folder + " holds no run of bench: it has no " + StoredRun.INFO);
                }
                for (Path each : found) {
                    runs.putIfAbsent(each.toRealPath(), StoredRun.read(each));
                }
            }
        }
        return new MergedRuns(List.copyOf(runs.values()));
    }

    private Layer newLayer(String name) {
        Layer layer = new Layer(name, new ArrayList<>());
        layers.add(layer);
        return layer;
    }

    /** The shortest trailing part of the run's path that tells it from the other runs. */
    private String nameOf(StoredRun run) {
        Path folder = run.folder().toAbsolutePath().normalize();
        for (int from = folder.getNameCount() - 1; from > 0; from--) {
            Path tail = folder.subpath(from, folder.getNameCount());
            if (runs.stream()
                            .filter(other ->
                                    other.folder().toAbsolutePath().normalize().endsWith(tail))
                            .count()
                    == 1) {
                return tail.toString();
            }
        }
        return folder.toString();
    }

    List<Layer> layers() {
        return layers;
    }

    List<Phase> phasesOf(Row row) {
        return phases.getOrDefault(row, List.of());
    }

    List<RunInfo> infos() {
        return runs.stream().map(StoredRun::info).toList();
    }

    public List<Row> rows() {
        return layers.stream().flatMap(layer -> layer.rows().stream()).toList();
    }

    public List<Series> series() {
        return layers.stream()
                .flatMap(layer -> Series.of(layers.size() > 1 ? layer.name() : "", layer.rows()).stream())
                .toList();
    }

    /** What a reader must know before comparing the rows. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (StoredRun run : runs) {
            long finished = run.finishedCells();
            if (finished < run.info().cells()) {
                warnings.add("Unfinished: " + nameOf(run) + " has all the forks of " + finished + " of its "
                        + run.info().cells() + " cells.");
            }
        }
        for (List<StoredRun> parts :
                Groups.of(runs, run -> run.info().experiment() + run.info().shards())) {
            int count = parts.get(0).info().shards();
            String missing = IntStream.rangeClosed(1, count)
                    .filter(shard ->
                            parts.stream().noneMatch(part -> part.info().shard() == shard))
                    .mapToObj(shard -> shard + "/" + count)
                    .collect(Collectors.joining(", "));
            if (!missing.isEmpty()) {
                warnings.add("Missing shards of the experiment in " + nameOf(parts.get(0)) + ": " + missing + ".");
            }
        }
        warnIfMixed(warnings, "hardware", RunInfo::hardware);
        for (String key : List.of("commit", "jvm", Environment.FLAGS, "vectorKernel", "fusedMultiplyAdd")) {
            warnIfMixed(warnings, key, info -> info.environment().getOrDefault(key, ""));
        }
        warnings.addAll(new RowWarnings(rows()).all());
        return warnings;
    }

    private void warnIfMixed(List<String> warnings, String what, Function<RunInfo, String> value) {
        List<String> values = runs.stream()
                .map(StoredRun::info)
                .map(value)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        if (values.stream().anyMatch(each -> !Environment.areAlike(what, values.get(0), each))) {
            warnings.add(
                    "Mixed " + what + ": " + String.join("; ", values) + ". Times from these may not be comparable.");
        }
    }

    /** A table of each distinct setting and environment value, with the names of the runs that have it, or "all". */
    public Table provenance() {
        Map<String, Map<String, List<String>>> facts = new TreeMap<>();
        for (StoredRun run : runs) {
            Map<String, String> own = new HashMap<>(run.info().environment());
            own.putAll(run.info().settings());
            own.keySet()
                    .removeAll(Set.of(
                            "networks",
                            "backends",
                            "models",
                            "algorithms",
                            "systems",
                            "orderings",
                            "peers",
                            "threads"));
            own.put("started", run.info().started());
            own.forEach((key, value) -> facts.computeIfAbsent(key, unused -> new TreeMap<>())
                    .computeIfAbsent(value, unused -> new ArrayList<>())
                    .add(nameOf(run)));
        }
        List<List<String>> rows = new ArrayList<>();
        facts.forEach((key, values) -> values.forEach((value, names) ->
                rows.add(List.of(key, value, names.size() == runs.size() ? "all" : String.join(", ", names)))));
        return new Table("Backends, settings and machine", 3, List.of("what", "value", "runs"), rows);
    }
}
