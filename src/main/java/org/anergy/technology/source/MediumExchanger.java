package org.anergy.technology.source;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Series;

/**
 * What a source has: an exchanger between the fluid and a medium such as air, sewage or a lake. Its heat lies anywhere
 * between 0 and {@code C (1 - exp(-kwPerK / C)) (temperatureC - inlet)}, for the capacity rate {@code C}.
 *
 * @param kwPerK its UA, which for a collector follows the wind
 * @param maxHeatingKw the most that it gives to the fluid; infinite where there is no limit
 * @param maxCoolingKw likewise the most that it takes from the fluid
 * @param powerPerKw electricity for each kW, either way
 * @param gasPerKw gas for each kW given to the fluid
 */
public record MediumExchanger(
        Series temperatureC,
        Series kwPerK,
        Series maxHeatingKw,
        Series maxCoolingKw,
        double powerPerKw,
        double gasPerKw)
        implements Equipment {
    public static final Column HEAT_KW = new Column("heat_kw", "Positive when the source warms the fluid.");

    /** One with the same surface in every hour. */
    public MediumExchanger(
            Series temperatureC,
            double kwPerK,
            Series maxHeatingKw,
            Series maxCoolingKw,
            double powerPerKw,
            double gasPerKw) {
        this(
                temperatureC,
                Series.constant(temperatureC.hours(), kwPerK),
                maxHeatingKw,
                maxCoolingKw,
                powerPerKw,
                gasPerKw);
    }

    @Override
    public List<Column> columns() {
        return List.of(HEAT_KW);
    }
}
