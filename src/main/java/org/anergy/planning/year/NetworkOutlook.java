package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.stores.Outlook;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/** What the targets lead one cluster to expect of the network, for the look-ahead of its tank. */
final class NetworkOutlook implements Outlook {
    private final double[] inletC;
    private final double[] mostDrawKw;
    private final double[] heatPrice;

    /** Cooling that only this heat pump's cold can serve, the draw that each kW of it needs, and its worth. */
    private final double[] waitingKw;

    private final double[] coolingPerDraw;
    private final double[] coolingWorth;
    /** What heating in an hour costs a reversible heat pump in cooling. */
    private final double[] forgoneWorth;

    private final YearProblem district;
    private final Cluster cluster;

    NetworkOutlook(YearProblem district, List<ResourceTarget> targets, int index) {
        this.district = district;
        Network network = district.network;
        cluster = network.clusters().get(index);
        int hours = network.hours();
        inletC = new double[hours];
        mostDrawKw = new double[hours];
        heatPrice = new double[hours];
        waitingKw = new double[hours];
        coolingPerDraw = new double[hours];
        coolingWorth = new double[hours];
        forgoneWorth = new double[hours];
        HeatPump pump = cluster.find(HeatPump.class);
        if (pump == null || !district.grid.canFlow(index)) {
            Arrays.fill(mostDrawKw, Double.NEGATIVE_INFINITY);
            return;
        }
        double heatKwh = network.clusters().stream()
                .mapToDouble(other -> other.demand(Service.HEAT).kw().sum())
                .sum();
        double share = heatKwh > 0 ? cluster.demand(Service.HEAT).kw().sum() / heatKwh : 1;
        double conductanceKwPerK = conductanceFromGround(pump, share);
        for (int block = 0; block < district.blocks.count(); block++) {
            foreseeGround(block, targets);
        }
        for (int hour = 0; hour < hours; hour++) {

            double liftK = inletC[hour] - HeatPumpMap.coldestInletC(pump, network.fluid());
            mostDrawKw[hour] = Math.max(0, conductanceKwPerK * liftK) + share * coolingKw(hour);
            foreseeCooling(hour);
            forgoneWorth[hour] = reversedWorth(hour);
        }
    }

    @Override
    public double leastHeatKw(int hour) {
        HeatPump pump = cluster.find(HeatPump.class);
        return pump == null ? 0 : Math.max(0, HeatPumpMap.heatKw(pump, pump.minPowerKw(), inletC[hour]));
    }

    @Override
    public double mostHeatKw(int hour) {
        HeatPump map = cluster.find(HeatPump.class);
        return map == null
                ? -1
                : HeatPumpMap.heatKw(
                        map,
                        Math.min(
                                map.maxPowerKw(),
                                (mostDrawKw[hour] - HeatPumpMap.heatKw(map, 0, inletC[hour]))
                                        / (map.heatPerPower() - 1)),
                        inletC[hour]);
    }

    @Override
    public double firmHeatKw() {
        HeatPump pump = cluster.find(HeatPump.class);
        return pump == null
                ? 0
                : HeatPumpMap.heatKw(
                        pump, pump.maxPowerKw(), HeatPumpMap.coldestInletC(pump, district.network.fluid()));
    }

    @Override
    public double runCost(int hour, double heatKw) {
        double powerKw =
                HeatPumpMap.powerKw(Objects.requireNonNull(cluster.find(HeatPump.class)), heatKw, inletC[hour]);
        return district.tariff.electricity(hour) * powerKw + drawCost(hour, heatKw - powerKw);
    }

    @Override
    public double storedSurcharge(int hour) {
        return 0;
    }

    private double drawCost(int hour, double drawKw) {
        return forgoneWorth[hour]
                + heatPrice[hour] * drawKw
                - coolingWorth[hour] * Math.min(waitingKw[hour], coolingPerDraw[hour] * drawKw);
    }

