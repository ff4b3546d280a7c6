package org.anergy.technology.heatdriven.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.NumberColumn;
import org.anergy.report.format.TextTable;
import org.anergy.simulation.Switching;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantController;
import org.apache.commons.math3.stat.StatUtils;

/** All the steps of a cluster's plant under its dead bands, serving the whole demand alone. */
public final class StepLog {
    private static final int DECIMALS = 4;

    private final Cluster cluster;
    private final List<ControlStep> steps = new ArrayList<>();
    private final Demand cooling;
    private final double[] chillerPowerKw;

    /** Runs the network's hours. The cluster's plant must have {@link PlantController.DeadBands}. */
    public StepLog(Cluster cluster) {
        this.cluster = cluster;
        SteppedPlant plant = new SteppedPlant(cluster, bandsOf(cluster).orElseThrow(), 0, kind -> 0);
        cooling = cluster.demand(
                Objects.requireNonNull(cluster.find(DrivenPlant.class)).cooling());
        Series hotWaterKw = cluster.demand(Service.HOT_WATER).kw();
        for (int hour = 0; hour < cooling.kw().hours(); hour++) {
            steps.addAll(
                    plant.hour(hour, cooling.kw().at(hour), cooling.backup().maxOutputKw(hour), hotWaterKw.at(hour)));
        }
        chillerPowerKw = new double[steps.size()];
        Arrays.setAll(
                chillerPowerKw,
                step -> cooling.backup()
                        .inputKw(
                                step / SteppedPlant.STEPS_PER_HOUR,
                                steps.get(step).electricKw()));
    }

    public static Optional<PlantController.DeadBands> bandsOf(Cluster cluster) {
        DrivenPlant plant = cluster.find(DrivenPlant.class);
        return plant != null && plant.operation().controller() instanceof PlantController.DeadBands bands
                ? Optional.of(bands)
                : Optional.empty();
    }

    public List<ControlStep> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The hours since the start, at the beginning of each step. */
    public NumberColumn times() {
        return new NumberColumn(
                "elapsed_h",
                IntStream.range(0, steps.size())
                        .mapToDouble(step -> (double) step / SteppedPlant.STEPS_PER_HOUR)
                        .toArray(),
                3);
    }

    public List<NumberColumn> columns() {
        return List.of(
                whole("well_on", on -> on.well() ? 1 : 0),
                whole("electric_chiller_on", on -> on.electricChiller() ? 1 : 0),
                whole("mode", ControlStep.Switches::mode),
                whole("tower_on", on -> on.tower() ? 1 : 0),
                column("driving_c", ControlStep::drivingC),
                column("cooling_water_c", ControlStep::coolingWaterC),
                column("chilled_c", ControlStep::chilledC),
                column("hot_water_c", ControlStep::hotWaterC),
                column("well_heat_kw", ControlStep::wellKw),
                column("absorption_cooling_kw", ControlStep::absorptionKw),
                column("absorption_heat_kw", ControlStep::absorptionHeatKw),
                column("electric_cooling_kw", ControlStep::electricKw),
                column("missing_cooling_kw", ControlStep::missingKw),
                column("hot_water_exchanger_kw", ControlStep::exchangerKw),
                column("water_heater_kw", ControlStep::heaterKw),
                column("tower_power_kw", ControlStep::towerKw),
                column("pumps_power_kw", ControlStep::pumpsKw),
                new NumberColumn(cluster.id() + ".chiller_power_kw", chillerPowerKw, DECIMALS));
    }

    /** The switches and the totals, for a terminal. */
    public String describe() {
        TextTable switches = new TextTable("<>>");
        switches.add("Switches of " + cluster.id(), "Starts", "On");
        addSwitch(switches, "Well", ControlStep.Switches::well);
        addSwitch(switches, "Electric chiller", ControlStep.Switches::electricChiller);
        addSwitch(switches, "Absorption chiller", ControlStep.Switches::absorption);
        addSwitch(switches, "Hot water", ControlStep.Switches::hotWater);
        addSwitch(switches, "Cooling tower", ControlStep.Switches::tower);

        double absorbedKwh = kwh(ControlStep::absorptionKw);
        double allKwh = absorbedKwh + kwh(step -> step.electricKw() + step.missingKw());
        double chillerKwh = StatUtils.sum(chillerPowerKw) / SteppedPlant.STEPS_PER_HOUR;
        TextTable totals = new TextTable("<>");
        totals.add("Absorption cooling, MWh", Amounts.megawattHours(absorbedKwh));
        totals.add("  share of the cooling", Amounts.percent(allKwh > 0 ? absorbedKwh / allKwh : 0));
        totals.add("Missing cooling, MWh", Amounts.megawattHours(kwh(ControlStep::missingKw)));
        totals.add("Hot water left to its heater, MWh", Amounts.megawattHours(kwh(ControlStep::heaterKw)));
        totals.add(
                "Electricity, MWh", Amounts.megawattHours(chillerKwh + kwh(step -> step.towerKw() + step.pumpsKw())));
        totals.add("  electric chiller", Amounts.megawattHours(chillerKwh));
        totals.add("  cooling tower", Amounts.megawattHours(kwh(ControlStep::towerKw)));
        totals.add("  other pumps", Amounts.megawattHours(kwh(ControlStep::pumpsKw)));
        return switches + "\n" + totals;
    }

    private void addSwitch(TextTable table, String name, Predicate<ControlStep.Switches> isOn) {
        double[] on = values(step -> isOn.test(step.switches()) ? 1 : 0);
        table.add(name, Amounts.fixed(Switching.starts(on), 0), Amounts.percent(StatUtils.mean(on)));
    }

    private double kwh(ToDoubleFunction<ControlStep> kw) {
        return StatUtils.sum(values(kw)) / SteppedPlant.STEPS_PER_HOUR;
    }

    private NumberColumn whole(String name, ToDoubleFunction<ControlStep.Switches> figure) {
        return new NumberColumn(cluster.id() + "." + name, values(step -> figure.applyAsDouble(step.switches())), 0);
    }

    private NumberColumn column(String name, ToDoubleFunction<ControlStep> figure) {
        return new NumberColumn(cluster.id() + "." + name, values(figure), DECIMALS);
    }

    private double[] values(ToDoubleFunction<ControlStep> figure) {
        return steps.stream().mapToDouble(figure).toArray();
    }
}
