package org.anergy.planning.bound;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;

/** What all parts of an island share in each hour: the prices, and how cold and how warm the fluid can be. */
final class HourlyTerms {
    final double[] powerPrice;
    final double[] gasPrice;

    /** What a kWh in the fluid is worth more for each kelvin of its temperature. Never negative. */
    final double[] slope;

    /** No fluid that takes up heat is colder. */
    final double[] coldestC;

    /** No fluid that gives off heat is warmer. */
    final double[] warmestC;

    /** The range of all fields' outlets. */
    final double[] minOutletC;

    final double[] maxOutletC;

    HourlyTerms(Network island, Objective objective) {
        int hours = island.hours();
        powerPrice = new double[hours];
        gasPrice = new double[hours];
        Arrays.setAll(powerPrice, hour -> objective.perKwh(island.electricity(), hour));
        Arrays.setAll(gasPrice, hour -> objective.perKwh(island.gas(), hour));
        slope = new double[hours];
        coldestC = Series.constant(hours, island.fluid().minC()).toArray();
        warmestC = Series.constant(hours, island.fluid().maxC()).toArray();
        minOutletC = coldestC.clone();
        maxOutletC = warmestC.clone();
    }

    /** The size of the dearest bought kWh. */
    double dearest() {
        return DoubleStream.concat(Arrays.stream(powerPrice), Arrays.stream(gasPrice))
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
