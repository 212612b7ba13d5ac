import org.splitflow.Backend;
import org.splitflow.LinearSystem;
import org.splitflow.SolveContext;
import org.splitflow.Work;

/** A backend of your own: textbook Gaussian elimination with partial pivoting. */
public final class GaussBackend implements Backend {
    @Override
    public String name() {
        return "gauss";
    }

    @Override
    public String description() {
        return "textbook Gaussian elimination on a dense matrix";
    }

    @Override
    public double[] solve(LinearSystem system, SolveContext context) {
        int n = system.size();
        context.requireMemory(8.0 * n * n);
        double[][] rows = new double[n][n + 1];
        system.matrix().forEach((row, column, value) -> rows[row][column] = value);
        double[] x = system.rightHandSide();
        for (int i = 0; i < n; i++) {
            rows[i][n] = x[i];
        }
        for (int k = 0; k < n; k++) {
            eliminate(rows, k);
            context.count(Work.OPERATIONS, 2L * (n - k) * (n - k));
        }
        for (int k = n - 1; k >= 0; k--) {
            x[k] = rows[k][n];
            for (int j = k + 1; j < n; j++) {
                x[k] -= rows[k][j] * x[j];
            }
            x[k] /= rows[k][k];
        }
        return x;
    }

    private static void eliminate(double[][] rows, int k) {
        for (int i = k + 1; i < rows.length; i++) {
            if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) {
                double[] larger = rows[i];
                rows[i] = rows[k];
                rows[k] = larger;
            }
        }
        for (int i = k + 1; i < rows.length; i++) {
            double factor = rows[i][k] / rows[k][k];
            for (int j = k; j < rows[i].length; j++) {
                rows[i][j] -= factor * rows[k][j];
            }
        }
    }
}
