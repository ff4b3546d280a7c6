package org.anergy.analysis.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.anergy.network.Cluster;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Simulator;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;

class BackupAttributionTest {
    private static NetworkBuilder loop(Service service, double... demandKw) {
        return TestNetworks.singleLoop(demandKw.length).cluster("C", cluster -> cluster.demandKw(service, demandKw));
    }

    /** The reasons that are not zero, where the backup serves everything and the ground rests. */
    private static Map<BackupReason, Double> reasons(NetworkBuilder builder, Service service) {
        return reasons(builder.build(), service, schedule -> {});
    }

    private static Map<BackupReason, Double> reasons(Network network, Service service, Consumer<Schedule> change) {
        Schedule schedule = new Schedule(network);
        Cluster cluster = network.clusters().get(0);
        Arrays.setAll(
                schedule.of(cluster, DemandColumns.backupKw(service)),
                cluster.demand(service).kw()::at);
        network.fields().forEach(field -> Arrays.fill(schedule.wallC(field), field.undisturbedC(0)));
        change.accept(schedule);
        BackupAttribution attribution = new BackupAttribution(
                network,
                Objective.CO2,
                schedule,
                Simulator.replay(network, schedule).figures());
        Map<BackupReason, Double> kwh = new EnumMap<>(BackupReason.class);
        for (BackupReason reason : BackupReason.values()) {
            kwh.put(reason, attribution.kwh(cluster, service, reason));
        }
        kwh.values().removeIf(value -> value == 0);
        return kwh;
    }

    @Test
    void blamesAMissingUnitOrLoop() {
        NetworkBuilder open = new NetworkBuilder(1)
                .cluster("C", "a", "b", cluster -> cluster.heatPump(50, 0).demandKw(Service.HEAT, 70));
        NetworkBuilder bare = loop(Service.HEAT, 70).cluster("C", cluster -> cluster.heatPump(null));

        assertThat(reasons(open, Service.HEAT)).isEqualTo(Map.of(BackupReason.NO_UNIT, 70.0));
        assertThat(reasons(bare, Service.HEAT)).isEqualTo(Map.of(BackupReason.NO_UNIT, 70.0));
    }

    @Test
    void splitsHeatAtTheHeatPumpsLimits() {
        NetworkBuilder network = loop(Service.HEAT, 30, 270).field("F", field -> field.undisturbedC(20));

        assertThat(reasons(network, Service.HEAT))
                .isEqualTo(Map.of(
                        BackupReason.MINIMUM_LOAD, 30.0, BackupReason.CAPACITY, 20.0, BackupReason.OTHER, 250.0));
    }

    @Test
    void seesTheHoursInWhichTheBoilerIsCleaner() {
        assertThat(reasons(loop(Service.HEAT, 60, 70).electricityKgCo2PerKwh(1.2, 1), Service.HEAT))
                .isEqualTo(Map.of(BackupReason.BACKUP_BETTER, 60.0, BackupReason.OTHER, 70.0));
    }

    @Test
    void tellsColdGroundFromGroundThatTheRuleWithholds() {
        NetworkBuilder cold = loop(Service.HEAT, 100).fluidRangeC(13.9, 30);
        NetworkBuilder withheld = loop(Service.HEAT, 100).groundRule(new GroundRule.Balanced(0));

        assertThat(reasons(cold, Service.HEAT)).isEqualTo(Map.of(BackupReason.FLUID_TOO_COLD, 100.0));
        assertThat(reasons(withheld, Service.HEAT)).isEqualTo(Map.of(BackupReason.GROUND_RULE, 100.0));
    }

    @Test
    void blamesWarmGroundUnlessTheHeatPumpHasCooledTheFluid() {
        Network network = loop(Service.LOW_COOLING, 30)
                .field("F", field -> field.undisturbedC(18))
                .build();
        Cluster cluster = network.clusters().get(0);

        assertThat(reasons(network, Service.LOW_COOLING, schedule -> {}))
                .isEqualTo(Map.of(BackupReason.FLUID_TOO_WARM, 30.0));
        assertThat(reasons(network, Service.LOW_COOLING, schedule -> {
                    schedule.flowKgPerS(cluster)[0] = 5;
                    schedule.temperatureC("warm")[0] = 18;
                    schedule.of(cluster, HeatPump.HEAT_KW)[0] = 100;
                    schedule.of(cluster, HeatPump.POWER_KW)[0] = 20;
                }))
                .isEqualTo(Map.of(BackupReason.OTHER, 30.0));
    }

    @Test
    void sharesALoadThatTheGroundCanServeInPart() {
        Map<BackupReason, Double> kwh = reasons(
                loop(Service.LOW_COOLING, 230).field("F", field -> field.steadyResponseKPerKw(0.1)),
                Service.LOW_COOLING);

        // The outlet may be 3 K above the resting wall; at 80 kW/K of flow and of UA it lies 1/G - 1/80 above the wall.
        double servableKw = 3 / (0.1 + 1 / (80 * (1 - Math.exp(-1))) - 1.0 / 80);
        assertThat(kwh.get(BackupReason.CAPACITY)).isEqualTo(30);
        assertThat(kwh.get(BackupReason.OTHER)).isCloseTo(servableKw, within(1e-9));
        assertThat(kwh.get(BackupReason.FLUID_TOO_WARM)).isCloseTo(200 - servableKw, within(1e-9));
    }
}
