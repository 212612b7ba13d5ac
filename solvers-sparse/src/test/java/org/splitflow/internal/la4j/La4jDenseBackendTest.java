package org.splitflow.internal.la4j;

import org.splitflow.testing.BackendContract;

class La4jDenseBackendTest extends BackendContract {
    @Override
    protected String name() {
        return "la4j-dense";
    }
}