    /** The draw for each kelvin from wall to evaporator, through this cluster's share of the fields at full flow. */
    private double conductanceFromGround(HeatPump pump, double share) {
        Network network = district.network;
        double heatCapacity = network.fluid().specificHeatKjPerKgK();
        double fieldsKwPerK = network.fields().stream()
                .mapToDouble(field -> share
                        * field.conductanceKwPerK(heatCapacity * field.link().maxFlowKgPerS()))
                .sum();
        double rate = heatCapacity * cluster.link().maxFlowKgPerS();
        double evaporatorKwPerK = HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), rate);
        return 1 / (1 / evaporatorKwPerK + Math.max(0, 1 / fieldsKwPerK - 1 / rate));
    }

    private void foreseeGround(int block, List<ResourceTarget> targets) {
        Fluid fluid = district.network.fluid();
        double wallC = district.fields.isEmpty() ? (fluid.minC() + fluid.maxC()) / 2 : 0;
        double price = 0;
        for (int index = 0; index < district.fields.size(); index++) {
            FieldResource field = district.fields.get(index);
            wallC += district.share(field.ground.field()) * field.meanWallC(block, targets.get(index).loadsKw);
            price += district.share(field.ground.field()) * targets.get(index).prices[block];
        }
        int start = district.blocks.start(block);
        Arrays.fill(inletC, start, district.blocks.end(block), Math.max(fluid.minC(), Math.min(fluid.maxC(), wallC)));
        Arrays.fill(heatPrice, start, district.blocks.end(block), price);
    }

    /** What the heat pump would save in reverse, where the ground is too warm for an exchanger to do that. */
    private double reversedWorth(int hour) {
        double worth = 0;
        for (Service service : Service.COOLING) {
            NetworkChiller chiller = cluster.find(NetworkChiller.class, service);
            Exchanger exchanger = cluster.find(Exchanger.class, service);
            if (chiller != null
                    && chiller.reversedHeatPump()
                    && (exchanger == null || inletC[hour] > exchanger.maxInletC())) {
                Demand demand = cluster.demand(service);
                double demandKw = demand.kw().at(hour);
                double kw = demandKw < chiller.minCoolingKw() ? 0 : Math.min(demandKw, chiller.capacityKw());
                double perCooling = chiller.powerPerCooling(inletC[hour]);
                double perKwh = district.tariff.backupPrice(demand, service, hour)
                        - perCooling * district.tariff.electricity(hour)
                        + (1 + perCooling) * heatPrice[hour];
                double neededKw =
                        Math.min(kw, Math.max(0, demandKw - demand.backup().maxOutputKw(hour)));
                worth += Math.max(0, perKwh * kw + district.tariff.unmetPrice() * neededKw);
            }
        }
        return worth;
    }

    private double coolingKw(int hour) {
        double kw = 0;
        for (Cluster other : district.network.clusters()) {
            for (Service service : Service.COOLING) {
                kw += other.networkServes(service) ? other.demand(service).kw().at(hour) : 0;
            }
        }
        return kw;
    }

    /** Exchangers for which the ground is too warm: this cluster's, and a part of those whose heat pump cannot run. */
    private void foreseeCooling(int hour) {
        List<Cluster> clusters = district.network.clusters();
        int tanks = 0;
        for (Cluster other : clusters) {
            tanks += other.find(Tank.class) == null ? 0 : 1;
        }
        for (Cluster other : clusters) {
            double part = other.id().equals(cluster.id())
                    ? 1
                    : other.find(Tank.class) == null && !heatPumpRuns(other, hour) ? 1.0 / tanks : 0;
            for (Service service : Service.COOLING) {
                Exchanger exchanger = other.find(Exchanger.class, service);
                if (part > 0
                        && exchanger != null
                        && other.find(NetworkChiller.class, service) == null
                        && inletC[hour] > exchanger.maxInletC()) {
                    Demand demand = other.demand(service);
                    waitingKw[hour] += part * Math.min(demand.kw().at(hour), exchanger.capacityKw());
                    double gain =
                            (exchanger.maxOutletC() - exchanger.maxInletC()) / (inletC[hour] - exchanger.maxInletC());
                    coolingPerDraw[hour] = Math.max(coolingPerDraw[hour], Math.max(gain, 0.5));
                    coolingWorth[hour] =
                            Math.max(0, district.tariff.backupPrice(demand, service, hour) + heatPrice[hour]);
                }
            }
        }
    }

    private boolean heatPumpRuns(Cluster other, int hour) {
        HeatPump pump = other.find(HeatPump.class);
        return pump != null
                && other.demand(Service.HEAT).kw().at(hour)
                        >= HeatPumpMap.heatKw(pump, pump.minPowerKw(), inletC[hour]);
    }
}
