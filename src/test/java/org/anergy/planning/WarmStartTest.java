package org.anergy.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    /** A minimum load moves the best wall temperatures of the whole year, though the ground's price hardly changes. */
    @Test
    void aPlanThatStartsFromOtherPlantSavesAsMuchAsOneThatStartsFromNothing() {
        PlanSettings settings = Plans.settings(Objective.CO2, Plans.AMPLE, 2);
        NetworkDocument document = NetworkDocument.read(Path.of("networks/single-node.json"), Catalog.TECHNOLOGIES);
        Network free = document.with("clusters.HPL.heatPump.minLoad=0").open().network();

        Plan warm = Plans.checked(
                document.open().network(),
                settings.withExperience(Plans.checked(free, settings).experience()));

        assertThat(100 * warm.replay().figures().saving()).isCloseTo(67.33, within(0.2));
    }
}
