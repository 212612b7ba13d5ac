package org.splitflow.datasets;

import org.splitflow.BadInputException;
import org.splitflow.Network;
import org.splitflow.internal.Names;
import org.splitflow.internal.generate.FatTree;
import org.splitflow.internal.generate.Mesh;
import org.splitflow.internal.generate.Shape;
import org.splitflow.internal.generate.Shapes;
import org.splitflow.internal.generate.Sketch;
import org.splitflow.internal.generate.SlowMixing;
import org.splitflow.internal.generate.WorstCases;
import org.splitflow.internal.text.Limits;

/**
 * Seeded networks that are the same on every machine. Each has exactly the vertices asked for, is covered by its source
 * {@code s} and its sink {@code t}, and has no arc into the one or out of the other.
 *
 * <pre>{@code
 * Network grid = Family.GRID.generate(10_000, 0, 1);
 * }</pre>
 *
 * <p><b>Accuracy.</b> Finite capacities and the ratios behind the shares are whole numbers, so exact arithmetic sees
 * the same network.
 *
 * <p><b>Cost.</b> About linear in the arcs.
 *
 * <p><b>Thread safety.</b> Any number of threads may call these methods at once.
 */
public enum Family {
    /** A path through all vertices, and random arcs up to a fixed out-degree. */
    RANDOM(4, Shapes::random),
    /** The complete graph. */
    DENSE(0, (size, degree, arcs) -> Shapes.complete(size, arcs)),
    /** A random tree from the source, and random arcs to later vertices up to a fixed out-degree. */
    ACYCLIC(4, Shapes::acyclic),
    /** A square two-way grid from corner to corner. A degree of 8, 12, 20, ... adds the next nearest cells. */
    GRID(4, Shapes::grid),
    /** A two-way fat tree from a host to one in another pod. The degree is the number of ports of a switch. */
    FAT_TREE(0, FatTree::build),
    /** A grid in which each vertex has one very wide arc toward the sink, so that Algorithm 2 takes many rounds. */
    SPILLWAY(0, (size, degree, arcs) -> Shapes.spillway(size, arcs)),
    /** A two-way grid in three dimensions, from corner to corner. */
    CUBE(0, (size, degree, arcs) -> Shapes.cube(size, arcs)),
    /** Each vertex is linked both ways to as many earlier ones as the degree says, drawn by the links that they have. */
    POWER_LAW(2, Shapes::powerLaw),
    /** The two-way Delaunay triangulation of random points in a square, from corner to corner. */
    MESH(0, (size, degree, arcs) -> Mesh.build(size, arcs)),
    /** A complete network on which Algorithm 1 takes n − 1 solves, from 4 vertices on. */
    GRADED(0, (size, degree, arcs) -> WorstCases.graded(size, arcs)),
    /** Paths of two arcs from the source to the sink, of which each round of Algorithm 2 fills one. */
    STAR(0, (size, degree, arcs) -> WorstCases.star(size, arcs)),
    /** A star on which Algorithm 2 takes about n/2 rounds, and Algorithm 1 about n/2 solves in each. */
    GRADED_STAR(0, (size, degree, arcs) -> WorstCases.gradedStar(size, arcs)),
    /** A path with a narrow arc from each vertex to the sink. One solve foresees only a few of those filling. */
    CASCADE(0, (size, degree, arcs) -> WorstCases.cascade(size, arcs)),
    /** Each vertex has an arc to as many next ones as the degree says: acyclic, with bounded degrees in and out. */
    BAND(4, Shapes::band),
    /** About √n random clusters of a fixed out-degree, joined by arcs whose shares are below 1/1000. */
    CLUSTERS(4, SlowMixing::clusters),
    /** A two-way ring that links each vertex to as many nearest ones as the degree says, with a few random shortcuts. */
    SMALL_WORLD(4, SlowMixing::smallWorld),
    /** A cascade whose path has arcs both ways. */
    TWO_WAY_CASCADE(0, (size, degree, arcs) -> WorstCases.twoWayCascade(size, arcs)),
    /** A two-way cascade with faint shortcuts, on which the solves of Newton steps grow in proportion to the size. */
    TANGLED_CASCADE(0, (size, degree, arcs) -> WorstCases.tangledCascade(size, arcs)),
    /** A two-way grid on which flow goes round in rings, and the work of {@code multilevel} is not nearly linear. */
    VORTEX(0, (size, degree, arcs) -> WorstCases.vortex(size, arcs));

    private final int defaultDegree;

    @SuppressWarnings("ImmutableEnumChecker") // every shape is a function without state
    private final Shape shape;

    Family(int defaultDegree, Shape shape) {
        this.defaultDegree = defaultDegree;
        this.shape = shape;
    }

    /** Whether the degree is a parameter; in the other families it follows from the size. */
    public boolean takesDegree() {
        return defaultDegree > 0 || this == FAT_TREE;
    }

    /** The degree that 0 stands for, or 0 where it follows from the size. */
    public int defaultDegree() {
        return defaultDegree;
    }

    /**
     * A network whose vertices are numbered at random.
     *
     * @param degree 0 for the family's default
     */
    public Network generate(int vertices, int degree, long seed) {
        return generate(vertices, degree, seed, 0);
    }

    /**
     * The same arcs, capacities and numbering, with ratios that are drawn from 1 to 10<sup>spread</sup>, evenly in their
     * logarithm. The weak arcs of {@link #CLUSTERS} keep their shares. {@link #GRADED}, {@link #STAR},
     * {@link #GRADED_STAR}, {@link #VORTEX} and the cascades lose the ratios that make them worst cases.
     *
     * @param spread up to 15, or 0 for the family's own ratios
     */
    public Network generate(int vertices, int degree, long seed, int spread) {
        return sketch(vertices, degree, seed, spread).toNetwork(true);
    }

    /** The same network numbered as it was built, which gives a good elimination order away. */
    public Network generateInOrder(int vertices, int degree, long seed) {
        return generateInOrder(vertices, degree, seed, 0);
    }

    /** The network of {@link #generate(int, int, long, int)}, numbered as it was built. */
    public Network generateInOrder(int vertices, int degree, long seed, int spread) {
        return sketch(vertices, degree, seed, spread).toNetwork(false);
    }

    private Sketch sketch(int vertices, int degree, long seed, int spread) {
        Limits.requireGenerable(vertices, spread);
        if (degree < 0 || (degree > 0 && !takesDegree())) {
            throw new BadInputException("family " + Names.of(this) + " cannot have degree " + degree
                    + (takesDegree() ? "" : ": its degree follows from its size"));
        }
        Sketch sketch = new Sketch(vertices, seed);
        shape.build(vertices, degree == 0 ? defaultDegree : degree, sketch);
        if (spread > 0) {
            sketch.spreadRatios(spread, seed);
        }
        return sketch;
    }
}
