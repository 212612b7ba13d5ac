package org.splitflow.internal.harness;

import java.io.IOException;
import org.splitflow.internal.experiment.Cell;
import org.splitflow.internal.experiment.Effort;

/** Takes forks, each in a process of its own. */
@FunctionalInterface
public interface Harness {
    /**
     * Whatever goes wrong in the process becomes the attempt's status.
     *
     * @param method the settings that an earlier fork of a peer found best; empty to search for them
     */
    Attempt take(Cell cell, int fork, Effort effort, String method) throws IOException;
}
