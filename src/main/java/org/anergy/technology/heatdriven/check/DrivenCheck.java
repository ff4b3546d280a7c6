package org.anergy.technology.heatdriven.check;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Ledger;
import org.anergy.simulation.StoreCheck;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;
import org.anergy.technology.heatdriven.check.DrivenFigures.Use;

/**
 * A cluster's heat-driven plant: its sources of heat, the circuit's balance, and the electricity that it all takes.
 *
 * <pre>
 * well + solar + burner = chiller's heat + hot-water exchanger + phase-change intake
 * </pre>
 */
public final class DrivenCheck {
    private final Cluster cluster;
    private final DrivenPlant plant;
    private final Schedule schedule;
    private final Inspector inspector;
    private final double[] wellKw;
    private final double[] solarKw;
    private final double[] burnerKw;
    private final double[] exchangerKw;
    private final double[] phaseChangeKw;

    /** What each part of the plant takes, by the formulas; the two backups aside. */
    private final Map<Use, IntToDoubleFunction> powersKw = new EnumMap<>(Use.class);

    DrivenCheck(Cluster cluster, DrivenPlant plant, Schedule schedule, Inspector inspector) {
        this.cluster = cluster;
        this.plant = plant;
        this.schedule = schedule;
        this.inspector = inspector;
        wellKw = column(PlantColumns.WELL_HEAT_KW);
        solarKw = column(PlantColumns.SOLAR_HEAT_KW);
        burnerKw = column(PlantColumns.BURNER_HEAT_KW);
        exchangerKw = column(PlantColumns.HOT_WATER_EXCHANGER_KW);
        phaseChangeKw = column(PlantColumns.PHASE_CHANGE_INTAKE_KW);
    }

    void check(Ledger.Entry ledger) {
        checkWell();
        checkSolarField();
        powersKw.putAll(AbsorptionCheck.check(
                plant.chiller(), this::column, hour -> sourceC(cluster, plant, schedule, hour), inspector));
        checkCircuit();
        for (Store.Kind kind : Store.Kind.values()) {
            if (plant.stores().containsKey(kind)) {
                checkStore(kind);
            }
        }
        checkCooling();
        if (plant.hotWater().exchangerKw() > 0) {
            inspector
                    .part("hot-water exchanger")
                    .hourly(
                            ViolationKind.ABOVE_CAPACITY,
                            hour -> exchangerKw[hour] - plant.hotWater().exchangerKw());
        }
        powersKw.put(
                Use.HOT_WATER_PUMP,
                hour -> exchangerKw[hour] > 0 ? plant.hotWater().pumpKw() : 0);

        double[] reportedKw = column(PlantColumns.DRIVEN_POWER_KW);
        inspector
                .part(PlantColumns.DRIVEN_POWER_KW.name())
                .hourly(ViolationKind.POWER_MISREPORTED, hour -> Math.abs(reportedKw[hour] - powerKw(hour)));
        ledger.buyElectricity(this::powerKw);
        ledger.buyGas(this::burnerGasKw);
        ledger.add(figures());
    }

    private void checkStore(Store.Kind kind) {
        Store store = plant.store(kind);
        double[] intakeKw = column(PlantColumns.intake(kind));
        StoreCheck.check(
                store,
                store.capacityKwh(),
                column(PlantColumns.level(kind)),
                hour -> Math.abs(intakeKw[hour]),
                hour -> intakeKw[hour],
                inspector.part(name(kind)));
    }

    static String name(Store.Kind kind) {
        return switch (kind) {
            case PHASE_CHANGE -> "phase-change store";
            case CHILLED_WATER -> "chilled-water tank";
            case HOT_WATER -> "hot-water tank";
        };
    }

