package org.anergy.starter.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.anergy.physics.GFunction;
import org.anergy.physics.SeasonalWave;
import org.anergy.physics.ground.FiniteLineSource;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives the fields of one network a first size, by the three pulses of the ASHRAE method.
 *
 * <p>The year's mean load lasts for the ground rule's years, then the highest month follows, and then six hours of the
 * design load. The wall and the fluid must keep their limits, in heating and in cooling.
 */
final class FieldSizer {
    /** A borehole's flow is turbulent at this, in water. */
    static final double BOREHOLE_KG_PER_S = 0.25;

    /** A field whose area is full is drilled deeper, up to this. */
    static final double DEEPEST_M = 250;

    private static final double DEEPER_M = 50;
    private static final int MONTH_HOURS = 730;
    private static final int PEAK_HOURS = 6;

    /** The search ends within this of the share that is wanted. */
    private static final double TOLERANCE = 0.03;

    private static final int MOST_STEPS = 12;

    private final DesignBasis basis;
    private final @Nullable UTubes tubes;
    private final Pulses heating;
    private final Pulses cooling;

    /** Loads in one direction, in kW. */
    private record Pulses(double yearKw, double monthKw, double peakKw) {
        static Pulses of(double[] kw) {
            double monthKw = 0;
            double sumKwh = 0;
            for (int hour = 0; hour < kw.length + MONTH_HOURS; hour++) {
                sumKwh += kw[hour % kw.length] - (hour < MONTH_HOURS ? 0 : kw[hour - MONTH_HOURS]);
                monthKw = Math.max(monthKw, hour < MONTH_HOURS ? 0 : sumKwh / MONTH_HOURS);
            }
            // A mean in the other direction does not help in the first year.
            return new Pulses(
                    Math.max(0, StatUtils.mean(kw)),
                    monthKw,
                    Math.max(monthKw, StatUtils.percentile(kw, DraftBuilding.DESIGN_PERCENTILE)));
        }
    }

    /** Takes the heat that the buildings together draw from the fluid in each hour. */
    FieldSizer(DesignBasis basis, @Nullable UTubes tubes, double[] extractionKw) {
        this.basis = basis;
        this.tubes = tubes;
        heating = Pulses.of(extractionKw);
        cooling = Pulses.of(Arrays.stream(extractionKw).map(kw -> -kw).toArray());
    }

    /** The flow that carries the design loads of all buildings together. */
    double designFlowKgPerS() {
        return Math.max(
                        heating.peakKw() / DraftBuilding.HEATING_SPREAD_K,
                        cooling.peakKw() / DraftBuilding.COOLING_SPREAD_K)
                / basis.fluid.specificHeatKjPerKgK();
    }

    /** Lets the open fields share what the given ones cannot carry. Returns the share that all carry together. */
    double size(List<DraftField> fields, double wanted) {
        double carried = 0;
        List<DraftField> open = new ArrayList<>();
        for (DraftField field : fields) {
            if (field.boreholes.given()) {
                carried += rate(field);
            } else {
                open.add(field);
            }
        }
        open.sort(Comparator.comparingInt(field -> field.room));
        for (int i = 0; i < open.size(); i++) {
            DraftField field = open.get(i);
            double part = Math.max(0, wanted - carried) / (open.size() - i);
            fit(field, part);
            while (field.share < part
                    && field.count() == field.room
                    && !field.depthM.given()
                    && field.depthM.value() < DEEPEST_M) {
                field.depthM = new Stated(field.depthM.value() + DEEPER_M, false);
                fit(field, part);
            }
            carried += field.share;
        }
        return carried;
    }

    /** Takes secant steps on logarithms, between the most boreholes that failed and the fewest that sufficed. */
    private void fit(DraftField field, double part) {
        int failed = 0;
        int enough = field.room;
        double exponent = 0.8;
        int count = 1;
        double share = rate(field, count);
        for (int step = 0; step < MOST_STEPS; step++) {
            if (share >= part) {
                enough = count;
            } else {
                failed = count;
            }
            if (failed == field.room || (share >= part && (enough - failed <= 1 || share < part * (1 + TOLERANCE)))) {
                return;
            }
            double guess = Math.ceil(count * Math.pow(part * (1 + TOLERANCE / 2) / share, 1 / exponent));
            int next = (int) Math.max(failed + 1, Math.min(guess, share >= part ? enough - 1 : enough));
            double nextShare = rate(field, next);
            exponent = Math.max(0.4, Math.min(1, Math.log(nextShare / share) / Math.log((double) next / count)));
            count = next;
            share = nextShare;
        }
        rate(field, share >= part ? count : enough);
    }

    private double rate(DraftField field, int boreholes) {
        field.boreholes = new Stated(boreholes, false);
        return rate(field);
    }

    /** Works out the share of the loads that a field can carry as it is now. */
    private double rate(DraftField field) {
        double lastHour = basis.years.value() * SeasonalWave.COMMON_YEAR_HOURS;
        GFunction g = FiniteLineSource.gFunction(
                field.layout(basis),
                field.conductivityWPerMK.value() / (1e6 * basis.heatCapacityMjPerM3K.value()),
                lastHour);
        double groundC = field.undisturbedC.value();
        double lowestC = basis.minC + DraftBuilding.HEATING_SPREAD_K / 2;
        double highestC = basis.maxC - DraftBuilding.COOLING_SPREAD_K / 2;
        double strain = Math.max(
                strain(field, g, heating, groundC - basis.minWallC.value(), groundC - lowestC),
                strain(field, g, cooling, basis.maxWallC.value() - groundC, highestC - groundC));
        // Loads that cancel in every hour need no ground at all.
        field.share = 1 / Math.max(1e-3, strain);
        return field.share;
    }

    /** How far all the loads would move the wall or the fluid, over how far it may go. */
    private double strain(DraftField field, GFunction g, Pulses pulses, double wallRoomK, double fluidRoomK) {
        double life = g.at(basis.years.value() * SeasonalWave.COMMON_YEAR_HOURS);
        double month = g.at(MONTH_HOURS);
        double peak = g.at(PEAK_HOURS);
        double perKw = 1000 / field.lengthM();
        double wallK = perKw
                * (pulses.yearKw() * (life - month) + pulses.monthKw() * (month - peak) + pulses.peakKw() * peak)
                / (2 * Math.PI * field.conductivityWPerMK.value());
        double resistanceMKPerW = tubes == null
                ? UTubes.USUAL_M_K_PER_W
                : tubes.resistanceMKPerW(basis, field.depthM.value(), BOREHOLE_KG_PER_S);
        return Math.max(
                wallK / wallRoomK, (wallK + perKw * pulses.peakKw() * resistanceMKPerW) / Math.max(1, fluidRoomK));
    }
}
