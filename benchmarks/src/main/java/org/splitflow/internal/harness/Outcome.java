package org.splitflow.internal.harness;

import java.io.Serializable;
import java.util.Set;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Row;

/** All that a JVM has to say apart from its times. */
record Outcome(Row row, Set<Doubt> doubts, boolean vectorKernel) implements Serializable {
    static final String FILE = "outcome";
}
