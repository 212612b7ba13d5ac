package org.splitflow.internal.multilevel;

import java.util.Arrays;
import org.splitflow.internal.Parallel;
import org.splitflow.internal.iterative.Triangle;

/**
 * Solves a layer approximately, by a forward sweep, a correction from the next layer, and a backward sweep. For the
 * matrix I − F − B that is Q·T·P, with P = (I − F)⁻¹, Q = (I − B)⁻¹ and T = I + F·E·B. The map E adds up a residual
 * over each group, solves the next layer, and shares each group's result out in proportion to the guess.
 */
final class Cycle implements LayerSolver {
    private final Layer layer;
    private final Triangle forward;
    private final Triangle back;
    private final int[] group;
    /** Each vertex's throughput for a unit of its group's. */
    private final double[] part;

    private final LayerSolver next;
    private boolean repeats;
    private final double[] coarse;
    private final double[] fine;
    private final double[] corrected;
    private final double[] firstSolution;

    /** If it repeats, a solve takes a second cycle on the residual of the first. */
    Cycle(Layer layer, int[] group, double[] part, LayerSolver next, boolean repeats) {
        this.layer = layer;
        this.group = group;
        this.part = part;
        this.next = next;
        this.repeats = repeats;
        forward = layer.triangles().forward();
        back = layer.triangles().back();
        coarse = new double[next.size()];
        fine = new double[layer.size()];
        corrected = new double[layer.size()];
        firstSolution = new double[repeats ? layer.size() : 0];
    }

    @Override
    public int size() {
        return layer.size();
    }

    @Override
    public void solve(double[] r) {
        forward.sweep(r);
        if (repeats) {
            firstCycle(r);
        }
        System.arraycopy(correct(r), 0, r, 0, r.length);
        back.sweep(r);
        for (int vertex = 0; repeats && vertex < r.length; vertex++) {
            r[vertex] += firstSolution[vertex];
        }
    }

    /** Sets z = Q·T·y, and takes P·A·z off y. By Eisenstat's identity, P·A·z = z + P·(T·y − z). */
    private void firstCycle(double[] y) {
        double[] image = correct(y);
        System.arraycopy(image, 0, firstSolution, 0, y.length);
        back.sweep(firstSolution);
        for (int vertex = 0; vertex < y.length; vertex++) {
            image[vertex] -= firstSolution[vertex];
        }
        forward.sweep(image);
        for (int vertex = 0; vertex < y.length; vertex++) {
            y[vertex] -= firstSolution[vertex] + image[vertex];
        }
    }

    /** Returns T·y, in an array that the next call overwrites. After a forward sweep to y, the residual is B·y. */
    double[] correct(double[] y) {
        Parallel.overVector(layer.threads(), y.length, (from, to) -> Arrays.fill(fine, from, to, 0));
        back.addProduct(y, fine);
        Arrays.fill(coarse, 0);
        for (int vertex = 0; vertex < y.length; vertex++) {
            coarse[group[vertex]] += fine[vertex];
        }
        next.solve(coarse);
        Parallel.overVector(layer.threads(), y.length, (from, to) -> {
            System.arraycopy(y, from, corrected, from, to - from);
            for (int vertex = from; vertex < to; vertex++) {
                fine[vertex] = part[vertex] * coarse[group[vertex]];
            }
        });
        forward.addProduct(fine, corrected);
        return corrected;
    }

    /** The second cycle starts from a difference, whose rounding error the traps of a coarse layer can magnify. */
    @Override
    public void stopRepeating() {
        repeats = false;
        next.stopRepeating();
    }

    long correctionOperations() {
        return layer.operations() + next.operations();
    }

    @Override
    public long operations() {
        return (repeats ? 2 : 1) * (layer.operations() + correctionOperations());
    }
}
