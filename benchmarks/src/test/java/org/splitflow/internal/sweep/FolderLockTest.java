package org.splitflow.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a file system that has no locks. */
class FolderLockTest {
    @TempDir
    Path folder;

    private FolderLock take() throws IOException {
        return FolderLock.take(folder, "mark", channel -> {
            throw new IOException("Function not implemented");
        });
    }

    @Test
    void aSecondRunWaitsUntilTheFirstHasEnded() throws IOException {
        FolderLock first = take();
        assertThatThrownBy(this::take).hasMessageContainingAll("in use", "no locks", ".owner");
        first.close();
        take().close();
        assertThat(folder.resolve(".owner")).doesNotExist();
    }

    @Test
    void theFolderOfAKilledRunIsTakenOverOnlyOnItsHost() throws IOException {
        take();
        Path owner = folder.resolve(".owner");
        String killed = Files.readString(owner).replaceFirst("\\d+", "999999999");
        Files.writeString(owner, killed + "-other");
        assertThatThrownBy(this::take).hasMessageContaining("-other");
        Files.writeString(owner, killed);
        take();
        assertThat(owner).content().startsWith(ProcessHandle.current().pid() + " ");
    }
}
