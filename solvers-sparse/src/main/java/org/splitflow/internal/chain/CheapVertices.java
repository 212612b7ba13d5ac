package org.splitflow.internal.chain;

/**
 * What a sample says about the vertices that are <em>cheap</em>: eliminating one adds about as many arcs as it removes.
 * That is so for up to three neighbours, and for more if enough of them are adjacent, as in a narrow band.
 *
 * @param part the fraction of the vertices that are cheap
 * @param degree the most arcs out at which most vertices are cheap
 */
record CheapVertices(double part, int degree) {
    private static final int MOST_SAMPLES = 256;
    private static final int FEWEST_SAMPLES = 24;
    private static final int VERTICES_PER_SAMPLE = 64;
    private static final int ALWAYS_CHEAP = 3;
    private static final int LARGEST_DEGREE = 6;
    /** The arcs that a cheap vertex may add on average, since its own row and column go too. */
    private static final int SLACK = 2;
    /** Only the first arcs of a hub are searched. */
    private static final int MOST_SEARCHED = 16;
    /** Steps of the golden ratio follow no period that the numbering may have. */
    private static final double STEP = 0.6180339887;

    static CheapVertices of(Chain chain) {
        int samples = Math.min(MOST_SAMPLES, FEWEST_SAMPLES + chain.size() / VERTICES_PER_SAMPLE);
        int[] counts = new int[LARGEST_DEGREE + 1];
        int[] arcsGained = new int[LARGEST_DEGREE + 1];
        for (int i = 0; i < samples; i++) {
            int vertex = (int) (i * STEP % 1 * chain.size());
            int degree = chain.degree(vertex);
            if (degree <= LARGEST_DEGREE) {
                counts[degree]++;
                arcsGained[degree] += degree > ALWAYS_CHEAP ? arcsMissingAround(chain, vertex) - 2 * degree : 0;
            }
        }
        int cheap = 0;
        int largest = ALWAYS_CHEAP;
        for (int degree = 0; degree <= LARGEST_DEGREE && arcsGained[degree] <= SLACK * counts[degree]; degree++) {
            cheap += counts[degree];
            largest = counts[degree] > 0 ? Math.max(largest, degree) : largest;
        }
        return new CheapVertices((double) cheap / samples, largest);
    }

    /**
     * Counts the ordered pairs of the vertex's heads that no arc joins. Its tails are taken to be the same vertices.
     */
    private static int arcsMissingAround(Chain chain, int vertex) {
        int[] start = chain.start();
        int[] target = chain.target();
        int missing = chain.degree(vertex) * (chain.degree(vertex) - 1);
        for (int one = start[vertex]; one < start[vertex + 1]; one++) {
            int first = start[target[one]];
            for (int arc = first; arc < Math.min(start[target[one] + 1], first + MOST_SEARCHED); arc++) {
                for (int other = start[vertex]; other < start[vertex + 1]; other++) {
                    missing -= target[other] == target[arc] ? 1 : 0;
                }
            }
        }
        return missing;
    }
}
