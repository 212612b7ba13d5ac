package org.splitflow.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.splitflow.Backends;
import org.splitflow.Flow;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.Options;
import org.splitflow.StrictFlow;

/** Assertions on flows. */
public final class Flows {
    private Flows() {}

    /** The value and every arc's flow, each within a relative tolerance. */
    public static void assertSame(Flow actual, Flow expected, double tolerance) {
        assertClose(actual.value(), expected.value(), tolerance);
        for (int arc = 0; arc < expected.network().arcCount(); arc++) {
            assertClose(actual.on(arc), expected.on(arc), tolerance);
        }
    }

    public static void assertClose(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance * expected));
    }

    /** The warning is turned into an exception, so that the long solve it warns of never starts. */
    public static void assertWarnsAtOnce(Network network, String backend, String... words) {
        Options options = Options.using(Backends.named(backend)).withWarnings(message -> {
            throw new CancellationException(message);
        });
        assertThatThrownBy(() -> StrictFlow.maximum(network, options))
                .isInstanceOf(CancellationException.class)
                .hasMessageContainingAll(words);
    }

    public static void assertRefused(NoAnswerException.Reason reason, String words, Runnable work) {
        assertThatThrownBy(work::run)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        NoAnswerException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
