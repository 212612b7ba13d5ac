package org.splitflow.internal.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splitflow.BadInputException;
import org.splitflow.internal.text.Lines;

/**
 * Locks an output folder for one process. The operating system releases the lock however that process ends. On a file
 * system with no locks, as on many clusters, a file names the process instead.
 */
public final class FolderLock implements Closeable {
    private static final String LOCK = ".lock";
    private static final String OWNER = ".owner";

    private final Closeable held;

    /** Tries to lock a file, and returns null if another process has it. */
    @FunctionalInterface
    interface Locking {
        @Nullable
        FileLock tryLock(FileChannel channel) throws IOException;
    }

    private FolderLock(Closeable held) {
        this.held = held;
    }

    /**
     * Creates the folder if need be, and locks it. It must be empty apart from hidden files, or hold an entry named
     * {@code mark}, which shows that this command wrote it.
     */
    public static FolderLock take(Path folder, String mark) throws IOException {
        return take(folder, mark, FileChannel::tryLock);
    }

    static FolderLock take(Path folder, String mark, Locking locking) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> entries = Files.list(folder)) {
            if (!Files.exists(folder.resolve(mark))
                    && entries.anyMatch(entry -> !entry.getFileName().toString().startsWith("."))) {
                throw new BadInputException(
                        folder + " holds other files than this command's; give another folder with -o");
            }
        }
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (locking.tryLock(channel) != null) {
                return new FolderLock(channel);
            }
        } catch (OverlappingFileLockException heldByThisProcess) {
            channel.close();
            throw inUse(folder, "");
        } catch (IOException noLocks) {
            channel.close();
            return byOwnerFile(folder);
        }
        channel.close();
        throw inUse(folder, "");
    }

    /** The file of a process that was killed is taken over, if that process ran on this host. */
    private static FolderLock byOwnerFile(Path folder) throws IOException {
        Path file = folder.resolve(OWNER);
        String host = " on " + hostName();
        String owner = Files.exists(file) ? Files.readString(file) : "";
        if (owner.matches("\\d{1,18}" + Pattern.quote(host))
                && ProcessHandle.of(Long.parseLong(owner.replace(host, ""))).isEmpty()) {
            Files.deleteIfExists(file);
        }
        try {
            Files.writeString(file, ProcessHandle.current().pid() + host, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw inUse(
                    folder,
                    ". This file system has no locks, so if the process " + Lines.quote(owner) + " has ended, delete "
                            + file);
        }
        return new FolderLock(() -> Files.deleteIfExists(file));
    }

    /** The JVM's name is {@code PID@HOST}. */
    private static String hostName() {
        return ManagementFactory.getRuntimeMXBean().getName().replaceFirst(".*@", "");
    }

    private static BadInputException inUse(Path folder, String more) {
        return new BadInputException(
                folder + " is in use by another run; wait for it, or give another folder with -o" + more);
    }

    @Override
    public void close() throws IOException {
        held.close();
    }
}
