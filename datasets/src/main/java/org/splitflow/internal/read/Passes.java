package org.splitflow.internal.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.splitflow.BadInputException;
import org.splitflow.internal.graphs.Workbook;
import org.splitflow.internal.text.Opening;
import org.splitflow.internal.text.TemporaryFile;
import org.splitflow.internal.text.TextFile;

/**
 * Reads a file until no guess about it has to be taken back. That is once, unless a number such as 1,234 turns out to
 * be a thousand and more, or a column is a {@link Misfit}.
 */
final class Passes {
    private Passes() {}

    /** {@code finish} makes the result of the arcs, and may still find a misfit. */
    static <T> T read(Input input, ReadSettings settings, Function<FileArcs, T> finish) throws IOException {
        Opening opening = Opening.of(input.file());
        if (!opening.isZip()) {
            return read(Formats.of(input.file(), input.name(), opening, settings), settings, finish);
        }
        try (TemporaryFile sheet = TemporaryFile.empty()) {
            Workbook.writeFirstSheet(input.file(), sheet.path(), settings.warnings);
            TextFile text = TextFile.open(sheet.path(), StandardCharsets.UTF_8, settings.warnings);
            return read(arcs -> TableFormat.read(text, List.of(Separator.TAB), arcs), settings, finish);
        }
    }

    private static <T> T read(Format format, ReadSettings settings, Function<FileArcs, T> finish) throws IOException {
        Map<Integer, String> misfits = new TreeMap<>();
        while (true) {
            try {
                FileArcs arcs = withDecimalMark(format, settings, misfits.keySet());
                misfits.values().forEach(arcs.notes()::tell);
                return finished(arcs, finish);
            } catch (Misfit misfit) {
                misfits.put(misfit.column(), String.valueOf(misfit.getMessage()));
            }
        }
    }

    private static FileArcs withDecimalMark(Format format, ReadSettings settings, Set<Integer> misfits)
            throws IOException {
        FileArcs arcs = new FileArcs(settings, settings.decimalMark, misfits);
        format.read(arcs);
        Optional<Character> mark = arcs.numbers().markForSecondPass();
        if (mark.isPresent()) {
            arcs = new FileArcs(settings, mark.get(), misfits);
            format.read(arcs);
            arcs.notes()
                    .tell("the decimal mark is '" + mark.get()
                            + "', so the other mark groups thousands; --decimal overrides this");
        }
        return arcs;
    }

    /** The notes go out before a refusal too, since they often explain it. */
    private static <T> T finished(FileArcs arcs, Function<FileArcs, T> finish) {
        try {
            T result = finish.apply(arcs);
            arcs.notes().sendTo(arcs.settings().warnings);
            return result;
        } catch (BadInputException refusal) {
            arcs.notes().sendTo(arcs.settings().warnings);
            throw refusal;
        }
    }
}
