package org.anergy.analysis.backup;

import java.util.Arrays;
import java.util.Objects;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.technology.Quantity;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/** One boiler's or chiller's output, as it is shared out among the reasons: first the unit's, then the ground's. */
final class BackupUse {
    /** A temperature this close to a limit is held by it: plans keep a margin, and flows move in steps. */
    private static final double AT_LIMIT_K = 0.1;

    private final Network network;
    private final Service service;
    private final Backup backup;
    private final @Nullable HeatPump pump;

    /** The limits of whatever cools with the fluid. */
    private final @Nullable Exchanger exchanger;

    private final @Nullable NetworkChiller chiller;
    private final double exchangerKw;

    /** What the heat pump gives as heat and, reversed, as cooling. */
    private final double[] heatKw;

    private final double[] cooledKw;
    private final Passage inlet;
    private final double fullRateKwPerK;
    private final double[] unitKw;
    private final double[] powerKw;
    private final BackupByReason blame;

    /** The inlet that stands for an hour in which the cluster has no flow. */
    private final double usualInletC;

    BackupUse(Network network, Cluster cluster, Service service, Schedule schedule) {
        this.network = network;
        this.service = service;
        backup = cluster.demand(service).backup();
        pump = service == Service.HEAT ? cluster.find(HeatPump.class) : null;
        chiller = cluster.find(NetworkChiller.class, service);
        Exchanger own = cluster.find(Exchanger.class, service);
        exchangerKw = own == null ? 0 : own.capacityKw();
        exchanger = chiller == null ? own : widestLimits(chiller, exchangerKw, network.fluid());
        heatKw = schedule.of(cluster, HeatPump.HEAT_KW);
        fullRateKwPerK = cluster.link().maxFlowKgPerS() * network.fluid().specificHeatKjPerKgK();
        unitKw = new double[network.hours()];
        Arrays.setAll(unitKw, hour -> schedule.fromNetworkKw(cluster, service, hour));
        powerKw = schedule.of(cluster, HeatPump.POWER_KW);
        blame = new BackupByReason(schedule.of(cluster, DemandColumns.backupKw(service)));
        inlet = new Passage(cluster, network.fluid(), schedule);
        for (Service earlier : Service.HEATING_AND_COOLING.subList(0, service.position())) {
            inlet.pass(schedule.of(cluster, Quantity.fromNetwork(earlier)), earlier == Service.HEAT ? -1 : 1);
            if (earlier != Service.HEAT) {
                inlet.pass(schedule.of(cluster, NetworkChiller.coolingKw(earlier)), 1);
                inlet.pass(schedule.of(cluster, NetworkChiller.powerKw(earlier)), 1);
            }
        }
        if (service != Service.HEAT) {
            inlet.pass(powerKw, 1);
        }
        usualInletC = pump == null && chiller == null ? Double.NaN : meanInletC();
        cooledKw = Service.COOLING.stream()
                .filter(cooling -> NetworkChiller.reverses(cluster, cooling))
                .findAny()
                .map(cooling -> schedule.of(cluster, NetworkChiller.coolingKw(cooling)))
                .orElseGet(() -> new double[network.hours()]);
    }

    /** A network chiller takes over where its exchanger's temperatures or size end. */
    private static Exchanger widestLimits(NetworkChiller unit, double exchangerKw, Fluid fluid) {
        double warmestC = unit.warmestOutletC(fluid);
        return Exchanger.withFreeOutlet(Math.max(unit.capacityKw(), exchangerKw), warmestC, warmestC);
    }

    /** The live totals. */
    BackupByReason blame() {
        return blame;
    }

    /** Takes out what the heat pump or exchanger would not have served from any ground. */
    void blameUnit(Objective objective, boolean onLoop) {
        for (int hour = 0; hour < network.hours(); hour++) {
            if (blame.openKw(hour) == 0) {
                continue;
            }
            if (onLoop && pump != null) {
                blamePump(pump, objective, hour);
            } else if (onLoop && exchanger != null) {
                blame.give(BackupReason.CAPACITY, hour, loadKw(hour) - exchanger.capacityKw());
                if (chiller != null) {
                    blameChiller(chiller, objective, hour);
                }
                if (backupPrice(objective, hour) <= 0) {
                    blame.giveRest(BackupReason.BACKUP_BETTER, hour);
                }
            } else {
                blame.giveRest(BackupReason.NO_UNIT, hour);
            }
        }
    }

