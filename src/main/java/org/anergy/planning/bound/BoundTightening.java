package org.anergy.planning.bound;

import java.util.Arrays;
import org.anergy.network.Fluid;
import org.anergy.planning.year.Deadline;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Narrows what an island can do in each hour. Demands limit the fields' loads, loads limit the walls, and walls limit
 * the units' inlets, which limits the loads again. Each step holds for every plan.
 *
 * <p>Mixing only narrows a spread. So fluid that gives off heat is no warmer than the warmest thing that can warm it,
 * and fluid that takes up heat is no colder than the coldest thing that can cool it.
 */
final class BoundTightening {
    /** Each round rules out a fraction of the hours that the one before did, so later ones gain next to nothing. */
    private static final int ROUNDS = 4;

    private final Island island;
    private final HourlyTerms terms;
    private final Fluid fluid;
    private final double[] mostDrawKw;
    private final double[] leastDrawKw;
    private MaxHeatDraw maxDraw;

    private BoundTightening(Island island) {
        this.island = island;
        terms = island.terms();
        fluid = island.network().fluid();
        mostDrawKw = new double[island.network().hours()];
        leastDrawKw = new double[mostDrawKw.length];
        maxDraw = new MaxHeatDraw(island.network().airTemperatureC());
    }

    /** Narrows the ranges of the fluid, the media and the fields. */
    static void narrow(Island island, Deadline deadline) {
        BoundTightening tightening = new BoundTightening(island);
        tightening.narrowLoads();
        // Several fields can load each other, so their walls stay wide however often they are narrowed. So do those of
        // a life.
        boolean fed = island.pools().stream().anyMatch(ClusterPool::fedByFields);
        int rounds = island.fields().size() != 1 || island.life().years() > 1 ? 0 : fed ? ROUNDS : 1;
        for (int round = 0; round < rounds && !deadline.passed(); round++) {
            if (tightening.maxDraw.burstKwh > 0) {
                island.fields().get(0).narrowWalls(tightening.maxDraw);
            }
            island.fields().get(0).narrowWalls();
            tightening.narrowLoads();
        }
    }

    private void narrowLoads() {
        Arrays.fill(mostDrawKw, 0);
        Arrays.fill(leastDrawKw, 0);
        maxDraw = new MaxHeatDraw(island.network().airTemperatureC());
        for (int hour = 0; hour < mostDrawKw.length; hour++) {
            rangeOfSurfaces(hour);
        }
        island.units().forEach(this::widenRange);
        // What heats is asked first: its inlet does not depend on the coldest fluid, which depends on whether it runs.
        island.units().stream().filter(unit -> !unit.service.isCooling()).forEach(this::addDraws);
        island.units().stream().filter(unit -> unit.service.isCooling()).forEach(this::addDraws);
        for (MediumRange medium : island.media()) {
            medium.narrow(terms);
            maxDraw.add(MathArrays.scale(-1, medium.minKw));
            Arrays.setAll(mostDrawKw, hour -> mostDrawKw[hour] - medium.minKw[hour]);
            Arrays.setAll(leastDrawKw, hour -> leastDrawKw[hour] - medium.maxKw[hour]);
        }
        for (int hour = 0; hour < mostDrawKw.length; hour++) {
            balance(hour);
        }
    }

    /** The fluid's range if only fields and media acted on it. */
    private void rangeOfSurfaces(int hour) {
        double coldestC = Double.POSITIVE_INFINITY;
        double warmestC = Double.NEGATIVE_INFINITY;
        double minOutletC = Double.POSITIVE_INFINITY;
        double maxOutletC = Double.NEGATIVE_INFINITY;
        for (FieldRange field : island.fields()) {
            coldestC = Math.min(coldestC, field.passesWall() ? fluid.minC() : field.minWallC[hour]);
            warmestC = Math.max(warmestC, field.passesWall() ? fluid.maxC() : field.maxWallC[hour]);
            minOutletC = Math.min(minOutletC, field.minOutletC(hour));
            maxOutletC = Math.max(maxOutletC, field.maxOutletC(hour));
        }
        for (MediumRange range : island.media()) {
            double mediumC = range.medium.temperatureC().at(hour);
            coldestC = range.medium.maxTakenKw().at(hour) > 0 ? Math.min(coldestC, mediumC) : coldestC;
            warmestC = range.medium.maxGivenKw().at(hour) > 0 ? Math.max(warmestC, mediumC) : warmestC;
        }
        terms.coldestC[hour] = Math.max(coldestC, fluid.minC());
        terms.warmestC[hour] = Math.min(warmestC, fluid.maxC());
        terms.minOutletC[hour] = minOutletC;
        terms.maxOutletC[hour] = maxOutletC;
    }

    private void widenRange(ServiceBound unit) {
        double warmestC = Math.min(unit.warmestC(), fluid.maxC());
        double coldestC = Math.max(unit.coldestC(), fluid.minC());
        for (int hour = 0; hour < mostDrawKw.length; hour++) {
            if (!unit.service.isCooling() || unit.hasOutlet(hour)) {
                terms.warmestC[hour] = Math.max(terms.warmestC[hour], warmestC);
            }
            if (unit.service.isCooling() && unit.hasOutlet(hour)) {
                terms.coldestC[hour] = Math.min(terms.coldestC[hour], coldestC);
            }
        }
    }

    private void addDraws(ServiceBound unit) {
        double coldestC = Math.max(unit.coldestC(), fluid.minC());
        double[] mostKw = new double[mostDrawKw.length];
        for (int hour = 0; hour < mostKw.length; hour++) {
            Choices choices = unit.choices(hour);
            mostKw[hour] = choices.mostDrawKw();
            mostDrawKw[hour] += mostKw[hour];
            leastDrawKw[hour] += choices.leastDrawKw();
            if (mostKw[hour] > 0) {
                terms.coldestC[hour] = Math.min(terms.coldestC[hour], coldestC);
            }
        }
        if (unit.store == null || StatUtils.max(mostKw) == 0) {
            maxDraw.add(mostKw);
        } else {
            maxDraw.add(unit.demand, unit.store);
        }
    }

    /** A field gives what is drawn, less what the other fields give. */
    private void balance(int hour) {
        double allMinKw = 0;
        double allMaxKw = 0;
        for (FieldRange field : island.fields()) {
            allMinKw += field.minKw[hour];
            allMaxKw += field.maxKw[hour];
        }
        for (FieldRange field : island.fields()) {
            double othersMinKw = allMinKw - field.minKw[hour];
            double othersMaxKw = allMaxKw - field.maxKw[hour];
            field.maxKw[hour] = Math.min(field.maxKw[hour], mostDrawKw[hour] - othersMinKw);
            field.minKw[hour] = Math.max(field.minKw[hour], leastDrawKw[hour] - othersMaxKw);
        }
    }
}
