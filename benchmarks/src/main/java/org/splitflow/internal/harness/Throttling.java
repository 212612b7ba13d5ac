package org.splitflow.internal.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.splitflow.internal.text.Lines;

/** The time that CPU quotas have withheld from this process's control group, and from the groups above it. */
final class Throttling {
    private static final double NANOSECONDS_PER_MICROSECOND = 1000;

    private Throttling() {}

    /**
     * Reads either version of control groups. A container may see only the last groups of its path, at the root.
     *
     * @param groups the lines of {@code /proc/self/cgroup}, as in cgroups(7)
     * @param mounts the folder in which they are mounted
     */
    static double microseconds(String groups, Path mounts) throws IOException {
        double sum = 0;
        for (String line : groups.lines().toList()) {
            String[] fields = line.split(":", 3);
            if (fields[1].isEmpty() || List.of(fields[1].split(",", -1)).contains("cpu")) {
                Path root = Files.isDirectory(mounts.resolve(fields[1]))
                        ? mounts.resolve(fields[1])
                        : mounts.resolve("cpu");
                Path own = root.resolve(fields[2].substring(1)).normalize();
                for (Path group = own.startsWith(root) ? own : root;
                        group != null && group.startsWith(root);
                        group = group.getParent()) {
                    sum += microseconds(group.resolve("cpu.stat"));
                }
            }
        }
        return sum;
    }

    private static double microseconds(Path counters) throws IOException {
        for (String line : Files.isReadable(counters) ? Files.readAllLines(counters) : List.<String>of()) {
            List<String> words = Lines.words(line);
            if (line.startsWith("throttled_usec ") || line.startsWith("throttled_time ")) {
                return Double.parseDouble(words.get(1))
                        / (line.startsWith("throttled_time") ? NANOSECONDS_PER_MICROSECOND : 1);
            }
        }
        return 0;
    }
}
