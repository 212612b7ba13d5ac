package org.splitflow.internal.arithmetic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.ordering.CheapestFirst;

/**
 * Solves for levels exactly. Each vertex has an integer equation d·x = Σ a(y)·x(y), summed over other vertices y. Each
 * right-hand side counts as one more y, whose level is known. Vertices are eliminated cheapest first, and each equation
 * is kept in lowest terms. That costs one gcd per row, where fractions would cost one per entry.
 */
public final class ExactLevels {
    private final int vertexCount;
    private final Budget budget;
    private final Map<Integer, Equation> equations = new HashMap<>();
    private final Deque<Integer> lastFirst = new ArrayDeque<>();

    /** The levels by vertex, as numerators over one positive denominator. */
    public record Levels(BigInteger[] numerators, BigInteger denominator) {}

    private static final class Equation {
        BigInteger diagonal = BigInteger.ZERO;
        final Map<Integer, BigInteger> terms = new HashMap<>();
        /** The vertices, not yet eliminated, whose equations have a term in this equation's vertex. */
        final Set<Integer> users = new HashSet<>();
    }

    private ExactLevels(int vertexCount, Budget budget) {
        this.vertexCount = vertexCount;
        this.budget = budget;
    }

    /**
     * The levels for each array of inflows, which may have either sign.
     *
     * @param vertices the vertices to solve for; each must have a path that leaves this set
     * @param weights by arc
     */
    public static List<Levels> of(
            ShareGraph graph, int[] vertices, BigInteger[] weights, List<BigInteger[]> inflows, Budget budget) {
        ExactLevels system = new ExactLevels(graph.vertexCount(), budget);
        for (int vertex : vertices) {
            system.equations.put(vertex, new Equation());
            for (int side = 0; side < inflows.size(); side++) {
                system.add(vertex, graph.vertexCount() + side, inflows.get(side)[vertex]);
            }
        }
        for (int tail : vertices) {
            for (int slot = graph.start()[tail]; slot < graph.start()[tail + 1]; slot++) {
                BigInteger weight = weights[graph.arc()[slot]];
                system.add(tail, tail, weight.negate());
                if (system.equations.containsKey(graph.head()[slot])) {
                    system.add(graph.head()[slot], tail, weight);
                }
            }
        }
        system.eliminateAll();
        return IntStream.range(0, inflows.size()).mapToObj(system::substitute).toList();
    }

    private Equation equationOf(int vertex) {
        return Objects.requireNonNull(equations.get(vertex));
    }

    private void add(int x, int y, BigInteger coefficient) {
        Equation equation = equationOf(x);
        if (x == y) {
            equation.diagonal = equation.diagonal.subtract(coefficient);
        } else if (coefficient.signum() != 0) {
            equation.terms.merge(y, coefficient, BigInteger::add);
            if (y < vertexCount) {
                equationOf(y).users.add(x);
            }
        }
    }

    private void eliminateAll() {
        CheapestFirst order = new CheapestFirst(vertexCount, this::cost);
        for (int x = order.next(); x >= 0; x = order.next()) {
            if (equations.containsKey(x)) {
                Equation own = equationOf(x);
                List<Integer> held =
                        own.terms.keySet().stream().filter(y -> y < vertexCount).toList();
                for (int y : held) {
                    equationOf(y).users.remove(x);
                }
                for (int user : own.users) {
                    putInto(user, x);
                }
                order.reprice(own.users);
                order.reprice(held);
                lastFirst.push(x);
                budget.report("eliminating vertex", lastFirst.size(), equations.size(), own.diagonal.bitLength());
            }
        }
    }

    /** The most terms that eliminating x can create, not counting those of the right-hand sides. */
    private long cost(int x) {
        Equation own = equations.get(x);
        if (own == null) {
            return 0;
        }
        int known = (own.terms.containsKey(vertexCount) ? 1 : 0) + (own.terms.containsKey(vertexCount + 1) ? 1 : 0);
        return (long) (own.terms.size() - known) * own.users.size();
    }

    /** Substitutes x's equation into that of {@code user}, and reduces the result to lowest terms. */
    private void putInto(int user, int x) {
        Equation own = equationOf(x);
        Equation other = equationOf(user);
        budget.spend(
                4.0 * (own.terms.size() + other.terms.size()) + 30,
                Math.max(own.diagonal.bitLength(), other.diagonal.bitLength()));
        BigInteger factor = Objects.requireNonNull(other.terms.remove(x));
        other.terms.replaceAll((y, coefficient) -> coefficient.multiply(own.diagonal));
        other.diagonal = other.diagonal.multiply(own.diagonal);
        own.terms.forEach((y, coefficient) -> add(user, y, factor.multiply(coefficient)));
        BigInteger common = Integers.commonFactor(other.diagonal, other.terms.values());
        other.terms.replaceAll((y, coefficient) -> coefficient.divide(common));
        other.diagonal = other.diagonal.divide(common);
    }

    /**
     * Back-substitutes for one right-hand side. Where a division would leave a remainder, all the levels so far are
     * scaled up until it does not.
     */
    private Levels substitute(int side) {
        Map<Integer, BigInteger> levels = new HashMap<>(Map.of(vertexCount + side, BigInteger.ONE));
        for (int x : lastFirst) {
            Equation own = equationOf(x);
            BigInteger sum = own.terms.entrySet().stream()
                    .map(term -> term.getValue().multiply(levels.getOrDefault(term.getKey(), BigInteger.ZERO)))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            BigInteger common = Integers.commonFactor(own.diagonal, List.of(sum));
            BigInteger scale = own.diagonal.divide(common);
            budget.spend(own.terms.size() + 30.0, Math.max(sum.bitLength(), own.diagonal.bitLength()));
            if (!scale.equals(BigInteger.ONE)) {
                budget.spend(levels.size(), (long) Math.sqrt((double) sum.bitLength() * scale.bitLength()));
                levels.replaceAll((vertex, level) -> level.multiply(scale));
            }
            levels.put(x, sum.divide(common));
            budget.report("substituting vertex", levels.size() - 1, equations.size(), sum.bitLength());
        }
        BigInteger[] numerators = Integers.zeros(vertexCount);
        lastFirst.forEach(x -> numerators[x] = levels.getOrDefault(x, BigInteger.ZERO));
        return new Levels(numerators, Objects.requireNonNull(levels.get(vertexCount + side)));
    }
}
