package org.anergy.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.anergy.fit.absorption.AbsorptionFit;
import org.anergy.input.InputException;
import org.anergy.input.Range;
import org.anergy.input.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy fit absorption}. */
@Command(name = "absorption", description = "Fit a double-effect chiller's curves and time constants to measurements.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class FitAbsorptionCommand implements Callable<Integer> {
    /** A curve's terms largely cancel, so the keys need more digits than the figures that describe them. */
    private static final MathContext KEY_DIGITS = new MathContext(6);

    private static final MathContext FIGURE_DIGITS = new MathContext(4);

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "MEASUREMENTS",
            description = "A CSV file with cooling_kw and heat_kw, and any of time stamps, burner_kw, chilled_c,"
                    + " cooling_water_c, load, generator_c and rejected_kw. Or daily totals: cooling_kwh and heat_kwh,"
                    + " and any of burner_kwh and incident_kwh.")
    private Path measurements;

    @Option(
            names = "--nominal-kw",
            paramLabel = "KW",
            description = "The rated cooling, for measurements that do not show the capacity.")
    private @Nullable Double nominalKw;

    @Override
    public Integer call() {
        if (nominalKw != null && !Range.POSITIVE.contains(nominalKw)) {
            throw new InputException("--nominal-kw is " + nominalKw + ", but " + Range.POSITIVE.ruleFor(nominalKw));
        }
        AbsorptionFit fit = AbsorptionFit.of(Table.read(measurements), nominalKw);
        fit.notes().forEach(spec.commandLine().getErr()::println);
        ("{\n" + block("absorptionChiller", fit.keys(), KEY_DIGITS) + ",\n" + block("fit", fit.figures(), FIGURE_DIGITS)
                        + "\n}")
                .lines()
                .forEach(spec.commandLine().getOut()::println);
        return ExitCode.FINE;
    }

    /** A line for each key, so that any of them can be pasted alone. */
    private static String block(String name, Map<String, Object> entries, MathContext digits) {
        return "  \"" + name + "\": {\n    " + entries(entries, ",\n    ", digits) + "\n  }";
    }

    private static String entries(Map<?, ?> entries, String between, MathContext digits) {
        return entries.entrySet().stream()
                .map(entry -> "\"" + entry.getKey() + "\": " + json(entry.getValue(), digits))
                .collect(Collectors.joining(between));
    }

    private static String json(Object value, MathContext digits) {
        if (value instanceof Map<?, ?> entries) {
            return "{" + entries(entries, ", ", digits) + "}";
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> json(item, digits)).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number
                ? new BigDecimal(number, digits).stripTrailingZeros().toPlainString()
                : value.toString();
    }
}