    private void checkWell() {
        Inspector unit = inspector.part("well");
        Well well = plant.well();
        if (well == null) {
            return;
        }
        double mostKw = well.mostKw();
        unit.hourly(ViolationKind.ABOVE_CAPACITY, hour -> wellKw[hour] - mostKw);
        powersKw.put(Use.WELL_PUMPS, hour -> wellKw[hour] > 0 ? well.pumpKw() : 0);
    }

    private void checkSolarField() {
        Inspector unit = inspector.part("solar field");
        SolarField field = plant.solarField();
        if (field == null) {
            return;
        }
        unit.hourly(
                ViolationKind.ABOVE_SUNSHINE,
                hour -> solarKw[hour] - field.heatKw().at(hour));
        powersKw.put(Use.SOLAR_PUMP, hour -> solarKw[hour] * field.pumpKwPerKw());
    }

    /** The colder of the sources that give heat in an hour; infinite if none does. */
    public static double sourceC(Cluster cluster, DrivenPlant plant, Schedule schedule, int hour) {
        double drawnKw = schedule.read(cluster, PlantColumns.WELL_HEAT_KW)[hour];
        boolean fromSun = schedule.read(cluster, PlantColumns.SOLAR_HEAT_KW)[hour] > 0
                || schedule.read(cluster, PlantColumns.PHASE_CHANGE_INTAKE_KW)[hour] < 0;
        Well well = plant.well();
        SolarField field = plant.solarField();
        return Math.min(
                well != null && drawnKw > 0 ? well.loop().supplyC(drawnKw) : Double.POSITIVE_INFINITY,
                field != null && fromSun ? field.supplyC() : Double.POSITIVE_INFINITY);
    }

    private void checkCircuit() {
        double[] chillerKw = column(PlantColumns.ABSORPTION_HEAT_KW);
        inspector
                .part("driving heat")
                .balance(
                        Tolerance.POWER,
                        hour -> wellKw[hour]
                                + solarKw[hour]
                                + burnerKw[hour]
                                - chillerKw[hour]
                                - exchangerKw[hour]
                                - phaseChangeKw[hour]);
        inspector
                .part(name(Store.Kind.PHASE_CHANGE))
                .hourly(ViolationKind.STORE_SOURCE, hour -> phaseChangeKw[hour] - solarKw[hour]);
    }

    /** The service's own balance is its demand's to check. The plant's cold is never dissipated. */
    private void checkCooling() {
        Service service = plant.cooling();
        double[] absorbedKw = column(PlantColumns.ABSORPTION_COOLING_KW);
        double[] intakeKw = column(PlantColumns.CHILLED_WATER_INTAKE_KW);
        double[] electricKw = schedule.read(cluster, DemandColumns.backupKw(service));
        inspector
                .part("heat-driven plant")
                .hourly(
                        ViolationKind.COOLING_ABOVE_DEMAND,
                        hour -> absorbedKw[hour]
                                - intakeKw[hour]
                                - cluster.demand(service).kw().at(hour));
        inspector
                .part(name(Store.Kind.CHILLED_WATER))
                .hourly(ViolationKind.STORE_SOURCE, hour -> intakeKw[hour] - absorbedKw[hour] - electricKw[hour]);
    }

    private double powerKw(int hour) {
        double sumKw = 0;
        for (IntToDoubleFunction partKw : powersKw.values()) {
            sumKw += partKw.applyAsDouble(hour);
        }
        return sumKw;
    }

    private double burnerGasKw(int hour) {
        DrivenChiller chiller = plant.chiller();
        return chiller == null ? 0 : burnerKw[hour] / chiller.burner().efficiency();
    }

    private DrivenFigures figures() {
        Map<Use, Double> electricityKwh = new EnumMap<>(Use.class);
        powersKw.forEach((use, kw) -> electricityKwh.put(use, inspector.total(kw)));
        return DrivenFigures.of(cluster, plant.cooling(), schedule, electricityKwh, inspector.total(this::burnerGasKw));
    }

    private double[] column(Column quantity) {
        return schedule.read(cluster, quantity);
    }
}
