package org.anergy.fit.absorption;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How a day's heat divides between the sun and the burner. A fixed share of the light on the mirrors reaches the
 * chiller, and the burner gives the rest of what the day's cooling takes.
 */
final class SolarDays {
    private record Day(double incidentKwh, double solarKwh, double burnerKwh, double coolingKwh, boolean heldOut) {
        /** The sun's part of the cooling over its light, as in table 4 of Guerrero Delgado et al. */
        double ratio(double solarHeatKwh, double burnerHeatKwh) {
            return coolingKwh * solarHeatKwh / (solarHeatKwh + burnerHeatKwh) / incidentKwh;
        }
    }

    private SolarDays() {}

    /** Takes the heat that a day's cooling needs. It does nothing without the column {@code incident_kwh}. */
    static void identify(Measurements source, DoubleUnaryOperator heatKwh, AbsorptionFit fit) {
        double[] incidentKwh = source.optional("incident_kwh", Range.NOT_NEGATIVE);
        if (Arrays.stream(incidentKwh).allMatch(Double::isNaN)) {
            return;
        }
        double[] solarKwh = source.optional("heat_kwh", Range.ANY);
        double[] allKwh = source.heat("kwh");
        double[] coolingKwh = source.cooling("kwh");
        boolean[] heldOut = source.heldOut();
        List<Day> days = IntStream.range(0, heldOut.length)
                .filter(row -> incidentKwh[row] > 0 && solarKwh[row] > 0 && allKwh[row] > 0 && coolingKwh[row] > 0)
                .mapToObj(row -> new Day(
                        incidentKwh[row], solarKwh[row], allKwh[row] - solarKwh[row], coolingKwh[row], heldOut[row]))
                .toList();
        SimpleRegression line = new SimpleRegression(false);
        days.stream().filter(day -> !day.heldOut()).forEach(day -> line.addData(day.incidentKwh(), day.solarKwh()));
        double share = line.getSlope();
        if (line.getN() <= Regression.SPARE_POINTS || !(share < 1)) {
            fit.note("The solar share is not identified: it takes at least " + (Regression.SPARE_POINTS + 1)
                    + " days with heat_kwh above 0, and incident_kwh above that.");
            return;
        }
        fit.figure("solarHeatPerIncident", share);

        ToDoubleFunction<Day> needed = day -> heatKwh.applyAsDouble(day.coolingKwh());
        ToDoubleFunction<Day> solar = day -> Math.min(share * day.incidentKwh(), needed.applyAsDouble(day));
        ToDoubleFunction<Day> burner = day -> needed.applyAsDouble(day) - solar.applyAsDouble(day);
        boolean anyHeldOut = days.stream().anyMatch(Day::heldOut);
        List<Day> judged =
                days.stream().filter(day -> day.heldOut() == anyHeldOut).toList();
        fit.errors(anyHeldOut ? "heldOutSolarHeat" : "solarHeat", "Kwh", judged, Day::solarKwh, solar);
        fit.errors(
                anyHeldOut ? "heldOutBurnerHeat" : "burnerHeat",
                "Kwh",
                judged.stream().filter(day -> day.burnerKwh() > 0).toList(),
                Day::burnerKwh,
                burner);
        fit.errors(
                anyHeldOut ? "heldOutSolarRatio" : "solarRatio",
                "",
                judged,
                day -> day.ratio(day.solarKwh(), day.burnerKwh()),
                day -> day.ratio(solar.applyAsDouble(day), burner.applyAsDouble(day)));
    }
}
