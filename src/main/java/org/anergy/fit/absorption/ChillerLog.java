package org.anergy.fit.absorption;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.input.Range;
import org.apache.commons.math3.stat.StatUtils;

/** Readings of a chiller, sorted into its three modes. Without time stamps they are steady points, as a catalogue's. */
final class ChillerLog {
    /** A power below this share of the highest is a meter's drift. No such machine runs that low. */
    private static final double OFF_SHARE = 0.05;

    /** The highest power is the one that so many per cent stay below, so that a spike does not set it. */
    private static final double HIGHEST_PERCENTILE = 99.5;

    /** Over a longer gap, the machine may have run or stopped unseen. */
    private static final double LONGEST_STEP_MINUTES = 60;

    /** Machines run a little above their rating, but a load beyond this is in per cent. */
    private static final double MOST_LOAD = 1.5;

    /** What the machine is doing. */
    enum Mode {
        WARMING_UP,
        RUNNING,
        OFF,
        /** A cell is empty, or it cools on after its heat has stopped. */
        OTHER
    }

    /** One row, with NaN for what was not measured. */
    record Reading(
            double minute,
            Mode mode,
            double coolingKw,
            double heatKw,
            double chilledC,
            double coolingWaterC,
            double load,
            double generatorC,
            double rejectedKw,
            boolean heldOut) {}

    private final Measurements source;
    private final List<Reading> readings = new ArrayList<>();

    ChillerLog(Measurements source) {
        this.source = source;
        double[] coolingKw = source.cooling("kw");
        double[] heatKw = source.heat("kw");
        double[] minutes = source.minutes();
        double[] chilledC = source.optional("chilled_c", Range.CELSIUS);
        double[] coolingWaterC = source.optional("cooling_water_c", Range.CELSIUS);
        double[] generatorC = source.optional("generator_c", Range.CELSIUS);
        double[] rejectedKw = source.optional("rejected_kw", Range.ANY);
        double[] loads = source.optional("load", Range.NOT_NEGATIVE);
        boolean[] heldOut = source.heldOut();
        double leastCoolingKw = leastRunning(coolingKw);
        double leastHeatKw = leastRunning(heatKw);
        for (int row = 0; row < coolingKw.length; row++) {
            if (loads[row] > MOST_LOAD) {
                throw source.table().refusal(row, "load", "it must be a fraction, with 1 for full load.");
            }
            readings.add(new Reading(
                    minutes[row],
                    mode(coolingKw[row] - leastCoolingKw, heatKw[row] - leastHeatKw),
                    coolingKw[row],
                    heatKw[row],
                    chilledC[row],
                    coolingWaterC[row],
                    loads[row],
                    generatorC[row],
                    rejectedKw[row],
                    heldOut[row]));
        }
        if (minutes[0] > minutes[minutes.length - 1]) {
            Collections.reverse(readings);
        }
    }

    Measurements source() {
        return source;
    }

    int size() {
        return readings.size();
    }

    /**
     * The readings of steady running that have each temperature that any has. One beside a start or a stop is left out,
     * for it may be a mean over both.
     */
    List<Reading> steady(boolean heldOut) {
        List<Reading> steady = IntStream.range(0, size())
                .filter(row -> readings.get(row).mode() == Mode.RUNNING)
                .filter(row -> !changesMode(row) && !changesMode(row + 1))
                .mapToObj(readings::get)
                .toList();
        boolean chilled = steady.stream().anyMatch(reading -> !Double.isNaN(reading.chilledC()));
        boolean coolingWater = steady.stream().anyMatch(reading -> !Double.isNaN(reading.coolingWaterC()));
        return steady.stream()
                .filter(reading -> reading.heldOut() == heldOut)
                .filter(reading -> !chilled || !Double.isNaN(reading.chilledC()))
                .filter(reading -> !coolingWater || !Double.isNaN(reading.coolingWaterC()))
                .toList();
    }

    /** Each unbroken stretch of a mode, as its readings that have the generator's temperature and are not held out. */
    List<List<Reading>> stretches(Mode mode) {
        List<List<Reading>> stretches = new ArrayList<>();
        List<Reading> stretch = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            if (!follows(row) || changesMode(row)) {
                stretch = new ArrayList<>();
                stretches.add(stretch);
            }
            Reading reading = readings.get(row);
            if (reading.mode() == mode && !reading.heldOut() && !Double.isNaN(reading.generatorC())) {
                stretch.add(reading);
            }
        }
        return stretches.stream().filter(found -> found.size() > 1).toList();
    }

    private boolean follows(int row) {
        if (row == 0 || row == size()) {
            return false;
        }
        double stepMinutes = readings.get(row).minute() - readings.get(row - 1).minute();
        return stepMinutes > 0 && stepMinutes <= LONGEST_STEP_MINUTES;
    }

    private boolean changesMode(int row) {
        return follows(row) && readings.get(row).mode() != readings.get(row - 1).mode();
    }

    private static Mode mode(double spareCoolingKw, double spareHeatKw) {
        if (spareCoolingKw > 0) {
            return spareHeatKw > 0 ? Mode.RUNNING : Mode.OTHER;
        }
        if (Double.isNaN(spareCoolingKw + spareHeatKw)) {
            return Mode.OTHER;
        }
        return spareHeatKw > 0 ? Mode.WARMING_UP : Mode.OFF;
    }

    private static double leastRunning(double[] powersKw) {
        double[] positive = Arrays.stream(powersKw).filter(kw -> kw > 0).toArray();
        return positive.length == 0 ? 0 : OFF_SHARE * StatUtils.percentile(positive, HIGHEST_PERCENTILE);
    }
}
