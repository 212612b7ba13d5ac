package org.splitflow.internal.text;

import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The JDK's streaming XML parser under our own {@link Limits}. It reads no DTD and follows no entity. */
public final class Xml {
    /** From Java 24 these stop at 100,000 escaped characters. With no DTD, no entity can grow. */
    private static final List<String> ENTITY_LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private Xml() {}

    /** Handles a child element, and must read through its end tag. */
    @FunctionalInterface
    public interface Child {
        void read(String name) throws XMLStreamException;
    }

    public static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
        ENTITY_LIMITS.forEach(limit -> factory.setProperty(limit, 0));
        return factory;
    }

    /** Reads through the end tag of the element that has just begun. */
    public static void children(XMLStreamReader xml, Child child) throws XMLStreamException {
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                child.read(xml.getLocalName());
            }
        }
    }

    /**
     * Reads through the element's end tag, and returns the text inside. Collecting stops just beyond the length limit
     * of a value, since an element that is only being skipped may hold a whole image.
     */
    public static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth++;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    text.append(text.length() <= Limits.LINE_LENGTH ? xml.getText() : "");
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw Lines.error(
                            xml.getLocation().getLineNumber(),
                            "the entity " + Lines.quote(xml.getLocalName()) + " is not followed");
                default -> {
                    // Comments and processing instructions are ignored.
                }
            }
        }
        return text.toString();
    }

    /** The attribute of this name in any namespace. */
    public static String attribute(XMLStreamReader xml, String name, String otherwise) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
    }

    public static boolean isTooDeep(XMLStreamException failure) {
        return String.valueOf(failure.getMessage()).contains("maxElementDepth");
    }

    /** The parser's reason, without its position. */
    public static String cause(XMLStreamException failure) {
        return Lines.printable(String.valueOf(failure.getMessage()).replaceFirst("(?s).*?Message: ", ""));
    }
}
