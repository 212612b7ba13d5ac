package org.splitflow.internal.text;

/** Stands for a workbook's formula whose value was never stored. That is an error only in a cell that is used. */
public final class Uncalculated {
    private static final String MARK = "uncalculated formula =";

    private Uncalculated() {}

    public static String formula(String formula) {
        return MARK + formula;
    }

    public static boolean marks(String cell) {
        return cell.startsWith(MARK);
    }

    /** Returns the cell, unless it is such a formula. */
    public static String refuse(String cell, int line) {
        if (marks(cell)) {
            throw Lines.error(
                    line,
                    "the formula " + Lines.quote("=" + cell.substring(MARK.length()))
                            + " was never calculated; open the workbook in a spreadsheet, recalculate it and save it");
        }
        return cell;
    }
}
