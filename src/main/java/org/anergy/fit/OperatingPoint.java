package org.anergy.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.table.Table;
import org.anergy.input.time.LogColumns;

/** What a heat pump delivers at one power and one inlet temperature. */
public record OperatingPoint(double powerKw, double inletC, double heatKw) {
    private static final String POWER = "power_kw";
    private static final String INLET = "inlet_c";
    private static final String HEAT = "heat_kw";

    /**
     * The lines of a table of measurements in which the heat pump runs and no cell is empty.
     *
     * @throws InputException if a column is missing, or a cell cannot be a measurement
     */
    public static List<OperatingPoint> running(Table table) {
        double[] powerKw = table.numbersWithGaps(POWER);
        double[] inletC = table.numbersWithGaps(INLET);
        double[] heatKw = table.numbersWithGaps(HEAT);
        List<OperatingPoint> points = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (powerKw[row] > 0 && heatKw[row] > 0 && !Double.isNaN(inletC[row])) {
                if (!Range.CELSIUS.contains(inletC[row])) {
                    throw table.refusal(row, INLET, Range.CELSIUS.ruleFor(inletC[row]));
                }
                points.add(new OperatingPoint(powerKw[row], inletC[row], heatKw[row]));
            }
        }
        return points;
    }

    /** Whether a table has the three columns of measurements. */
    public static boolean areIn(Table table) {
        return Stream.of(POWER, INLET, HEAT).allMatch(column -> LogColumns.has(table, column));
    }
}
