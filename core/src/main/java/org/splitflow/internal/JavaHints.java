package org.splitflow.internal;

/**
 * Advice in a message names a flag, and then what a Java caller uses in its place. The command line takes that part
 * off again.
 */
public final class JavaHints {
    public static final String BACKEND = of("Backends.named");

    private JavaHints() {}

    public static String of(String methods) {
        return " [in Java: " + methods + "]";
    }

    public static String without(String message) {
        return message.replaceAll(" \\[in Java: [\\w., ]+]", "");
    }
}
