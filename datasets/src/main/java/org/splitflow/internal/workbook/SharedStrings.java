package org.splitflow.internal.workbook;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Limits;
import org.splitflow.internal.text.TemporaryFile;

/** The strings that cells share. They are those of every sheet, and may not fit the heap, so they are kept in a file. */
final class SharedStrings implements Closeable {
    private final TemporaryFile file;
    private final RandomAccessFile stored;
    /** String i is the bytes from starts[i] to starts[i + 1]. */
    private int[] starts = {0};

    private int count;

    /** The file must be empty. */
    SharedStrings(TemporaryFile file) throws IOException {
        this.file = file;
        stored = new RandomAccessFile(file.path().toFile(), "r");
    }

    void read(XMLStreamReader xml) throws XMLStreamException {
        try (OutputStream out = new BufferedOutputStream(file.open())) {
            XmlParts.each(xml, "si", item -> add(Cells.richText(item), out));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void add(String text, OutputStream out) {
        Workbook.requireAtMost(Limits.SHARED_STRINGS, ++count, "shared strings");
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, Math.min(2 * count, Limits.SHARED_STRINGS + 1));
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        starts[count] = starts[count - 1] + bytes.length;
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String get(String index) {
        if (!Counts.isCount(index) || Long.parseLong(index) >= count) {
            throw Workbook.damaged("there is no shared string " + index);
        }
        int string = Integer.parseInt(index);
        byte[] bytes = new byte[starts[string + 1] - starts[string]];
        try {
            stored.seek(starts[string]);
            stored.readFully(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        stored.close();
    }
}
