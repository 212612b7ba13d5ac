package org.splitflow.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.splitflow.Algorithm;
import org.splitflow.NoAnswerException;
import org.splitflow.internal.Interrupts;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.arithmetic.Arithmetic;
import org.splitflow.internal.arithmetic.Budget;
import org.splitflow.internal.arithmetic.OutOfReach;
import org.splitflow.internal.arithmetic.WholeNumbers;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.solve.SystemSolver;

/**
 * Turns a guess at the full arcs into a proven flow, in the cheapest arithmetic that can decide. {@link #prove} lists
 * them. An instance serves one network and one thread.
 */
public final class Prover {
    /** Up to this many arcs it can afford fractions, which decide every tie. */
    public static final int SMALL = 5000;

    private final LivePart live;
    private final SystemSolver solver;
    private @Nullable LowDigits digits;
    private @Nullable WholeNumbers whole;
    /** Set only while {@link #maximum} searches in doubles. */
    private @Nullable IntPredicate isOvertaken;

    /** Whether that search has left the field to the rounds. */
    private boolean hasYielded;

    private int solves;
    private int settlings;

    /**
     * A proven overflow flow. A full arc has exactly its capacity, and any other has less.
     *
     * @param isMaximum whether Algorithm 2 stops here
     */
    public record Result(double value, double[] flows, boolean isMaximum) {}

    /** What one search leaves: its result if that is accurate, and the arcs from which the next should start. */
    private record Attempt(Optional<NewtonSearch.Found<ParametricFlow>> found, BitSet guess) {
        Attempt keptIf(Predicate<NewtonSearch.Found<ParametricFlow>> test) {
            return new Attempt(found.filter(test), guess);
        }
    }

    /** The source must reach no dead end over arcs of positive capacity. */
    public Prover(PackedNetwork network, SystemSolver solver) {
        live = new LivePart(network);
        this.solver = solver;
    }

    /** How many parametric flows have been solved. */
    public int solves() {
        return solves;
    }

    /** How many consistent points a successful search found; the largest such count if there were several. */
    public int settlings() {
        return settlings;
    }

    /**
     * The maximum by Newton steps from the zero flow or, if they prove slow, a flow from which rounds can go on. Empty if
     * the search fails in doubles and the network is too large for fractions, since a whole search in extended precision
     * costs too much.
     *
     * @param isOvertaken is told before each step in doubles how many arcs it holds. If it returns true, the result
     *     is empty
     */
    public Optional<Result> maximum(IntPredicate isOvertaken) {
        NewtonSearch.Shortcut none = NewtonSearch.Shortcut.NONE;
        this.isOvertaken = isOvertaken;
        Attempt inDoubles = inDoubles(new BitSet(), Prover::isTooSlow);
        this.isOvertaken = null;
        if (inDoubles.found().isEmpty()) {
            return hasYielded
                    ? Optional.empty()
                    : inFractions(Budget.small(), inDoubles.guess(), none)
                            .found()
                            .map(Prover::resultOf);
        }
        return inDoubles
                .found()
                .filter(found -> !found.isEnd())
                .map(Prover::resultOf)
                .or(() -> Optional.of(prove(inDoubles, none, true).orElseThrow(Refusals::undecided)));
    }

    private static boolean isTooSlow(Breakpoint point, boolean isEnd, NewtonSearch.Pace pace) {
        return pace == NewtonSearch.Pace.SLOWLY && !isEnd && point.isAccurate() && point.unsure.isEmpty();
    }

