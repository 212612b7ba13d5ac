package org.splitflow.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Sample;

class DoubtsTest {
    private static final CpuUsage START = new CpuUsage(0, 0, 0, 0);

    /** Ten seconds of processors 0 and 1, on which we worked for 1,000 ticks. Processor 2 is busy, and not ours. */
    private static Set<Doubt> after(int othersEach, int stolenEach, long throttledMicros) {
        String line =
                (500 + othersEach) + " 0 0 " + (500 - othersEach - stolenEach) + " 0 0 0 " + stolenEach + " 0 0\n";
        return CpuUsage.parse(
                        "cpu  9 9 9 9 9 9 9 9 9 9\ncpu0 " + line + "cpu1 " + line
                                + "cpu2 1000 0 0 0 0 0 0 0 0 0\nintr 5\n",
                        "7 (a) b (c) S 1 7 7 0 -1 0 0 0 0 0 100 50 800 50 20 0 1",
                        "Name:\tjava\nCpus_allowed_list:\t0-1\n",
                        throttledMicros)
                .doubtsSince(START);
    }

    @Test
    void tellsOtherLoadAndStolenTimeFromOurOwnWork() {
        assertThat(after(20, 5, 0)).isEmpty();
        assertThat(after(300, 0, 0)).containsExactly(Doubt.LOAD);
        assertThat(after(0, 100, 0)).containsExactly(Doubt.STOLEN);
        assertThat(after(0, 0, 2_000_000)).containsExactly(Doubt.STOLEN);
    }

    @ParameterizedTest
    @CsvSource({
        "161 150 140 104 100 100, true",
        "100 101 100 130 131 160, true",
        "103 102 101 100 99 98, false",
        "100 200 100 101 99 102, false"
    })
    void aTrendIsASizeableShiftAndNotOneSlowSample(String times, boolean trends) {
        List<Sample> samples = Stream.of(times.split(" "))
                .map(time -> new Sample("", 1, 1, Double.parseDouble(time)))
                .toList();
        assertThat(Trend.doubtsOf(samples).contains(Doubt.TREND)).isEqualTo(trends);
    }
}