    private void blameChiller(NetworkChiller unit, Objective objective, int hour) {
        if (unit.reversedHeatPump() && Tolerance.isRunning(heatKw[hour])) {
            blame.give(BackupReason.CAPACITY, hour, loadKw(hour) - exchangerKw);
        }
        if (exchangerKw == 0 && !Tolerance.isRunning(unitKw[hour]) && blame.openKw(hour) < unit.minCoolingKw()) {
            blame.giveRest(BackupReason.MINIMUM_LOAD, hour);
        }
        double outletC = inlet.moves(hour)
                ? inlet.temperatureC(hour) + loadKw(hour) / inlet.capacityRateKwPerK(hour)
                : usualInletC + loadKw(hour) / fullRateKwPerK;
        if (outletC <= unit.maxOutletC()
                && backupPrice(objective, hour)
                        <= objective.perKwh(network.electricity(), hour) * unit.powerPerCooling(outletC)) {
            blame.giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }

    private void blamePump(HeatPump unit, Objective objective, int hour) {
        if (Tolerance.isRunning(cooledKw[hour])) {
            blame.giveRest(BackupReason.CAPACITY, hour);
        }
        double baseKw = baseHeatKw(unit, hour);
        blame.give(BackupReason.CAPACITY, hour, loadKw(hour) - baseKw - unit.heatPerPower() * unit.maxPowerKw());
        boolean runs = Tolerance.isRunning(unitKw[hour]);
        if (!runs && blame.openKw(hour) < baseKw + unit.heatPerPower() * unit.minPowerKw()) {
            blame.giveRest(BackupReason.MINIMUM_LOAD, hour);
        }
        double morePowerKw = neededPowerKw(unit, hour) - powerKw[hour];
        if (backupPrice(objective, hour) * blame.openKw(hour)
                <= objective.perKwh(network.electricity(), hour) * morePowerKw) {
            blame.giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }

    /** Adds the heat that the rest would have drawn from the fluid, or put into it. */
    void addWanted(double[] wantedKw) {
        double share = pump == null ? 1 : 1 - 1 / pump.heatPerPower();
        for (int hour = 0; hour < network.hours(); hour++) {
            wantedKw[hour] += share * blame.openKw(hour);
        }
    }

    /** Shares out the rest, given what all the island's units want from the ground in the same direction. */
    void blameGround(GroundReserve ground, double[] wantedKw) {
        BackupReason fluid = service == Service.HEAT ? BackupReason.FLUID_TOO_COLD : BackupReason.FLUID_TOO_WARM;
        double evaporatorKwPerK =
                pump == null ? 0 : HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), fullRateKwPerK);
        for (int hour = 0; hour < network.hours(); hour++) {
            if (blame.openKw(hour) == 0) {
                continue;
            }
            double reserveKw = ground.reserveKw(hour, neededInletC(hour, evaporatorKwPerK));
            double servableKw =
                    Math.max(passingRoomKw(hour), blame.openKw(hour) * Math.min(1, reserveKw / wantedKw[hour]));
            if (pump != null && !Tolerance.isRunning(unitKw[hour])) {
                double leastKw = baseHeatKw(pump, hour) + pump.heatPerPower() * pump.minPowerKw();
                servableKw = reserveKw < leastKw - pump.minPowerKw() ? 0 : servableKw;
            }
            blame.leave(fluid, hour, servableKw);
            BackupReason rest =
                    ground.isUsedUp() ? BackupReason.GROUND_RULE : fluidAtLimit(hour) ? fluid : BackupReason.OTHER;
            blame.giveRest(rest, hour);
        }
    }

    /** The inlet at which the unit could just serve the whole load, at the cluster's full flow. */
    private double neededInletC(int hour, double evaporatorKwPerK) {
        if (pump != null) {
            double drawnKw = loadKw(hour) - neededPowerKw(pump, hour);
            return Math.max(
                    pump.minEvaporatingC() + drawnKw / evaporatorKwPerK,
                    network.fluid().minC() + drawnKw / fullRateKwPerK);
        }
        Exchanger unit = Objects.requireNonNull(exchanger);
        return Math.min(unit.maxInletC(), unit.maxOutletC() - loadKw(hour) / fullRateKwPerK);
    }

    /** The further cooling that the fluid which did pass an exchanger could have given, as after a heat pump. */
    private double passingRoomKw(int hour) {
        if (exchanger == null || !inlet.moves(hour) || inlet.temperatureC(hour) > exchanger.maxInletC()) {
            return 0;
        }
        return (exchanger.maxOutletC() - inlet.temperatureC(hour)) * inlet.capacityRateKwPerK(hour) - unitKw[hour];
    }

    /** Whether the fluid that did pass the unit left it no room for more. */
    private boolean fluidAtLimit(int hour) {
        if (!inlet.moves(hour)) {
            return false;
        }
        double inletC = inlet.temperatureC(hour);
        double rateKwPerK = inlet.capacityRateKwPerK(hour);
        if (pump != null) {
            double drawnKw = unitKw[hour] - powerKw[hour];
            double evaporatingC =
                    inletC - drawnKw / HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), rateKwPerK);
            return evaporatingC < pump.minEvaporatingC() + AT_LIMIT_K
                    || inletC - drawnKw / rateKwPerK < network.fluid().minC() + AT_LIMIT_K;
        }
        Exchanger unit = Objects.requireNonNull(exchanger);
        return inletC > unit.maxInletC() - AT_LIMIT_K
                || inletC + unitKw[hour] / rateKwPerK > unit.maxOutletC() - AT_LIMIT_K;
    }

    /** What the unit delivered, and the backup's output that has no reason yet. */
    private double loadKw(int hour) {
        return unitKw[hour] + blame.openKw(hour);
    }

    private double neededPowerKw(HeatPump unit, int hour) {
        return Math.max(0, (loadKw(hour) - baseHeatKw(unit, hour)) / unit.heatPerPower());
    }

    /** The part of the heat pump's map that does not depend on its power. */
    private double baseHeatKw(HeatPump unit, int hour) {
        double inletC = inlet.moves(hour) ? inlet.temperatureC(hour) : usualInletC;
        return unit.heatPerInletC() * inletC + unit.heatOffsetKw();
    }

    private double meanInletC() {
        double sumC = 0;
        int count = 0;
        for (int hour = 0; hour < network.hours(); hour++) {
            if (inlet.moves(hour)) {
                sumC += inlet.temperatureC(hour);
                count++;
            }
        }
        return count > 0
                ? sumC / count
                : (network.fluid().minC() + network.fluid().maxC()) / 2;
    }

    private double backupPrice(Objective objective, int hour) {
        return objective.perKwh(network.backupCarrier(service), hour) / backup.outputPerInput(hour);
    }
}
