package org.splitflow.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.util.ShapeUtils;

/** Marker, fill and dashes tell series apart in greyscale; the colours, mostly Okabe and Ito's, only help. */
record LineStyle(int index) {
    private static final List<String> KINDS = List.of(
            "auto",
            "elimination",
            "iterative",
            "per-vertex",
            "ejml-dense",
            "ejml-sparse",
            "ojalgo-dense",
            "ojalgo-sparse",
            "la4j",
            "klu",
            "umfpack",
            "superlu",
            "lapack",
            "scipy-bicgstab",
            "scipy-gmres",
            "la4j-dense",
            "ojalgo-iterative",
            "cxsparse",
            "mumps",
            "petsc-bicgstab",
            "petsc-bicgstab-ilu",
            "petsc-bicgstab-sor",
            "petsc-bicgstab-amg",
            "multilevel");
    private static final int[] COLOURS = {0x8C510A, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};
    private static final float[][] DASHES = {{1, 0}, {4, 2}, {5, 1.5f, 1, 1.5f}};
    private static final int SHAPES = 5;

    /** A style for each line. A known backend always gets the same one, unless an earlier line of the figure has it. */
    static List<LineStyle> of(List<String> kinds) {
        List<LineStyle> styles = new ArrayList<>();
        Set<Integer> reserved = kinds.stream().map(KINDS::indexOf).collect(Collectors.toSet());
        for (String kind : kinds) {
            int index = KINDS.indexOf(kind);
            if (index < 0 || styles.contains(new LineStyle(index))) {
                index = IntStream.iterate(0, next -> next + 1)
                        .filter(next -> !reserved.contains(next))
                        .findFirst()
                        .orElseThrow();
                reserved.add(index);
            }
            styles.add(new LineStyle(index));
        }
        return styles;
    }

    /** Black is kept for the first style, which is that of {@code auto}. */
    Color colour() {
        return index == 0 ? Color.BLACK : new Color(COLOURS[index % COLOURS.length]);
    }

    Color fill() {
        return isHollow() ? Color.WHITE : colour();
    }

    private boolean isHollow() {
        return index / SHAPES % 2 == 1;
    }

    Stroke stroke() {
        int dashes = index / SHAPES % DASHES.length;
        return dashes == 0
                ? new BasicStroke(0.7f)
                : new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dashes], 0);
    }

    /** No marker is a hollow circle, since a ring marks a time in doubt. */
    Shape marker() {
        return switch (index % SHAPES) {
            case 0 -> isHollow() ? sidewaysTriangle() : new Ellipse2D.Double(-1.8, -1.8, 3.6, 3.6);
            case 1 -> new Rectangle2D.Double(-1.6, -1.6, 3.2, 3.2);
            case 2 -> ShapeUtils.createUpTriangle(2);
            case 3 -> ShapeUtils.createDiamond(2.3f);
            default -> ShapeUtils.createDownTriangle(2);
        };
    }

    private static Shape sidewaysTriangle() {
        return ShapeUtils.rotateShape(ShapeUtils.createUpTriangle(2), Math.PI / 2, 0, 0);
    }
}
