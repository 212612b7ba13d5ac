package org.splitflow.internal.tables;

import java.io.IOException;
import java.util.function.IntFunction;
import org.splitflow.internal.content.Receiver;
import org.splitflow.internal.text.Lines;

/** The lines of a series that has a step on each. If they do not begin with a name, the steps count from 1. */
final class StepLines implements TableRows.Body {
    private final boolean areNamed;
    private final TableRows.Body entries;
    private final Receiver receiver;
    private final TableComments comments;
    private int steps;

    private StepLines(TableLayout layout, boolean areNamed, TableRows.Body entries, Receiver receiver) {
        this.areNamed = areNamed;
        this.entries = entries;
        this.receiver = receiver;
        comments = new TableComments(layout, -1, receiver);
    }

    /** Begins each step, and hands its cells after the name to {@code entries}. */
    static void read(TableRows table, boolean areNamed, Receiver receiver, TableRows.Body entries) throws IOException {
        StepLines lines = new StepLines(table.layout(), areNamed, entries, receiver);
        table.read(lines);
        lines.comments.judgeDoubtful();
    }

    @Override
    public void comment(String comment, int line) {
        comments.read(comment, line);
    }

    @Override
    public void row(int line, IntFunction<String> cells) {
        String name = areNamed ? cells.apply(0) : Integer.toString(++steps);
        if (MatrixTotals.isLabel(name)) {
            receiver.pass().notes().tell("the line " + Lines.quote(name) + " is taken for totals, and is left out");
            return;
        }
        receiver.beginStep(name, line);
        entries.row(line, areNamed ? field -> cells.apply(field + 1) : cells);
    }
}
