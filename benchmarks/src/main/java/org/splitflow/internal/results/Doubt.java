package org.splitflow.internal.results;

import java.util.Collection;
import java.util.stream.Collectors;

/** A reason not to trust a fork's time. */
public enum Doubt {
    LOAD("other load on the machine"),
    STOLEN("stolen CPU time"),
    COMPILER("the compiler never went quiet"),
    TREND("the samples trend");

    private final String words;

    Doubt(String words) {
        this.words = words;
    }

    /** What a {@code warning} column says of these. */
    public static String text(Collection<Doubt> doubts) {
        return doubts.stream().sorted().map(Doubt::words).collect(Collectors.joining("; "));
    }

    public String words() {
        return words;
    }

    public boolean isNamedIn(String warning) {
        return warning.contains(words);
    }
}
