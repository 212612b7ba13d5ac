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
import org.splitflow.internal.experiment.Effort;
import org.splitflow.internal.experiment.Shard;
import org.splitflow.internal.report.MergedRuns;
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

    private static final int[] OPTIMUM_SIZES = {5, 8, 16};
    private static final String RUNS = "runs";
    private static final List<String> HEADER =
            List.of("id", "claim", "experiment", "measured", "rule", "verdict", "note", "counterexample");

    /** Less than a comparison of backends gets: here times only accompany the counts. */
    private static final Effort FULL = new Effort(1, 2000, 100, 120, 1);

    private final Path folder;
    private final boolean quick;
    private final Map<GrowthClaim, StoredRun> runs = new LinkedHashMap<>();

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
        this.folder = folder;
        this.quick = quick;
    }

    /** Under {@code results}, named after the build and the machine. */
    public static Path defaultFolder(boolean quick) throws IOException {
        String firstRun = GrowthClaims.all(quick).get(0).id();
        return RunFolder.byDefault(
                quick ? "reproduce-quick-" : "reproduce-",
                RunFolder.environment(),
                "",
                folder -> folder.resolve(RUNS).resolve(firstRun));
    }

    /** The timed sweeps resume like any other; the rest is quick, and is done again. */
    @SuppressWarnings("try") // the lock is only held
    public Result run(Consumer<String> stage, Supplier<Sweep.Listener> listeners) throws IOException {
        try (FolderLock lock = FolderLock.take(folder, RUNS)) {
            Effort effort = quick ? Effort.QUICK.withTimeout(20) : FULL;
            List<GrowthClaim> growth = GrowthClaims.all(quick);
            for (GrowthClaim claim : growth) {
                stage.accept("sweep " + (runs.size() + 1) + " of " + growth.size() + ": " + claim.claim());
                runs.put(
                        claim,
                        new Sweep(claim.experiment(effort), Shard.WHOLE)
                                .run(folder.resolve(RUNS).resolve(claim.id()), listeners.get()));
            }
            stage.accept("examples, theorems, and Algorithm 2 against the optimum");
            List<Finding> findings = untimedClaims(
                    new Trials(quick ? 40 : 200), new Trials(quick ? 100 : 200), Solvers.REAL, OPTIMUM_SIZES);
            runs.forEach((claim, run) -> findings.add(claim.judge(run.rows())));
            save(findings);
            MergedRuns merged = new MergedRuns(List.copyOf(runs.values()));
            StoredRun.writeRows(folder.resolve("merged.csv"), merged.rows());
            return new Result(findings, merged.rows(), new ClaimsPage(findings, runs, folder).write(merged));
        }
    }

    /** All that need no sweep. The optimum of Definition 6 is sought at each of the sizes. */
    static List<Finding> untimedClaims(Trials trials, Trials againstOptimum, Solvers solvers, int... sizes) {
        List<Finding> findings = new ArrayList<>(ExampleClaims.all(solvers));
        findings.addAll(SystemClaims.all(trials, solvers));
        findings.addAll(new AlgorithmOneClaims(trials, solvers).all());
        findings.addAll(BoundClaims.all(trials, solvers));
        findings.addAll(new OptimalityClaims(againstOptimum, solvers).all(sizes));
        return findings;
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
                                finding.claim(),
                                finding.experiment(),
                                finding.measured(),
                                finding.rule(),
                                Names.of(finding.verdict()),
                                finding.note(),
                                finding.counterexampleFile())));
    }
}
