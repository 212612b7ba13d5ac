package org.splitflow.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The first 64 KiB of a file, unpacked, from which its format is told. */
public final class Opening {
    private static final int BYTES = 1 << 16;
    private static final int BYTES_FOR_ENCODING = 256;

    private final byte[] head;

    private Opening(byte[] head) {
        this.head = head;
    }

    /** Refuses a binary format that it knows. */
    public static Opening of(Path file) throws IOException {
        try (InputStream bytes = TextFile.bytes(file)) {
            byte[] head = bytes.readNBytes(BYTES);
            Signatures.refuseKnown(head);
            return new Opening(head);
        }
    }

    public boolean isZip() {
        return head.length >= 4 && new String(head, 0, 4, StandardCharsets.ISO_8859_1).equals("PK\3\4");
    }

    Optional<Charset> markedEncoding() {
        return Encodings.marked(Arrays.copyOf(head, Math.min(head.length, BYTES_FOR_ENCODING)));
    }

    /** Without a byte-order mark or space in front. Only its ASCII characters are certain. */
    public String text() {
        return Lines.strip(new String(head, markedEncoding().orElse(StandardCharsets.UTF_8)));
    }
}
