package org.splitflow.internal.text;

import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** The JDK's streaming XML parser under our own {@link Limits}. It reads no DTD and follows no entity. */
public final class Xml {
    /** From Java 24 these stop at 100,000 escaped characters. With no DTD, no entity can grow. */
    private static final List<String> ENTITY_LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private static final int LONGEST_NAME = 1000;
    /** The code with which the parser begins its message, in any language, for a name that is too long. */
    private static final String LONG_NAME = "JAXP00010005";

    private Xml() {}

    /** Handles a child element, and must read through its end tag. */
    @FunctionalInterface
    public interface Child {
        void read(String name) throws XMLStreamException;
    }

    /** A parser that reads at most {@link Limits#PIECE} characters from one tag to the next. */
    public static XMLStreamReader parser(Reader text) throws XMLStreamException {
        MeteredReader metered = new MeteredReader(text);
        return new StreamReaderDelegate(factory().createXMLStreamReader(metered)) {
            @Override
            public int next() throws XMLStreamException {
                int event = super.next();
                if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                    metered.tokenFound();
                }
                return event;
            }
        };
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
        factory.setProperty("jdk.xml.maxXMLNameLimit", LONGEST_NAME);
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

    /** Reads through the end tag of an element that is not needed. */
    public static void skip(XMLStreamReader xml) throws XMLStreamException {
        children(xml, name -> skip(xml));
    }

    /**
     * Reads through the element's end tag, and returns the text inside. It is refused as soon as its characters or its
     * children pass the limit of a value. Space between children, of which a drawing has much, is never the cause.
     */
    public static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int children = 0;
        for (int depth = 1; depth > 0; ) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    requireShort(++children, xml);
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                    if (children == 0 || !xml.isWhiteSpace()) {
                        requireShort(text.length() + xml.getTextLength(), xml);
                        text.append(xml.getText());
                    } else if (!text.isEmpty() && text.length() < Limits.LINE_LENGTH) {
                        text.append(xml.getText());
                    }
                }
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

    /** Refuses a value of this length, if it passes the limit. */
    public static void requireShort(int length, XMLStreamReader xml) throws XMLStreamException {
        if (length > Limits.LINE_LENGTH) {
            throw new XMLStreamException(Limits.TOO_LONG, xml.getLocation(), new Limits.Passed(Limits.TOO_LONG));
        }
    }

    /** The attribute of this name in any namespace. */
    public static String attribute(XMLStreamReader xml, String name, String otherwise) throws XMLStreamException {
        String value = Objects.requireNonNullElse(xml.getAttributeValue(null, name), otherwise);
        requireShort(value.length(), xml);
        return value;
    }

    /** Which of our limits stopped the parser, if one did. */
    public static Optional<String> limitPassed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof Limits.Passed limit) {
            return Optional.ofNullable(limit.getMessage());
        }
        if (cause(failure).startsWith(LONG_NAME)) {
            return Optional.of("an XML name is longer than the limit of " + LONGEST_NAME + " characters");
        }
        return Optional.of(Limits.TOO_DEEP).filter(words -> cause(failure).contains("maxElementDepth"));
    }

    /** The parser's reason, without its position. */
    public static String cause(XMLStreamException failure) {
        return Lines.printable(String.valueOf(failure.getMessage()).replaceFirst("(?s).*?Message: ", ""));
    }
}
