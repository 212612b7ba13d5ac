package org.splitflow.internal.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splitflow.testing.BackendContract;

class OjAlgoDenseBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "ojalgo-dense";
    }

    @Test
    void keepsTheLuThatSkipsZerosForASparseMatrix() {
        assertThat(OjAlgoDenseBackend.threadsPay(3200, 5 * 3200, 2)).isFalse();
        assertThat(OjAlgoDenseBackend.threadsPay(3200, 3200 * 3200, 2)).isTrue();
        assertThat(OjAlgoDenseBackend.threadsPay(3200, 3200 * 3200, 1)).isFalse();
        assertThat(OjAlgoDenseBackend.threadsPay(1000, 1000 * 1000, 2)).isFalse();
    }
}
