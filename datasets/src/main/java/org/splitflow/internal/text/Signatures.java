package org.splitflow.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.splitflow.BadInputException;

/** Binary files that we do not read, known by their first bytes. */
final class Signatures {
    private static final String UNPACK = "unpack it first, or pipe it in as -; only gzip is read as it is";
    private static final String EXPORT = "save the arcs as CSV, or a matrix in Matrix Market format";

    private record Signature(int offset, String bytes, String name, String wayForward) {}

    private static final List<Signature> KNOWN = List.of(
            new Signature(4, "1AY&SY", "a bzip2 file", UNPACK),
            new Signature(0, "\3757zXZ", "an xz file", UNPACK),
            new Signature(0, "(\265/\375", "a zstd file", UNPACK),
            new Signature(0, "7z\274\257", "a 7z archive", UNPACK),
            new Signature(0, "Rar!\032", "a RAR archive", UNPACK),
            new Signature(257, "ustar\0", "a tar archive", "unpack it, and give the file inside"),
            new Signature(257, "ustar  \0", "a tar archive", "unpack it, and give the file inside"),
            new Signature(0, "\320\317\021\340", "an xls workbook, or an encrypted one", "save it as xlsx or CSV"),
            new Signature(0, "MATLAB 5.0 MAT", "a MATLAB file", EXPORT),
            new Signature(0, "MATLAB 7.3 MAT", "a MATLAB file", EXPORT),
            new Signature(0, "\211HDF", "an HDF5 file", EXPORT),
            new Signature(0, "\223NUMPY", "a NumPy array", EXPORT),
            new Signature(0, "\200\4\225", "a Python pickle", EXPORT),
            new Signature(0, "\200\5\225", "a Python pickle", EXPORT),
            new Signature(0, "PAR1\025", "a Parquet file", EXPORT),
            new Signature(0, "SQLite format 3", "an SQLite database", EXPORT),
            new Signature(0, "%PDF-", "a PDF document", EXPORT));

    private Signatures() {}

    static void refuseKnown(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        for (Signature known : KNOWN) {
            if (start.startsWith(known.bytes(), known.offset())) {
                throw new BadInputException("this is " + known.name() + "; " + known.wayForward());
            }
        }
    }
}
