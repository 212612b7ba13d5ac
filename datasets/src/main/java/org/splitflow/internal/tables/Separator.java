package org.splitflow.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.splitflow.internal.text.Lines;

/** The field separators of a table, in order of preference. The comma comes late, since it may be a decimal mark. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"[^\"]*+(?:\"\"[^\"]*+)*+\"?\\H*+|\\H++");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    char symbol() {
        return symbol;
    }

    CSVFormat format() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(this == SPACES ? '\t' : symbol)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    /** The line as {@link #format()} expects it: aligned spaces become single tabs. */
    String prepare(String line) {
        if (this != SPACES) {
            return line;
        }
        // Most lines have single spaces and no quotes, and a series has millions of cells.
        return line.contains("  ")
                        || line.startsWith(" ")
                        || line.endsWith(" ")
                        || line.chars().anyMatch(c -> c == '"' || c < ' ' || c > '~')
                ? QUOTED_OR_WORD.matcher(line).results().map(MatchResult::group).collect(Collectors.joining("\t"))
                : line.replace(' ', '\t');
    }

    /** The cells of one line up to the last that is not empty; none if its quotes do not fit this separator. */
    List<String> cells(String line) {
        try (CSVParser parser = CSVParser.parse(prepare(line), format())) {
            List<String> cells =
                    parser.stream().flatMap(CSVRecord::stream).map(Lines::strip).toList();
            int count = cells.size();
            while (count > 0 && cells.get(count - 1).isEmpty()) {
                count--;
            }
            return cells.subList(0, count);
        } catch (IOException | UncheckedIOException misfit) {
            return List.of();
        }
    }

    /** Whether a quoted field is open at the end of the line, given whether one was at its start. */
    boolean endsInQuotes(String line, boolean startsInQuotes) {
        boolean quoted = startsInQuotes;
        boolean mayOpen = !quoted;
        for (int i = line.indexOf('"') < 0 ? line.length() : 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (quoted || mayOpen)) {
                // A doubled quote closes the field and opens it again.
                quoted = !quoted;
                mayOpen = true;
            } else {
                mayOpen = c == symbol || (mayOpen && Character.isWhitespace(c));
            }
        }
        return quoted;
    }
}
