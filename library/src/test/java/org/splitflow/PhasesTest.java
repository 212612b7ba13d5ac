package org.splitflow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitflow.datasets.Family;
import org.splitflow.internal.PhaseClock;
import org.splitflow.internal.flow.Model;

/** The phases that a benchmark records of each backend. */
class PhasesTest {
    @ParameterizedTest
    @CsvSource({
        "elimination, GRID, coverage building solving factorising ordering finishing",
        "elimination, ACYCLIC, coverage building solving finishing",
        "iterative, RANDOM, coverage building solving iterating finishing",
        "multilevel, GRID, coverage building solving factorising iterating coarsening finishing",
        "auto, GRID, coverage building solving factorising choosing ordering finishing",
        "ejml-sparse, GRID, coverage building solving ordering factorising finishing",
        "ojalgo-dense, GRID, coverage building solving factorising finishing",
        "per-vertex, GRID, coverage building solving blocks coupling finishing"
    })
    void areThoseOfItsMethod(String backend, Family family, String phases) {
        Network network = family.generate(400, 0, 1);
        PhaseClock clock = new PhaseClock(System::nanoTime);
        clock.record(() -> Model.STRICT.compute(network, Options.using(Backends.named(backend))));
        assertThat(clock.milliseconds().keySet()).containsExactly(phases.split(" "));
    }
}
