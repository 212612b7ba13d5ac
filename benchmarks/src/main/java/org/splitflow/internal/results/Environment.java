package org.splitflow.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The software and hardware that a run's times depend on. */
public final class Environment {
    public static final String FLAGS = "jvmFlags";

    private static final Pattern HEAP = Pattern.compile("-Xmx(\\d{1,9})m");
    /**
     * Heap sizes within this relative difference count as equal. Nodes of one type reserve different amounts of memory
     * for firmware and the kernel, and so get different default heaps.
     */
    private static final double SAME_HEAP = 0.02;

    private Environment() {}

    /** Whether two values of an environment entry are equal, apart from a small difference in the JVM's heap size. */
    public static boolean areAlike(String key, String one, String other) {
        Matcher first = HEAP.matcher(one);
        Matcher second = HEAP.matcher(other);
        if (!key.equals(FLAGS) || !first.find() || !second.find()) {
            return one.equals(other);
        }
        double ratio = Double.parseDouble(first.group(1)) / Double.parseDouble(second.group(1));
        return Math.abs(Math.log(ratio)) <= SAME_HEAP && withoutHeap(one).equals(withoutHeap(other));
    }

    public static String withoutHeap(String flags) {
        return HEAP.matcher(flags).replaceAll("");
    }

    /** Our version and commit, and the versions of the libraries that we measure. */
    public static Map<String, String> build() {
        Properties properties = new Properties();
        try (InputStream stream = Objects.requireNonNull(Environment.class.getResourceAsStream("build.properties"))) {
            properties.load(stream);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        Map<String, String> build = new TreeMap<>();
        // A build outside a git checkout leaves the commit's placeholder as it is.
        properties.forEach((key, value) ->
                build.put(key.toString(), value.toString().startsWith("$") ? "unknown" : value.toString()));
        return build;
    }

    public static Map<String, String> describe(List<String> forkFlags) {
        Map<String, String> all = build();
        all.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
        all.put(FLAGS, RecordedFlags.of(forkFlags));
        all.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        all.put("cpu", cpu());
        all.put("processors", Integer.toString(Runtime.getRuntime().availableProcessors()));
        return all;
    }

    private static String cpu() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            Map<String, String> fields = new HashMap<>();
            lines.map(line -> line.split("\\s*:\\s*", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> fields.putIfAbsent(pair[0], pair[1]));
            return fields.containsKey("model name")
                    ? fields.get("model name") + " (family " + fields.get("cpu family") + ", model "
                            + fields.get("model") + ")"
                    : "CPU part " + fields.getOrDefault("CPU part", "unknown");
        } catch (IOException | InvalidPathException notLinux) {
            return Objects.requireNonNullElseGet(System.getenv("PROCESSOR_IDENTIFIER"), Environment::macCpu);
        }
    }

    private static String macCpu() {
        try (InputStream output = new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")
                .start()
                .getInputStream()) {
            String name = new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
            return name.isEmpty() ? "unknown CPU" : name;
        } catch (IOException noSuchCommand) {
            return "unknown CPU";
        }
    }
}
