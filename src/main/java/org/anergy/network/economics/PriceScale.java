package org.anergy.network.economics;

import java.util.Arrays;
import java.util.List;
import org.anergy.physics.Curve;

/**
 * A price that follows the amount bought in a year. It is linear in the amount's logarithm between its points, and
 * keeps its end values beyond them.
 *
 * @param yearlyMwh rising, and above 0
 */
public record PriceScale(List<Double> yearlyMwh, List<Double> pricesPerKwh) {
    public PriceScale {
        yearlyMwh = List.copyOf(yearlyMwh);
        pricesPerKwh = List.copyOf(pricesPerKwh);
    }

    /** A year's bill, with all of its kWh at the price of their amount. */
    public double bill(double yearlyKwh) {
        double[] logs = yearlyMwh.stream().mapToDouble(Math::log).toArray();
        Curve price = Curve.of(logs, log -> pricesPerKwh.get(Arrays.binarySearch(logs, log)));
        return yearlyKwh * price.at(Math.log(Math.max(yearlyMwh.get(0), yearlyKwh / 1000)));
    }
}
