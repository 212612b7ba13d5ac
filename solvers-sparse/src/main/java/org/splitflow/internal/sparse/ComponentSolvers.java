package org.splitflow.internal.sparse;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.splitflow.AbsorbingChain;
import org.splitflow.Backend;
import org.splitflow.NoAnswerException;
import org.splitflow.SolveContext;
import org.splitflow.Work;
import org.splitflow.internal.JavaHints;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.chain.Border;
import org.splitflow.internal.chain.Chain;
import org.splitflow.internal.chain.ChainReader;
import org.splitflow.internal.chain.Component;
import org.splitflow.internal.chain.ComponentSweep;
import org.splitflow.internal.chain.Excerpt;
import org.splitflow.internal.chain.Reduction;
import org.splitflow.internal.frontal.DenseComponent;
import org.splitflow.internal.frontal.Factorisation;
import org.splitflow.internal.frontal.Keep;
import org.splitflow.internal.frontal.Plan;
import org.splitflow.internal.iterative.BoundedIteration;
import org.splitflow.internal.iterative.DenseEquations;
import org.splitflow.internal.iterative.Equations;
import org.splitflow.internal.iterative.SparseEquations;

/** Makes the solvers for the components of one system. Each solver turns a component's inflows into its levels. */
final class ComponentSolvers {
    /**
     * The relative error allowed in a level. A maximum flow is proportional to the ratio of two levels, at an arc's
     * tail and at the tightest arc's, so twice this error must stay below 1e-9.
     */
    private static final double LEVEL_ERROR = 4.5e-10;

    /** A block is solved about this often, once in each pass. */
    private static final int PASSES = 4;

    private final Keep keep;

    /** For how many inflows a solver is expected to serve. */
    private final int uses;

    private final SolveContext context;
    private final ChainReader reader;
    /**
     * The error allowed per component: an equal part of {@link #LEVEL_ERROR}, since relative errors add up downstream.
     */
    private final DoubleSupplier bound;

    /** A {@link ComponentSweep.Solver} for one fixed component. */
    @FunctionalInterface
    interface Solver {
        void solve(double[] levels);
    }

    ComponentSolvers(AbsorbingChain whole, Keep keep, SolveContext context) {
        this(keep, 1, context, new ChainReader(whole, context.threads()), equalPart(Component.cyclic(whole).length));
    }

    private ComponentSolvers(Keep keep, int uses, SolveContext context, ChainReader reader, DoubleSupplier bound) {
        this.uses = uses;
        this.keep = keep;
        this.context = context;
        this.reader = reader;
        this.bound = bound;
    }

    private static DoubleSupplier equalPart(int components) {
        return () -> LEVEL_ERROR / Math.max(1, components);
    }

    /** Returns the solvers for a piece of a component, which may have this part of its error. */
    ComponentSolvers forPiece(DoubleSupplier partOfError, boolean isReused) {
        return new ComponentSolvers(
                isReused ? Keep.BOTH_FACTORS : Keep.NOTHING,
                isReused ? PASSES : 1,
                context,
                reader,
                () -> bound() * partOfError.getAsDouble());
    }

    int uses() {
        return uses;
    }

    double bound() {
        return bound.getAsDouble();
    }

    SolveContext context() {
        return context;
    }

    Keep keep() {
        return keep;
    }

    Excerpt read(Component component, double[] inflows) {
        context.phase(PhaseClock.BUILDING);
        return reader.read(component, component.entry(inflows));
    }

    static Solver within(Border border, UnaryOperator<double[]> method) {
        return levels -> border.passOn(method.apply(border.inflow(levels)), levels);
    }

    Solver elimination(Component component, double[] inflows) {
        if (component.isDense() && keep == Keep.NOTHING) {
            context.chose("elimination");
            context.phase(PhaseClock.FACTORISING);
            return levels -> DenseComponent.solve(component, levels, context);
        }
        Excerpt excerpt = read(component, inflows);
        return within(excerpt.border(), reduced(excerpt.chain(), core -> elimination(core, Plan.of(core, context))));
    }

    /**
     * Returns a solver that applies a {@link Reduction} for as long as that pays, and solves the remaining core by the
     * method that {@code forCore} makes for it.
     */
    UnaryOperator<double[]> reduced(Chain chain, Function<Chain, UnaryOperator<double[]>> forCore) {
        context.phase(PhaseClock.FACTORISING);
        return reduced(chain, Reduction.of(chain), forCore);
    }

    private UnaryOperator<double[]> reduced(
            Chain chain, Optional<Reduction> found, Function<Chain, UnaryOperator<double[]>> forCore) {
        if (found.isEmpty()) {
            return forCore.apply(chain);
        }
        Reduction reduction = found.get();
        context.count(Work.OPERATIONS, reduction.operations());
        context.count(Work.FILL, reduction.fill());
        // Each reduction removes at least a fixed fraction of the vertices, so this recursion is never deep.
        UnaryOperator<double[]> ofCore = reduced(reduction.core(), reduction.next(), forCore);
        return inflow -> reduction.levels(inflow, ofCore);
    }

    UnaryOperator<double[]> elimination(Chain chain, Plan plan) {
        context.chose("elimination");
        context.phase(PhaseClock.FACTORISING);
        return new Factorisation(chain, plan, keep, context)::levels;
    }

    /** Returns a solver by sweeps alone. It throws the refusal, for the component's size, if they prove no bound. */
    Solver sweeps(Component component, double[] inflows, IntFunction<NoAnswerException> refusal) {
        if (DenseEquations.suit(component)) {
            DenseEquations dense = new DenseEquations(component, context);
            return within(dense.border(), sweeps(dense, refusal));
        }
        Excerpt excerpt = read(component, inflows);
        return within(excerpt.border(), sweeps(new SparseEquations(excerpt.chain(), context), refusal));
    }

    private UnaryOperator<double[]> sweeps(Equations equations, IntFunction<NoAnswerException> refusal) {
        return inflow -> iteration(equations, inflow)
                .bySweeps((done, left) -> true)
                .orElseThrow(() -> refusal.apply(inflow.length));
    }

    BoundedIteration iteration(Equations equations, double[] inflow) {
        return new BoundedIteration(equations, inflow, bound(), context);
    }

    /** The refusal of a backend that has nothing but iteration. */
    static NoAnswerException unbounded(Backend backend, int size) {
        return new NoAnswerException(
                NoAnswerException.Reason.LIMIT,
                "backend " + backend.name() + " could not bound its error by 1e-9 on a component of " + size
                        + " vertices; use --backend auto or elimination" + JavaHints.BACKEND);
    }
}
