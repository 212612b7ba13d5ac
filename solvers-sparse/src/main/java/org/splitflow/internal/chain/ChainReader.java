package org.splitflow.internal.chain;

import java.util.Arrays;
import org.splitflow.AbsorbingChain;
import org.splitflow.internal.structure.BreadthFirstCopy;
import org.splitflow.internal.system.ChainView;

/** Copies the components of a vertex system into chains. The components must be read in topological order. */
public final class ChainReader {
    private final AbsorbingChain whole;
    private final BreadthFirstCopy copies;

    public ChainReader(AbsorbingChain whole, int threads) {
        this.whole = whole;
        ChainView view = ChainView.of(whole);
        copies = new BreadthFirstCopy(view.graph(), view.components(), threads);
    }

    /** Copies the component, numbered breadth first from the root. The best root is a vertex where flow enters. */
    public Excerpt read(Component component, int root) {
        BreadthFirstCopy.Copy copy = copies.read(component.from(), component.size(), component.arcCount(), root);
        Border border = new Border(
                whole,
                Arrays.copyOf(copy.vertices, component.size()),
                copy.exitTails.build().toArray(),
                copy.exitSlots.build().toArray());
        return new Excerpt(new Chain(copy.start, copy.target, copy.weight, copy.leak), border);
    }

    /**
     * Copies a vertex's changed weights into the chain, and returns its number there. A vertex whose arcs are all
     * closed receives no flow, and gets a leak of 1 so that its pivot is not 0.
     */
    public int reread(Chain chain, int component, int vertex) {
        int own = copies.numberOf(vertex);
        int arc = chain.start()[own];
        chain.leak()[own] = 0;
        for (int slot = whole.firstArc(vertex); slot < whole.firstArc(vertex + 1); slot++) {
            if (whole.placeOf(whole.head(slot)) >= whole.firstPlace(component + 1)) {
                chain.leak()[own] += whole.weight(slot);
            } else if (whole.head(slot) != vertex) {
                chain.weight()[arc++] = whole.weight(slot);
            }
        }
        if (chain.leaving(own) == 0) {
            chain.leak()[own] = 1;
        }
        return own;
    }
}
