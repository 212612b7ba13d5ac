package org.splitflow.internal.sparse;

import java.util.Random;
import org.splitflow.Network;

/** Networks on which flow mixes slowly and elimination fills in. */
final class SlowNetworks {
    private SlowNetworks() {}

    /** Random clusters. Every second vertex has an arc of this weak ratio to anywhere, and one has such an arc to t. */
    static Network clusters(long seed, int count, int size, double weak) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, weak);
        for (int vertex = 0; vertex < count * size; vertex++) {
            int first = vertex - vertex % size;
            for (int step : new int[] {1, random.nextInt(size), random.nextInt(size), random.nextInt(size)}) {
                builder.arc("" + vertex, "" + (first + (vertex + step) % size), 1 + random.nextInt(100), 1);
            }
            if (vertex % 2 == 0) {
                int head = vertex == first ? (first + size) % (count * size) : random.nextInt(count * size);
                builder.arc("" + vertex, "" + head, 1, weak * (1 + vertex / size % 7 * 3));
            }
        }
        return builder.build("0", "t");
    }

    /**
     * A random network of 2,000 vertices with triangles on it, which flow enters often and leaves with a weak ratio.
     */
    static Network withTraps(long seed, int traps, double weak) {
        Random random = new Random(seed);
        int size = 2000;
        Network.Builder builder = expander(random, size);
        for (int corner = 0; corner < 3 * traps; corner++) {
            builder.arc("" + random.nextInt(size), "trap" + corner, 1, 1)
                    .arc("trap" + corner, "" + random.nextInt(size), 1, weak);
            for (int step = 1; step <= 2; step++) {
                builder.arc("trap" + corner, "trap" + (corner - corner % 3 + (corner + step) % 3), 1e40, step);
            }
        }
        return builder.build("0", "t");
    }

    /**
     * A tree of sites. A site's pages all link to its first, and it hangs on a rarely visited page of an earlier site.
     */
    static Network web(long seed, int sites, int pages) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder().sharesAsRatios();
        for (int page = 1; page < sites * pages; page++) {
            int home = page - page % pages;
            int parent = page == home ? random.nextInt(home) : home + random.nextInt(page - home);
            builder.arc("" + parent, "" + page, 1 + random.nextInt(100), page == home ? 1e-4 : 1);
            builder.arc(
                    "" + page, "" + (page == home ? parent : home), 1 + random.nextInt(100), page == home ? 0.1 : 1);
            for (int link = 0; link < 3; link++) {
                builder.arc("" + page, "" + (home + random.nextInt(pages)), 1 + random.nextInt(100), 1);
            }
        }
        return builder.arc("" + (sites * pages - 1), "t", 1, 1).build("0", "t");
    }

    /** A random network with equal shares on the vertices from 0, of which vertex 1 has an arc to t. */
    static Network.Builder expander(Random random, int size) {
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, 1);
        for (int arc = 0; arc < 4 * size; arc++) {
            int head = arc < size ? (arc + 1) % size : random.nextInt(size);
            builder.arc("" + arc % size, "" + head, 1 + random.nextInt(100), 1);
        }
        return builder;
    }

    /** Clusters of 6 within those of 36, and so on. An arc between them is weaker by this ratio on each level. */
    static Network nested(long seed, int levels, double weaker) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, 1);
        int size = (int) Math.pow(6, levels);
        for (int vertex = 0; vertex < size; vertex++) {
            for (int level = 0, span = 6; level < levels; level++, span *= 6) {
                int first = vertex - vertex % span;
                builder.arc(
                        "" + vertex,
                        "" + (first + (vertex + (level == 0 ? 1 : random.nextInt(span))) % span),
                        1 + random.nextInt(100),
                        Math.pow(weaker, level));
            }
        }
        return builder.build("0", "t");
    }

    /** Sites whose pages all link to their site's menu of six. One page lists them all, and each has a weak link to another site. */
    static Network sites(long seed, int count, int pages) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder().sharesAsRatios().arc("1", "t", 1, 1);
        for (int page = 0; page < count * pages; page++) {
            int home = page - page % pages;
            for (int entry = 0; entry < 6; entry++) {
                builder.arc("" + page, "" + (home + entry), 1, 1);
            }
            builder.arc("" + home, "" + page, 1, 1);
            builder.arc(
                    "" + page,
                    "" + (page == home ? (home + pages) % (count * pages) : pages * random.nextInt(count)),
                    1,
                    Math.pow(10, -3 - home / pages % 5));
        }
        return builder.build("0", "t");
    }
}
