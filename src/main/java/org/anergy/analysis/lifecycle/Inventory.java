package org.anergy.analysis.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Collector;
import org.anergy.network.ComponentKind;
import org.anergy.network.Demand;
import org.anergy.network.Economics;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Service;
import org.anergy.physics.CoolingTower;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Lists the plant that a network or its baseline has to buy, with each piece's size. Boilers, chillers and exchangers
 * are often given a size that only means "enough", so none counts as larger than its peak demand.
 */
final class Inventory {
    /** A heat pump is rated at this inlet, as water-to-water machines are. */
    private static final double RATING_INLET_C = 10;

    private static final double WATER_KWH_PER_M3_K = 4186.0 / 3600;

    /** A smaller size is a solver's rounding, and must not draw a fixed cost. */
    private static final double NEGLIGIBLE_SIZE = 1e-3;

    private final Economics economics;
    private final List<Component> components = new ArrayList<>();

    private Inventory(Economics economics) {
        this.economics = economics;
    }

    static List<Component> ofPlan(Network network, Schedule schedule) {
        Inventory plant = new Inventory(network.economics());
        network.clusters().forEach(cluster -> plant.addCluster(cluster, schedule));
        network.fields().forEach(plant::addField);
        for (Branch branch : network.branches()) {
            if (branch.link().pressureDrop() instanceof PressureDrop.Pipe pipe) {
                plant.add(branch, ComponentKind.BRANCH, pipe.diameterM(), pipe.lengthM());
            }
        }
        return plant.components;
    }

    /** A boiler, a chiller or a water heater for the peak of each demand. */
    static List<Component> ofBaseline(Network network) {
        Inventory plant = new Inventory(network.economics());
        for (Cluster cluster : network.clusters()) {
            for (Service service : Service.HEATING_AND_COOLING) {
                plant.add(
                        cluster,
                        backupKind(service),
                        cluster.demand(service).kw().max(),
                        1);
            }
            DrivenPlant driven = cluster.find(DrivenPlant.class);
            if (driven != null) {
                plant.add(
                        cluster,
                        ComponentKind.WATER_HEATER,
                        driven.hotWater().demandKw().max(),
                        1);
            }
        }
        return plant.components;
    }

    private void addCluster(Cluster cluster, Schedule schedule) {
        HeatPump pump = cluster.find(HeatPump.class);
        if (pump != null && (pump.maxPowerKw() > 0 || reversedKw(cluster) > 0)) {
            add(cluster, ComponentKind.HEAT_PUMP, Math.max(ratedHeatKw(pump), reversedKw(cluster)), 1);
        }
        for (Service service : Service.HEATING_AND_COOLING) {
            Demand demand = cluster.demand(service);
            double peakKw = demand.kw().max();
            Exchanger exchanger = cluster.find(Exchanger.class, service);
            if (exchanger != null) {
                add(cluster, ComponentKind.EXCHANGER, Math.min(peakKw, exchanger.capacityKw()), 1);
            }
            NetworkChiller chiller = cluster.find(NetworkChiller.class, service);
            if (chiller != null && !chiller.reversedHeatPump()) {
                add(cluster, ComponentKind.NETWORK_CHILLER, Math.min(peakKw, chiller.capacityKw()), 1);
            }
            double neededKw = peak(backupKw(schedule, cluster, service));
            add(
                    cluster,
                    backupKind(service),
                    Math.min(peakKw, Math.max(neededKw, demand.backup().ratedOutputKw())),
                    1);
        }
        Tank tank = cluster.find(Tank.class);
        if (tank != null) {
            double kwhPerM3 = WATER_KWH_PER_M3_K * (tank.maxC() - tank.minC());
            add(cluster, ComponentKind.TANK, schedule.storeCapacityKwh(cluster) / kwhPerM3, 1);
        }
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        if (plant != null) {
            addSources(cluster, plant);
            addChiller(cluster, plant.chiller());
            addHotWater(cluster, plant.hotWater(), schedule);
            for (Store.Kind kind : Store.Kind.values()) {
                add(cluster, storeKind(kind), plant.store(kind).capacityKwh(), 1);
            }
        }
    }

