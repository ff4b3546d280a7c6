package org.anergy.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.schedule.DemandColumns;
import org.anergy.simulation.DrivenFigures;
import org.anergy.simulation.FieldFigures;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/** The links of the Sankey diagram, which must form no loop. They follow the heat, so cooling is a source of it. */
final class EnergyFlows {
    /** A year's energy from one part to another. */
    record Flow(Part from, Part to, double kwh) {}

    /** Less than this over a whole year is a solver's rounding. */
    static final double NEGLIGIBLE_KWH = 0.01;

    private static final double KWH_PER_MWH = 1000;

    private final Network network;
    private final Plan plan;
    private final List<Flow> flows = new ArrayList<>();

    private EnergyFlows(Network network, Plan plan) {
        this.network = network;
        this.plan = plan;
    }

    static List<Flow> of(Network network, Plan plan) {
        EnergyFlows year = new EnergyFlows(network, plan);
        year.heating();
        year.grid();
        Service.COOLING.forEach(year::cooling);
        for (DrivenFigures plant : plan.replay().figures().plants()) {
            network.clusters().stream()
                    .filter(cluster -> cluster.id().equals(plant.id()))
                    .forEach(cluster -> new PlantFlows(cluster, plan.schedule(), plant, year::add).addAll(year::cold));
        }
        return List.copyOf(year.flows);
    }

    private void heating() {
        double heatKwh = kwh(HeatPump.HEAT_KW);
        double powerKwh = kwh(HeatPump.POWER_KW);
        double boilerKwh = kwh(DemandColumns.backupKw(Service.HEAT));
        double gasKwh = backupInputKwh(Service.HEAT);
        double tankLossKwh = kwh(Tank.CHARGE_KW) - kwh(Tank.DISCHARGE_KW);
        double dissipatedKwh = kwh(DemandColumns.dissipatedKw(Service.HEAT));
        // Where no heat is lost on the way, the units feed the demand itself.
        Part made = tankLossKwh + dissipatedKwh < NEGLIGIBLE_KWH ? Part.HEATING : Part.HEAT;
        add(Part.GAS, Part.BOILER, gasKwh);
        add(Part.BOILER, Part.FLUE, gasKwh - boilerKwh);
        add(Part.BOILER, made, boilerKwh);
        add(Part.ELECTRICITY, Part.HEAT_PUMP, powerKwh);
        add(Part.NETWORK, Part.HEAT_PUMP, heatKwh - powerKwh);
        add(Part.HEAT_PUMP, made, heatKwh);
        add(Part.UNMET, Part.HEATING, kwh(DemandColumns.unmetKw(Service.HEAT)));
        double demandKwh = plan.replay().figures().service(Service.HEAT).demandKwh();
        add(made, Part.HEATING, demandKwh - kwh(DemandColumns.unmetKw(Service.HEAT)));
        add(made, Part.TANK_LOSS, tankLossKwh);
        add(made, Part.DISSIPATED, dissipatedKwh);
    }

    private void grid() {
        for (FieldFigures field : plan.replay().figures().fields()) {
            add(Part.FROM_GROUND, Part.NETWORK, KWH_PER_MWH * field.extractedMwh());
            add(Part.NETWORK, Part.INTO_GROUND, KWH_PER_MWH * field.injectedMwh());
        }
        add(Part.ELECTRICITY, Part.PUMPS, plan.replay().figures().pumpElectricityKwh());
    }

    private void cooling(Service service) {
        Part demand = Technologies.balance(service).part();
        Part made = cold(service);
        double chillerKwh = kwh(DemandColumns.backupKw(service));
        double powerKwh = backupInputKwh(service);
        double unmetKwh = kwh(DemandColumns.unmetKw(service));
        add(demand, made, plan.replay().figures().service(service).demandKwh() - unmetKwh);
        add(made, Part.NETWORK, kwh(Quantity.fromNetwork(service)));
        for (Cluster cluster : network.clusters()) {
            Part compressor = Technologies.compressor(cluster, service);
            double recoveredKwh = kwh(cluster, NetworkChiller.coolingKw(service));
            double recoveryPowerKwh = kwh(cluster, NetworkChiller.powerKw(service));
            add(made, compressor, recoveredKwh);
            add(Part.ELECTRICITY, compressor, recoveryPowerKwh);
            add(compressor, Part.NETWORK, recoveredKwh + recoveryPowerKwh);
        }
        add(made, Part.CHILLER, chillerKwh);
        add(demand, Part.UNMET_COOLING, unmetKwh);
        add(Part.DISSIPATED_COOLING, made, kwh(DemandColumns.dissipatedKw(service)));
        add(Part.ELECTRICITY, Part.CHILLER, powerKwh);
        add(Part.CHILLER, Part.AIR, chillerKwh + powerKwh);
    }

    /** What the units of a cooling service draw on: the demand itself, unless they make more cold than it takes. */
    private Part cold(Service service) {
        double tankLossKwh = overClusters(cluster -> cluster.find(DrivenPlant.class) != null
                        && cluster.find(DrivenPlant.class).cooling() == service
                ? Arrays.stream(plan.schedule().of(cluster, PlantColumns.CHILLED_WATER_INTAKE_KW))
                        .sum()
                : 0);
        if (tankLossKwh + kwh(DemandColumns.dissipatedKw(service)) < NEGLIGIBLE_KWH) {
            return Technologies.balance(service).part();
        }
        return service == Service.LOW_COOLING ? Part.LOW_COLD : Part.HIGH_COLD;
    }

    /** Adds to the link between two parts, which is made if there is none. */
    private void add(Part from, Part to, double kwh) {
        if (kwh < NEGLIGIBLE_KWH || from == to) {
            return;
        }
        for (int index = 0; index < flows.size(); index++) {
            Flow flow = flows.get(index);
            if (flow.from() == from && flow.to() == to) {
                flows.set(index, new Flow(from, to, flow.kwh() + kwh));
                return;
            }
        }
        flows.add(new Flow(from, to, kwh));
    }

    private double backupInputKwh(Service service) {
        return overClusters(cluster -> cluster.demand(service)
                .backup()
                .inputKwh(plan.schedule().of(cluster, DemandColumns.backupKw(service))));
    }

    private double kwh(Column quantity) {
        return overClusters(cluster -> kwh(cluster, quantity));
    }

    private double kwh(Cluster cluster, Column quantity) {
        double sumKwh = 0;
        for (double kw : plan.schedule().of(cluster, quantity)) {
            sumKwh += kw;
        }
        return sumKwh;
    }

    private double overClusters(ToDoubleFunction<Cluster> amount) {
        return network.clusters().stream().mapToDouble(amount).sum();
    }
}
