package org.splitflow.internal.graphs;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.TextFile;
import org.splitflow.internal.text.Xml;

/** GraphML. Nested graphs are flattened. */
public final class GraphMl {
    private final XMLStreamReader xml;
    private final GraphEvents events;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    /** The {@code edgedefault} of each open graph, the innermost first. */
    private final Deque<String> edgeDefaults = new ArrayDeque<>();

    private int graphs;

    private record Key(String name, String domain, String fallback) {}

    private GraphMl(XMLStreamReader xml, GraphEvents events) {
        this.xml = xml;
        this.events = events;
    }

    public static void parse(TextFile text, GraphEvents events) throws IOException {
        try (Reader reader = text.characters()) {
            new GraphMl(Xml.parser(reader), events).readDocument();
        } catch (XMLStreamException failure) {
            throw Lines.error(
                    failure.getLocation() == null
                            ? 1
                            : Math.max(1, failure.getLocation().getLineNumber()),
                    Xml.limitPassed(failure).orElse("the GraphML is damaged or cut off: " + Xml.cause(failure)));
        }
    }

    private void readDocument() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                Xml.children(xml, name -> {
                    switch (name) {
                        case "key" -> readKey();
                        case "graph" -> readTopGraph();
                        default -> Xml.skip(xml);
                    }
                });
            }
        }
    }

    private void readKey() throws XMLStreamException {
        String id = attribute("id", "");
        String name = attribute("attr.name", attribute("yfiles.type", "").equals("nodegraphics") ? "label" : id);
        String domain = attribute("for", "all");
        keys.put(id, new Key(name, domain, ""));
        Xml.children(xml, child -> {
            if (child.equals("default")) {
                keys.put(id, new Key(name, domain, text()));
            } else {
                Xml.skip(xml);
            }
        });
    }

    private void readTopGraph() throws XMLStreamException {
        if (++graphs > 1) {
            throw Lines.error(line(), "the GraphML file holds a second graph; keep one to a file");
        }
        readGraph();
    }

    private void readGraph() throws XMLStreamException {
        String edgeDefault = attribute("edgedefault", edgeDefaults.isEmpty() ? "" : edgeDefaults.element());
        if (!List.of("directed", "undirected", "").contains(edgeDefault)) {
            throw Lines.error(
                    line(), "the edgedefault " + Lines.quote(edgeDefault) + " is neither directed nor undirected");
        }
        edgeDefaults.push(edgeDefault);
        Xml.children(xml, name -> {
            switch (name) {
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "hyperedge", "locator" ->
                    throw Lines.error(line(), "a GraphML " + name + " is not read; give plain edges in its place");
                default -> Xml.skip(xml);
            }
        });
        edgeDefaults.pop();
    }

    private void readNode() throws XMLStreamException {
        Attributes node = new Attributes(line());
        node.put("id", attribute("id", ""));
        readData("node", node, Set.of("id"));
        node.sendAsNode(events);
    }

    private void readEdge() throws XMLStreamException {
        Attributes edge = new Attributes(line());
        edge.put(GraphEvents.SOURCE, attribute("source", ""));
        edge.put(GraphEvents.TARGET, attribute("target", ""));
        String direction = attribute("directed", edgeDefaults.element());
        if (!direction.isEmpty()) {
            edge.put(GraphEvents.DIRECTED, direction);
        }
        String id = attribute("id", "");
        if (!id.isEmpty()) {
            edge.put("id", id);
        }
        readData("edge", edge, Set.of(GraphEvents.SOURCE, GraphEvents.TARGET, GraphEvents.DIRECTED, "id"));
        edge.sendAsEdge(events);
    }

    /**
     * Adds the element's data children, and then the keys' defaults, to its attributes. Data under one of the
     * {@code own} names is ignored if the element already has that attribute, as from its start tag.
     */
    private void readData(String domain, Attributes element, Set<String> own) throws XMLStreamException {
        Xml.children(xml, child -> {
            if (child.equals("graph")) {
                readGraph();
                return;
            }
            String id = attribute("key", "");
            String name = keys.getOrDefault(id, new Key(id, domain, "")).name();
            if (child.equals("data") && !(own.contains(name) && element.has(name))) {
                element.put(name, text());
            } else {
                Xml.skip(xml);
            }
        });
        for (Key key : keys.values()) {
            if (!key.fallback().isEmpty()
                    && !element.has(key.name())
                    && List.of(domain, "all").contains(key.domain())) {
                element.put(key.name(), key.fallback());
            }
        }
    }

    private String text() throws XMLStreamException {
        return Lines.strip(Xml.text(xml));
    }

    private String attribute(String name, String otherwise) throws XMLStreamException {
        return Xml.attribute(xml, name, otherwise);
    }

    private int line() {
        return xml.getLocation().getLineNumber();
    }
}
