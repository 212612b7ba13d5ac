package org.splitflow.internal.content;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Notes and warnings about a file. They are held back, so that a discarded {@link Pass} prints none. */
public final class Notes {
    private static final int MOST_WARNINGS = 10;

    private final Set<String> notes = new LinkedHashSet<>();
    private int warnings;

    /** Adds a note about the file as a whole. */
    public void tell(String note) {
        notes.add(note);
    }

    /** Adds a warning about one line or name. A file may cause many, so only the first few are kept. */
    public void warn(String warning) {
        if (warnings <= MOST_WARNINGS
                && notes.add(warnings < MOST_WARNINGS ? warning : "further warnings are left out")) {
            warnings++;
        }
    }

    public void sendTo(Consumer<String> listener) {
        notes.forEach(listener);
        notes.clear();
    }
}
