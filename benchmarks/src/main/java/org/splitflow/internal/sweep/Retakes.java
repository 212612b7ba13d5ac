package org.splitflow.internal.sweep;

import java.io.IOException;
import java.util.Collections;
import java.util.Set;
import org.splitflow.internal.experiment.Cell;
import org.splitflow.internal.experiment.Effort;
import org.splitflow.internal.harness.Attempt;
import org.splitflow.internal.harness.Harness;
import org.splitflow.internal.results.Column;
import org.splitflow.internal.results.Doubt;
import org.splitflow.internal.results.Fork;
import org.splitflow.internal.results.Sample;
import org.splitflow.internal.results.Status;

/**
 * A fork after its retakes. The last attempt is the one kept, whatever its time, so that nothing is chosen for being fast.
 *
 * @param count the attempts that were dropped
 */
record Retakes(Attempt kept, int count) {
    /** Takes a fork again while it is in doubt, as often as the effort allows. */
    static Retakes take(Harness harness, Cell cell, int fork, Effort effort, String method) throws IOException {
        Effort current = effort;
        String settings = method;
        for (int count = 0; ; count++) {
            Attempt attempt = harness.take(cell, fork, current, settings);
            Status status = attempt.row().status();
            // No load makes an answer wrong or a heap small.
            boolean mayChange = status == Status.OK || status == Status.TIMEOUT;
            if (!mayChange || attempt.doubts().isEmpty() || count == effort.retakes()) {
                return new Retakes(attempt, count);
            }
            if (Collections.disjoint(attempt.doubts(), Set.of(Doubt.LOAD, Doubt.STOLEN))) {
                // The machine was quiet: the fork had not settled, and a peer's search for its settings stands.
                current = effort.withLongerWarmUp();
                settings = attempt.row().text(Column.METHOD);
            }
        }
    }

    Fork fork(Cell cell, int number) {
        return new Fork(
                cell.key(),
                number,
                Sample.medianOf(kept.samples()),
                kept.row().number(Column.ALLOCATED_BYTES),
                kept.row().number(Column.PEAK_HEAP_BYTES),
                count,
                Doubt.text(kept.doubts()));
    }
}
