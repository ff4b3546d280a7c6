package org.anergy.technology.ratedheatpump;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Equipment;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.RatingGrid;
import org.jspecify.annotations.Nullable;

/**
 * A heat pump as its datasheet gives it. It has no minimum load, since it cycles within the hour. Its table is read at
 * the source temperature
 *
 * <pre>inlet - max(0, (heat - power) / C - ratedSpreadK) / 2</pre>
 *
 * <p>for the capacity rate {@code C}. It cannot run below its coldest rating. Over heating, hot water and the heat that
 * goes into a store, {@code power = sum of heat / cop} and {@code sum of heat / capacity <= 1}.
 *
 * @param scale multiplies every heat of the ratings
 * @param supplyC at which it heats; a store is charged at its own {@code maxC}, if that is higher
 * @param ratedSpreadK how far the fluid cooled in the datasheet's test
 * @param rated where the datasheet has points; the rest of the ratings is estimated
 */
public record RatedHeatPump(
        RatingGrid ratings, double scale, Series supplyC, Series hotWaterC, double ratedSpreadK, RatedArea rated)
        implements Equipment {
    public static final Column HEAT_KW =
            new Column("heat_pump_heat_kw", "The heat pump's heat, with the tank's charge.");
    public static final Column HOT_WATER_KW =
            new Column("heat_pump_hot_water_kw", "Hot water from a heat pump with ratings.");
    public static final Column POWER_KW =
            new Column("heat_pump_power_kw", "The heat pump's electricity for heat and hot water.");

    /** One whose datasheet has the whole grid. */
    public RatedHeatPump(RatingGrid ratings, double scale, Series supplyC, Series hotWaterC, double ratedSpreadK) {
        this(ratings, scale, supplyC, hotWaterC, ratedSpreadK, RatedArea.of(ratings));
    }

    @Override
    public List<Column> columns() {
        return List.of(HEAT_KW, HOT_WATER_KW, POWER_KW);
    }

    @Override
    public @Nullable Column delivery(Service service) {
        return service == Service.HEAT ? HEAT_KW : service == Service.HOT_WATER ? HOT_WATER_KW : null;
    }
}
