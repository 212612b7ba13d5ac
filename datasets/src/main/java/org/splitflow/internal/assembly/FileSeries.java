package org.splitflow.internal.assembly;

import java.util.List;
import org.splitflow.Demand;
import org.splitflow.Loads;
import org.splitflow.Options;
import org.splitflow.datasets.DemandSeries;
import org.splitflow.internal.Refusals;
import org.splitflow.internal.demands.DemandMatrix;
import org.splitflow.internal.demands.SeriesSum;
import org.splitflow.internal.demands.Traffic;

/** The only implementation of {@link DemandSeries}. */
public record FileSeries(FileRouting routing, List<String> steps, List<DemandMatrix> matrices) implements DemandSeries {
    private record Solved(double[] utilisations, int worstStep, Loads worst) implements Result {
        @Override
        public double utilisation(int step) {
            // The worst step is solved again by itself, which may change its last digits.
            return step == worstStep ? worst.utilisation() : Math.min(utilisations[step], worst.utilisation());
        }

        @Override
        public String toString() {
            return "Result[worstStep=" + worstStep + ", worst=" + worst + "]";
        }
    }

    @Override
    public List<Demand> demands(int step) {
        return matrices.get(step).named(routing.endpoints());
    }

    @Override
    public Result loads(Options options) {
        Traffic traffic = routing.traffic();
        double[] utilisations =
                matrices.size() == 1 ? new double[1] : new SeriesSum(traffic, matrices, options).utilisations();
        int worst = 0;
        for (int step = 1; step < utilisations.length; step++) {
            worst = utilisations[step] > utilisations[worst] ? step : worst;
        }
        if (matrices.size() > 1 && utilisations[worst] == 0) {
            throw Refusals.unbounded();
        }
        return new Solved(
                utilisations, worst, traffic.loads(matrices.get(worst).byDestination(routing.endpoints()), options));
    }

    @Override
    public String toString() {
        return "DemandSeries[" + steps.size() + " steps]";
    }
}
