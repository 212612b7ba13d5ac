package org.splitflow.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.splitflow.Network;
import org.splitflow.Topology;
import org.splitflow.internal.text.AtomicFile;

/** Streams one JSON object. */
record JsonObject(JsonGenerator json) {
    static void write(Writer out, AtomicFile.Content<JsonObject> fields) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        fields.writeTo(new JsonObject(json));
        json.writeEndObject();
        json.flush();
        out.write('\n');
    }

    /** Infinity is null. */
    void number(String name, Number number) throws IOException {
        String text = Numbers.full(number);
        json.writeFieldName(name);
        if (text.equals("inf")) {
            json.writeNull();
        } else {
            json.writeNumber(text);
        }
    }

    void text(String name, String text) throws IOException {
        json.writeStringField(name, text);
    }

    void texts(String name, Stream<String> texts) throws IOException {
        String[] all = texts.toArray(String[]::new);
        json.writeFieldName(name);
        json.writeArray(all, 0, all.length);
    }

    void terminals(Network network) throws IOException {
        text("source", network.vertexName(network.source()));
        text("sink", network.vertexName(network.sink()));
        if (network.sources().size() + network.sinks().size() > 2) {
            texts("sources", network.sources().stream().map(network::vertexName));
            texts("sinks", network.sinks().stream().map(network::vertexName));
        }
    }

    /** Begins the object of an arc, with its id, its ends and its capacity. */
    void startArc(Topology topology, int arc) throws IOException {
        json.writeStartObject();
        text("id", topology.arcId(arc));
        text("from", topology.vertexName(topology.tail(arc)));
        text("to", topology.vertexName(topology.head(arc)));
        number("capacity", topology.capacity(arc));
    }
}
