package org.splitflow.internal.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splitflow.BadInputException;
import org.splitflow.Flow;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.Network;
import org.splitflow.Options;
import org.splitflow.SparseMatrix;
import org.splitflow.StrictFlow;
import org.splitflow.internal.flow.Run;
import org.splitflow.internal.network.PackedNetwork;
import org.splitflow.internal.network.ShareGraph;
import org.splitflow.internal.structure.Components;
import org.splitflow.internal.system.ArcSystem;
import org.splitflow.internal.system.VertexSystem;
import org.splitflow.internal.text.AtomicFile;

/** Exports a network's linear system A·x = b as {@code matrix.mtx}, {@code rhs.mtx} and {@code solution.mtx}. */
public final class MatrixMarket {
    public static final List<String> FILES = List.of("matrix.mtx", "rhs.mtx", "solution.mtx");

    private MatrixMarket() {}

    /** The very system that a backend is given under the fast algorithm, and the verified solution of these options. */
    public static void export(Network network, Formulation formulation, Options options, Path folder)
            throws IOException {
        Flow flow = StrictFlow.maximum(network, options);
        if (flow.value() == 0) {
            throw new BadInputException("the maximum is 0 by the network's structure, so there is no system to export");
        }
        ShareGraph graph = PackedNetwork.of(network).graph();
        Components components = Components.of(graph);
        if (formulation == Formulation.ARC) {
            int fixedArc = ArcSystem.firstArc(graph);
            ArcSystem system = new ArcSystem(graph, components, fixedArc, 1);
            double[] flows =
                    Arrays.stream(system.graph().arc()).mapToDouble(flow::on).toArray();
            write(system, flows, flow.on(fixedArc), options, folder);
        } else {
            VertexSystem system = VertexSystem.of(graph, components);
            double[] flows =
                    IntStream.range(0, network.arcCount()).mapToDouble(flow::on).toArray();
            write(
                    system,
                    system.view().toUnknowns(PackedNetwork.of(network).sumsByTail(flows)),
                    flow.value(),
                    options,
                    folder);
        }
    }

    private static void write(LinearSystem system, double[] solution, double unit, Options options, Path folder)
            throws IOException {
        new Run(options).requireMemory(24.0 * system.entryBound());
        SparseMatrix matrix = system.matrix();
        Files.createDirectories(folder);
        AtomicFile.writeText(folder.resolve(FILES.get(0)), out -> {
            out.write("%%MatrixMarket matrix coordinate real general\n");
            out.write(matrix.size() + " " + matrix.size() + " " + matrix.values().length + "\n");
            for (int column = 0; column < matrix.size(); column++) {
                for (int k = matrix.columnStart()[column]; k < matrix.columnStart()[column + 1]; k++) {
                    out.write((matrix.rows()[k] + 1) + " " + (column + 1) + " " + matrix.values()[k] + "\n");
                }
            }
        });
        writeVector(folder.resolve(FILES.get(1)), system.rightHandSide(), 1);
        writeVector(folder.resolve(FILES.get(2)), solution, unit);
    }

    private static void writeVector(Path file, double[] values, double unit) throws IOException {
        AtomicFile.writeText(file, out -> {
            out.write("%%MatrixMarket matrix array real general\n" + values.length + " 1\n");
            for (double value : values) {
                out.write(value / unit + "\n");
            }
        });
    }
}
