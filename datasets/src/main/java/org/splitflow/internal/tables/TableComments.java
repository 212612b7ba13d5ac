package org.splitflow.internal.tables;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.splitflow.Network;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.NumberReader;

/** What the comments of a table declare, and the comments that may be rows. */
public final class TableComments {
    private static final String TERMINALS = "# splitflow";
    private static final Pattern KONECT = Pattern.compile(
            "% *(sym|bip) +(unweighted|positive|posweighted|signed|multisigned|weighted|multiweighted|multiposweighted|dynamic)\\W*");
    private static final int MOST_DOUBTFUL = 1000;

    private final TableLayout layout;
    private final Receiver receiver;
    private final Notes notes;
    /** The column of the amount, or -1. */
    private final int amount;
    /** Comment lines that could also be rows, such as {@code #1,t,4}: the line number for each first field. */
    private final Map<String, Integer> doubtful = new LinkedHashMap<>();

    TableComments(TableLayout layout, int amount, Receiver receiver) {
        this.layout = layout;
        this.amount = amount;
        this.receiver = receiver;
        notes = receiver.pass().notes();
    }

    /**
     * The comment line that names a table's terminals. The names are percent-encoded, so that a spreadsheet keeps the
     * line in one cell and runs nothing in it.
     */
    public static String ofTerminals(Network network) {
        return TERMINALS + words("source", network.sources(), network) + words("sink", network.sinks(), network);
    }

    private static String words(String role, List<Integer> vertices, Network network) {
        return vertices.stream()
                .map(vertex -> " " + role + "=" + URLEncoder.encode(network.vertexName(vertex), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }

    void read(String comment, int line) {
        if (readTerminals(comment, line)) {
            return;
        }
        if (line < layout.line()) {
            readDirection(comment, line);
        }
        if (line >= layout.firstLine() - 1
                && doubtful.size() < MOST_DOUBTFUL
                && !comment.matches("\\h*(#+|%+|//)(\\h.*)?")) {
            List<String> cells = layout.separator().cells(comment);
            if (amount < 0
                    ? cells.size() == layout.headers().size()
                    : cells.size() > Math.max(2, amount) && NumberReader.looksNumeric(cells.get(amount))) {
                doubtful.putIfAbsent(cells.get(0), line);
            }
        }
    }

    /** Takes the terminals from a line of {@link #ofTerminals}, and says whether this was one. */
    private boolean readTerminals(String comment, int line) {
        if (!comment.startsWith(TERMINALS + " source=") || !comment.contains(" sink=")) {
            return false;
        }
        // A spreadsheet pads the line with separators.
        List<String> words = Lines.words(comment.substring(TERMINALS.length()).replaceAll("[,;]", " "));
        if (!words.stream().allMatch(word -> word.matches("(source|sink)=.+"))) {
            return false;
        }
        try {
            receiver.declareTerminals(decoded("source=", words), decoded("sink=", words));
        } catch (IllegalArgumentException badEscape) {
            throw Lines.error(line, "a % in the names of " + Lines.quote(comment) + " must be written %25");
        }
        return true;
    }

    private static List<String> decoded(String key, List<String> words) {
        return words.stream()
                .filter(word -> word.startsWith(key))
                .map(word -> URLDecoder.decode(word.substring(key.length()), StandardCharsets.UTF_8))
                .toList();
    }

    /** KONECT lists each undirected edge once. SNAP's files say "undirected" whether they list one direction or both. */
    private void readDirection(String comment, int line) {
        Matcher konect = KONECT.matcher(comment);
        if (konect.matches() && konect.group(1).equals("bip")) {
            throw Lines.error(
                    line,
                    "this KONECT graph is bipartite, and numbers each side from 1; give the two sides different"
                            + " names, and take this line out");
        }
        if (konect.matches() || comment.matches("% *sym\\W*")) {
            receiver.declareUndirected();
        } else if (comment.matches("(?i)\\W*(sym|undirected)\\b.*")) {
            receiver.mayBeUndirected("line " + line
                    + " says that the graph is undirected; unless it lists both directions, give --undirected");
        }
    }

    /** Call it after the last row, when all names are known. */
    void judgeDoubtful() {
        doubtful.forEach((name, line) -> {
            if (receiver.pass().names().find(name) >= 0) {
                throw Lines.error(
                        line, "this may be a comment or an arc from " + Lines.quote(name) + "; put the name in quotes");
            }
            notes.warn("line " + line + " is taken for a comment; if " + Lines.quote(name)
                    + " is a name, put it in quotes");
        });
    }
}
