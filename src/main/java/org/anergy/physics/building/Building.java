package org.anergy.physics.building;

import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A building with one room temperature, a flat roof and a floor on the ground. Layers go from the room outwards.
 *
 * @param gainsWPerM2 from people and appliances, for each m2 of floor
 * @param floor down to the depth at which the soil keeps the air's mean temperature
 * @param pipes null if the room is heated and cooled directly, by as much as it needs
 */
public record Building(
        double floorAreaM2,
        double heightM,
        double airChangesPerHour,
        double gainsWPerM2,
        List<Side> sides,
        Shell walls,
        Shell roof,
        List<Layer> floor,
        Glazing windows,
        @Nullable Pipes pipes,
        @Nullable Thermostat heating,
        @Nullable Thermostat cooling) {
    /**
     * An outer wall.
     *
     * @param facingDeg clockwise from north
     * @param areaM2 with its windows
     */
    public record Side(double facingDeg, double areaM2, double windowsM2) {}

    /** The layers of the walls or the roof, and the share of the sunlight that their outside absorbs. */
    public record Shell(List<Layer> layers, double absorptance) {}

    /** The windows, and the share of the sunlight that they let in. */
    public record Glazing(double uWPerM2K, double solarGain) {}

    /** The pipes of a radiant floor, with the water that flows through all of them together while it runs. */
    public record Pipes(int layersAbove, double spacingM, double outerDiameterM, double flowKgPerS) {
        static final double WATER_J_PER_KG_K = 4186;
        /** Polyethylene of SDR 9, as in floors. */
        private static final double PIPE_W_PER_M_K = 0.4;

        private static final double OUTER_OVER_INNER = 9.0 / 7;

        /**
         * From the inlet to the pipes' plane. The resistance is that of the pipe's wall and of the spreading
         * between the pipes, {@code s ln(s / (pi d)) / (2 pi k)}.
         */
        double conductanceWPerK(double areaM2, double screedWPerMK) {
            double spreading = Math.max(0, Math.log(spacingM / (Math.PI * outerDiameterM))) / screedWPerMK;
            double m2KPerW = spacingM / (2 * Math.PI) * (spreading + Math.log(OUTER_OVER_INNER) / PIPE_W_PER_M_K);
            return -rateWPerK() * Math.expm1(-areaM2 / m2KPerW / rateWPerK());
        }

        double rateWPerK() {
            return flowKgPerS * WATER_J_PER_KG_K;
        }
    }

    /**
     * The heating or the cooling.
     *
     * @param bandK a radiant floor starts half of this beyond {@code roomC}, and stops half of it on the other side
     * @param supplyC the water that enters a radiant floor
     * @param maxKw the most that the plant gives; the supply falls short of {@code supplyC} where that would take more
     * @param hours those of the day in which it may run, from 0 to 23
     */
    public record Thermostat(
            double roomC,
            double bandK,
            double supplyC,
            double maxKw,
            MonthDay firstDay,
            MonthDay lastDay,
            Set<Integer> hours) {
        public boolean mayRun(LocalDateTime time) {
            MonthDay day = MonthDay.from(time);
            boolean begun = !day.isBefore(firstDay);
            boolean notOver = !day.isAfter(lastDay);
            return (firstDay.isAfter(lastDay) ? begun || notOver : begun && notOver) && hours.contains(time.getHour());
        }
    }

    public Building {
        sides = List.copyOf(sides);
        floor = List.copyOf(floor);
    }

    /** The same with neither heating nor cooling. */
    public Building leftAlone() {
        return new Building(
                floorAreaM2,
                heightM,
                airChangesPerHour,
                gainsWPerM2,
                sides,
                walls,
                roof,
                floor,
                windows,
                null,
                null,
                null);
    }

    double windowsM2() {
        return sides.stream().mapToDouble(Side::windowsM2).sum();
    }

    double wallsM2() {
        return sides.stream().mapToDouble(Side::areaM2).sum() - windowsM2();
    }
}
