package org.splitflow.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.internal.read.Formats;
import org.splitflow.internal.read.ReadSettings;
import org.splitflow.internal.read.Role;
import org.splitflow.internal.text.FileErrors;
import org.splitflow.internal.text.Limits;

/**
 * Reads an arc table, a DIMACS, a TNTP or a REPETITA file, plain or gzipped; the content tells which. Each setter
 * changes this reader and returns it. Whatever cannot be read for certain is a {@link BadInputException}.
 */
public final class NetworkReader {
    private final ReadSettings settings = new ReadSettings();

    /** By default the file's own source, or else the only vertex with no arc in. */
    public NetworkReader source(String name) {
        settings.source = name;
        return this;
    }

    /** By default the file's own sink, or else the only vertex with no arc out. */
    public NetworkReader sink(String name) {
        settings.sink = name;
        return this;
    }

    /** By default the file's own shares, or else equal ones. */
    public NetworkReader shares(ShareRule rule) {
        settings.shares = rule;
        return this;
    }

    /** Closes the arcs into vertices that cannot reach the sink, and rescales the rest. */
    public NetworkReader prune(boolean prune) {
        settings.prune = prune;
        return this;
    }

    /** Follows each arc with its reverse. */
    public NetworkReader undirected(boolean undirected) {
        settings.undirected = undirected;
        return this;
    }

    /**
     * Names the column of an arc table that has a role: from, to, capacity, share, ratio, cost or id.
     *
     * @param name its header, or its position from 1
     */
    public NetworkReader column(String role, String name) {
        settings.columns.put(Role.named(role), name);
        return this;
    }

    /** By default a byte-order mark decides, then UTF-8, and then a guess that comes with a warning. */
    public NetworkReader encoding(Charset encoding) {
        settings.encoding = encoding;
        return this;
    }

    /** Settles numbers such as 1,234: the mark is {@code '.'} or {@code ','}. By default the other numbers decide. */
    public NetworkReader decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadInputException("the decimal mark is '.' or ',', not '" + mark + "'");
        }
        settings.decimalMark = mark;
        return this;
    }

    /** Whether to keep every long decimal and fraction for exact arithmetic, as by default, or to save their memory. */
    public NetworkReader exact(boolean exact) {
        settings.exact = exact;
        return this;
    }

    /** Where notes and warnings go; by default to standard error. */
    public NetworkReader warnings(Consumer<String> warnings) {
        settings.warnings = warnings;
        return this;
    }

    public Network read(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                return Formats.read(file, settings);
            }
            if (Files.isDirectory(file)) {
                throw new BadInputException("this is a folder, not a file");
            }
            try (InputStream pipe = Files.newInputStream(file)) {
                return read(pipe);
            }
        } catch (IOException failure) {
            throw new BadInputException(file + ": " + FileErrors.explain(failure), failure);
        } catch (BadInputException failure) {
            throw new BadInputException(file + ": " + failure.getMessage(), failure);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public Network read(InputStream stream) {
        try {
            // A file can be read twice, which guessing an encoding or a decimal mark may need.
            Path copy = Files.createTempFile("splitflow", ".input");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    Limits.bounded(stream).transferTo(out);
                }
                return Formats.read(copy, settings);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException failure) {
            throw new BadInputException(FileErrors.explain(failure), failure);
        }
    }
}
