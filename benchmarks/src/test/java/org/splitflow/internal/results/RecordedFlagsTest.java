package org.splitflow.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedFlagsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-Xmx6028m",
                "-Xss4M",
                "-Xint",
                "-ea",
                "-XX:-UseFMA",
                "-XX:UseAVX=2",
                "-XX:InitialRAMPercentage=12.5",
                "-XX:CompileCommand=dontinline,org.example.Solver::solve",
                "--add-modules=jdk.incubator.vector",
                "--enable-preview",
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3"
            })
    void aFlagThatShapesAMeasurementStaysWhole(String flag) {
        assertThat(RecordedFlags.of(List.of(flag))).isEqualTo(flag);
        assertThat(RecordedFlags.ofStored(flag)).isEqualTo(flag);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -Dhttp.proxyPassword=hunter2                       | -Dhttp.proxyPassword
            -Dpin=1234                                         | -Dpin
            -Dphrase=correct horse -battery --staple           | -Dphrase
            -javaagent:/home/me/agent.jar=token=hunter2        | -javaagent
            -agentpath:/home/me/libagent.so=hunter2            | -agentpath
            -agentlib:jdwp=transport=dt_socket,address=db:5005 | -agentlib:jdwp
            -XX:OnError=mysql -uroot -phunter2                 | -XX:OnError
            -XX:HeapDumpPath=/home/me                          | -XX:HeapDumpPath
            -XX:CompileCommandFile=/home/me/commands           | -XX:CompileCommandFile
            -Xlog:gc:file=/home/me/gc.log                      | -Xlog
            -Xbootclasspath/a:/home/me/lib                     | -Xbootclasspath
            --module-path=/home/me/lib                         | --module-path
            """)
    void anyOtherKeepsOnlyItsName(String flag, String name) {
        String recorded = RecordedFlags.of(List.of("-Xmx1g", flag, "-XX:+UseG1GC"));
        assertThat(List.of(recorded, RecordedFlags.ofStored("-Xmx1g " + flag + " -XX:+UseG1GC")))
                .allSatisfy(
                        line -> assertThat(line.replaceFirst(" \\(values withheld, checksum \\p{XDigit}{3}\\)$", ""))
                                .isEqualTo("-Xmx1g " + name + " -XX:+UseG1GC"));
        assertThat(RecordedFlags.ofStored(recorded)).isEqualTo(recorded);
    }

    @Test
    void runsDifferByAWithheldSettingAndNotByACredential() {
        String run = RecordedFlags.of(List.of("-Dmy.omega=1.2", "-Dhttp.proxyPassword=old"));
        assertThat(RecordedFlags.of(List.of("-Dmy.omega=1.2", "-Dhttp.proxyPassword=new")))
                .isEqualTo(run);
        assertThat(RecordedFlags.of(List.of("-Dmy.omega=1.5", "-Dhttp.proxyPassword=old")))
                .isNotEqualTo(run);
    }

    @Test
    void aFailedJvmsWordsLoseTheWithheldValues() {
        assertThat(RecordedFlags.removeValues(
                        List.of("-Xmx300m", "-Dlevel=1", "-Dpassword=hunter2"),
                        "exit code 1. -Xmx300m: the login hunter2 failed"))
                .isEqualTo("exit code 1. -Xmx300m: the login ... failed");
    }
}
