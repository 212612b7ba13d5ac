package org.splitflow.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrottlingTest {
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "0::/ => cpu.stat => throttled_usec 7",
                "0::/slurm/job/step => slurm/job/cpu.stat => throttled_usec 7",
                "4:cpu,cpuacct:/slurm/job|3:cpuset:/other|0::/ => cpu,cpuacct/slurm/job/cpu.stat => throttled_time 7000",
                "4:cpuacct,cpu:/docker/0a1b => cpu/cpu.stat => throttled_time 7000"
            })
    void isReadFromEitherVersionAndFromTheGroupsAbove(String groups, String file, String counter, @TempDir Path mounts)
            throws IOException {
        Files.createDirectories(mounts.resolve(file).getParent());
        Files.writeString(mounts.resolve(file), "nr_throttled 3\n" + counter + "\n");
        assertThat(Throttling.microseconds(groups.replace('|', '\n'), mounts)).isEqualTo(7);
    }
}
