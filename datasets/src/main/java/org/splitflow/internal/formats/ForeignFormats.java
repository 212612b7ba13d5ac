package org.splitflow.internal.formats;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.Lines;

/** Text formats that we do not read. Each is refused by its name, before a table can be guessed from it. */
final class ForeignFormats {
    private static final String CONVERT = "convert it to GraphML or GML, as networkx, igraph and Gephi can";
    private static final String EXPORT = "save its links as CSV, with the columns from, to and capacity";

    /**
     * How to recognise one format.
     *
     * @param word lower-case text that the start of the file must contain; a cheap test before the pattern
     * @param pattern what the file begins with, in lower case and after any comments
     */
    private record Foreign(String word, String pattern, String name, String wayForward) {
        boolean begins(Source source) {
            String content = source.lowerCaseContent();
            return content.contains(word)
                    && Pattern.compile(pattern).matcher(content).lookingAt();
        }
    }

    private static final List<Foreign> KNOWN = List.of(
            new Foreign(
                    "graph",
                    "(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|[^\\s{]+))?\\s*\\{",
                    "a Graphviz DOT file",
                    "convert it with gv2gml, which comes with Graphviz"),
            new Foreign("*", "\\*(vertices\\s+\\d|network\\b)", "a Pajek file", CONVERT),
            new Foreign("sndlib", "\\?sndlib", "an SNDlib file", EXPORT),
            new Foreign("leda.graph", "leda\\.graph", "a LEDA file", CONVERT),
            new Foreign("@nodes", "@nodes\\s", "a LEMON graph file", EXPORT),
            new Foreign("nodedef>", "nodedef>", "a GDF file", CONVERT),
            new Foreign("dl", "dl\\s+n[rcm]?\\s*=", "a UCINET DL file", CONVERT),
            new Foreign("(tlp", "\\(tlp\\s", "a Tulip file", CONVERT),
            new Foreign("33d32945", "33d32945", "a SteinLib file", EXPORT),
            new Foreign("dimension", "(?=[\\s\\S]*dimension\\h*:)(name|type|comment)\\h*:", "a TSPLIB file", EXPORT),
            new Foreign("[junctions]", "\\[(title|junctions)]", "an EPANET or SWMM file", EXPORT),
            new Foreign("mpc", "function\\s+mpc\\s*=", "a MATPOWER case", EXPORT),
            new Foreign("@type", "@type:", "a Storm DRN file", "export the chain as .tra"),
            new Foreign(
                    "git-lfs",
                    "version\\s+\\S+git-lfs",
                    "a Git LFS pointer",
                    "fetch the file itself with git lfs pull"),
            new Foreign(
                    "",
                    ".*\\R(\\h*\\d+){4,5}\\h*\\R[rcpiq][suhzr][ae](\\h+\\d+){3}",
                    "a Harwell-Boeing or Rutherford-Boeing file",
                    "take the matrix in Matrix Market format"));

    /** Formats whose content looks just like a table, so that only the file extension identifies them. */
    private static final Map<String, String> BY_ENDING = Map.of(
            ".tgf",
            "a Trivial Graph Format file",
            ".adjlist",
            "an adjacency list",
            ".lgl",
            "an LGL file",
            ".g6",
            "a graph6 file");

    static final List<Format> FORMATS = Stream.of(
                    KNOWN.stream()
                            .map(known -> Format.refused(
                                    known.name(), Format.Clue.SIGNATURE, known::begins, known.wayForward())),
                    BY_ENDING.entrySet().stream()
                            .map(ending -> Format.refused(
                                    ending.getValue(),
                                    Format.Clue.ENDING,
                                    source -> source.endsWith(ending.getKey()),
                                    CONVERT)),
                    Stream.of(Format.refused(
                            "a METIS graph",
                            Format.Clue.NUMBERS,
                            source -> Metis.holds(source.text()),
                            "convert it to Matrix Market, or to a table with the columns from and to")))
            .flatMap(Function.identity())
            .toList();

    private ForeignFormats() {}

    static BadInputException otherXml(String root, String start) {
        if (root.equals("gexf")) {
            return refusal("GEXF, a kind of XML", CONVERT);
        }
        if (start.contains("sndlib")) {
            return refusal("an SNDlib file in XML", EXPORT);
        }
        return root.equalsIgnoreCase("html")
                ? refusal("an HTML page", "download the raw file")
                : refusal("XML with the root " + Lines.quote(root) + ", not GraphML", EXPORT);
    }

    private static BadInputException refusal(String name, String wayForward) {
        return new BadInputException("this is " + name + ", which is not read; " + wayForward);
    }
}
