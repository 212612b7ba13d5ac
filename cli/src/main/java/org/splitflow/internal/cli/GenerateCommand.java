package org.splitflow.internal.cli;

import java.io.IOException;
import org.splitflow.Network;
import org.splitflow.datasets.Family;
import org.splitflow.datasets.NetworkWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code splitflow generate}. */
@Command(
        description = "Writes a seeded network as an arc table. It is the same on every machine.",
        footer = {
            "  splitflow generate random --size 1000 --degree 3 --seed 7 -o random.csv",
            "  splitflow generate clusters --size 20000 --spread 6 -o clusters.csv",
            "  splitflow generate grid --size 10000 | splitflow solve -"
        })
final class GenerateCommand implements Task {
    static final String FAMILIES =
            "random, dense, acyclic, grid, cube, mesh, power-law, fat-tree, spillway, band, clusters,"
                    + " small-world, or the worst cases graded, star, graded-star, cascade, two-way-cascade,"
                    + " tangled-cascade and vortex.";
    static final String IN_ORDER_HELP =
            "Number the vertices as they were built, which gives a good elimination order away.";

    @Parameters(paramLabel = "FAMILY", description = FAMILIES)
    Family family = Family.RANDOM;

    @Mixin
    RecipeOptions recipe = new RecipeOptions();

    @Mixin
    OutputFile output = new OutputFile();

    @Override
    public void run(Console console) throws IOException {
        Network network = recipe.inOrder
                ? family.generateInOrder(recipe.size, recipe.degree, recipe.seed, recipe.spread)
                : family.generate(recipe.size, recipe.degree, recipe.seed, recipe.spread);
        console.write(output.file, out -> NetworkWriter.write(network, out));
    }
}
