package org.splitflow.internal.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.datasets.NetworkReader;
import org.splitflow.datasets.ShareRule;
import org.splitflow.internal.NearMatches;
import picocli.CommandLine.Option;

/** How to read a network. Every command that reads one has these. */
final class InputOptions {
    static final String FILE_HELP =
            "CSV, xlsx, GraphML, GML, JSON, Matrix Market, DIMACS, TNTP, REPETITA or .tra, plain or gzipped; - is standard input.";

    /** What a file puts before its decimals. */
    enum DecimalMark {
        POINT,
        COMMA
    }

    @Option(names = "--capacity", paramLabel = "X", description = "The capacity of every arc that has none.")
    @Nullable
    String capacity;

    @Option(
            names = "--shares",
            paramLabel = "RULE",
            description = "given, equal, capacity or ecmp. Default: given, or else equal.")
    @Nullable
    ShareRule shares;

    @Option(names = "--prune", description = "Close the arcs into vertices that cannot reach the sink.")
    boolean prune;

    @Option(names = "--undirected", description = "Add the reverse of each arc.")
    boolean undirected;

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description =
                    "The header or position of from, to, capacity, share, ratio, cost, id, directed or lanes; empty for none.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "A workbook's sheet. Default: the first visible one.")
    @Nullable
    String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1251. Default: UTF-8, or a guess.")
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, for a file where 1,234 is ambiguous.")
    @Nullable
    DecimalMark decimal;

    /**
     * A reader with these options. It keeps all digits of the file's numbers only if {@code exact}, as they cost
     * memory.
     */
    NetworkReader reader(boolean exact, Console console) {
        NetworkReader reader = new NetworkReader()
                .prune(prune)
                .undirected(undirected)
                .exact(exact)
                .warnings(console::tell);
        columns.forEach(reader::column);
        Optional.ofNullable(capacity).ifPresent(reader::capacity);
        Optional.ofNullable(sheet).ifPresent(reader::sheet);
        Optional.ofNullable(shares).ifPresent(reader::shares);
        Optional.ofNullable(encoding).map(InputOptions::charset).ifPresent(reader::encoding);
        Optional.ofNullable(decimal)
                .map(mark -> mark == DecimalMark.POINT ? '.' : ',')
                .ifPresent(reader::decimalMark);
        return reader;
    }

    boolean areSet() {
        return prune
                || undirected
                || !columns.isEmpty()
                || Stream.of(capacity, shares, sheet, encoding, decimal).anyMatch(Objects::nonNull);
    }

    /**
     * Refuses an output that is the same file as the input, even under another name. Call it before any work is done.
     */
    static void protect(Path file, @Nullable Path output) throws IOException {
        Path input = isStandardInput(file) ? Path.of("/dev/stdin") : file;
        if (output != null && Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
            throw new BadInputException("the output " + output + " is the input; write to another file");
        }
    }

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(
                    name.equalsIgnoreCase("utf-8-sig") ? "UTF-8" : name.replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException unknown) {
            throw new BadInputException(
                    "there is no encoding '" + name + "'."
                            + NearMatches.hint(name, Charset.availableCharsets().keySet()),
                    unknown);
        }
    }
}
