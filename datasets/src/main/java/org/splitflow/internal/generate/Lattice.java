package org.splitflow.internal.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A square grid of cells, numbered row by row. Where they do not fill whole rows, the first row lacks its first cells.
 */
final class Lattice {
    private final int size;
    private final int width;
    private final int missing;

    record Step(int down, int right) {
        int squaredLength() {
            return down * down + right * right;
        }
    }

    Lattice(int size) {
        this.size = size;
        // Three cells go in one row: in two rows, one of them could be reached only through the sink.
        width = size == 3 ? 3 : (int) Math.ceil(Math.sqrt(size));
        missing = Math.floorMod(-size, width);
    }

    /**
     * The {@code count} shortest steps, and any others as short as the last of them. The first step goes right, and the
     * second down.
     */
    static List<Step> nearestSteps(int count) {
        int reach = (int) Math.sqrt(count) + 1;
        List<Step> steps = new ArrayList<>();
        for (int right = reach; right >= -reach; right--) {
            for (int down = reach; down >= -reach; down--) {
                steps.add(new Step(down, right));
            }
        }
        steps.remove(new Step(0, 0));
        steps.sort(Comparator.comparingInt(Step::squaredLength));
        int longest = steps.get(count - 1).squaredLength();
        return steps.stream().filter(step -> step.squaredLength() <= longest).toList();
    }

    int width() {
        return width;
    }

    /** The cell's place, in half cells from the centre of the full square. */
    Step fromCentre(int cell) {
        return new Step(2 * ((cell + missing) / width) - (width - 1), 2 * ((cell + missing) % width) - (width - 1));
    }

    /** The cells that the steps lead to from this cell. Steps that leave the lattice are skipped. */
    int[] neighbours(int cell, List<Step> steps) {
        int column = (cell + missing) % width;
        return steps.stream()
                .filter(step -> column + step.right() >= 0 && column + step.right() < width)
                .mapToInt(step -> cell + step.down() * width + step.right())
                .filter(neighbour -> neighbour >= 0 && neighbour < size)
                .toArray();
    }
}
