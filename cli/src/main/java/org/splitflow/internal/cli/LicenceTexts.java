package org.splitflow.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Collects the licence texts of the jars that the archive ships. The build runs it. A jar's own files come first, and
 * else the notices at the head of its source files. A jar that has neither is named as such.
 */
public final class LicenceTexts {
    private static final Pattern TEXT =
            Pattern.compile("(?i)(META-INF/)?[\\w-]*(licen[cs]e|notice|third-party)(\\.(txt|md))?");
    private static final Pattern HEAD = Pattern.compile("(?s)\\s*/\\*.*?\\*/");

    private LicenceTexts() {}

    /** Takes the folder of the jars, that of their sources, and the one to write. */
    public static void main(String[] args) throws IOException {
        Path out = Files.createDirectories(Path.of(args[2]));
        StringBuilder index = new StringBuilder("""
                Each folder has the texts of the jar of its name. Where a notice only refers to the Apache License 2.0
                or the GNU Lesser General Public License 2.1, the full text is in the folder "terms".

                """);
        try (Stream<Path> jars = Files.list(Path.of(args[0]))) {
            for (Path jar : jars.sorted().toList()) {
                String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
                String origin = "NO TEXT in its artifacts; THIRD-PARTY.txt names its terms";
                if (copyTexts(jar, out.resolve(name))) {
                    origin = "from the jar";
                } else if (copyNotice(Path.of(args[1], name + "-sources.jar"), out.resolve(name))) {
                    origin = "from the head of its source files";
                }
                index.append(name).append(": ").append(origin).append('\n');
            }
        }
        Files.writeString(out.resolve("README.txt"), index);
    }

    private static boolean copyTexts(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<? extends ZipEntry> texts = zip.stream()
                    .filter(entry -> TEXT.matcher(entry.getName()).matches())
                    .toList();
            for (ZipEntry text : texts) {
                Files.write(
                        Files.createDirectories(folder).resolve(text.getName().replaceFirst(".*/", "")),
                        contentOf(text, zip));
            }
            return !texts.isEmpty();
        }
    }

    /** The notices differ in their years and their files' own words, so the most frequent one stands for them. */
    private static boolean copyNotice(Path sources, Path folder) throws IOException {
        if (!Files.exists(sources)) {
            return false;
        }
        Map<String, Integer> counts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(sources.toFile())) {
            for (ZipEntry file : zip.stream()
                    .filter(entry -> entry.getName().endsWith(".java"))
                    .toList()) {
                Matcher head = HEAD.matcher(new String(contentOf(file, zip), StandardCharsets.UTF_8));
                if (head.lookingAt() && head.group().contains("Copyright")) {
                    counts.merge(head.group().strip(), 1, Integer::sum);
                }
            }
        }
        if (!counts.isEmpty()) {
            String notice = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Files.writeString(Files.createDirectories(folder).resolve("NOTICE.txt"), notice + "\n");
        }
        return !counts.isEmpty();
    }

    private static byte[] contentOf(ZipEntry entry, ZipFile zip) throws IOException {
        try (InputStream bytes = zip.getInputStream(entry)) {
            return bytes.readAllBytes();
        }
    }
}
