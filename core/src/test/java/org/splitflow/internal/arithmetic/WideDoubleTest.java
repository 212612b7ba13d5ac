package org.splitflow.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WideDoubleTest {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    private static BigDecimal exactly(WideDouble number) {
        return number.mantissa() == 0
                ? BigDecimal.ZERO
                : new BigDecimal(number.mantissa())
                        .multiply(BigDecimal.valueOf(2).pow(256 * number.scale(), DIGITS));
    }

    private static WideDouble any(Random random) {
        return random.nextInt(10) == 0
                ? WideDouble.of(0)
                : WideDouble.of(Math.scalb(1 + random.nextDouble(), random.nextInt(1000) - 500));
    }

    @Property(tries = 2000, seed = "1")
    void bothWaysToAddAProductAgreeWithDecimals(@ForAll long seed) {
        Random random = new Random(seed);
        WideDouble start = any(random).times(any(random));
        WideDouble factor = any(random).times(any(random));
        WideDouble term = any(random);
        NumberVector<WideDouble> sum = Arithmetic.WIDE.zeros(1);
        NumberVector<WideDouble> terms = Arithmetic.WIDE.zeros(1);
        sum.set(0, start);
        terms.set(0, term);
        sum.addMultiple(new int[] {0}, factor, terms);
        BigDecimal truth = exactly(start).add(exactly(factor).multiply(exactly(term)), DIGITS);
        for (WideDouble found : new WideDouble[] {sum.get(0), start.plus(factor.times(term))}) {
            assertThat(exactly(found).subtract(truth).abs()).isLessThanOrEqualTo(truth.scaleByPowerOfTen(-15));
        }
    }
}
