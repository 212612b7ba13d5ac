package org.splitflow.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVPrinter;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.internal.text.Csv;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Table;

/** The steps of a series of demands, with the utilisation of each. Outside scripts depend on the CSV and JSON fields. */
public record Steps(List<String> names, DemandSeries.Result result) {
    String worst() {
        return names.get(result.worstStep());
    }

    public String headline() {
        long over = all().filter(step -> result.utilisation(step) > 1).count();
        return "Of " + AnswerText.counted(names.size(), "step") + ", " + over + " " + (over == 1 ? "does" : "do")
                + " not fit. The worst is " + Lines.quote(worst()) + ":\n";
    }

    public String table() {
        List<List<String>> rows = all().mapToObj(step -> List.of(
                        names.get(step),
                        Numbers.shown(1 / result.utilisation(step)),
                        Double.isInfinite(result.utilisation(step))
                                ? "inf"
                                : Numbers.percent(result.utilisation(step))))
                .toList();
        return "\n" + new Table("Steps", 1, List.of("step", "factor", "utilisation"), rows).asText();
    }

    void writeCsv(Writer out) throws IOException {
        CSVPrinter printer = Csv.printer(out, "step", "factor", "utilisation", "worst");
        for (int step = 0; step < names.size(); step++) {
            Csv.printRow(
                    printer,
                    Csv.text(names.get(step)),
                    Numbers.full(1 / result.utilisation(step)),
                    Numbers.full(result.utilisation(step)),
                    step == result.worstStep() ? "1" : "0");
        }
    }

    void writeJson(JsonObject fields) throws IOException {
        fields.text("worstStep", worst());
        fields.json().writeArrayFieldStart("steps");
        for (int step = 0; step < names.size(); step++) {
            fields.json().writeStartObject();
            fields.text("step", names.get(step));
            fields.number("factor", 1 / result.utilisation(step));
            fields.number("utilisation", result.utilisation(step));
            fields.json().writeEndObject();
        }
        fields.json().writeEndArray();
    }

    private IntStream all() {
        return IntStream.range(0, names.size());
    }
}
