package org.anergy.technology.heatdriven.check;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Column;
import org.anergy.network.Series;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.WaterCircuits;
import org.anergy.technology.heatdriven.check.DrivenFigures.Use;
import org.jspecify.annotations.Nullable;

/**
 * A heat-driven chiller with its burner and its sink. The generator is followed from cold through the year, and says in
 * which share of an hour the chiller runs. Every limit holds for the rate at which it cools during that share.
 */
final class AbsorptionCheck {
    /** Less heat than this from the circuit is a file's rounding, and the burner then works alone. */
    private static final double ROUNDING_KW = 0.00005;

    static final String NAME = "absorption chiller";

    private final DrivenChiller chiller;
    private final double[] switched;
    private final double[] coolingKw;
    private final double[] heatKw;
    private final double[] burnerKw;
    private final double[] sinkC;
    private final double[] airShare;
    private final Duty[] duties;

    /**
     * What the machine does in an hour. The rates hold while it runs, and are zero if it does not.
     *
     * @param drivingC infinite where only the burner heats it
     */
    private record Duty(
            Generator.Hour generator,
            double drivingC,
            double capacityKw,
            double coolingKw,
            double heatKw,
            double generatedKw) {
        double share() {
            return generator.runningShare();
        }

        double rejectedKw() {
            return coolingKw + heatKw - generatedKw;
        }
    }

    private AbsorptionCheck(DrivenChiller chiller, Function<Column, double[]> columns, IntToDoubleFunction sourceC) {
        this.chiller = chiller;
        switched = columns.apply(PlantColumns.ABSORPTION_ON);
        coolingKw = columns.apply(PlantColumns.ABSORPTION_COOLING_KW);
        heatKw = columns.apply(PlantColumns.ABSORPTION_HEAT_KW);
        burnerKw = columns.apply(PlantColumns.BURNER_HEAT_KW);
        sinkC = columns.apply(PlantColumns.COOLING_WATER_C);
        airShare = columns.apply(PlantColumns.TOWER_AIR_SHARE);
        duties = new Duty[switched.length];
        Generator generator = chiller.generator();
        double generatorC = generator == null ? 0 : generator.idleC();
        for (int hour = 0; hour < duties.length; hour++) {
            Generator.Hour state = generator != null
                    ? generator.hour(generatorC, isOn(hour))
                    : isOn(hour) ? Generator.Hour.READY : new Generator.Hour(0, 0, 0);
            generatorC = state.endC();
            boolean onCircuit = heatKw[hour] - burnerKw[hour] > ROUNDING_KW;
            duties[hour] = duty(hour, state, onCircuit ? sourceC.applyAsDouble(hour) : Double.POSITIVE_INFINITY);
        }
    }

    /** Takes the temperature of the circuit in each hour, and returns the electricity that each part uses. */
    static Map<Use, IntToDoubleFunction> check(
            @Nullable DrivenChiller chiller,
            Function<Column, double[]> columns,
            IntToDoubleFunction sourceC,
            Inspector inspector) {
        if (chiller == null) {
            return Map.of();
        }
        double[] burnerKw = columns.apply(PlantColumns.BURNER_HEAT_KW);
        if (chiller.burner().maxHeatKw() > 0) {
            inspector
                    .part("burner")
                    .hourly(
                            ViolationKind.ABOVE_CAPACITY,
                            hour -> burnerKw[hour] - chiller.burner().maxHeatKw());
        }
        AbsorptionCheck check = new AbsorptionCheck(chiller, columns, sourceC);
        check.checkMachine(inspector);
        check.checkSink(inspector);
        check.checkWater(columns, inspector);
        return check.powersKw();
    }

    private boolean isOn(int hour) {
        return switched[hour] > 0.5;
    }

    private Duty duty(int hour, Generator.Hour state, double drivingC) {
        if (state.runningShare() == 0) {
            return new Duty(state, drivingC, 0, 0, 0, 0);
        }
        PerformanceMap map = chiller.map();
        PerformanceMap.Point point = map.at(Math.min(drivingC, map.maxDrivingC()), sinkC[hour]);
        double rateKw = coolingKw[hour] / state.runningShare();
        double load = point.capacityKw() > 0 ? rateKw / point.capacityKw() : 1;
        return new Duty(
                state,
                drivingC,
                point.capacityKw(),
                rateKw,
                rateKw * point.heatPerCooling() * chiller.partLoad().at(load),
                rateKw * point.generatedPerCooling());
    }

