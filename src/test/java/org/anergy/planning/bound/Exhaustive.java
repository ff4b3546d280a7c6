package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.Objects;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.anergy.simulation.Replay;
import org.anergy.simulation.Simulator;
import org.anergy.simulation.WallTemperatures;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.TestNetworks;

/**
 * Tries every two-hour plan of {@link TestNetworks#singleLoop} on a grid of flows, powers, duties and tank charges. The
 * loop's temperatures have a closed form, and the simulator alone decides what is feasible and what it costs.
 */
final class Exhaustive {
    private static final double[] FLOW_SHARES = {0.25, 1};
    private static final double[] SHARES = {0, 0.5, 1};

    private final Network network;
    private final Cluster cluster;
    private final Field field;
    private final Objective objective;
    private final Schedule schedule;
    private double least = Double.POSITIVE_INFINITY;

    private Exhaustive(Network network, Objective objective) {
        this.network = network;
        this.objective = objective;
        cluster = network.clusters().get(0);
        field = network.fields().get(0);
        schedule = new Schedule(network);
    }

    static double least(Network network, Objective objective) {
        Exhaustive search = new Exhaustive(network, objective);
        Tank tank = search.cluster.find(Tank.class);
        for (double share : tank == null ? new double[] {0} : SHARES) {
            if (tank != null) {
                search.shift(tank, share * tank.maxCapacityKwh() / tank.fullChargeHours());
            }
            search.from(0);
        }
        return search.least;
    }

    /** Charges in the first hour, and empties the tank in the second. The air is at the tank's minimum. */
    private void shift(Tank tank, double chargeKw) {
        double levelKwh = chargeKw * tank.chargeEfficiency();
        schedule.setStoreCapacityKwh(cluster, tank.maxCapacityKwh());
        set(Tank.CHARGE_KW, 0, chargeKw);
        set(Tank.LEVEL_KWH, 0, levelKwh);
        set(Tank.DISCHARGE_KW, 1, levelKwh * (1 - tank.lossPerHour()) * tank.dischargeEfficiency());
    }

    private void from(int hour) {
        if (hour == network.hours()) {
            Replay replay = Simulator.replay(network, schedule);
            if (replay.passed() && keepsYearlySums(replay.figures())) {
                least = Math.min(
                        least,
                        objective.total(
                                replay.figures().emissionsT(), replay.figures().cost()));
            }
            return;
        }
        HeatPump pump = Objects.requireNonNull(cluster.find(HeatPump.class));
        for (double flowShare : FLOW_SHARES) {
            for (double powerKw = 0; powerKw <= pump.maxPowerKw(); powerKw += pump.minPowerKw() / 2) {
                for (double share : SHARES) {
                    double dutyKw =
                            share * cluster.demand(Service.LOW_COOLING).kw().at(hour);
                    if ((powerKw == 0 || powerKw >= pump.minPowerKw()) && run(hour, pump, flowShare, powerKw, dutyKw)) {
                        from(hour + 1);
                    }
                }
            }
        }
    }

    /** The simulator's room on a year's sums would be a large part of two hours, so these are held exactly. */
    private boolean keepsYearlySums(Figures figures) {
        return figures.dissipatedKwh() <= cluster.demand(Service.HEAT).dissipationCapKwh() + 1e-9
                && !(network.groundRule() instanceof GroundRule.Balanced rule
                        && Math.abs(figures.fields().get(0).netExtractionMwh()) > rule.toleranceMwh());
    }

    /** Fills in the hour, unless it makes heat that may not be dissipated. */
    private boolean run(int hour, HeatPump pump, double flowShare, double powerKw, double dutyKw) {
        double flowKgPerS = flowShare * cluster.link().maxFlowKgPerS();
        double rateKwPerK = flowKgPerS * network.fluid().specificHeatKjPerKgK();
        double[] loadsKw = schedule.extractionKw(field);
        Arrays.fill(loadsKw, hour, loadsKw.length, 0);
        double restingC = WallTemperatures.inYear(field, loadsKw, 1)[hour];
        double inletKPerKw = field.stepResponseKPerKw(1) + 1 / field.conductanceKwPerK(rateKwPerK) - 1 / rateKwPerK;
        double perInletC = powerKw == 0 ? 0 : pump.heatPerInletC();
        double drawKw = powerKw == 0 ? 0 : (pump.heatPerPower() - 1) * powerKw + pump.heatOffsetKw();
        loadsKw[hour] = (drawKw + perInletC * restingC - dutyKw) / (1 + perInletC * inletKPerKw);
        double inletC = restingC - inletKPerKw * loadsKw[hour];
        double heatKw = loadsKw[hour] + dutyKw + powerKw;
        double lackKw = cluster.demand(Service.HEAT).kw().at(hour)
                + schedule.of(cluster, Tank.CHARGE_KW)[hour]
                - schedule.of(cluster, Tank.DISCHARGE_KW)[hour]
                - heatKw;
        schedule.flowKgPerS(cluster)[hour] = flowKgPerS;
        schedule.flowKgPerS(field)[hour] = flowKgPerS;
        schedule.temperatureC("warm")[hour] = inletC;
        schedule.temperatureC("cold")[hour] = inletC - loadsKw[hour] / rateKwPerK;
        schedule.wallC(field)[hour] = restingC - field.stepResponseKPerKw(1) * loadsKw[hour];
        set(HeatPump.POWER_KW, hour, powerKw);
        set(HeatPump.HEAT_KW, hour, heatKw);
        set(DemandColumns.backupKw(Service.HEAT), hour, Math.max(0, lackKw));
        set(DemandColumns.dissipatedKw(Service.HEAT), hour, Math.max(0, -lackKw));
        set(Exchanger.coolingKw(Service.LOW_COOLING), hour, dutyKw);
        set(
                DemandColumns.backupKw(Service.LOW_COOLING),
                hour,
                cluster.demand(Service.LOW_COOLING).kw().at(hour) - dutyKw);
        return lackKw > -1e-9 || cluster.demand(Service.HEAT).dissipationShare() > 0;
    }

    private void set(Column quantity, int hour, double value) {
        schedule.of(cluster, quantity)[hour] = value;
    }
}
