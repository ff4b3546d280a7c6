package org.anergy.simulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.DrivenFigures.Use;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.SolarField;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.heatdriven.Well;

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

    /** What a cluster's plant, if it has one, gives to a service in an hour: negative while it takes cold to store. */
    static double suppliedKw(Cluster cluster, Service service, Schedule schedule, int hour) {
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        if (plant == null || plant.cooling() != service) {
            return 0;
        }
        return schedule.of(cluster, PlantColumns.ABSORPTION_COOLING_KW)[hour]
                - schedule.of(cluster, PlantColumns.CHILLED_WATER_INTAKE_KW)[hour];
    }

    void check(Ledger ledger) {
        checkWell();
        checkSolarField();
        powersKw.putAll(AbsorptionCheck.check(
                plant.chiller(), this::column, hour -> sourceC(cluster, plant, schedule, hour), inspector));
        checkCircuit();
        for (Store.Kind kind : Store.Kind.values()) {
            StoreCheck.check(plant, kind, this::column, inspector);
        }
        checkCooling();
        ServiceFigures hotWater = HotWaterCheck.check(plant.hotWater(), this::column, inspector, ledger);
        powersKw.put(
                Use.HOT_WATER_PUMP,
                hour -> exchangerKw[hour] > 0 ? plant.hotWater().pumpKw() : 0);

        double[] reportedKw = column(PlantColumns.DRIVEN_POWER_KW);
        inspector
                .part(PlantColumns.DRIVEN_POWER_KW.name())
                .hourly(ViolationKind.POWER_MISREPORTED, hour -> Math.abs(reportedKw[hour] - powerKw(hour)));
        ledger.buyElectricity(this::powerKw);
        ledger.buyGas(this::burnerGasKw);
        ledger.add(figures(hotWater));
    }

    private void checkWell() {
        Inspector unit = inspector.part("well");
        Well well = plant.well();
        if (well == null) {
            unit.hourly(ViolationKind.ABSENT, hour -> wellKw[hour]);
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
            unit.hourly(ViolationKind.ABSENT, hour -> solarKw[hour]);
            return;
        }
        unit.hourly(
                ViolationKind.ABOVE_SUNSHINE,
                hour -> solarKw[hour] - field.heatKw().at(hour));
        powersKw.put(Use.SOLAR_PUMP, hour -> solarKw[hour] * field.pumpKwPerKw());
    }

    /** The colder of the sources that give heat in an hour; infinite if none does. */
    public static double sourceC(Cluster cluster, DrivenPlant plant, Schedule schedule, int hour) {
        double drawnKw = schedule.of(cluster, PlantColumns.WELL_HEAT_KW)[hour];
        boolean fromSun = schedule.of(cluster, PlantColumns.SOLAR_HEAT_KW)[hour] > 0
                || schedule.of(cluster, PlantColumns.PHASE_CHANGE_INTAKE_KW)[hour] < 0;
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
                .balance(hour -> wellKw[hour]
                        + solarKw[hour]
                        + burnerKw[hour]
                        - chillerKw[hour]
                        - exchangerKw[hour]
                        - phaseChangeKw[hour]);
        inspector
                .part(StoreCheck.name(Store.Kind.PHASE_CHANGE))
                .hourly(ViolationKind.STORE_SOURCE, hour -> phaseChangeKw[hour] - solarKw[hour]);
    }

    /** The service's own balance is its demand's to check. The plant's cold is never dissipated. */
    private void checkCooling() {
        Service service = plant.cooling();
        double[] absorbedKw = column(PlantColumns.ABSORPTION_COOLING_KW);
        double[] intakeKw = column(PlantColumns.CHILLED_WATER_INTAKE_KW);
        double[] electricKw = schedule.of(cluster, DemandColumns.backupKw(service));
        inspector
                .part("heat-driven plant")
                .hourly(
                        ViolationKind.COOLING_ABOVE_DEMAND,
                        hour -> suppliedKw(cluster, service, schedule, hour)
                                - cluster.demand(service).kw().at(hour));
        inspector
                .part(StoreCheck.name(Store.Kind.CHILLED_WATER))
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

    private DrivenFigures figures(ServiceFigures hotWater) {
        Map<Use, Double> electricityKwh = new EnumMap<>(Use.class);
        powersKw.forEach((use, kw) -> electricityKwh.put(use, inspector.total(kw)));
        Demand demand = cluster.demand(plant.cooling());
        double[] electricKw = schedule.of(cluster, DemandColumns.backupKw(plant.cooling()));
        electricityKwh.put(
                Use.ELECTRIC_CHILLER,
                inspector.total(hour -> electricKw[hour] / demand.backup().outputPerInput(hour)));
        HotWater water = plant.hotWater();
        double[] heaterKw = column(PlantColumns.WATER_HEATER_KW);
        if (water.electric()) {
            electricityKwh.put(
                    Use.WATER_HEATER,
                    inspector.total(hour -> heaterKw[hour] / water.heater().outputPerInput(hour)));
        }
        double absorbedKwh = total(column(PlantColumns.ABSORPTION_COOLING_KW));
        return new DrivenFigures(
                cluster.id(),
                new DrivenFigures.Absorption(
                        absorbedKwh,
                        total(column(PlantColumns.ABSORPTION_HEAT_KW)),
                        Switching.starts(column(PlantColumns.ABSORPTION_ON))),
                absorbedKwh
                        + total(electricKw)
                        + inspector.total(hour -> schedule.fromNetworkKw(cluster, plant.cooling(), hour))
                        + total(schedule.of(cluster, DemandColumns.unmetKw(plant.cooling()))),
                total(wellKw),
                total(solarKw),
                total(burnerKw),
                inspector.total(this::burnerGasKw),
                hotWater,
                electricityKwh);
    }

    private double total(double[] kw) {
        return inspector.total(hour -> kw[hour]);
    }

    private double[] column(Column quantity) {
        return schedule.of(cluster, quantity);
    }
}
