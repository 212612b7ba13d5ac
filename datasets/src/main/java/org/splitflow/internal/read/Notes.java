package org.splitflow.internal.read;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** What to tell the user of a file. It is held back until the file is known to be read right. */
final class Notes {
    private static final int MOST_WARNINGS = 10;

    private final Set<String> notes = new LinkedHashSet<>();
    private int warnings;

    /** Of the file as a whole. */
    void tell(String note) {
        notes.add(note);
    }

    /** Of one line or name, which a file may have many of. The first few are kept. */
    void warn(String warning) {
        if (warnings <= MOST_WARNINGS
                && notes.add(warnings < MOST_WARNINGS ? warning : "further warnings are left out")) {
            warnings++;
        }
    }

    void sendTo(Consumer<String> listener) {
        notes.forEach(listener);
        notes.clear();
    }
}
