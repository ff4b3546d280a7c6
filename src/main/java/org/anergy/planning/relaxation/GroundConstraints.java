package org.anergy.planning.relaxation;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Field;
import org.anergy.network.GroundRule;
import org.anergy.network.Series;
import org.anergy.planning.days.TimeMethod;
import org.anergy.planning.year.YearProposal;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;
import org.anergy.solver.Solution;

/**
 * A field's ground, which chains the typical days through the year. {@code q} is a period's mean extraction, and
 * {@code r(p, k)} how far a kW during period {@code k} has lowered the wall at the end of period {@code p}.
 *
 * <pre>
 * q = the mean of the steps' extraction over the period's hours
 * wall(p) = resting(p) − Σ r(p, k) q(k)        minWall ≤ wall(p) ≤ maxWall
 * a step's wall = the mean of wall(p) over the step's hours
 * longTerm: the same limits, with r summed over the years
 * balanced: |Σ hours q| ≤ tolerance        endTemperature: |wall(last) − T0| ≤ tolerance
 * </pre>
 *
 * The resting wall is what the field's history alone would leave. Under M0 nothing is chained: each typical day gives
 * back what it takes, and sees the resting wall.
 */
final class GroundConstraints {
    private final Formulation f;
    private final Field field;
    private final List<RelaxedPeriod> periods;
    private final double[] restingC;
    private final int[] loadsKw;
    private final int[] loadRows;

    private GroundConstraints(Formulation f, Field field) {
        this.f = f;
        this.field = field;
        restingC = field.restingWallsC(0, f.network.hours());
        boolean chained = f.resolution.method() != TimeMethod.M0;
        periods = chained ? periods(f) : List.of();
        loadsKw = new int[periods.size()];
        loadRows = new int[periods.size()];
    }

    static GroundConstraints add(Formulation f, Field field, List<BoreholeConstraints> boreholes) {
        GroundConstraints ground = new GroundConstraints(f, field);
        if (ground.periods.isEmpty()) {
            ground.closeEachDay(boreholes);
        } else {
            ground.chain(boreholes);
            ground.addRule(f.network.groundRule());
        }
        return ground;
    }

    /** From a linear program's solution, by hour: its period's extraction, and what one more kWh would cost. */
    YearProposal.GroundCourse course(Solution solution) {
        double[] extractionKw = new double[f.network.hours()];
        double[] prices = new double[extractionKw.length];
        for (int index = 0; index < periods.size(); index++) {
            RelaxedPeriod period = periods.get(index);
            Arrays.fill(extractionKw, period.start(), period.end(), solution.value(loadsKw[index]));
            Arrays.fill(prices, period.start(), period.end(), solution.dual(loadRows[index]) / period.hours());
        }
        return new YearProposal.GroundCourse(Series.of(extractionKw), Series.of(prices));
    }

    /** The wall at the year's end answers mostly to the last days' loads, so a rule on it needs those apart. */
    private static List<RelaxedPeriod> periods(Formulation f) {
        List<RelaxedPeriod> even = RelaxedPeriod.split(f.network.hours(), f.resolution.groundPeriods());
        return f.network.groundRule() instanceof GroundRule.EndTemperature && !f.resolution.pooled()
                ? RelaxedPeriod.finerTowardsEnd(even)
                : even;
    }

    private void closeEachDay(List<BoreholeConstraints> boreholes) {
        double[] wallsK = f.steps.means(hour -> f.aboveMinK(restingC[hour]));
        for (List<Integer> day : f.steps.byDay()) {
            Expression netKwh = new Expression();
            for (int step : day) {
                f.model.setBounds(boreholes.get(step).wallK, wallsK[step], wallsK[step]);
                netKwh.add(f.steps.hours(step), boreholes.get(step).extractionKw);
            }
            f.names.begin(field.id(), "ground_day", day.get(0));
            f.model.addEqual(netKwh, 0);
        }
    }

    private void chain(List<BoreholeConstraints> boreholes) {
        for (int index = 0; index < periods.size(); index++) {
            f.names.begin(field.id(), "ground_period", index);
            loadsKw[index] = f.between("extraction_kw", -LinearModel.INFINITY, LinearModel.INFINITY);
        }
        List<Expression> stepWalls =
                boreholes.stream().map(step -> Expression.of(step.wallK)).toList();
        for (int index = 0; index < periods.size(); index++) {
            RelaxedPeriod period = periods.get(index);
            f.names.begin(field.id(), "ground_period", index);
            int wall = f.between("wall_above_min_k", f.aboveMinK(field.minWallC()), f.aboveMinK(field.maxWallC()));
            f.model.addEqual(fallK(period, 1).add(1, wall), f.aboveMinK(restingC[period.end() - 1]));
            Expression load = Expression.of(loadsKw[index]);
            period.shares(f.steps).forEach((step, share) -> {
                load.add(-share, boreholes.get(step).extractionKw);
                stepWalls.get(step).add(-share * period.hours() / f.steps.hours(step), wall);
            });
            loadRows[index] = f.model.addEqual(load, 0);
        }
        for (int step = 0; step < stepWalls.size(); step++) {
            f.names.begin(field.id(), "mean_wall", step);
            f.model.addEqual(stepWalls.get(step), 0);
        }
    }

    private void addRule(GroundRule rule) {
        f.names.begin(field.id(), "ground_rule", Names.YEAR);
        int hours = f.network.hours();
        if (rule instanceof GroundRule.LongTerm longTerm) {
            double[] lastRestingC = field.restingWallsC((longTerm.years() - 1) * hours, hours);
            for (RelaxedPeriod period : periods) {
                f.model.addRow(
                        lastRestingC[period.end() - 1] - field.maxWallC(),
                        fallK(period, longTerm.years()),
                        lastRestingC[period.end() - 1] - field.minWallC());
            }
        } else if (rule instanceof GroundRule.Balanced balanced) {
            Expression netMwh = new Expression();
            for (int index = 0; index < periods.size(); index++) {
                netMwh.add(periods.get(index).hours() / 1000.0, loadsKw[index]);
            }
            f.model.addRow(-balanced.toleranceMwh(), netMwh, balanced.toleranceMwh());
        } else if (rule instanceof GroundRule.EndTemperature end) {
            Expression fall = fallK(periods.get(periods.size() - 1), 1)
                    .addConstant(field.undisturbedC(hours - 1) - restingC[hours - 1]);
            f.model.addRow(-end.toleranceK(), fall, end.toleranceK());
        }
    }

    /** How far the wall has fallen at the end of a period in the last of so many equal years. */
    private Expression fallK(RelaxedPeriod until, int years) {
        Expression fall = new Expression();
        double sinceStart = responseKPerKw(until.end(), years);
        for (int index = 0; index < periods.size(); index++) {
            double sinceEnd = responseKPerKw(until.end() - periods.get(index).end(), years);
            fall.add(sinceStart - sinceEnd, loadsKw[index]);
            sinceStart = sinceEnd;
        }
        return fall;
    }

    private double responseKPerKw(int lagHours, int years) {
        double sum = 0;
        for (int year = 0; year < years; year++) {
            sum += field.stepResponseKPerKw(lagHours + (double) year * f.network.hours());
        }
        return sum;
    }
}