    /**
     * Proves the state in which the rounds ended, and returns the maximum. It returns a flow from which they can go on
     * instead if that is above {@code resumeAbove}, and either their full arcs were right or the search from them is slow.
     *
     * @param filledAt by arc, the value at which the rounds filled it; infinite if they did not
     */
    public Result after(double[] filledAt, double resumeAbove) {
        BitSet guess = new Prediction(live, filledAt.clone(), new BitSet()).heldBefore(Prediction.NEVER_FULL);
        NewtonSearch.Shortcut resume = (point, isEnd, pace) -> point.value > resumeAbove
                && (isTooSlow(point, isEnd, pace)
                        || (!isEnd
                                && pace == NewtonSearch.Pace.AT_ONCE
                                && point.held.arcs().equals(guess)));
        return prove(inDoubles(guess, resume), resume, true).orElseThrow(Refusals::undecided);
    }

    /**
     * The strict maximum, which is the point where the first arc fills; empty if no arithmetic decides it. The large
     * budget is spent only if the result is {@code needed}.
     */
    public Optional<Result> strictMaximum(boolean needed) {
        NewtonSearch.Shortcut first = (point, isEnd, pace) -> pace == NewtonSearch.Pace.AT_ONCE;
        return prove(inDoubles(new BitSet(), first), first, needed);
    }

    /** Tries the arithmetics in turn, each from the guess that the one before it left. */
    private Optional<Result> prove(Attempt inDoubles, NewtonSearch.Shortcut shortcut, boolean needed) {
        Budget budget = needed ? Budget.large() : Budget.small();
        List<Function<BitSet, Attempt>> arithmetics = new ArrayList<>();
        arithmetics.add(guess -> inDoubles.keptIf(found -> found.point().unsure.isEmpty()));
        arithmetics.add(guess -> inFractions(Budget.small(), guess, shortcut));
        arithmetics.add(guess -> new Attempt(inDoubles.found(), guess).keptIf(Prover::survivesItsDoubts));
        for (Arithmetic<?> numbers : Arithmetic.LONGER) {
            arithmetics.add(guess -> inDigits(numbers, budget, guess, shortcut).keptIf(Prover::survivesItsDoubts));
        }
        if (needed) {
            arithmetics.add(guess -> inFractions(Budget.large(), guess, shortcut));
        }
        Attempt last = inDoubles;
        for (Function<BitSet, Attempt> arithmetic : arithmetics) {
            last = arithmetic.apply(last.guess());
            if (last.found().isPresent()) {
                break;
            }
        }
        return last.found().map(Prover::resultOf);
    }

    /**
     * Searches in doubles. If an ordinary LU or an iteration cannot prove its errors, the subtraction-free reference
     * backend takes over.
     */
    private Attempt inDoubles(BitSet guess, NewtonSearch.Shortcut shortcut) {
        Attempt own = new Attempt(Optional.empty(), guess);
        try {
            own = search("", held -> new DoubleParametricFlow(held, this::digits, solver), guess, shortcut);
            if (own.found().isPresent()
                    || hasYielded
                    || solver.options().backend().isEntrywiseAccurate()) {
                return own;
            }
        } catch (NoAnswerException refusal) {
            // If Newton steps are the chosen algorithm, the backend's refusal stands. In a race, the rounds go on with
            // that backend. Otherwise this search is only an added proof, whose failure must not cost it its answer.
            hasYielded = isOvertaken != null;
            if (solver.options().algorithm() == Algorithm.NEWTON
                    || (!hasYielded && refusal.reason() == NoAnswerException.Reason.MEMORY)) {
                throw refusal;
            }
            Interrupts.check();
            if (hasYielded) {
                return own;
            }
        }
        SystemSolver reference = solver.onReference();
        return search(
                "the reference solver",
                held -> new DoubleParametricFlow(held, this::digits, reference),
                own.guess(),
                shortcut);
    }

    private Attempt inDigits(Arithmetic<?> numbers, Budget budget, BitSet guess, NewtonSearch.Shortcut shortcut) {
        return search(
                numbers.name(),
                held -> BigParametricFlow.rounded(held, whole(budget), numbers, budget, solver.tally()),
                guess,
                shortcut);
    }

    private Attempt inFractions(Budget budget, BitSet guess, NewtonSearch.Shortcut shortcut) {
        return search("fractions", held -> BigParametricFlow.exact(held, whole(budget), budget), guess, shortcut);
    }

