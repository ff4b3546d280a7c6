package org.anergy.simulation;

import java.util.function.Consumer;
import org.anergy.network.Backup;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.FluidModel;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;

/**
 * Three hours worked out by hand on a single loop, which a test may spoil in the network or in the schedule.
 *
 * <p>The loop carries 10 kg/s, or 40 kW/K, at which the field's conductance is 40 kW/K too, so that its outlet is at
 * the wall's temperature. Hour 1 draws 80 kW from the ground to heat and to charge the tank. Hour 2 returns 80 kW
 * through the exchangers. In hour 3 the loop rests, and tank, boiler and chiller leave 9 kW of heat unmet.
 */
final class WorkedPlan {
    private final Network network;
    private final Schedule schedule;

    WorkedPlan() {
        this(builder -> {});
    }

    WorkedPlan(Consumer<NetworkBuilder> change) {
        NetworkBuilder builder = TestNetworks.singleLoop(3)
                .cluster(
                        "C",
                        cluster -> cluster.heatPump(heatPump(50, 0.2, 2))
                                .tank(tank(100, 100, 2))
                                .backup(Service.HEAT, new Backup(0.9, 50))
                                .demandKw(Service.HEAT, 60, 0, 65.605)
                                .demandKw(Service.LOW_COOLING, 0, 40, 14)
                                .demandKw(Service.HIGH_COOLING, 0, 40, 0))
                .field(
                        "F",
                        field -> field.fluidModel(FluidModel.MEAN_TEMPERATURE)
                                .steadyResponseKPerKw(0.025)
                                .pressureDropKpaAtMaxFlow(150));
        change.accept(builder);
        network = builder.build();
        schedule = new Schedule(network);
        flow("C", 10, 10, 0).flow("F", 10, 10, 0);
        temperature("warm", 12, 16).temperature("cold", 10, 18);
        extraction(80, -80, 0).wall(12, 16, 14);
        set(HeatPump.HEAT_KW, 100).set(HeatPump.POWER_KW, 20);
        set(Exchanger.coolingKw(Service.LOW_COOLING), 0, 40).set(Exchanger.coolingKw(Service.HIGH_COOLING), 0, 40);
        set(Tank.CHARGE_KW, 40).set(Tank.DISCHARGE_KW, 0, 0, 11.605);
        set(Tank.LEVEL_KWH, 31, 26.9, 0).set(DemandColumns.backupKw(Service.LOW_COOLING), 0, 0, 14);
        set(DemandColumns.backupKw(Service.HEAT), 0, 0, 45).set(DemandColumns.unmetKw(Service.HEAT), 0, 0, 9);
    }

    /** Its COP is 5 at an inlet of 12 °C. */
    static HeatPump heatPump(double maxPowerKw, double minLoad, double minEvaporatingC) {
        return new HeatPump(maxPowerKw, minLoad, 5, 2, -24, 40 * Math.log(2), minEvaporatingC);
    }

    /** At 100 kWh, it loses a tenth of its level and 1 kWh more each hour. */
    static Tank tank(double minKwh, double maxKwh, double fullChargeHours) {
        return new Tank(minKwh, maxKwh, 0.1, 0.01, 0.8, 0.5, 40, 60, fullChargeHours);
    }

    WorkedPlan set(Column quantity, double... values) {
        return fill(schedule.of(network.clusters().get(0), quantity), values);
    }

    WorkedPlan flow(String id, double... values) {
        Edge edge = network.edges().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return fill(schedule.flowKgPerS(edge), values);
    }

    WorkedPlan temperature(String junction, double... values) {
        return fill(schedule.temperatureC(junction), values);
    }

    WorkedPlan extraction(double... values) {
        return fill(schedule.extractionKw(network.fields().get(0)), values);
    }

    WorkedPlan wall(double... values) {
        return fill(schedule.wallC(network.fields().get(0)), values);
    }

    WorkedPlan tankSize(double capacityKwh) {
        schedule.setStoreCapacityKwh(network.clusters().get(0), capacityKwh);
        return this;
    }

    /** The same heats with hour 2 flowing the other way, which swaps the junctions' temperatures. */
    WorkedPlan reversedInHourTwo() {
        return flow("C", 10, -10).flow("F", 10, -10).temperature("warm", 12, 18).temperature("cold", 10, 16);
    }

    Replay replay() {
        return Simulator.replay(network, schedule);
    }

    /** Overwrites the first hours. */
    private WorkedPlan fill(double[] column, double... values) {
        System.arraycopy(values, 0, column, 0, values.length);
        return this;
    }
}
