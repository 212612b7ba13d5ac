package org.splitflow.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.StrictFlow;
import org.splitflow.testing.BackendContract;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;
import org.splitflow.testing.TextbookBackend;

class OjAlgoIterativeBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "ojalgo-iterative";
    }

    @Test
    void needsNoQmrWithoutCycles() {
        Network path = Samples.of("b t 5 1", "a b 7 1", "a t 9 1", "s a 20 1");
        Flow flow = StrictFlow.maximum(path, Backends.named(name()));
        assertThat(flow.work().methods()).containsExactly("Gauss-Seidel");
        Flows.assertClose(flow.value(), 10, 1e-14);
    }

    @Test
    void convergesOnAGrid() {
        Network grid = Samples.grid(1, 14);
        Flow flow = StrictFlow.maximum(grid, Backends.named(name()));
        assertThat(flow.work().methods()).containsExactly("Gauss-Seidel", "QMR");
        Flows.assertSame(flow, StrictFlow.maximum(grid, new TextbookBackend()), 1e-9);
    }
}