    /**
     * Runs one search. An accurate result becomes the next guess, and its arithmetic is recorded among the methods. What
     * a failed search reached is a better guess than none, but no better than any other.
     */
    private Attempt search(
            String arithmetic,
            Function<ActiveSet, ParametricFlow> solve,
            BitSet guess,
            NewtonSearch.Shortcut shortcut) {
        NewtonSearch<ParametricFlow> search = new NewtonSearch<>(live, counted(solve), solver.tally());
        BitSet reached;
        try {
            NewtonSearch.Found<ParametricFlow> found = search.from(guess, shortcut);
            reached = found.point().held.arcs();
            if (found.point().isAccurate()) {
                if (!arithmetic.isEmpty()) {
                    solver.tally().chose("settled in " + arithmetic);
                }
                settlings = Math.max(settlings, search.settlings());
                return new Attempt(Optional.of(found), reached);
            }
        } catch (OutOfReach undecided) {
            reached = search.settled();
        }
        return new Attempt(Optional.empty(), guess.isEmpty() ? reached : guess);
    }

    private <P> Function<ActiveSet, P> counted(Function<ActiveSet, P> solve) {
        return held -> {
            hasYielded = isOvertaken != null && isOvertaken.test(held.arcs().cardinality());
            if (hasYielded) {
                throw new OutOfReach();
            }
            solver.tally()
                    .progress("step " + (solves + 1) + ", with " + held.arcs().cardinality() + " arcs full");
            P parametric = solve.apply(held);
            solves++;
            return parametric;
        };
    }

    private static boolean survivesItsDoubts(NewtonSearch.Found<ParametricFlow> found) {
        try {
            return !found.isEnd()
                    || found.point().unsure.isEmpty()
                    || (Circulation.isPinnedDown(found.point(), found.parametric())
                            && Traps.areSafe(found.point(), Budget.large()));
        } catch (OutOfReach tooLarge) {
            return false;
        }
    }

    private static Result resultOf(NewtonSearch.Found<ParametricFlow> found) {
        Breakpoint point = found.point();
        if (point.gauge == ParametricFlow.ENDLESS) {
            throw Refusals.unbounded();
        }
        if (!(point.value >= Double.MIN_NORMAL && point.value < Double.MAX_VALUE)
                || Arrays.stream(point.flows).anyMatch(flow -> flow >= Double.MAX_VALUE)) {
            throw Refusals.outOfRange();
        }
        return new Result(point.value, point.flows, found.isEnd());
    }

    /**
     * The maximum in fractions, by arc. A search in doubles guesses the full arcs, and an exact search confirms or
     * corrects them.
     *
     * @throws OutOfReach if the budget runs out
     */
    public List<BigFraction> exactMaximum(Budget budget) {
        BitSet guess = inDoubles(new BitSet(), NewtonSearch.Shortcut.NONE).guess();
        NewtonSearch<BigParametricFlow> search = new NewtonSearch<>(
                live, counted(held -> BigParametricFlow.exact(held, whole(budget), budget)), solver.tally());
        NewtonSearch.Found<BigParametricFlow> found = search.from(guess, NewtonSearch.Shortcut.NONE);
        settlings = Math.max(settlings, search.settlings());
        if (found.point().gauge == ParametricFlow.ENDLESS) {
            throw Refusals.unbounded();
        }
        return found.parametric().fractionsAt(found.point());
    }

    private LowDigits digits() {
        if (digits == null) {
            digits = LowDigits.of(live);
        }
        return digits;
    }

    private WholeNumbers whole(Budget budget) {
        // Charged for every solve, and first, so that a large network exhausts the budget before anything is built.
        budget.spend(30.0 * live.arcs().length, Long.SIZE);
        if (whole == null) {
            whole = WholeNumbers.of(live.network, live.arcs());
        }
        return whole;
    }
}
