package org.splitflow.internal.la4j;

import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.StrictFlow;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class La4jBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "la4j";
    }

    @Test
    void saysAtOnceThatALargeSystemWillTakeLong() {
        Flows.assertWarnsAtOnce(Samples.grid(1, 256), name(), "will take long on 65535 unknowns", "--backend auto");
    }

    @Test
    void doesNotTakeASmallDeterminantForASingularMatrix() {
        Flows.assertClose(
                StrictFlow.maximum(Samples.line(101, vertex -> 1), Backends.named(name()))
                        .value(),
                0.1,
                1e-10);
    }
}
