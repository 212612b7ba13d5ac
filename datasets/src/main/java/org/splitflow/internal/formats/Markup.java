package org.splitflow.internal.formats;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.graphs.Gml;
import org.splitflow.internal.graphs.GraphMl;
import org.splitflow.internal.graphs.NodeLinkJson;

/** Recognises the graph formats that need not have lines: GraphML, node-link JSON and GML. */
final class Markup {
    private static final Pattern XML_PROLOGUE = Pattern.compile("(?s)<\\?.*?\\?>|<!--.*?-->");
    private static final Pattern XML_ELEMENT =
            Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)(?:\\s*/?>|\\s+[\\w:.-]+\\s*=)");
    private static final Pattern GML =
            Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[^\\s\\[\"]++)\\s++){0,9}?graph\\s*+\\[\\s*+\\w");

    static final List<Format> FORMATS = List.of(
            new Format("XML", Format.Clue.SIGNATURE, source -> isXml(source.start()), Markup::readXml),
            new Format(
                    "JSON",
                    Format.Clue.SIGNATURE,
                    source -> isJson(source.start()),
                    (source, receiver) -> GraphFormat.read(source.markup(null), NodeLinkJson::parse, receiver)),
            new Format(
                    "GML",
                    Format.Clue.SIGNATURE,
                    source -> isGml(source.start()),
                    (source, receiver) -> GraphFormat.read(source.markup(null), Gml::parse, receiver)));

    private Markup() {}

    private static boolean isGml(String start) {
        return GML.matcher(
                        start.startsWith("#") ? start.replaceAll("(?m)^#.*", "").strip() : start)
                .lookingAt();
    }

    /** Whether the text is XML. A leading tag is not enough: a table may begin with a name such as {@code <s>}. */
    private static boolean isXml(String start) {
        if (!start.startsWith("<")
                || TntpFormat.opensWith(start.lines().findFirst().orElse(""))) {
            return false;
        }
        return start.startsWith("<?")
                || start.startsWith("<!")
                || (XML_ELEMENT.matcher(start).lookingAt()
                        && (start.contains("</") || start.contains("/>") || start.startsWith("<graphml")));
    }

    private static boolean isJson(String start) {
        return (start.startsWith("{") || start.startsWith("["))
                && start.matches("(?s)(\\{\\s*+(\"|}$|$)|\\[\\s*+[\\[{\"\\]]).*");
    }

    private static void readXml(Source source, Receiver receiver) throws IOException {
        String start = source.start();
        String body = XML_PROLOGUE.matcher(start).replaceAll("").strip();
        if (body.matches("(?s)<!DOCTYPE[^>]*\\[.*")) {
            throw new BadInputException(
                    "this XML declares entities in its DOCTYPE, which are never followed; take the DOCTYPE out");
        }
        Matcher root = XML_ELEMENT.matcher(body);
        String name = root.find() ? root.group(1) : "";
        if (!name.equals("graphml")) {
            throw ForeignFormats.otherXml(name, body);
        }
        GraphFormat.read(source.markup(declaredEncoding(start)), GraphMl::parse, receiver);
    }

    /**
     * The encoding that the XML declaration names, or null. A declared UTF encoding is ignored: the bytes show which
     * one it is, and an editor may have re-encoded the file without updating the declaration.
     */
    private static @Nullable Charset declaredEncoding(String start) {
        Matcher declared = Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!utf)[a-z][\\w.-]*)")
                .matcher(start);
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : null;
    }
}
