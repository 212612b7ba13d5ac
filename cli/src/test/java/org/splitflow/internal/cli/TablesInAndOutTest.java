package org.splitflow.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesInAndOutTest {
    private static final String DAY = "demands ../examples/ring.csv ../examples/ring-day.csv --shares ecmp";

    /** Rounded sixths would break the tie between two arcs that fill together, and the value would fall to 12. */
    @ParameterizedTest
    @ValueSource(strings = {"", " --exact"})
    void theAnswerReadsBackAsTheSameNetwork(String exact) throws IOException {
        String solve = "solve - --model nonstrict" + exact + " --format ";
        String network = "from,to,capacity,ratio\ns,a,6,1\na,b,10,5\na,t,10,1\nb,t,5,1\ns,t,1000,1\nt,t,1/3,1\n";
        String table = Outcome.ofLine(network, solve + "csv --sink t").answer();
        assertThat(table)
                .startsWith("id,from,to,capacity,share,flow,saturated,")
                .contains(",0.3333333333333333,")
                .endsWith(",1/3,0\n");
        assertThat(Outcome.ofLine(table, solve + "json --sink t")
                        .json()
                        .get("value")
                        .asDouble())
                .isCloseTo(1006, within(1e-9));
        assertThat(Outcome.ofLine(table, solve + "csv --sink t").answer()).isEqualTo(table);
    }

    @Test
    void aSeriesReportsEveryStepAndTheWorstInFull() throws IOException {
        JsonNode json = Outcome.ofLine("", DAY + " --format json").json();
        JsonNode alone = Outcome.ofLine(
                        "", "demands ../examples/ring.csv ../examples/ring-demands.csv --shares ecmp --format json")
                .json();
        assertThat(json.get("steps").findValuesAsText("step")).containsExactly("07:00", "12:00", "17:00");
        assertThat(json.at("/steps/0/factor").asDouble())
                .isCloseTo(alone.get("factor").asDouble(), within(1e-12));
        assertThat(json.get("worstStep").asText()).isEqualTo("17:00");
        assertThat(json.get("utilisation")).isEqualTo(json.at("/steps/2/utilisation"));
        assertThat(alone.has("steps")).isFalse();

        assertThat(Outcome.ofLine("", DAY).answer())
                .containsSubsequence("Of 3 steps", "'17:00'", "Bottlenecks", "Steps", "12:00");
        assertThat(Outcome.ofLine("", DAY + " --format csv").answer())
                .contains("bottleneck,step\n")
                .endsWith(",17:00\n");
        assertThat(Outcome.ofLine("", DAY + " --format csv --summary").answer())
                .startsWith("step,factor,utilisation,worst\n07:00,")
                .endsWith(json.get("utilisation") + ",1\n");
    }

    @Test
    void theWorstStepIsDrawnAndNoSeriesIsTimed() {
        String series =
                "../examples/ring.csv --demands ../examples/ring-day.csv --demand-column step=hour --shares ecmp";
        assertThat(Outcome.ofLine("", "draw " + series).err()).contains("the worst step, '17:00', is drawn");
        assertThat(Outcome.ofLine("", "bench --dry-run --input " + series).err())
                .contains("bench times one");
    }

    @Test
    void theCommandLineAdvisesOnlyFlags() {
        assertThat(Outcome.ofLine("from,to\ns,t\n", "solve -").err())
                .contains("--capacity")
                .doesNotContain("Java");
    }
}