    private void addSources(Cluster cluster, DrivenPlant plant) {
        Well well = plant.well();
        if (well != null) {
            add(cluster, ComponentKind.WELL, well.mostKw(), 1);
            if (well.pipeLengthM() > 0) {
                add(cluster, ComponentKind.WELL_PIPES, well.pipeDiameterM(), well.pipeLengthM());
            }
        }
        SolarField field = plant.solarField();
        if (field != null) {
            add(cluster, ComponentKind.SOLAR_FIELD, field.apertureM2(), 1);
        }
    }

    private void addChiller(Cluster cluster, @Nullable DrivenChiller chiller) {
        if (chiller == null) {
            return;
        }
        ComponentKind kind = switch (chiller.kind()) {
            case SINGLE_EFFECT -> ComponentKind.SINGLE_EFFECT_CHILLER;
            case DOUBLE_EFFECT -> ComponentKind.DOUBLE_EFFECT_CHILLER;
            case AMMONIA_WATER -> ComponentKind.AMMONIA_WATER_CHILLER;
        };
        add(cluster, kind, chiller.nominalKw(), 1);
        add(cluster, ComponentKind.BURNER, chiller.burner().maxHeatKw(), 1);
        CoolingTower tower = chiller.sink().tower();
        if (tower != null) {
            add(cluster, ComponentKind.COOLING_TOWER, tower.maxAirKgPerS(), 1);
        }
    }

    private void addHotWater(Cluster cluster, HotWater water, Schedule schedule) {
        double peakKw = water.demandKw().max();
        double heaterKw =
                Math.max(peak(waterHeaterKw(schedule, cluster)), water.heater().ratedOutputKw());
        add(cluster, ComponentKind.EXCHANGER, Math.min(peakKw, water.exchangerKw()), 1);
        add(cluster, ComponentKind.WATER_HEATER, Math.min(peakKw, heaterKw), 1);
    }

    private void addField(Field field) {
        if (field.collector() instanceof Collector.Loop loop) {
            add(field, ComponentKind.LOOP_PIPE, loop.diameterM(), field.activeLengthM());
            add(field, ComponentKind.TRENCH, loop.depthM(), field.activeLengthM());
        } else {
            add(field, ComponentKind.FIELD, field.activeLengthM(), 1);
        }
    }

    /** What a boiler or a chiller delivers if it serves the unmet demand too, as it does in a plan's figures. */
    private static double[] backupKw(Schedule schedule, Cluster cluster, Service service) {
        return MathArrays.ebeAdd(
                schedule.of(cluster, DemandColumns.backupKw(service)),
                schedule.of(cluster, DemandColumns.unmetKw(service)));
    }

    /** The same for a water heater. */
    private static double[] waterHeaterKw(Schedule schedule, Cluster cluster) {
        return MathArrays.ebeAdd(
                schedule.of(cluster, PlantColumns.WATER_HEATER_KW),
                schedule.of(cluster, PlantColumns.UNMET_HOT_WATER_KW));
    }

    private void add(Edge owner, ComponentKind kind, double size, double quantity) {
        if (size > NEGLIGIBLE_SIZE) {
            components.add(new Component(owner.id(), kind, size, quantity, economics.costs(kind)));
        }
    }

    private static ComponentKind backupKind(Service service) {
        return service == Service.HEAT ? ComponentKind.BOILER : ComponentKind.CHILLER;
    }

    private static ComponentKind storeKind(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> ComponentKind.PHASE_CHANGE_STORE;
            case CHILLED_WATER -> ComponentKind.CHILLED_WATER_TANK;
            case HOT_WATER -> ComponentKind.HOT_WATER_TANK;
        };
    }

    private static double ratedHeatKw(HeatPump pump) {
        return pump.heatPerPower() * pump.maxPowerKw() + pump.heatPerInletC() * RATING_INLET_C + pump.heatOffsetKw();
    }

    /** The cooling of a reversible heat pump, which is one machine, sized by its larger duty. */
    private static double reversedKw(Cluster cluster) {
        return cluster.all(NetworkChiller.class).stream()
                .filter(NetworkChiller::reversedHeatPump)
                .mapToDouble(NetworkChiller::capacityKw)
                .sum();
    }

    private static double peak(double[] kw) {
        return Arrays.stream(kw).max().orElse(0);
    }
}
