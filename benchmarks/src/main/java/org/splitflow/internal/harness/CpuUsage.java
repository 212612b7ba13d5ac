package org.splitflow.internal.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.text.Lines;

/**
 * Linux's cumulative time counters for the processors that this process may use, in ticks of 1/100 s. On other systems
 * all are 0, and raise no doubt.
 *
 * @param elapsed the total time of those processors, idle time included
 * @param busy the part of it that any process used
 * @param own the time that this process and its ended children used
 * @param stolen the time that a hypervisor or a container's quota withheld
 */
public record CpuUsage(double elapsed, double busy, double own, double stolen) {
    /** The share of the processors' time that other processes may use. An idle machine's housekeeping is far less. */
    private static final double MOST_OTHER_LOAD = 0.1;
    /** The share of the wanted time (used plus withheld) that may be withheld. */
    private static final double MOST_STOLEN = 0.05;
    /** The kernel counts in whole ticks, so a difference of a few ticks may be mere rounding. */
    private static final double ROUNDING_TICKS = 8;

    private static final double MICROSECONDS_PER_TICK = 10_000;

    public static CpuUsage now() {
        try {
            Path groups = Path.of("/proc/self/cgroup");
            return parse(
                    read(Path.of("/proc/stat")),
                    read(Path.of("/proc/self/stat")),
                    read(Path.of("/proc/self/status")),
                    Files.isReadable(groups) ? Throttling.microseconds(read(groups), Path.of("/sys/fs/cgroup")) : 0);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException notLinux) {
            return new CpuUsage(0, 0, 0, 0);
        }
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    /**
     * Parses {@code /proc/stat}, {@code /proc/self/stat} and {@code /proc/self/status}, whose fields are in proc(5).
     */
    static CpuUsage parse(String machine, String process, String status, double throttledMicroseconds) {
        BitSet allowed = processors(valueOf("Cpus_allowed_list:", status, "0-4095"));
        double elapsed = 0;
        double idle = 0;
        double steal = 0;
        for (List<String> fields : machine.lines()
                .filter(line -> line.startsWith("cpu"))
                .map(Lines::words)
                .toList()) {
            String number = fields.get(0).substring("cpu".length());
            if (!number.isEmpty() && allowed.get(Integer.parseInt(number))) {
                // user, nice, system, idle, iowait, irq, softirq, steal
                elapsed += sum(fields.subList(1, 9));
                idle += sum(fields.subList(4, 6));
                steal += sum(fields.subList(8, 9));
            }
        }
        // utime, stime, cutime and cstime. Fields are counted from the end of the command name, which may hold spaces.
        double own =
                sum(Lines.words(process.substring(process.lastIndexOf(')') + 1)).subList(11, 15));
        double throttled = throttledMicroseconds / MICROSECONDS_PER_TICK;
        return new CpuUsage(elapsed, elapsed - idle - steal, own, steal + throttled);
    }

    private static double sum(List<String> counters) {
        double sum = 0;
        for (String counter : counters) {
            sum += Double.parseDouble(counter);
        }
        return sum;
    }

    private static String valueOf(String key, String text, String otherwise) {
        int at = text.indexOf(key);
        return at < 0
                ? otherwise
                : text.substring(at + key.length())
                        .lines()
                        .findFirst()
                        .orElse(otherwise)
                        .strip();
    }

    /** Parses a list of processors such as {@code 0-3,8}. */
    private static BitSet processors(String list) {
        BitSet processors = new BitSet();
        for (String range : list.split(",", -1)) {
            String[] ends = range.split("-", -1);
            processors.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        return processors;
    }

    /** Whether this system provides the counters. */
    public boolean isKnown() {
        return elapsed > 0;
    }

    Set<Doubt> doubtsSince(CpuUsage before) {
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        double used = busy - before.busy;
        double others = used - (own - before.own);
        double withheld = stolen - before.stolen;
        if (others > Math.max(ROUNDING_TICKS, MOST_OTHER_LOAD * (elapsed - before.elapsed))) {
            doubts.add(Doubt.LOAD);
        }
        if (withheld > Math.max(ROUNDING_TICKS / 2, MOST_STOLEN * (used + withheld))) {
            doubts.add(Doubt.STOLEN);
        }
        return doubts;
    }
}
