package org.anergy.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.anergy.fit.HeatPumpFit;
import org.anergy.fit.OperatingPoint;
import org.anergy.input.table.Table;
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
        description = "Fit a heat pump's linear map by least squares, to measurements or to a Carnot fraction.")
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

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "MEASUREMENTS",
            description = "A CSV file with the columns power_kw, inlet_c and heat_kw.")
    private @Nullable Path measurements;

    @ArgGroup(exclusive = false, heading = "%nIn place of measurements:%n")
    private @Nullable CarnotFlags carnot;

    @Override
    public Integer call() {
        HeatPumpFit fit;
        if (measurements != null && carnot == null) {
            fit = fitTo(Table.read(measurements));
        } else if (measurements == null && carnot != null) {
            fit = HeatPumpFit.of(carnot.points(), "The range of the Carnot flags");
        } else {
            throw new ParameterException(
                    spec.commandLine(), "Give either a file of measurements or --carnot-fraction with its flags.");
        }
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
