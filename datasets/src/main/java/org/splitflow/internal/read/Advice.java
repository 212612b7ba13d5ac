package org.splitflow.internal.read;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splitflow.internal.JavaHints;

/** The readers' messages advise flags. This adds the methods that a Java caller uses in their place. */
final class Advice {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w'-])--([a-z]+(?:-[a-z]+)?)");
    private static final Map<String, String> METHODS = Map.ofEntries(
            Map.entry("source", "source"),
            Map.entry("sink", "sink"),
            Map.entry("terminals", "farTerminals"),
            Map.entry("capacity", "capacity"),
            Map.entry("shares", "shares"),
            Map.entry("prune", "prune"),
            Map.entry("undirected", "undirected"),
            Map.entry("column", "column"),
            Map.entry("demand-column", "demandColumn"),
            Map.entry("encoding", "encoding"),
            Map.entry("decimal", "decimalMark"),
            Map.entry("sheet", "sheet"),
            Map.entry("demand-sheet", "demandSheet"),
            Map.entry("zones", "zones"));

    private Advice() {}

    static String forJava(String message) {
        String methods = FLAG.matcher(message)
                .results()
                .map(flag -> METHODS.get(flag.group(1)))
                .filter(Objects::nonNull)
                .distinct()
                .map(method -> "NetworkReader." + method)
                .collect(Collectors.joining(", "));
        return methods.isEmpty() ? message : message + JavaHints.of(methods);
    }
}
