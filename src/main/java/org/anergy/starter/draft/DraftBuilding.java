package org.anergy.starter.draft;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Feature;
import org.apache.commons.math3.stat.StatUtils;

/** A building of the draft, with its demands and a first size for its plant. */
final class DraftBuilding {
    /** Machines are sized for the load that only 1% of the hours exceed. The backup takes the rest. */
    static final double DESIGN_PERCENTILE = 99;

    /** How far the fluid cools in a heat pump, and warms in a chiller, at the design flow. */
    static final double HEATING_SPREAD_K = 3;

    static final double COOLING_SPREAD_K = 5;

    static final double USUAL_SUPPLY_C = 45;
    static final double HOT_WATER_C = 55;
    static final double USUAL_CHILLER_COP = 4.5;
    static final double BACKUP_CHILLER_COP = 3;

    /** The table of a typical brine heat pump: its COP at B0/W35, and its heat there. */
    static final double RATED_COP = 4.6;

    static final double RATED_KW = 10;

    /** The source at which URBANopt's one COP is taken to hold, and at which the ground's loads are estimated. */
    private static final double MEAN_SOURCE_C = 8;

    /** So that a load of a few hours a year gets a machine too. */
    private static final double LEAST_SHARE_OF_PEAK = 0.3;

    /** Water for an exchanger's cooled ceilings is at least this warm. */
    private static final double FREE_COOLING_C = 14;

    private final Feature feature;
    private final String id;
    private final Map<Need, DemandEstimates.Load> loads;
    private final int hours;
    private final Stated supplyC;
    private final Stated copFactor;
    private final Stated chillerCop;
    private final boolean coolsFreely;

    DraftBuilding(
            Feature feature, String id, Map<Need, DemandEstimates.Load> loads, int hours, SystemParameters system) {
        this.feature = feature;
        this.id = id;
        this.loads = loads;
        this.hours = hours;
        SystemParameters station = system.building(feature).at("fifth_gen_ets_parameters");
        Range supply = Range.within(25, 70, "C");
        Range cop = Range.within(1.5, 10, "");
        supplyC = Stated.or(station.at("hot_water_supply_temp").number(supply), USUAL_SUPPLY_C)
                .unless(feature.attributes().number(Attribute.SUPPLY_C, supply));
        copFactor = Stated.or(
                station.at("cop_heat_pump_heating").number(cop, 1 / typicalCop(MEAN_SOURCE_C, supplyC.value())), 1);
        chillerCop = Stated.or(station.at("cop_heat_pump_cooling").number(cop), USUAL_CHILLER_COP);
        coolsFreely =
                station.at("chilled_water_supply_temp").number(Range.CELSIUS).orElse(FREE_COOLING_C) >= FREE_COOLING_C;
    }

    /** The same shape as that by which the gaps in a table of ratings are filled. */
    static double typicalCop(double sourceC, double supplyC) {
        return RATED_COP * 45 / 308.15 * (supplyC + 273.15) / (Math.max(15, supplyC - sourceC) + 10);
    }

    static double typicalKw(double sourceC, double supplyC) {
        return RATED_KW * (1 + 0.027 * sourceC) * (1 - 0.004 * (supplyC - 35));
    }

    Feature feature() {
        return feature;
    }

    String id() {
        return id;
    }

    Map<Need, DemandEstimates.Load> loads() {
        return loads;
    }

    Stated supplyC() {
        return supplyC;
    }

    /** Its heat pump's COP over the typical one's. */
    Stated copFactor() {
        return copFactor;
    }

    Stated chillerCop() {
        return chillerCop;
    }

    /** Whether the water that it cools with is warm enough to come from the ground without a chiller. */
    boolean coolsFreely() {
        return coolsFreely;
    }

    boolean heats() {
        return loads.containsKey(Need.HEATING) || loads.containsKey(Need.HOT_WATER);
    }

    boolean cools() {
        return loads.containsKey(Need.COOLING);
    }

    double yearKwh(Need need) {
        return hourly(hour -> kw(need, hour)).sum();
    }

    double peakKw(Need need) {
        return hourly(hour -> kw(need, hour)).max().orElse(0);
    }

    /** The heat pump's heat at B0/W35, by which makers name it. */
    Stated heatPumpKw() {
        double designKw = design(this::heatKw);
        return Stated.or(
                feature.attributes().number(Attribute.HEAT_PUMP_KW, Range.within(0.1, 1e6, "kW")),
                Stated.roundedUp(designKw * RATED_KW / typicalKw(0, supplyC.value())));
    }

    Stated rodKw() {
        return Stated.or(
                feature.attributes().number(Attribute.ROD_KW, Range.within(0.1, 1e6, "kW")),
                Stated.roundedUp(hourly(this::heatKw).max().orElse(0)));
    }

    double chillerKw() {
        return Stated.roundedUp(design(hour -> kw(Need.COOLING, hour)));
    }

    /** The heat that it takes from the fluid if the network serves all its demand; negative where it gives heat. */
    double extractionKw(int hour) {
        return takenKw(hour) - givenKw(hour);
    }

    double designFlowKgPerS(double specificHeatKjPerKgK) {
        return Math.max(design(this::takenKw) / HEATING_SPREAD_K, design(this::givenKw) / COOLING_SPREAD_K)
                / specificHeatKjPerKgK;
    }

    private double takenKw(int hour) {
        return kw(Need.HEATING, hour) * (1 - 1 / (copFactor.value() * typicalCop(MEAN_SOURCE_C, supplyC.value())))
                + kw(Need.HOT_WATER, hour) * (1 - 1 / (copFactor.value() * typicalCop(MEAN_SOURCE_C, HOT_WATER_C)));
    }

    private double heatKw(int hour) {
        return kw(Need.HEATING, hour) + kw(Need.HOT_WATER, hour);
    }

    private double givenKw(int hour) {
        return kw(Need.COOLING, hour) * (1 + 1 / chillerCop.value());
    }

    private double kw(Need need, int hour) {
        DemandEstimates.Load load = loads.get(need);
        return load == null ? 0 : load.kw(hour);
    }

    private double design(IntToDoubleFunction kw) {
        double[] values = hourly(kw).toArray();
        return Math.max(StatUtils.percentile(values, DESIGN_PERCENTILE), LEAST_SHARE_OF_PEAK * StatUtils.max(values));
    }

    private DoubleStream hourly(IntToDoubleFunction kw) {
        return IntStream.range(0, hours).mapToDouble(kw);
    }
}
