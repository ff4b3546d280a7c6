package org.anergy.simulation;

import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.schedule.Schedule;

/**
 * A field's wall follows from its loads and keeps its limits, its extraction is {@code G(m) (wall - inlet)}, and the
 * ground rule holds. Every check uses the wall that the loads give, never the one that the schedule reports.
 */
final class FieldCheck {
    private static final double KWH_PER_MWH = 1000;

    private FieldCheck() {}

    /** Checks what needs only the field's loads, and returns the wall that they give. */
    static double[] checkWall(Field field, GroundRule rule, Schedule schedule, Inspector inspector) {
        double[] extractionKw = schedule.extractionKw(field);
        double[] tableHours = field.gFunction().hours();
        inspector.yearly(
                ViolationKind.G_FUNCTION_TOO_SHORT,
                field.historyKw().hours()
                        + (double) rule.years() * schedule.hours()
                        - tableHours[tableHours.length - 1]);

        double[] wallC = WallTemperatures.inYear(field, extractionKw, 1);
        double[] reportedC = schedule.wallC(field);
        Inspector wall = inspector.part("wall");
        wall.hourly(ViolationKind.WALL_MISREPORTED, hour -> Math.abs(wallC[hour] - reportedC[hour]));
        wall.hourly(ViolationKind.WALL_TOO_COLD, hour -> field.minWallC() - wallC[hour]);
        wall.hourly(ViolationKind.WALL_TOO_WARM, hour -> wallC[hour] - field.maxWallC());
        return wallC;
    }

    static FieldFigures check(Field field, GroundRule rule, Schedule schedule, Passage passage, Inspector inspector) {
        double[] extractionKw = schedule.extractionKw(field);
        double[] wallC = checkWall(field, rule, schedule, inspector);

        inspector.hourly(ViolationKind.GROUND_HEAT_TRANSFER, hour -> {
            if (!passage.moves(hour)) {
                return 0;
            }
            double neededK = extractionKw[hour] / field.conductanceKwPerK(passage.capacityRateKwPerK(hour));
            return Math.abs(neededK - (wallC[hour] - passage.temperatureC(hour)));
        });
        passage.addHeat(inspector, hour -> extractionKw[hour]);
        passage.checkFluidRange(inspector.part("outlet"));

        double[] lastYearC = rule.years() == 1 ? wallC : WallTemperatures.inYear(field, extractionKw, rule.years());
        FieldFigures figures = new FieldFigures(
                field.id(),
                inspector.total(hour -> Math.max(extractionKw[hour], 0)) / KWH_PER_MWH,
                inspector.total(hour -> Math.max(-extractionKw[hour], 0)) / KWH_PER_MWH,
                WallRange.of(wallC),
                WallRange.of(lastYearC),
                Overshoot.of(
                        schedule.hours(),
                        hour -> passage.moves(hour)
                                ? Math.signum(extractionKw[hour]) * (passage.temperatureC(hour) - wallC[hour])
                                : 0));
        if (!inspector.findings().yearIsOver()) {
            return figures;
        }
        if (rule instanceof GroundRule.Balanced balanced) {
            double excessMwh = Math.abs(figures.netExtractionMwh()) - balanced.toleranceMwh();
            inspector.yearly(ViolationKind.GROUND_UNBALANCED, excessMwh * KWH_PER_MWH);
        } else if (rule instanceof GroundRule.EndTemperature end) {
            double driftK = Math.abs(figures.wall().endC() - field.undisturbedC(schedule.hours() - 1));
            inspector.part("wall").yearly(ViolationKind.END_TEMPERATURE, driftK - end.toleranceK());
        } else if (rule.years() > 1) {
            Inspector later = inspector.part("wall in year " + rule.years());
            later.hourly(ViolationKind.LONG_TERM_TOO_COLD, hour -> field.minWallC() - lastYearC[hour]);
            later.hourly(ViolationKind.LONG_TERM_TOO_WARM, hour -> lastYearC[hour] - field.maxWallC());
        }
        return figures;
    }
}
