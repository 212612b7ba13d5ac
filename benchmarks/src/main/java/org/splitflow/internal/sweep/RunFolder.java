package org.splitflow.internal.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.splitflow.BadInputException;
import org.splitflow.internal.harness.CpuUsage;
import org.splitflow.internal.harness.ForkFlags;
import org.splitflow.internal.results.Environment;
import org.splitflow.internal.results.Json;
import org.splitflow.internal.results.RunInfo;
import org.splitflow.internal.results.StoredRun;
import org.splitflow.internal.text.Lines;

/** Starts a run in a folder, or sees that the run there is the same one and may go on. */
public final class RunFolder {
    private RunFolder() {}

    /** The software and machine of this process and its forks. */
    public static Map<String, String> environment() {
        Map<String, String> environment = Environment.describe(ForkFlags.common());
        environment.put("loadWatched", Boolean.toString(CpuUsage.now().isKnown()));
        return environment;
    }

    /**
     * The folder under {@code results} for these facts. The heap's exact size is not in its name, so that a sister node
     * finds it; a run with another heap gets the next number.
     *
     * @param run finds a run in a candidate
     */
    public static Path byDefault(String prefix, Map<String, String> facts, String suffix, UnaryOperator<Path> run)
            throws IOException {
        Map<String, String> named = new TreeMap<>(facts);
        String flags = facts.getOrDefault(Environment.FLAGS, "");
        named.put(Environment.FLAGS, Environment.withoutHeap(flags));
        String name = prefix + Json.fingerprint(named.toString());
        for (int number = 1; ; number++) {
            Path folder = Path.of("results", name + (number > 1 ? "-" + number : "") + suffix);
            Path info = run.apply(folder).resolve(StoredRun.INFO);
            if (!Files.exists(info)
                    || Environment.areAlike(
                            Environment.FLAGS,
                            flags,
                            Json.read(info, RunInfo.class).environment().getOrDefault(Environment.FLAGS, ""))) {
                return folder;
            }
        }
    }

    /** The settings named in {@code free} may differ from the stored ones. */
    static StoredRun open(Path folder, RunInfo info, Set<String> free) throws IOException {
        if (!Files.exists(folder.resolve(StoredRun.INFO))) {
            Json.write(folder.resolve(StoredRun.INFO), info);
            StoredRun.writeRows(folder.resolve(StoredRun.RESULTS), List.of());
        }
        StoredRun run = StoredRun.read(folder);
        RunInfo stored = run.info();
        if (stored.formatVersion() != RunInfo.FORMAT_VERSION) {
            throw new BadInputException(folder + " holds a run of an earlier release, which report opens but this"
                    + " release cannot add to; move it, or give another folder");
        }
        Map<String, String> fixed = new TreeMap<>(info.settings());
        fixed.keySet().removeAll(free);
        requireSame(folder, "a different experiment", fixed, stored.settings());
        requireSame(
                folder,
                "a different shard",
                Map.of("shard", info.shard() + "/" + info.shards()),
                Map.of("shard", stored.shard() + "/" + stored.shards()));
        Map<String, String> environment = new TreeMap<>(info.environment());
        // A peer that is added brings its own facts.
        environment
                .keySet()
                .removeIf(
                        key -> key.startsWith("peer ") && !stored.environment().containsKey(key));
        requireSame(folder, "a run of another build or machine", environment, stored.environment());
        return run;
    }

    private static void requireSame(
            Path folder, String otherwise, Map<String, String> wanted, Map<String, String> stored) {
        wanted.forEach((key, value) -> {
            String found = stored.getOrDefault(key, "");
            if (!Environment.areAlike(key, value, found)) {
                throw new BadInputException(folder + " holds " + otherwise + " (" + key + " " + Lines.quote(found)
                        + ", not " + Lines.quote(value) + "); give another folder with -o");
            }
        });
    }
}
