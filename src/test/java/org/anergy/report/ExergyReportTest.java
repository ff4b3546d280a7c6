package org.anergy.report;

import static org.anergy.network.Service.HEAT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import org.anergy.network.Network;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.Planner;
import org.anergy.report.format.JsonOutput;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class ExergyReportTest {
    /** The air is warmer than the ground, so drawing heat from the ground gives it exergy. */
    private static ExergyReport heatingOnAWarmDay() {
        Network network = TestNetworks.singleLoop(1)
                .airC(25)
                .cluster("C", cluster -> cluster.demandKw(HEAT, 100))
                .build();
        PlanSettings settings = PlanSettings.defaults();
        Plan plan = Planner.plan(network, settings, line -> {});
        return new ExergyReport(new PlannedYear(network, settings, Executed.NOTHING, Provenance.PLAIN, plan, false));
    }

    @Test
    void theHeadlineNamesWhatIsNeitherDeliveredNorDestroyed() {
        assertThat(heatingOnAWarmDay().describe())
                .containsPattern("0.020 MWh in, 0.003 delivered \\(16.2%\\), 0.00[1-9] to the ground\n");
    }

    @Test
    void theSummaryStatesItsTemperatures() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonOutput json = new JsonOutput(text)) {
            json.writeStartObject();
            heatingOnAWarmDay().write(json);
            json.writeEndObject();
        }

        JsonNode exergy = new ObjectMapper().readTree(text.toString()).get("exergy");

        assertThat(exergy.get("reference").asText()).isEqualTo("air");
        assertThat(exergy.get("serviceC")).hasToString("{\"heating\":{\"C\":35}}");
        assertThat(exergy.get("undeliveredKwh")).isEqualTo(exergy.at("/outKwh/ground"));
    }
}
