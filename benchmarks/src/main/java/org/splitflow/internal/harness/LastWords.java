package org.splitflow.internal.harness;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a failed process said, as one line for the {@code message} column. */
final class LastWords {
    private static final int MOST_LINES = 6;
    private static final int LONGEST = 600;

    private static final Pattern FAILURE = Pattern.compile("<(forked VM failed|failure|failed to invoke)");
    /** JMH's own markup, the JVM's usual greetings, and stack frames. */
    private static final Pattern NOISE = Pattern.compile(
            "|#|</?std(out|err).*|<failure>|(NOTE: )?Picked up .*|WARNING: Using incubator.*|at \\S+\\(.*|\\.\\.\\. \\d+ more");

    private LastWords() {}

    /** After a failure JMH repeats the last lines of the fork's two streams, and then goes on to its own summary. */
    static String ofJmh(String log) {
        Matcher failure = FAILURE.matcher(log);
        if (!failure.find()) {
            return of(Stream.of("it exited before its last sample, with exit code 0"));
        }
        return of(log.substring(failure.start())
                .lines()
                .takeWhile(line -> !line.startsWith("# Run complete"))
                .map(line -> line.replaceFirst("^<forked VM failed with (.*)>$", "$1.")));
    }

    /** Python ends with its cause. */
    static String ofPython(int exit, String log) {
        List<String> lines = log.lines().toList();
        return of(Stream.concat(
                Stream.of("exit code " + exit + "."), lines.stream().skip(Math.max(0, lines.size() - MOST_LINES + 1))));
    }

    private static String of(Stream<String> lines) {
        String words = lines.map(String::strip)
                .filter(line -> !NOISE.matcher(line).matches())
                .distinct()
                .limit(MOST_LINES)
                .collect(Collectors.joining(" "));
        return "the fork crashed: " + words.substring(0, Math.min(LONGEST, words.length()));
    }
}
