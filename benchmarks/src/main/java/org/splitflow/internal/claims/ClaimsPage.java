package org.splitflow.internal.claims;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.splitflow.datasets.Family;
import org.splitflow.internal.Names;
import org.splitflow.internal.report.Artwork;
import org.splitflow.internal.report.Figure;
import org.splitflow.internal.report.MergedRuns;
import org.splitflow.internal.report.Page;
import org.splitflow.internal.report.Point;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.text.Table;

/** The report of a reproduction: its page, its figures and its LaTeX table. */
record ClaimsPage(List<Finding> findings, Map<GrowthCheck, StoredRun> runs, Path folder) {
    private static final String VERDICTS =
            "Each verdict is computed from the data by the rule stated below. A claim that holds has survived these experiments, which is no proof.";
    private static final String GROWTH =
            "Counts decide, since they have no noise. The first line of a figure is the worst family known, and d is the most arcs that meet at a vertex. A point is the geometric mean over the seeds, and the bar of a count spans them. Each time rests on one fork, so it is only a first look; a ring marks one that is in doubt. Dotted lines are reference slopes.";
    private static final Set<Family> CYCLIC = Set.of(Family.RANDOM, Family.GRID);

    /** Writes the report, and returns the warnings, which the page shows too. */
    List<String> write(MergedRuns merged) throws IOException {
        Artwork artwork = new Artwork(folder);
        artwork.save(
                "claims",
                table(
                        "Verdicts on the paper's claims",
                        List.of("claim", "verdict"),
                        finding -> List.of(finding.id(), Names.of(finding.verdict()))));
        Table verdicts = table(
                "",
                List.of("claim", "verdict", "measured", "note"),
                finding -> List.of(
                        finding.test().claim(), Names.of(finding.verdict()), finding.measured(), finding.note()));
        Table methods = table(
                "Experiments and rules",
                List.of("claim", "experiment", "rule", "counterexample"),
                finding -> List.of(
                        finding.id(),
                        finding.test().experiment(),
                        finding.test().rule(),
                        finding.counterexampleFile()));
        List<Page.Section> sections = List.of(
                new Page.Section("Verdicts", List.of(VERDICTS), List.of(), List.of(verdicts)),
                new Page.Section("Growth", List.of(GROWTH), pictures(artwork), List.of()),
                new Page.Section("Method", List.of(), List.of(), List.of(methods, merged.provenance())));
        List<String> warnings = Stream.concat(merged.warnings().stream(), artwork.warnings().stream())
                .toList();
        new Page("The claims of Skorokhodov and Chebotareva (2015), tested", warnings, sections).write(folder);
        return warnings;
    }

    private Table table(String caption, List<String> header, Function<Finding, List<String>> row) {
        return new Table(
                caption, header.size(), header, findings.stream().map(row).toList());
    }

    private List<Page.Picture> pictures(Artwork artwork) throws IOException {
        List<Page.Picture> pictures = new ArrayList<>();
        for (GrowthClaim claim :
                runs.keySet().stream().map(GrowthCheck::claim).distinct().toList()) {
            for (Column measure : List.of(claim.count().column(), Column.MEDIAN_MS)) {
                String what = measure == Column.MEDIAN_MS ? "time" : measure.header();
                artwork.save(what + " " + claim.title(), figure(claim, measure, runs), claim.title() + ": " + what)
                        .ifPresent(pictures::add);
            }
        }
        return pictures;
    }

    /** A line for each family on which the claim was tried. Our own solve has the paper's scheme beside it. */
    static Figure figure(GrowthClaim claim, Column measure, Map<GrowthCheck, StoredRun> runs) {
        List<Figure.Line> lines = new ArrayList<>();
        runs.forEach((check, run) -> {
            if (check.claim().equals(claim)) {
                lines.add(new Figure.Line(check.networks().name(), "", check.points(run.rows(), measure)));
            }
        });
        if (claim.equals(GrowthClaims.MULTILEVEL)) {
            runs.forEach((check, run) -> {
                if (check.claim().equals(GrowthClaims.SOLVE_IN_N)
                        && CYCLIC.contains(check.networks().family())) {
                    String name = check.networks().name() + " by "
                            + check.claim().count().backend();
                    lines.add(new Figure.Line(name, "", Point.along(run.rows(), Column.M, measure)));
                }
            });
        }
        return new Figure(claim.title(), claim.bound().variable(), measure, lines);
    }
}
