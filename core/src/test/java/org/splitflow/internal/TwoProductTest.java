package org.splitflow.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TwoProductTest {
    /** The first factor goes up to 1e306, where splitting by a product would overflow. */
    @Property(tries = 2000, seed = "1")
    void bothMethodsAreExact(@ForAll long seed) {
        Random random = new Random(seed);
        double a = Math.scalb(
                random.nextBoolean() ? random.nextDouble(1, 2) : Math.nextDown(2.0), random.nextInt(-400, 1018));
        double b = Math.scalb(random.nextDouble(-2, 2), random.nextInt(-400, 2));
        double exact = new BigDecimal(a)
                .multiply(new BigDecimal(b))
                .subtract(new BigDecimal(a * b))
                .doubleValue();
        assertThat(TwoProduct.errorBySplitting(a, b, a * b) - exact).isZero();
        assertThat(TwoProduct.error(a, b, a * b) - exact).isZero();
    }
}
