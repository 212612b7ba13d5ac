package org.splitflow.internal.harness;

import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import org.splitflow.internal.JvmAbilities;
import org.splitflow.internal.dense.Kernels;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Row;

/** What a forked JVM reports to its parent, apart from the times, which JMH reports. */
record ForkOutcome(Row row, Set<Doubt> doubts, Map<String, Double> phases, Map<String, String> environment)
        implements Serializable {
    static final String FILE = "outcome";

    /** The arithmetic that our solvers chose in this JVM, as entries of the run's environment. */
    static Map<String, String> arithmetic() {
        return Map.of(
                "vectorKernel", Boolean.toString(Kernels.isVectorised()),
                "fusedMultiplyAdd", Boolean.toString(JvmAbilities.FUSES));
    }
}
