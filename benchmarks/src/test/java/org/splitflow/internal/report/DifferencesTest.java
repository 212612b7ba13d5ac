package org.splitflow.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.internal.results.Column;

class DifferencesTest {
    private static MergedRuns.Layer run(String name, double... times) {
        return new MergedRuns.Layer(
                name,
                IntStream.range(0, times.length)
                        .mapToObj(i ->
                                Runs.listed("n" + i, "roads", "auto", times[i]).with(Column.CELL, "c" + i))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"20,20,10,2,true", "5,5,5,3,true", "20,20,5,3,false", "20,10,10,1,false", "10,10,10,0,false"})
    void suspectsTheMachineIfMostCellsMoveOneWay(double a, double b, double c, int differ, boolean suspects) {
        String sentence = new Differences(List.of(run("before", 10, 10, 10), run("after", a, b, c)))
                .sentences()
                .get(0);
        assertThat(sentence).startsWith("Run after against before: " + differ + " of 3 cells differ significantly");
        assertThat(sentence.contains("machine")).isEqualTo(suspects);
    }
}
