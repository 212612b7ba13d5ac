package org.splitflow.internal.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.Lines;
import org.splitflow.internal.text.Xml;

/**
 * The XML parts of an xlsx archive, which name each other through relationships. Names of elements, attributes and
 * relationships are matched without their namespaces, in which alone Strict and Transitional workbooks differ.
 */
record XmlParts(ZipFile zip) {
    /** @param type the last word of its URI, such as {@code worksheet} */
    record Relationship(String id, String type, String part) {}

    /** Reads the root element of a part, which has just begun. */
    @FunctionalInterface
    interface Root {
        void read(XMLStreamReader xml) throws XMLStreamException;
    }

    /** Checks the declared sizes against the limit, and then each part against its size and checksum, in constant memory. */
    void check() throws IOException {
        List<? extends ZipEntry> entries = Collections.list(zip.entries());
        long unpacked = 0;
        for (ZipEntry entry : entries) {
            Limits.requireSize(entry.getSize());
            unpacked += entry.getSize();
            Limits.requireSize(unpacked);
        }
        for (ZipEntry entry : entries) {
            try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                if (Limits.bounded(part).transferTo(OutputStream.nullOutputStream()) != entry.getSize()
                        || part.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("a part fails its checksum");
                }
            }
        }
    }

    /** Names of parts ignore case, and some writers separate folders by backslashes. */
    Optional<? extends ZipEntry> find(String part) {
        return zip.stream()
                .filter(entry -> entry.getName()
                        .replace('\\', '/')
                        .replaceFirst("^/", "")
                        .equalsIgnoreCase(part))
                .findFirst();
    }

    /** Reads the part, and says whether there is one. */
    boolean read(String part, long mostBytes, Root root) throws IOException, XMLStreamException {
        Optional<? extends ZipEntry> entry = find(part);
        if (entry.isPresent()) {
            if (entry.get().getSize() > mostBytes) {
                throw Workbook.tooLarge("part " + Lines.quote(part), mostBytes);
            }
            try (InputStream bytes = zip.getInputStream(entry.get())) {
                // The parser would decode the bytes itself, but then prints its errors.
                XMLStreamReader xml = Xml.parser(characters(bytes));
                xml.nextTag();
                root.read(xml);
            }
        }
        return entry.isPresent();
    }

    /** A part is in UTF-8, or in UTF-16 with a byte-order mark. */
    private static Reader characters(InputStream raw) throws IOException {
        InputStream bytes = new BufferedInputStream(raw);
        bytes.mark(3);
        String mark = HexFormat.of().formatHex(bytes.readNBytes(3));
        if (!mark.equals("efbbbf")) {
            bytes.reset();
        }
        Charset encoding = mark.matches("(fffe|feff).*") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        return new InputStreamReader(bytes, encoding.newDecoder());
    }

    /** What the part refers to. The archive as a whole is the part with the empty name. */
    List<Relationship> relationshipsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relationship> found = new ArrayList<>();
        read(
                folder + "_rels/" + part.substring(folder.length()) + ".rels",
                Limits.WORKBOOK_LIST_BYTES,
                xml -> Xml.children(xml, name -> {
                    String type = Xml.attribute(xml, "Type", "");
                    found.add(new Relationship(
                            Xml.attribute(xml, "Id", ""),
                            type.substring(type.lastIndexOf('/') + 1),
                            resolve(folder, Xml.attribute(xml, "Target", ""))));
                    Workbook.requireAtMost(Limits.WORKBOOK_LIST_ENTRIES, found.size(), "relationships");
                    Xml.skip(xml);
                }));
        return found;
    }

    private static String resolve(String folder, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    /** The first part of this type among the relationships, or else the one of the usual name. */
    static String ofType(String type, Collection<Relationship> relationships, String usual) {
        return relationships.stream()
                .filter(each -> each.type().equals(type))
                .map(Relationship::part)
                .findFirst()
                .orElse(usual);
    }

    /** Gives each child of this name to the reader, which must read through its end tag, and skips the others. */
    static void each(XMLStreamReader xml, String name, Root reader) throws XMLStreamException {
        Xml.children(xml, child -> {
            if (child.equals(name)) {
                reader.read(xml);
            } else {
                Xml.skip(xml);
            }
        });
    }

    static boolean isSet(XMLStreamReader xml, String attribute) throws XMLStreamException {
        return Set.of("1", "true").contains(Xml.attribute(xml, attribute, ""));
    }
}
