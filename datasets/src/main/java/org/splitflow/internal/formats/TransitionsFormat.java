package org.splitflow.internal.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.columns.Role;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.content.Rows;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;

/**
 * The transitions of a Markov chain, as PRISM, Storm and MRMC write them: perhaps a header, and then
 * {@code from to probability} on each line. The rates of a continuous-time chain are ratios. There are no capacities.
 */
final class TransitionsFormat {
    static final List<Format> FORMATS = List.of(
            format(Format.Clue.FIRST_LINE, TransitionsFormat::saysSo),
            format(Format.Clue.ENDING, TransitionsFormat::isNamedSo),
            format(Format.Clue.NUMBERS, TransitionsFormat::hasProbabilities));

    /** What PRISM writes above the transitions, with the kind of model. */
    private static final Pattern COMMENT = Pattern.compile("# Transitions \\((\\w+)\\)");

    private static final List<String> HEADERS = List.of("from", "to", "probability");
    private static final int LINES_SEARCHED = 1000;

    private final Lines lines;
    private int states = Limits.VERTICES;
    private int declared = -1;
    private int firstState;
    private boolean rates;

    private TransitionsFormat(Lines lines) {
        this.lines = lines;
    }

    private static Format format(Format.Clue clue, Format.Test test) {
        return new Format("a .tra file", clue, test, TransitionsFormat::read);
    }

    private static boolean isComment(String line) {
        return line.startsWith("#");
    }

    private static boolean saysSo(Source source) throws IOException {
        String first = source.firstLine(TransitionsFormat::isComment);
        return first.matches("(?i)dtmc|ctmc|mdp|ma|STATES\\h+\\d+")
                || (source.start().startsWith("# Transitions") && first.matches("\\d+(\\h+\\d+){1,3}"));
    }

    private static boolean isNamedSo(Source source) throws IOException {
        return source.endsWith(".tra")
                && source.firstLine(TransitionsFormat::isComment).matches("\\d+\\h+\\d+(\\h.*)?");
    }

    /** A table may begin with two counts too, so the probabilities must add up. */
    private static boolean hasProbabilities(Source source) throws IOException {
        try (Lines lines = source.text().lines()) {
            return Objects.requireNonNullElse(next(lines), "").matches("\\d+\\h+\\d+") && addUpToOne(lines);
        }
    }

    /** Whether the third fields add up to 1 for each of the first states, with at least one field below 1. */
    private static boolean addUpToOne(Lines lines) throws IOException {
        Map<String, Double> sums = new HashMap<>();
        String state = "";
        boolean fractions = false;
        for (String line; (line = next(lines)) != null; ) {
            List<String> words = Lines.words(line);
            if (words.size() < 3 || !words.get(2).matches("\\d+(\\.\\d*)?([eE]-?\\d+)?|\\d{1,18}/[1-9]\\d{0,17}")) {
                return false;
            }
            if (lines.number() > LINES_SEARCHED && !words.get(0).equals(state)) {
                break;
            }
            state = words.get(0);
            double probability = Arrays.stream(words.get(2).split("/", -1))
                    .mapToDouble(Double::parseDouble)
                    .reduce((a, b) -> a / b)
                    .orElseThrow();
            fractions |= probability < 1;
            sums.merge(state, probability, Double::sum);
        }
        return fractions && sums.values().stream().allMatch(sum -> Math.abs(sum - 1) <= 0.01);
    }

    private static void read(Source source, Receiver receiver) throws IOException {
        try (Lines lines = source.text().lines()) {
            TransitionsFormat format = new TransitionsFormat(lines);
            format.readComment(source.start());
            if (hasHeader(source)) {
                format.readHeader();
            }
            format.readTransitions(receiver);
        }
    }

    private void readComment(String start) {
        Matcher comment = COMMENT.matcher(start);
        String kind = comment.find() ? comment.group(1) : "DTMC";
        rates = kind.equals("CTMC");
        if (!rates && !kind.equals("DTMC")) {
            throw hasChoices("a model of the kind " + kind);
        }
    }

    private static BadInputException hasChoices(String model) {
        return new BadInputException("this is the .tra file of " + model
                + ", whose states have choices; export the chain that one strategy leaves");
    }

    /** A first line of three counts is a transition, unless it counts the states, choices and lines of the rest. */
    private static boolean hasHeader(Source source) throws IOException {
        try (Lines lines = source.text().lines()) {
            List<String> first = Lines.words(Objects.requireNonNull(next(lines)));
            if (first.size() < 3 || !first.stream().allMatch(Counts::isCount)) {
                return first.size() < 3;
            }
            long rest = 0;
            boolean areStates = true;
            for (String line; areStates && (line = next(lines)) != null; rest++) {
                String from = Lines.words(line).get(0);
                areStates = Counts.isCount(from) && Long.parseLong(from) < Long.parseLong(first.get(0));
            }
            return first.size() > 3 || (areStates && rest > 1 && rest == Long.parseLong(first.get(2)));
        }
    }

    private void readHeader() throws IOException {
        List<String> words = Lines.words(Objects.requireNonNull(next(lines)).toLowerCase(Locale.ROOT));
        if (words.size() > 2 || words.get(0).startsWith("m")) {
            throw hasChoices("an MDP, an LTS or a Markov automaton");
        }
        if (words.size() == 1) {
            rates = words.get(0).equals("ctmc");
        } else if (words.get(0).equals("states")) {
            states = Counts.declared(words.get(1), "states", Limits.VERTICES, lines);
            String count = Objects.requireNonNullElse(next(lines), "").replaceFirst("(?i)^TRANSITIONS\\h+", "");
            declared = Counts.declared(count, "transitions", Limits.ARCS, lines);
            firstState = 1;
        } else {
            states = Counts.declared(words.get(0), "states", Limits.VERTICES, lines);
            declared = Counts.declared(words.get(1), "transitions", Limits.ARCS, lines);
        }
    }

    private void readTransitions(Receiver receiver) throws IOException {
        Rows rows = receiver.rows(receiver.pass()
                .finder(HEADERS, Math.max(1, lines.number()))
                .assume(Role.FROM, 0)
                .assume(Role.TO, 1)
                .assume(rates ? Role.RATIO : Role.SHARE, 2)
                .columns());
        int found = 0;
        for (String line; (line = next(lines)) != null; found++) {
            List<String> words = Lines.words(line);
            // A fourth field names the action.
            if (words.size() < 3
                    || words.size() > 4
                    || (words.size() == 4 && NumberReader.looksNumeric(words.get(3)))) {
                throw lines.error(
                        Lines.quote(line)
                                + " is not 'FROM TO PROBABILITY': the .tra file is damaged or cut off, or its states have choices");
            }
            List<String> cells = List.of(
                    Counts.vertex(words.get(0), firstState, states, lines),
                    Counts.vertex(words.get(1), firstState, states, lines),
                    words.get(2));
            rows.add(lines.number(), cells::get);
        }
        Counts.requireAll(found, declared < 0 ? found : declared, "transitions", lines);
    }

    private static @Nullable String next(Lines lines) throws IOException {
        return lines.nextContent(TransitionsFormat::isComment);
    }
}
