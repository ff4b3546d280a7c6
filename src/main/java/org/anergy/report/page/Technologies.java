package org.anergy.report.page;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.technology.Quantity;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store.Kind;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/**
 * Where a cluster's quantities appear in the report. A new technology is a line in each list that it belongs to, a
 * {@link Part}, and its links in {@link EnergyFlows}. What is zero all year is not shown.
 */
final class Technologies {
    /** What a term does in a demand's balance. */
    enum Role {
        SOURCE(1),
        /** It serves the demand with what a source made earlier. */
        RELEASE(1),
        SINK(-1);

        final int sign;

        Role(int sign) {
            this.sign = sign;
        }
    }

    /**
     * A column of the schedule or, with {@code +} or {@code -} after its name, the size of its values of that sign.
     *
     * @param where the clusters in which it belongs to this balance
     */
    record Term(Part part, String column, Role role, Predicate<Cluster> where) {
        Term(Part part, String column, Role role) {
            this(part, column, role, cluster -> true);
        }
    }

    /** A demand, which is the sum of its terms. They are stacked in this order. */
    record Balance(Part part, Part backup, List<Term> terms) {}

    /** A quantity that is drawn by day and hour of the day, for the clusters in which it is this part's. */
    record Carpet(String title, String unit, Part part, String column, Predicate<Cluster> where) {
        Carpet(String title, String unit, Part part, String column) {
            this(title, unit, part, column, cluster -> true);
        }
    }

    /** A store, with its level in kWh. */
    record Store(Part part, String column, ToDoubleBiFunction<Schedule, Cluster> capacityKwh) {}

    private static final Balance HEATING = new Balance(
            Part.HEATING,
            Part.BOILER,
            List.of(
                    new Term(Part.HEAT_PUMP, HeatPump.HEAT_KW.name(), Role.SOURCE),
                    new Term(Part.TANK_DISCHARGE, Tank.DISCHARGE_KW.name(), Role.RELEASE),
                    new Term(Part.BOILER, DemandColumns.backupKw(Service.HEAT).name(), Role.SOURCE),
                    new Term(Part.UNMET, DemandColumns.unmetKw(Service.HEAT).name(), Role.SOURCE),
                    new Term(Part.TANK_CHARGE, Tank.CHARGE_KW.name(), Role.SINK),
                    new Term(
                            Part.DISSIPATED,
                            DemandColumns.dissipatedKw(Service.HEAT).name(),
                            Role.SINK)));

    static final Balance HOT_WATER = new Balance(
            Part.HOT_WATER,
            Part.WATER_HEATER,
            List.of(
                    new Term(Part.HOT_WATER_EXCHANGER, PlantColumns.HOT_WATER_EXCHANGER_KW.name(), Role.SOURCE),
                    new Term(Part.TANK_DISCHARGE, PlantColumns.HOT_WATER_INTAKE_KW.name() + "-", Role.RELEASE),
                    new Term(Part.WATER_HEATER, PlantColumns.WATER_HEATER_KW.name(), Role.SOURCE),
                    new Term(Part.UNMET, PlantColumns.UNMET_HOT_WATER_KW.name(), Role.SOURCE),
                    new Term(Part.TANK_CHARGE, PlantColumns.HOT_WATER_INTAKE_KW.name() + "+", Role.SINK)));

