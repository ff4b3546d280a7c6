package org.anergy.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.anergy.fit.HeatPumpFit;
import org.anergy.fit.OperatingPoint;
import org.anergy.input.InputException;
import org.anergy.input.table.Table;
import org.anergy.technology.ratedheatpump.Datasheet;
import org.anergy.technology.ratedheatpump.RatingTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy fit heat-pump}. */
@Command(
        name = "heat-pump",
        description = "Turn a maker's table into a heat pump's ratings, or fit its linear map to measurements or to a"
                + " Carnot fraction.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FitHeatPumpCommand implements Callable<Integer> {
    /** Rounding a coefficient to these moves the heat by less than a meter reads. */
    private static final int DECIMALS = 5;

    private static final String JSON = """
            {
              "heatPump": {
                "heatPerPower": %s, "heatPerInletC": %s, "heatOffsetKw": %s
              },
              "fit": {
                "points": %s, "powerKw": %s, "inletC": %s,
                "rmsErrorKw": %s, "maxErrorKw": %s, "maxErrorShare": %s
              }
            }
            """;

    private static final String RATING = "      {\"sourceC\": %s, \"supplyC\": %s, \"heatKw\": %s, \"cop\": %s}";
    private static final String RATINGS = """
            {
              "heatPump": {
                "ratings": [
            %s
                ]
              },
              "fit": {
                "points": %s,
                "estimatedPoints": %s
              }
            }
            """;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "MEASUREMENTS",
            description = "A CSV file with the columns source_c, supply_c, heat_kw and cop for ratings, or power_kw,"
                    + " inlet_c and heat_kw for a linear map.")
    private @Nullable Path measurements;

    @ArgGroup(exclusive = false, heading = "%nIn place of measurements:%n")
    private @Nullable CarnotFlags carnot;

    @Override
    public Integer call() {
        HeatPumpFit fit;
        if (measurements != null && carnot == null) {
            Table table = Table.read(measurements);
            Datasheet sheet = new Datasheet(table);
            if (sheet.hasSupply() && (!OperatingPoint.areIn(table) || sheet.looksRated() || !fitsLinearly(table))) {
                printRatings(sheet, table);
                return ExitCode.FINE;
            }
            fit = fitTo(table);
        } else if (measurements == null && carnot != null) {
            fit = HeatPumpFit.of(carnot.points(), "The range of the Carnot flags");
        } else {
            throw new ParameterException(
                    spec.commandLine(), "Give either a file of measurements or --carnot-fraction with its flags.");
        }
        fit.warning().ifPresent(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        JSON.formatted(
                        number(fit.heatPerPower()),
                        number(fit.heatPerInletC()),
                        number(fit.heatOffsetKw()),
                        fit.points().size(),
                        range(fit, OperatingPoint::powerKw),
                        range(fit, OperatingPoint::inletC),
                        number(fit.rmsErrorKw()),
                        number(fit.maxErrorKw()),
                        number(fit.maxErrorShare()))
                .lines()
                .forEach(spec.commandLine().getOut()::println);
        return ExitCode.FINE;
    }

    private static boolean fitsLinearly(Table table) {
        try {
            HeatPumpFit.of(OperatingPoint.running(table), "");
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private void printRatings(Datasheet sheet, Table table) {
        List<RatingTable.Rating> given = sheet.ratings();
        RatingTable ratings = new RatingTable(given);
        PrintWriter err = spec.commandLine().getErr();
        err.println(sheet.describe());
        if (given.size() < table.rowCount()) {
            err.println("Left out " + (table.rowCount() - given.size()) + " of " + table.rowCount()
                    + " lines, which are incomplete or repeat another.");
        }
        if (ratings.filling() != null) {
            err.println("Warning: The table " + ratings.filling());
        }
        List<RatingTable.Rating> points = ratings.points();
        String lines = points.stream()
                .map(point -> RATING.formatted(
                        number(point.sourceC()), number(point.supplyC()), number(point.heatKw()), number(point.cop())))
                .collect(Collectors.joining(",\n"));
        RATINGS.formatted(lines, given.size(), points.size() - given.size())
                .lines()
                .forEach(spec.commandLine().getOut()::println);
    }

    private HeatPumpFit fitTo(Table table) {
        HeatPumpFit fit =
                HeatPumpFit.of(OperatingPoint.running(table), table.file().toString());
        int leftOut = table.rowCount() - fit.points().size();
        if (leftOut > 0) {
            spec.commandLine()
                    .getErr()
                    .println("Left out " + leftOut + " of " + table.rowCount()
                            + " lines, in which a cell is empty or heat or power is not above 0.");
        }
        return fit;
    }

    private static String range(HeatPumpFit fit, ToDoubleFunction<OperatingPoint> quantity) {
        DoubleSummaryStatistics values =
                fit.points().stream().mapToDouble(quantity).summaryStatistics();
        return "[" + number(values.getMin()) + ", " + number(values.getMax()) + "]";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
