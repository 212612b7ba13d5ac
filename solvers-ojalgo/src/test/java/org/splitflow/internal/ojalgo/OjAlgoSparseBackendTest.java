package org.splitflow.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.StrictFlow;
import org.splitflow.Work;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class OjAlgoSparseBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "ojalgo-sparse";
    }

    @Test
    void keepsTheFillReducingOrderThatItIsHanded() {
        // A band order would fill 2·40 entries a vertex.
        assertThat(StrictFlow.maximum(Samples.grid(1, 40), Backends.named(name()))
                        .work()
                        .counts()
                        .get(Work.FILL))
                .isLessThan(30L * 1600);
    }

    @Test
    void saysAtOnceThatALargeSystemWillTakeLong() {
        Flows.assertWarnsAtOnce(Samples.grid(1, 256), name(), "will take long on 65535 unknowns", "--backend auto");
    }
}
