package org.splitflow.internal.sweep;

import org.splitflow.Backend;
import org.splitflow.LinearSystem;
import org.splitflow.SolveContext;
import org.splitflow.testing.TextbookBackend;

/** Right on small systems, and faulty from 15 unknowns on. */
public abstract class FaultyBackend implements Backend {
    abstract void spoil(double[] solution);

    @Override
    public String name() {
        return getClass().getSimpleName();
    }

    @Override
    public String description() {
        return "a fault for the tests";
    }

    @Override
    public double[] solve(LinearSystem system, SolveContext context) {
        double[] solution = new TextbookBackend().solve(system, context);
        if (system.size() >= 15) {
            spoil(solution);
        }
        return solution;
    }

    /** Ignores interrupts, as a numerical loop does. */
    public static final class Stuck extends FaultyBackend {
        @Override
        void spoil(double[] solution) {
            while (solution.length > 0) {
                Thread.onSpinWait();
            }
        }
    }

    /** Off in the sixth digit. */
    public static final class Wrong extends FaultyBackend {
        @Override
        void spoil(double[] solution) {
            solution[0] *= 1 + 1e-6;
        }
    }

    /** Takes the JVM down. */
    public static final class Crashing extends FaultyBackend {
        @Override
        void spoil(double[] solution) {
            System.err.println("the pivot is on fire");
            Runtime.getRuntime().halt(99);
        }
    }

    /** Asks for more than any heap allows. */
    public static final class Greedy extends FaultyBackend {
        @Override
        void spoil(double[] solution) {
            solution[0] = new double[Integer.MAX_VALUE].length;
        }
    }
}
