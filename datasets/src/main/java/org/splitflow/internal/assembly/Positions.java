package org.splitflow.internal.assembly;

import java.util.List;
import java.util.function.IntFunction;
import org.splitflow.BadInputException;
import org.splitflow.internal.content.Notes;
import org.splitflow.internal.text.Counts;
import org.splitflow.internal.text.Lines;

/** Which endpoints the rows of a demand matrix stand for, when it has no labels. */
final class Positions {
    private Positions() {}

    /** Maps each position, from 0, to a name. Where the network leaves that open, the notes say what was assumed. */
    static IntFunction<String> in(FileRouting routing, int size, Notes notes) {
        boolean areZones = routing.endpoints().areZones();
        List<String> ids =
                areZones ? routing.endpoints().names() : routing.names().ids();
        long[] numbers = ids.stream()
                .filter(id -> Counts.isCount(id) && (id.length() == 1 || id.charAt(0) != '0'))
                .mapToLong(Long::parseLong)
                .sorted()
                .toArray();
        String kind = areZones ? "zones" : "vertices";
        String assumed = "the matrix has no labels, so its " + size + " positions are taken for the " + kind;
        boolean agrees = size == ids.size();
        if (agrees && numbers.length == size) {
            if (numbers[0] > 1 || numbers[size - 1] - numbers[0] != size - 1) {
                notes.tell(assumed + " in ascending order, from '" + numbers[0] + "'");
            }
            return position -> Long.toString(numbers[position]);
        }
        if (agrees && !areZones && routing.names().areListed()) {
            notes.tell(assumed + " in the order of the network's file, from "
                    + Lines.quote(routing.names().table().get(0)));
            return ids::get;
        }
        if (numbers.length == 0) {
            throw new BadInputException(
                    "the matrix has no labels, and its " + size + " positions cannot be matched with the network's "
                            + ids.size() + " " + kind + ", which are not numbered; label its rows and columns");
        }
        int first = numbers[0] == 0 ? 0 : 1;
        notes.tell(assumed + " '" + first + "' to '" + (first + size - 1) + "' of the network's " + ids.size()
                + "; if they are others, label its rows and columns");
        return position -> Integer.toString(first + position);
    }
}
