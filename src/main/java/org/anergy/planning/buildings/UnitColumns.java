package org.anergy.planning.buildings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.planning.hour.UnitTerms;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.UnitReadings;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** Writes what the units at one place of a station did. */
public final class UnitColumns {
    private final int place;
    /** By mode and output, and by mode; null where a unit has no column of power. */
    private final ColumnWriter[][] outputs;

    private final @Nullable ColumnWriter[] powers;
    private final boolean recordsGain;

    UnitColumns(Schedule schedule, Edge edge, int place, UnitTerms terms) {
        this(
                schedule,
                edge,
                place,
                Arrays.stream(terms.modes).map(mode -> mode.unit).toList());
    }

    public UnitColumns(Schedule schedule, Edge edge, int place, List<FluidUnit> modes) {
        this.place = place;
        Map<Column, ColumnWriter> writers = new HashMap<>();
        Function<Column, ColumnWriter> writer =
                column -> writers.computeIfAbsent(column, any -> new ColumnWriter(schedule, edge, column));
        outputs = new ColumnWriter[modes.size()][];
        powers = new ColumnWriter[outputs.length];
        for (int mode = 0; mode < outputs.length; mode++) {
            FluidUnit unit = modes.get(mode);
            Column power = unit.powerColumn();
            outputs[mode] = IntStream.range(0, unit.outputs())
                    .mapToObj(unit::column)
                    .map(writer)
                    .toArray(ColumnWriter[]::new);
            powers[mode] = power == null ? null : writer.apply(power);
        }
        recordsGain = !(edge instanceof Cluster);
    }
    /** The running mode is written last, since modes may share a column. */
    public void write(int hour, UnitReadings units) {
        int running = units.mode(place);
        for (int mode = 0; mode < outputs.length; mode++) {
            if (mode != running) {
                write(hour, mode, 0, 0, 0);
            }
        }
        if (running != UnitReadings.OFF) {
            write(
                    hour,
                    running,
                    recordsGain ? units.gainKw(place) : units.outputKw(place, 0),
                    units.outputKw(place, 1),
                    Math.max(0, units.powerKw(place)));
        }
    }

    private void write(int hour, int mode, double firstKw, double secondKw, double powerKw) {
        for (int output = 0; output < outputs[mode].length; output++) {
            outputs[mode][output].set(hour, output == 0 ? firstKw : secondKw);
        }
        ColumnWriter power = powers[mode];
        if (power != null) {
            power.set(hour, powerKw);
        }
    }
}