    private void checkMachine(Inspector inspector) {
        inspector
                .part(PlantColumns.ABSORPTION_ON.name())
                .never(ViolationKind.NEITHER_ON_NOR_OFF, hour -> Math.abs(switched[hour] - (isOn(hour) ? 1 : 0)) > 0);
        Inspector unit = inspector.part(NAME);
        unit.hourly(ViolationKind.COOLS_WHILE_OFF, hour -> isOn(hour) ? 0 : coolingKw[hour]);
        unit.hourly(
                ViolationKind.COOLS_WHILE_WARMING,
                hour -> isOn(hour) && duties[hour].share() == 0 ? coolingKw[hour] : 0);
        unit.hourly(ViolationKind.ABOVE_CAPACITY, hour -> duties[hour].coolingKw() - duties[hour].capacityKw());
        unit.hourly(ViolationKind.BELOW_MINIMUM_LOAD, whileRunning(hour -> chiller.minKw() - duties[hour].coolingKw()));
        unit.hourly(ViolationKind.DRIVING_TOO_COLD, hour -> chiller.map().minDrivingC() - duties[hour].drivingC());
        IntToDoubleFunction sparedKw = hour -> duties[hour].share() * duties[hour].heatKw()
                + duties[hour].generator().warmUpKwh()
                - heatKw[hour];
        unit.hourly(ViolationKind.OFF_MAP, hour -> Math.abs(sparedKw.applyAsDouble(hour)));
        unit.yearly(ViolationKind.DEMAND_YEARLY_BALANCE, Math.abs(unit.total(sparedKw)));
        inspector.part("burner").hourly(ViolationKind.BURNER_BEYOND_CHILLER, hour -> burnerKw[hour] - heatKw[hour]);
    }

    private void checkSink(Inspector inspector) {
        Inspector water = inspector.part("cooling water");
        PerformanceMap map = chiller.map();
        water.hourly(
                ViolationKind.OUTSIDE_MAP,
                whileRunning(hour -> Math.max(map.minSinkC() - sinkC[hour], sinkC[hour] - map.maxSinkC())));
        Series climateC = chiller.sink().climateC();
        CoolingTower tower = chiller.sink().tower();
        if (tower == null) {
            water.hourly(ViolationKind.COLDER_THAN_SOURCE, whileRunning(hour -> climateC.at(hour) - sinkC[hour]));
            return;
        }
        inspector
                .part(PlantColumns.TOWER_AIR_SHARE.name())
                .never(ViolationKind.NOT_A_SHARE, hour -> airShare[hour] < 0 || airShare[hour] > 1);
        inspector.part("cooling tower").hourly(ViolationKind.HEAT_NOT_REJECTED, whileRunning(hour -> {
            double rejectedKw = duties[hour].rejectedKw();
            return rejectedKw - tower.transferKw(rejectedKw, sinkC[hour], climateC.at(hour), airShare[hour]);
        }));
    }

    /** These temperatures follow from the rest, so a schedule may leave them at 0. */
    private void checkWater(Function<Column, double[]> columns, Inspector inspector) {
        WaterCircuits water = chiller.circuits();
        BiConsumer<Column, IntToDoubleFunction> require = (column, expectedC) -> {
            double[] givenC = columns.apply(column);
            inspector
                    .part(column.name())
                    .hourly(
                            ViolationKind.WATER_MISREPORTED,
                            hour -> givenC[hour] == 0 ? 0 : Math.abs(givenC[hour] - expectedC.applyAsDouble(hour)));
        };
        require.accept(
                PlantColumns.DRIVING_OUTLET_C,
                hour -> duties[hour].drivingC() - (heatKw[hour] - burnerKw[hour]) / water.drivingKwPerK());
        require.accept(
                PlantColumns.CHILLED_INLET_C,
                whileRunning(hour -> chiller.chilledC() + duties[hour].coolingKw() / water.chilledKwPerK()));
        require.accept(
                PlantColumns.COOLING_WATER_OUTLET_C,
                hour -> duties[hour].share() > 0
                        ? sinkC[hour] + duties[hour].rejectedKw() / water.coolingKwPerK()
                        : shutDownOutletC(hour));
    }

    /** A generator that cools down warms the cooling water. */
    private double shutDownOutletC(int hour) {
        if (hour == 0 || isOn(hour)) {
            return 0;
        }
        double fallK =
                duties[hour - 1].generator().endC() - duties[hour].generator().endC();
        double releasedKw = chiller.circuits().coolDownKjPerK() * fallK / 3600;
        return Math.max(chiller.map().minSinkC(), chiller.sink().climateC().at(hour))
                + releasedKw / chiller.circuits().coolingKwPerK();
    }

    private Map<Use, IntToDoubleFunction> powersKw() {
        Map<Use, IntToDoubleFunction> powersKw = new EnumMap<>(Use.class);
        powersKw.put(Use.ABSORPTION_CHILLER, hour -> isOn(hour) ? chiller.auxiliaryKw() : 0);
        CoolingTower tower = chiller.sink().tower();
        if (tower != null) {
            powersKw.put(
                    Use.COOLING_TOWER, hour -> duties[hour].share() * (tower.pumpKw() + tower.fanKw(airShare[hour])));
        }
        powersKw.put(Use.GENERATED, hour -> -duties[hour].share() * duties[hour].generatedKw());
        return powersKw;
    }

    private IntToDoubleFunction whileRunning(IntToDoubleFunction excess) {
        return hour -> duties[hour].share() > 0 ? excess.applyAsDouble(hour) : 0;
    }
}
