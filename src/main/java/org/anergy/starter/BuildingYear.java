package org.anergy.starter;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.network.Series;
import org.anergy.physics.building.Building;
import org.anergy.physics.building.Building.Thermostat;
import org.anergy.physics.building.Outdoors;
import org.anergy.physics.building.Zone;
import org.anergy.report.format.Amounts;
import org.anergy.report.format.TextTable;
import org.jspecify.annotations.Nullable;

/** A building's hours with its heating and cooling, and without. */
public final class BuildingYear {
    /** Beyond the thermostat's band by this much, people notice. */
    private static final double NOTICED_K = 1;
    /** A floor needs some hours after each pause, which is no sign that it is too weak. */
    private static final double TOLERATED_SHARE = 0.1;

    private final Building building;
    private final List<Outdoors> weather;
    private final List<Zone.Hour> served;
    private final List<Zone.Hour> alone;

    public BuildingYear(Building building, List<Outdoors> weather) {
        this.building = building;
        this.weather = List.copyOf(weather);
        served = Zone.simulate(building, weather);
        alone = Zone.simulate(building.leftAlone(), weather);
    }

    private static Series series(List<Zone.Hour> hours, ToDoubleFunction<Zone.Hour> figure) {
        return Series.of(hours.stream().mapToDouble(figure).toArray());
    }

    public Series heatingKw() {
        return series(served, Zone.Hour::heatingKw);
    }

    public Series coolingKw() {
        return series(served, Zone.Hour::coolingKw);
    }

    /** By their column's name. */
    public Map<String, Series> temperaturesC() {
        Map<String, Series> columns = new LinkedHashMap<>();
        columns.put("room_c", series(served, Zone.Hour::roomC));
        columns.put("room_left_alone_c", series(alone, Zone.Hour::roomC));
        columns.put("floor_c", series(served, Zone.Hour::floorC));
        if (building.pipes() != null) {
            columns.put("return_c", series(served, Zone.Hour::returnC));
        }
        return columns;
    }

    /** A table of the temperatures' ranges in the hours of each service. */
    public String describe() {
        TextTable table = new TextTable("<>>");
        table.add("From and to, C", "Heating's hours", "Cooling's hours");
        temperaturesC()
                .forEach((name, values) ->
                        table.add(name, span(values, building.heating()), span(values, building.cooling())));
        return table.toString();
    }

    private String span(Series values, @Nullable Thermostat thermostat) {
        DoubleSummaryStatistics range =
                hoursOf(thermostat).mapToDouble(values::at).summaryStatistics();
        return range.getCount() == 0
                ? "-"
                : Amounts.fixed(range.getMin(), 1) + " to " + Amounts.fixed(range.getMax(), 1);
    }

    private IntStream hoursOf(@Nullable Thermostat thermostat) {
        return IntStream.range(0, weather.size())
                .filter(hour -> thermostat != null
                        && thermostat.mayRun(weather.get(hour).time()));
    }

    /** Where the plant cannot hold the room, so that the demand is only what it can give. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        warn(building.heating(), 1, warnings);
        warn(building.cooling(), -1, warnings);
        return warnings;
    }

    /** The sign is 1 for heating, and -1 for cooling. */
    private void warn(@Nullable Thermostat thermostat, double sign, List<String> warnings) {
        if (thermostat == null) {
            return;
        }
        DoubleSummaryStatistics missedK = hoursOf(thermostat)
                .mapToDouble(
                        hour -> sign * (thermostat.roomC() - served.get(hour).roomC()))
                .filter(shortK -> shortK > thermostat.bandK() / 2 + NOTICED_K)
                .summaryStatistics();
        if (missedK.getCount() > TOLERATED_SHARE * hoursOf(thermostat).count()) {
            String key = sign > 0 ? "heating" : "cooling";
            warnings.add("The " + key + " leaves the room too " + (sign > 0 ? "cold" : "warm") + " in "
                    + missedK.getCount()
                    + " hours, by up to " + Amounts.fixed(missedK.getMax(), 1)
                    + " K, and the demand is only what it can give. Check its "
                    + (building.pipes() == null ? "maxKw." : "supplyC and maxKw, and the layers above the pipes."));
        }
    }
}
