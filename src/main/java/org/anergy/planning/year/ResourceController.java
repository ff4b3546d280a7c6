package org.anergy.planning.year;

import java.util.Arrays;
import org.anergy.planning.ground.GroundTrack;
import org.anergy.planning.hour.FieldTerms;
import org.anergy.planning.hour.HourTerms;
import org.anergy.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** Prices one resource on a march, so that the real hours keep to its course and never pass its limits. */
final class ResourceController {
    /** The price rises by this share of its size for each usual load by which an hour departs from the course. */
    private static final double STIFFNESS = 0.06;

    /** It rises by as much for each this many hours of a usual load by which the hours so far have departed. */
    private static final double FEEDBACK_HOURS = 18;

    /** Feedback changes a price by at most this share, or it would refuse heat that is plainly worth having. */
    private static final double MOST_FEEDBACK = 0.5;

    /** A debt to the ground rule this small is rounding. */
    private static final double ROUNDING_KW = 1e-6;

    /** Near the year's end the feedback is quicker still: at most this share of the hours left to make up in. */
    private static final double ENDGAME_SHARE = 0.02;

    /**
     * Where a price is far above the year's, fields compete for the little that the hour has. This holds the shares.
     */
    private static final double SATURATED_STIFFNESS = 0.5;

    private final ResourceTrajectory course;
    private final Reserve reserve;
    private final double reservePrice;
    private final Resource resource;
    private final Blocks blocks;
    private final @Nullable GroundTrack track;
    private final double[] loadsKw;
    private final double[] wallsC;
    private final double size;
    private double takenKwh;
    private double aheadKwh;
    private double leastKw;
    private double mostKw;
    private boolean exhausted;

    /** For a march from {@code start} to before {@code end}. Earlier hours are taken to have kept the course. */
    ResourceController(
            ResourceTrajectory course, Reserve reserve, YearProblem problem, Schedule schedule, int start, int end) {
        this.reserve = reserve;
        reservePrice = Reserve.PRICE_SHARE * problem.tariff.unmetPrice();
        this.course = course;
        blocks = problem.blocks;
        resource = course.target.resource;
        size = course.target.steeringSize();
        track = course.forecast == null ? null : new GroundTrack(course.forecast, start, end);
        loadsKw = resource.loadsKw(schedule);
        wallsC = resource instanceof FieldResource field ? schedule.wallC(field.ground.field()) : new double[0];
        takenKwh = Arrays.stream(course.hourlyKw, blocks.start(0), start).sum();
    }

    /** Fills in the terms of the resource with that index. */
    void offer(int hour, HourTerms terms, int index) {
        ResourceTarget target = course.target;
        double usualKw = resource.usualLoadKw();
        double makeUpHours = Math.min(FEEDBACK_HOURS, ENDGAME_SHARE * (loadsKw.length - hour));
        double feedback =
                Math.max(-MOST_FEEDBACK, Math.min(MOST_FEEDBACK, STIFFNESS * aheadKwh / (usualKw * makeUpHours)));

        double price = target.prices[blocks.of(hour)] + size * feedback;
        // The ground's range never forces a load, so only the price can bring the rule's sum back.
        price -= owedSign(hour) * MOST_FEEDBACK * size;
        ResourcePriceCurve aim = new ResourcePriceCurve(
                course.hourlyKw[hour],
                price,
                STIFFNESS * size + SATURATED_STIFFNESS * target.excessPrice(blocks.of(hour)),
                usualKw);
        if (track != null) {
            FieldTerms field = terms.fields.get(index);
            field.price = price;
            field.restingWallC = track.wallC(hour);
            field.responseKPerKw = track.responseKPerKw();
            leastKw = track.leastKw(hour);
            mostKw = track.mostKw(hour);
            aim.fill(
                    field.extractionCost,
                    leastKw,
                    mostKw,
                    reserve.coolingKwh(hour),
                    reserve.heatKwh(hour),
                    reservePrice);
        } else if (resource instanceof DissipationResource dissipation) {
            leastKw = Double.NEGATIVE_INFINITY;
            mostKw = Math.max(0, dissipation.capKwh() - takenKwh);
            aim.fill(
                    resource.costIn(terms),
                    0,
                    mostKw,
                    0,
                    reserve.heatKwh(hour) + reserve.coolingKwh(hour),
                    reservePrice);
        }
    }

    /** 1 if the ground rule needs more extraction than is forecast, -1 if it needs less, and mostly 0. */
    private int owedSign(int hour) {
        double owedKw = track == null ? 0 : track.owedKw(hour);
        return owedKw > ROUNDING_KW ? 1 : owedKw < -ROUNDING_KW ? -1 : 0;
    }

    /** Whether the last hour recorded came within a usual load of a limit. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Takes note of the load that the schedule now holds for the hour. */
    void record(int hour) {
        exhausted = Math.min(mostKw - loadsKw[hour], loadsKw[hour] - leastKw) < resource.usualLoadKw();
        takenKwh += loadsKw[hour];
        aheadKwh += loadsKw[hour] - course.hourlyKw[hour];
        if (track != null) {
            track.record(hour, loadsKw[hour]);
            wallsC[hour] = track.wallC(hour);
            aheadKwh *= track.remembered(hour);
        }
    }
}
