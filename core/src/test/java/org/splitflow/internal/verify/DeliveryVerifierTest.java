package org.splitflow.internal.verify;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitflow.Network;
import org.splitflow.NoAnswerException;
import org.splitflow.testing.Flows;
import org.splitflow.testing.Samples;

class DeliveryVerifierTest {
    private static final Network NETWORK = Samples.of("s a 9 1", "s t 9 1", "a t 9 1");
    private static final double[] SUPPLIES = {4, 1, 0};

    private final DeliveryVerifier verifier =
            new DeliveryVerifier(NETWORK, new int[] {NETWORK.sink()}, new double[] {0.5, 0.5, 1});

    private static void assertFails(String words, Runnable check) {
        Flows.assertRefused(NoAnswerException.Reason.FAILED_CHECK, words, check);
    }

    @Test
    void acceptsOnlyTheFlowOfTheShares() {
        verifier.checkFlows(SUPPLIES, new double[] {2, 2, 3});
        assertFails("its share is 2.0", () -> verifier.checkFlows(SUPPLIES, new double[] {3, 1, 4}));
        assertFails("carries NaN", () -> verifier.checkFlows(SUPPLIES, new double[] {2, 2, Double.NaN}));
    }

    @Test
    void seesFlowThatIsLostAndADemandThatIsWronglyLeftOut() {
        DeliveryVerifier deadEnd =
                new DeliveryVerifier(NETWORK, new int[] {NETWORK.sink()}, new double[] {0.5, 0.5, 0});
        assertFails("vertex 'a' takes in 3.0", () -> deadEnd.checkFlows(SUPPLIES, new double[] {2, 2, 0}));
        deadEnd.checkBlocked(List.of(new int[] {0}, new int[] {1}));
        assertFails("nothing blocks", () -> verifier.checkBlocked(List.of(new int[] {0})));
    }
}
