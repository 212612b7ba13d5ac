package org.splitflow.internal.system;

import java.util.Optional;
import org.splitflow.AbsorbingChain;
import org.splitflow.Formulation;
import org.splitflow.LinearSystem;
import org.splitflow.SparseMatrix;

/** A system's matrix with another right-hand side. */
public record RefedSystem(LinearSystem system, double[] values) implements LinearSystem {
    @Override
    public Formulation formulation() {
        return system.formulation();
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public long entryBound() {
        return system.entryBound();
    }

    @Override
    public SparseMatrix matrix() {
        return system.matrix();
    }

    @Override
    public double[] rightHandSide() {
        return values.clone();
    }

    @Override
    public Optional<AbsorbingChain> chain() {
        return system.chain();
    }
}
