package org.splitflow.internal.formats;

import java.io.IOException;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Receiver;

/**
 * A file format: how it is recognised, and how it is read.
 *
 * @param name as in "this is ..."
 */
public record Format(String name, Clue clue, Test test, Reader reader) {
    /** What a format is recognised by, from the strongest to the weakest. */
    enum Clue {
        /** A mark or syntax in the opening bytes. A test for it does not need the file to have lines. */
        SIGNATURE,
        /** The keywords of the first line that is no comment. */
        FIRST_LINE,
        /** The ending of the file's name. */
        ENDING,
        /** Numbers that fit the format, though they could be a table's. */
        NUMBERS,
        /** Any text may be a table. */
        NONE
    }

    @FunctionalInterface
    interface Test {
        boolean holds(Source source) throws IOException;
    }

    /** Reads the file. It may be called again, with a new receiver. */
    @FunctionalInterface
    public interface Reader {
        void read(Source source, Receiver receiver) throws IOException;
    }

    /** A format that is recognised only to be refused, with a way forward. */
    static Format refused(String name, Clue clue, Test test, String wayForward) {
        return new Format(name, clue, test, (source, receiver) -> {
            throw new BadInputException("this is " + name + ", which is not read; " + wayForward);
        });
    }
}
