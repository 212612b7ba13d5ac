package org.splitflow.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitflow.BadInputException;
import org.splitflow.Demand;

/** A list of demands with a column of times. */
class TimesInAListTest {
    private static final String HOURS = ",from,to,demand|8,a,b,4|9,a,b,5|10,a,b,6";

    private final List<String> notes = new ArrayList<>();
    private final Routing link = Texts.reader().readRouting(stream("from,to,capacity|a,b,10"));
    private final NetworkReader reader = new NetworkReader().warnings(notes::add);

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    /** Each step's name and total, such as {@code 8=4.0, 9=5.0}. */
    private String steps(String demands) {
        DemandSeries series = reader.readSeries(stream(demands), link);
        return IntStream.range(0, series.steps().size())
                .mapToObj(step -> series.steps().get(step) + "="
                        + series.demands(step).stream()
                                .mapToDouble(Demand::amount)
                                .sum())
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hour", "t", "Time (h)", "TIMESTAMP", "Peak Period", "hourOfDay", "interval_start"})
    void aTimeMakesASeries(String header) {
        assertThat(steps(header + HOURS)).isEqualTo("8=4.0, 9=5.0, 10=6.0");
        assertThat(notes).singleElement().asString().contains("'" + header + "'", "3 steps", "--demand-column step= ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"travel_time", "FreeFlowTime", "trips per day", "avg_wait_time", "mode"})
    void aDurationOrARateDoesNot(String header) {
        assertThat(steps(header + HOURS)).isEqualTo("=15.0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            date,hour,from,to,demand|Mon,8,a,b,4|Tue,8,a,b,5|Mon,9,a,b,6|Mon,8,a,b,3 => Mon 8=7.0, Tue 8=5.0, Mon 9=6.0
            year,from,to,demand|2020,a,b,4|2020,a,b,5                                => =9.0
            period,from,to,demand|,a,b,4|NA,a,b,5                                    => =9.0
            period,hour,from,to,demand|,8,a,b,4|,9,a,b,5                             => 8=4.0, 9=5.0
            hour,from,to,demand|8,a,b,4|9,a,b,5|Total,a,b,9                          => 8=4.0, 9=5.0
            period,from,to,demand|Total,a,b,9                                        => =9.0
            """)
    void theStepsAreThoseThatTheTimesTellApart(String demands, String steps) {
        assertThat(steps(demands)).isEqualTo(steps);
    }

    @Test
    void readDemandsAddsTheTimesUpOnlyWhenToldTo() {
        assertThatThrownBy(() -> reader.readDemands(stream("hour" + HOURS), link))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a series of 3", "readSeries", "demandColumn");
        assertThat(reader.demandColumn("step", "").readDemands(stream("hour" + HOURS), link))
                .containsExactly(new Demand("a", "b", 4), new Demand("a", "b", 5), new Demand("a", "b", 6));
    }

    @Test
    void aNamedColumnIsTheOnlyOne() {
        reader.demandColumn("step", "date");
        assertThat(steps("date,hour,from,to,demand|Mon,8,a,b,4|Mon,9,a,b,5")).isEqualTo("Mon=9.0");
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"8,a,b,4|,a,b,5", ",a,b,4|9,a,b,5"})
    void aTimeThatOnlySomeRowsHaveIsRefused(String rows) {
        assertThatThrownBy(() -> steps("hour,from,to,demand|" + rows))
                .hasMessageContainingAll("line 3", "the step is missing", "'hour'", "--demand-column step= ");
    }

    @Test
    void timesThatMayBeTravelTimesNeedAChoice() {
        Routing ring = Texts.reader().readRouting(stream("from,to,capacity|a,b,10|b,c,10|c,a,10"));
        String skim = "from,to,demand,Time (min)|a,b,1,12.5|a,c,1,20|b,c,1,7.5|c,a,1,9";
        assertThatThrownBy(() -> reader.readSeries(stream(skim), ring))
                .hasMessageContainingAll("travel times", "'step=Time (min)'", "--demand-column step= ");
        assertThat(reader.readSeries(stream(skim + "|a,b,1,9"), ring).steps()).hasSize(4);
        assertThat(reader.readSeries(stream(skim.replace("Time (min)", "hour")), ring)
                        .steps())
                .hasSize(4);
        assertThat(reader.demandColumn("step", "4")
                        .readSeries(stream(skim), ring)
                        .steps())
                .hasSize(4);
    }
}
