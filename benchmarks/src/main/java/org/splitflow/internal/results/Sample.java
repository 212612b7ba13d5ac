package org.splitflow.internal.results;

import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.stat.StatUtils;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.Lines;

/** One line of {@code samples.csv}: a JMH iteration, with the mean time of the solves in it. */
public record Sample(String cell, int fork, long solves, double milliseconds) {
    static final List<String> COLUMNS = List.of("cell", "fork", "solves", "ms");

    public static double medianOf(List<Sample> samples) {
        return StatUtils.percentile(
                samples.stream().mapToDouble(Sample::milliseconds).toArray(), 50);
    }

    static Sample of(CSVRecord line) {
        return new Sample(
                Csv.textOf(line.get("cell")),
                Integer.parseInt(line.get("fork")),
                Long.parseLong(line.get("solves")),
                time(line.get("ms")));
    }

    static double time(String text) {
        double milliseconds = Double.parseDouble(text);
        if (!(milliseconds > 0 && Double.isFinite(milliseconds))) {
            throw new BadInputException("the time " + Lines.quote(text) + " is not a positive number");
        }
        return milliseconds;
    }

    List<String> cells() {
        return List.of(cell, Integer.toString(fork), Long.toString(solves), Double.toString(milliseconds));
    }
}
