package org.anergy.fit.absorption;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.report.format.Amounts;

/**
 * What daily totals show: {@code cooling = cop (heat - start)}, where {@code start} is the heat of the day's one start.
 * That is kept only where the days fix it.
 */
final class DailyFit {
    private record Day(double coolingKwh, double heatKwh, boolean heldOut) {}

    private DailyFit() {}

    static void identify(Measurements source, AbsorptionFit fit) {
        double[] coolingKwh = source.cooling("kwh");
        double[] heatKwh = source.heat("kwh");
        boolean[] heldOut = source.heldOut();
        List<Day> days = IntStream.range(0, coolingKwh.length)
                .filter(row -> coolingKwh[row] > 0 && heatKwh[row] > 0)
                .mapToObj(row -> new Day(coolingKwh[row], heatKwh[row], heldOut[row]))
                .toList();
        List<Day> fitted = days.stream().filter(day -> !day.heldOut()).toList();
        source.requireEnough(fitted.size(), "days with cooling and heat above 0");
        Regression constant = regress(fitted, 1).orElseThrow();
        source.requirePlausible(constant.estimate(0).value());
        Optional<Regression> withStart = regress(fitted, 1, 0);
        Optional<Regression> firm =
                withStart.filter(regression -> regression.estimate(1).isFirm());
        Regression chosen = firm.orElse(constant);
        fit.putCurve("capacityCurve", 6, 1);
        fit.put("cop", chosen.estimate(0));
        fit.putCurve("heatCurve", 3, 1);
        fit.putCurve("partLoadCurve", 4, 0, 1);
        ToDoubleFunction<Day> predicted = coolingKwh(chosen.parameters());
        fit.errors("cooling", "Kwh", fitted, Day::coolingKwh, predicted);
        fit.errors("heldOutCooling", "Kwh", days.stream().filter(Day::heldOut).toList(), Day::coolingKwh, predicted);
        SolarDays.identify(
                source, kwh -> kwh / chosen.parameters()[0] + (firm.isPresent() ? chosen.parameters()[1] : 0), fit);
        fit.note("Daily totals show no capacity, curves or time constants. The curves are those of a constant COP.");
        if (firm.isPresent()) {
            keepStart(chosen.estimate(1), fit);
        } else {
            fit.note("The heat of a start is not identified"
                    + withStart
                            .map(regression -> regression.estimate(1))
                            .map(start -> " (" + Amounts.amount(start.value()) + " kWh, with a standard error of "
                                    + Amounts.amount(start.standardError()) + ")")
                            .orElse("")
                    + ", so cop includes it.");
        }
        if (days.size() < coolingKwh.length) {
            fit.note("Left out " + (coolingKwh.length - days.size()) + " of " + coolingKwh.length
                    + " lines, in which a cell is empty or cooling or heat is not above 0.");
        }
    }

    private static void keepStart(FittedValue startKwh, AbsorptionFit fit) {
        double kjPerKwhK = 3600 / (GeneratorFit.PLANNED.readyC() - GeneratorFit.PLANNED.idleC());
        fit.put("generatorKjPerK", new FittedValue(startKwh.value() * kjPerKwhK, startKwh.standardError() * kjPerKwhK));
        fit.note("generatorKjPerK takes each day's " + Amounts.amount(startKwh.value())
                + " kWh that give no cooling as one cold start.");
    }

    private static Optional<Regression> regress(List<Day> days, double... guess) {
        return Regression.of(
                parameters -> days.stream().mapToDouble(coolingKwh(parameters)).toArray(),
                days.stream().mapToDouble(Day::coolingKwh).toArray(),
                guess);
    }

    /** For the COP, and the start's heat if there is one. */
    private static ToDoubleFunction<Day> coolingKwh(double[] parameters) {
        return day -> parameters[0] * (day.heatKwh() - (parameters.length > 1 ? parameters[1] : 0));
    }
}
