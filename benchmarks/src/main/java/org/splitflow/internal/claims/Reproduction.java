package org.splitflow.internal.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.splitflow.datasets.NetworkWriter;
import org.splitflow.internal.Names;
import org.splitflow.internal.experiment.Shard;
import org.splitflow.internal.report.Figure;
import org.splitflow.internal.report.MergedRuns;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.CsvFile;
import org.splitflow.internal.results.Row;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.sweep.FolderLock;
import org.splitflow.internal.sweep.RunFolder;
import org.splitflow.internal.sweep.Sweep;
import org.splitflow.internal.text.Table;

/** Tests the paper claim by claim, and writes {@code claims.csv} and the report. */
public final class Reproduction {
    public static final String CLAIMS = "claims.csv";

    private static final String RUNS = "runs";
    private static final List<String> HEADER = List.of(
            "id",
            "claim",
            "experiment",
            "measured",
            "rule",
            "verdict",
            "note",
            "counterexample",
            "topic",
            "course",
            "exponent",
            "plain_exponent",
            "tightness");

    private final Path folder;
    private final Scope scope;
    private final Map<GrowthCheck, StoredRun> runs = new LinkedHashMap<>();

    /** What the run found, and what went wrong on the way. */
    public record Result(List<Finding> findings, List<Row> rows, List<String> warnings) {
        public Table table() {
            return new Table(
                    "The paper's claims",
                    3,
                    List.of("claim", "verdict", "measured"),
                    findings.stream()
                            .map(finding -> List.of(finding.id(), Names.of(finding.verdict()), finding.measured()))
                            .toList());
        }
    }

    public Reproduction(Path folder, boolean quick) {
        this(folder, Scope.of(quick));
    }

    Reproduction(Path folder, Scope scope) {
        this.folder = folder;
        this.scope = scope;
    }

    /** A folder under {@code results}, named after the build and the machine. */
    public static Path defaultFolder(boolean quick) throws IOException {
        String firstRun = Scope.of(quick).growth().get(0).id();
        return RunFolder.byDefault(
                quick ? "reproduce-quick-" : "reproduce-",
                RunFolder.environment(),
                "",
                folder -> folder.resolve(RUNS).resolve(firstRun));
    }

    /** Tests every claim. The timed sweeps resume like any other, and the untimed checks start afresh. */
    @SuppressWarnings("try") // the lock is only held
    public Result run(Consumer<String> stage, Supplier<Sweep.Listener> listeners) throws IOException {
        try (FolderLock lock = FolderLock.take(folder, RUNS)) {
            List<GrowthCheck> growth = scope.growth();
            for (GrowthCheck check : growth) {
                stage.accept("sweep " + (runs.size() + 1) + " of " + growth.size() + ": " + check.statement());
                runs.put(
                        check,
                        new Sweep(check.experiment(scope.effort()), Shard.WHOLE)
                                .run(folder.resolve(RUNS).resolve(check.id()), listeners.get()));
            }
            stage.accept("examples, theorems, and Algorithm 2 against the optimum");
            List<Finding> findings = new ArrayList<>(scope.untimed().test(Solvers.REAL));
            runs.forEach((check, run) -> findings.add(check.judge(run.rows())));
            save(findings);
            MergedRuns merged = new MergedRuns(List.copyOf(runs.values()));
            StoredRun.writeRows(folder.resolve("merged.csv"), merged.rows());
            return new Result(findings, merged.rows(), new ClaimsPage(findings, runs, folder).write(merged));
        }
    }

    /**
     * The figure of one solve's operations, by multilevel and by the paper's scheme, from the sweeps that a full
     * reproduction left here.
     */
    public static Figure operationsBySize(Path folder) throws IOException {
        Map<GrowthCheck, StoredRun> stored = new LinkedHashMap<>();
        for (GrowthCheck check : Scope.FULL.growth()) {
            if (Files.exists(folder.resolve(RUNS).resolve(check.id()))) {
                stored.put(check, StoredRun.read(folder.resolve(RUNS).resolve(check.id())));
            }
        }
        return ClaimsPage.figure(GrowthClaims.MULTILEVEL, Column.OPERATIONS, stored);
    }

    private void save(List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            if (finding.counterexample().isPresent()) {
                Path file = folder.resolve(finding.counterexampleFile());
                Files.createDirectories(file.resolveSibling("."));
                NetworkWriter.write(finding.counterexample().get(), file);
            }
        }
        CsvFile.write(
                folder.resolve(CLAIMS),
                HEADER,
                findings.stream()
                        .map(finding -> List.of(
                                finding.id(),
                                finding.test().claim(),
                                finding.test().experiment(),
                                finding.measured(),
                                finding.test().rule(),
                                Names.of(finding.verdict()),
                                finding.note(),
                                finding.counterexampleFile(),
                                Names.of(finding.test().topic()),
                                finding.growth().course(),
                                finding.growth().limit(),
                                finding.growth().plainFit(),
                                finding.growth().tightness())));
    }
}
