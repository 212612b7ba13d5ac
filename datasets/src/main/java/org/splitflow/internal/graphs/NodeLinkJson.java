package org.splitflow.internal.graphs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.MeteredReader;
import org.splitflow.internal.text.TextFile;

/** Node-link JSON, as networkx and D3 write it: an object with {@code nodes}, and {@code links} or {@code edges}. */
public final class NodeLinkJson {
    private final JsonParser json;
    private final MeteredReader reader;
    private final GraphEvents events;
    private boolean hasEdges;

    private NodeLinkJson(JsonParser json, MeteredReader reader, GraphEvents events) {
        this.reader = reader;
        this.json = json;
        this.events = events;
    }

    public static void parse(TextFile text, GraphEvents events) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                // Python writes an infinite capacity as Infinity.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Limits.NESTING)
                        .maxStringLength(Limits.LINE_LENGTH)
                        .maxNameLength(Limits.LINE_LENGTH)
                        .maxNumberLength(Limits.LINE_LENGTH)
                        .build())
                .build();
        try (MeteredReader reader = new MeteredReader(text.characters());
                JsonParser json = factory.createParser(reader)) {
            try {
                new NodeLinkJson(json, reader, events).readDocument();
            } catch (JsonProcessingException failure) {
                throw Lines.error(json.currentLocation().getLineNr(), explain(failure));
            } catch (Limits.Passed limit) {
                throw Lines.error(json.currentLocation().getLineNr(), String.valueOf(limit.getMessage()));
            }
        }
    }

    private static String explain(JsonProcessingException failure) {
        String cause = String.valueOf(failure.getOriginalMessage())
                .replaceFirst("(?s) \\((start marker|for \\w+ starting).*", "");
        if (failure instanceof StreamConstraintsException) {
            return cause.contains("nesting depth") ? Limits.TOO_DEEP : Limits.TOO_LONG;
        }
        return "the JSON is damaged or cut off: " + Lines.printable(cause);
    }

    private void readDocument() throws IOException {
        if (next() != JsonToken.START_OBJECT) {
            throw otherJson();
        }
        for (String name = nextName(); name != null; name = nextName()) {
            JsonToken value = next();
            if (name.equals("directed")) {
                if (value == null || !value.isBoolean()) {
                    throw Lines.error(line(), "'directed' is true or false, not " + Lines.quote(json.getText()));
                }
                events.directed(json.getBooleanValue());
            } else if (name.equals("nodes") && value == JsonToken.START_ARRAY) {
                readNodes();
            } else if ((name.equals("links") || name.equals("edges")) && value == JsonToken.START_ARRAY) {
                readEdges();
            } else {
                skipChildren();
            }
        }
        if (!hasEdges || next() != null) {
            throw otherJson();
        }
    }

    private void readNodes() throws IOException {
        while (next() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                attributes().sendAsNode(events);
            } else {
                events.node(line(), valueText(), "");
            }
        }
    }

    private void readEdges() throws IOException {
        if (hasEdges) {
            throw Lines.error(line(), "the JSON has a second list of 'links' or 'edges'; keep one");
        }
        hasEdges = true;
        while (next() != JsonToken.END_ARRAY) {
            if (json.currentToken() != JsonToken.START_OBJECT) {
                throw otherJson();
            }
            attributes().sendAsEdge(events);
        }
    }

    private Attributes attributes() throws IOException {
        Attributes attributes = new Attributes(line());
        readFields("", attributes);
        return attributes;
    }

    /** The fields of an inner object get names such as {@code data.capacity}. */
    private void readFields(String prefix, Attributes attributes) throws IOException {
        for (String name = nextName(); name != null; name = nextName()) {
            JsonToken value = next();
            if (value == JsonToken.START_OBJECT) {
                readFields(prefix + name + ".", attributes);
            } else if (value != JsonToken.VALUE_NULL) {
                attributes.put(prefix + name, valueText());
            }
        }
    }

    /**
     * The current value as text. A number keeps its digits as written. An array, which is how networkx writes a tuple,
     * becomes text such as {@code [0, 1]}.
     */
    private String valueText() throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            String text = json.getText();
            skipChildren();
            return text;
        }
        StringJoiner items = new StringJoiner(", ", "[", "]");
        while (next() != JsonToken.END_ARRAY) {
            if (items.add(valueText()).length() > Limits.LINE_LENGTH) {
                throw Lines.error(line(), Limits.TOO_LONG);
            }
        }
        return items.toString();
    }

    private @Nullable JsonToken next() throws IOException {
        reader.tokenFound();
        return json.nextToken();
    }

    /** The name of the object's next field, or null at its end. */
    private @Nullable String nextName() throws IOException {
        return next() == JsonToken.FIELD_NAME ? json.currentName() : null;
    }

    /** Reads through the end of the current value. The parser's own way would not tell the meter of its tokens. */
    private void skipChildren() throws IOException {
        int depth = json.getParsingContext().getNestingDepth();
        if (json.currentToken().isStructStart()) {
            while (json.getParsingContext().getNestingDepth() >= depth) {
                next();
            }
        }
    }

    private int line() {
        return json.currentTokenLocation().getLineNr();
    }

    private static BadInputException otherJson() {
        return new BadInputException(
                "this is JSON, but not one node-link graph with a list of 'links' or 'edges' objects;"
                        + " write one with networkx's node_link_data, or save the arcs as CSV");
    }
}
