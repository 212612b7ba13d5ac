package org.splitflow.internal.read;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Misfit;
import org.splitflow.internal.columns.Schema;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.Pass;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.VertexNames;
import org.splitflow.internal.formats.Format;
import org.splitflow.internal.formats.Source;
import org.splitflow.internal.network.NameTable;
import org.splitflow.internal.text.NumberReader;

/**
 * Reads a file, and reads it again whenever a guess about it proves wrong. Each reading is a {@link Pass}. One is enough
 * unless the mark in a number such as 1,234 turns out to group thousands, or a column is a {@link Misfit}.
 *
 * @param keepsExact whether numbers keep all their digits
 */
record Passes(
        Source source, Format format, Schema schema, char decimalMark, boolean keepsExact, Consumer<String> warnings) {
    /** Makes the receiver of a pass, given a way to make the pass for its table of names. */
    @FunctionalInterface
    interface Start<R extends Receiver> {
        R receiver(Function<NameTable, Pass> pass);
    }

    /** {@code finish} turns what was received into the result, and may itself throw a {@link Misfit}. */
    <R extends Receiver, T> T read(Start<R> start, Function<R, T> finish) throws IOException {
        Map<Integer, String> misfits = new TreeMap<>();
        while (true) {
            try {
                R receiver = withDecimalMark(start, misfits.keySet());
                misfits.values().forEach(receiver.pass().notes()::tell);
                return finished(receiver, finish);
            } catch (Misfit misfit) {
                misfits.put(misfit.column(), String.valueOf(misfit.getMessage()));
            }
        }
    }

    private <R extends Receiver> R withDecimalMark(Start<R> start, Set<Integer> misfits) throws IOException {
        R receiver = once(start, decimalMark, misfits);
        Optional<Character> mark = receiver.pass().numbers().markForSecondPass();
        if (mark.isPresent()) {
            receiver = once(start, mark.get(), misfits);
            receiver.pass()
                    .notes()
                    .tell("the decimal mark is '" + mark.get()
                            + "', so the other mark groups thousands; --decimal overrides this");
        }
        return receiver;
    }

    private <R extends Receiver> R once(Start<R> start, char mark, Set<Integer> misfits) throws IOException {
        Notes notes = new Notes();
        R receiver = start.receiver(names ->
                new Pass(schema, misfits, new NumberReader(mark, keepsExact), new VertexNames(names, notes), notes));
        format.reader().read(source, receiver);
        return receiver;
    }

    /** Applies {@code finish} and sends the notes, even if it refuses the file: they often explain the refusal. */
    private <R extends Receiver, T> T finished(R receiver, Function<R, T> finish) {
        try {
            T result = finish.apply(receiver);
            receiver.pass().notes().sendTo(warnings);
            return result;
        } catch (BadInputException refusal) {
            receiver.pass().notes().sendTo(warnings);
            throw refusal;
        }
    }
}