    static final List<Carpet> CARPETS = List.of(
            new Carpet("Heat from the heat pumps", "kW", Part.HEAT_PUMP, HeatPump.HEAT_KW.name()),
            compressorCarpet("Low-temperature cooling by the heat pumps", Part.HEAT_PUMP_COOLING, Service.LOW_COOLING),
            compressorCarpet(
                    "High-temperature cooling by the heat pumps", Part.HEAT_PUMP_COOLING, Service.HIGH_COOLING),
            compressorCarpet("Low-temperature cooling by network chillers", Part.NETWORK_CHILLER, Service.LOW_COOLING),
            compressorCarpet(
                    "High-temperature cooling by network chillers", Part.NETWORK_CHILLER, Service.HIGH_COOLING),
            new Carpet("Heat in the tanks", "kWh", Part.TANK, Tank.LEVEL_KWH.name()),
            new Carpet("Cooling by absorption", "kW", Part.ABSORPTION, PlantColumns.ABSORPTION_COOLING_KW.name()),
            new Carpet("Heat from the wells", "kW", Part.WELL, PlantColumns.WELL_HEAT_KW.name()),
            new Carpet("Heat from the sun", "kW", Part.SOLAR_FIELD, PlantColumns.SOLAR_HEAT_KW.name()),
            new Carpet("Heat from the burners", "kW", Part.BURNER, PlantColumns.BURNER_HEAT_KW.name()));

    static final List<Store> STORES = List.of(
            new Store(Part.TANK, Tank.LEVEL_KWH.name(), Schedule::storeCapacityKwh),
            store(Part.PHASE_CHANGE_STORE, Kind.PHASE_CHANGE),
            store(Part.CHILLED_WATER_TANK, Kind.CHILLED_WATER),
            store(Part.HOT_WATER_TANK, Kind.HOT_WATER));

    private Technologies() {}

    static Balance balance(Service service) {
        return switch (service) {
            case HOT_WATER -> HOT_WATER;
            case HEAT -> HEATING;
            case LOW_COOLING -> cooling(service, Part.LOW_COOLING);
            case HIGH_COOLING -> cooling(service, Part.HIGH_COOLING);
        };
    }

    /** Whose a cluster's network-chiller columns are: a reversible heat pump's cooling is kept in them too. */
    static Part compressor(Cluster cluster, Service service) {
        return NetworkChiller.reverses(cluster, service) ? Part.HEAT_PUMP_COOLING : Part.NETWORK_CHILLER;
    }

    private static Term compressorTerm(Part part, Service service) {
        String column = NetworkChiller.coolingKw(service).name();
        return new Term(part, column, Role.SOURCE, cluster -> compressor(cluster, service) == part);
    }

    private static Carpet compressorCarpet(String title, Part part, Service service) {
        Term term = compressorTerm(part, service);
        return new Carpet(title, "kW", part, term.column(), term.where());
    }

    private static Store store(Part part, Kind kind) {
        return new Store(part, PlantColumns.level(kind).name(), (schedule, cluster) -> {
            DrivenPlant plant = cluster.find(DrivenPlant.class);
            return plant == null ? 0 : plant.store(kind).capacityKwh();
        });
    }

    private static Balance cooling(Service service, Part part) {
        Predicate<Cluster> driven = cluster -> cluster.find(DrivenPlant.class) != null
                && cluster.find(DrivenPlant.class).cooling() == service;
        String intake = PlantColumns.CHILLED_WATER_INTAKE_KW.name();
        return new Balance(
                part,
                Part.CHILLER,
                List.of(
                        new Term(Part.EXCHANGER, Quantity.fromNetwork(service).name(), Role.SOURCE),
                        compressorTerm(Part.HEAT_PUMP_COOLING, service),
                        compressorTerm(Part.NETWORK_CHILLER, service),
                        new Term(Part.ABSORPTION, PlantColumns.ABSORPTION_COOLING_KW.name(), Role.SOURCE, driven),
                        new Term(Part.TANK_DISCHARGE, intake + "-", Role.RELEASE, driven),
                        new Term(Part.CHILLER, DemandColumns.backupKw(service).name(), Role.SOURCE),
                        new Term(Part.UNMET, DemandColumns.unmetKw(service).name(), Role.SOURCE),
                        new Term(Part.TANK_CHARGE, intake + "+", Role.SINK, driven),
                        new Term(
                                Part.DISSIPATED,
                                DemandColumns.dissipatedKw(service).name(),
                                Role.SINK)));
    }
}
