import java.util.List;
import org.splitflow.AbsorbingChain;
import org.splitflow.Backend;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.Ordering;
import org.splitflow.SolveContext;

/** Dense elimination that never subtracts (Grassmann, Taksar and Heyman), so every flow has a small relative error. */
public final class GthBackend implements Backend {
    @Override
    public String name() {
        return "gth";
    }

    @Override
    public String description() {
        return "dense subtraction-free elimination";
    }

    @Override
    public List<Formulation> formulations() {
        return List.of(Formulation.VERTEX);
    }

    @Override
    public List<Ordering> orderings() {
        return List.of();
    }

    @Override
    public boolean isEntrywiseAccurate() {
        return true;
    }

    @Override
    public double[] solve(LinearSystem system, SolveContext context) {
        return prepare(system, context).solve(system.rightHandSide());
    }

    @Override
    public Prepared prepare(LinearSystem system, SolveContext context) {
        AbsorbingChain chain = system.chain().orElseThrow();
        int n = system.size();
        context.requireMemory(8.0 * n * n);
        // A place is a vertex's position in the chain's order, and w[i][j] is the weight from place i to place j. The
        // sink has place n, so the last column holds the leaks: the weights into the sink.
        double[][] w = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int arc = chain.firstArc(chain.vertexAt(i)); arc < chain.firstArc(chain.vertexAt(i) + 1); arc++) {
                w[i][chain.placeOf(chain.head(arc))] += chain.weight(arc);
            }
        }
        for (int k = 0; k < n; k++) {
            context.progress("eliminating");
            eliminate(w, k);
        }
        return rightHandSide -> chain.toUnknowns(levels(chain, w, chain.toVertices(rightHandSide)));
    }

    /**
     * Reroutes each arc into k over the arcs out of k. The pivot w[k][k] is the sum of the weights that still leave k.
     */
    private static void eliminate(double[][] w, int k) {
        w[k][k] = 0;
        for (int j = k + 1; j <= w.length; j++) {
            w[k][k] += w[k][j];
        }
        for (int i = k + 1; i < w.length; i++) {
            for (int j = k + 1; j <= w.length && w[i][k] > 0; j++) {
                w[i][j] += w[i][k] * (w[k][j] / w[k][k]);
            }
        }
    }

    /**
     * Turns the inflows x into levels in place, by forward and back substitution. Flow is weight times tail's level.
     */
    private static double[] levels(AbsorbingChain chain, double[][] w, double[] x) {
        for (int k = 0; k < w.length; k++) {
            for (int j = k + 1; j < w.length; j++) {
                x[chain.vertexAt(j)] += x[chain.vertexAt(k)] * (w[k][j] / w[k][k]);
            }
        }
        for (int k = w.length - 1; k >= 0; k--) {
            for (int i = k + 1; i < w.length; i++) {
                x[chain.vertexAt(k)] += x[chain.vertexAt(i)] * w[i][k];
            }
            x[chain.vertexAt(k)] /= w[k][k];
        }
        return x;
    }
}
