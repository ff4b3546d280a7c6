package org.anergy.planning.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.days.TypicalDays;
import org.anergy.planning.year.Deadline;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;

/**
 * Cases to work out by hand. A kWh of heat emits 0.02 kg from the heat pump and 0.2 / 0.9 kg from the boiler; a kWh of
 * cooling emits 0.1 / 3.5 kg from a chiller.
 */
final class Cases {
    static final double PUMP_KG = 0.02;
    static final double BOILER_KG = 0.2 / 0.9;
    static final double CHILLER_KG = 0.1 / 3.5;

    static final Resolution HOURLY = new Resolution(24, false, 24, 24, TimeMethod.M1);

    private Cases() {}

    /** One cluster and a field whose wall hardly moves. */
    static NetworkBuilder loop(int hours, Service service, double... demandKw) {
        return TestNetworks.singleLoop(hours)
                .cluster("C", cluster -> cluster.demandKw(service, demandKw))
                .field("F", field -> field.steadyResponseKPerKw(1e-6));
    }

    static Deadline ample() {
        return Deadline.after(Duration.ofMinutes(5));
    }

    static RelaxedEstimate solve(Network network, Resolution resolution) {
        return new DayMilp(model(network, resolution), ample())
                .solve(Relaxation.NODES)
                .orElseThrow();
    }

    /** The first field's extraction in the first step, where flow has no price. */
    static double extractionKw(Network network, Resolution resolution) {
        TypicalDays days = TypicalDays.of(network, Objective.CO2, 4, 0);
        RelaxedModel relaxed = new RelaxedModel(network, Objective.CO2, days, resolution, Routing.FREE, true);
        Conduit field = relaxed.conduits
                .get(network.edges().indexOf(network.fields().get(0)))
                .get(0);
        return new Rounding(relaxed, ample()::left).solve().value(field.netHeatKw());
    }

    static RelaxedModel model(Network network, Resolution resolution) {
        return new RelaxedModel(network, Objective.CO2, TypicalDays.of(network, Objective.CO2, 4, 0), resolution);
    }

    static void assertClaims(NetworkBuilder network, Resolution resolution, double kgPerHour) {
        Network built = network.build();
        assertThat(solve(built, resolution).claimed() / built.hours()).isCloseTo(kgPerHour, within(1e-4));
    }

    static void assertClaims(NetworkBuilder network, double kgPerHour) {
        assertClaims(network, Resolution.COARSE, kgPerHour);
    }
}
