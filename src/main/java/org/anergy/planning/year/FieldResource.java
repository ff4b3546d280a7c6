package org.anergy.planning.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.anergy.network.Field;
import org.anergy.network.Series;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.ground.Ground;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.schedule.Schedule;
import org.anergy.solver.ConvexCurve;
import org.anergy.solver.Matrices;
import org.apache.commons.math3.util.MathArrays;

/** The heat of one field. */
final class FieldResource implements Resource {
    /** Hours at which a block's mean wall is sampled. */
    private static final int MEAN_POINTS = 12;

    final Ground ground;
    private final Blocks blocks;
    private final int index;
    private final double usualLoadKw;
    private final double[] restingMeanC;

    /** The fall of one block's mean wall for a kW in another. */
    private final double[][] meanFallKPerKw;

    FieldResource(Ground ground, int index, Blocks blocks, double usualLoadKw, double[] pastKw) {
        double[] restingC = ground.wallsC(pastKw);
        this.ground = ground;
        this.index = index;
        this.blocks = blocks;
        this.usualLoadKw = usualLoadKw;
        restingMeanC = new double[blocks.count()];
        meanFallKPerKw = new double[blocks.count()][blocks.count()];
        for (int felt = 0; felt < blocks.count(); felt++) {
            for (int point = 0; point < MEAN_POINTS; point++) {
                int hour = blocks.start(felt) + (2 * point + 1) * blocks.hours(felt) / (2 * MEAN_POINTS);
                restingMeanC[felt] += restingC[hour] / MEAN_POINTS;
                Matrices.addMultiple(meanFallKPerKw[felt], 1.0 / MEAN_POINTS, falls(hour, false), blocks.count());
            }
        }
    }

    @Override
    public double usualLoadKw() {
        return usualLoadKw;
    }

    @Override
    public double leastLoadKw() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public ConvexCurve costIn(HourTerms terms) {
        return terms.fields.get(index).extractionCost;
    }

    @Override
    public double loadKw(Dispatch dispatch, int hour) {
        return dispatch.extractionKw(index);
    }

    @Override
    public double[] loadsKw(Schedule schedule) {
        return schedule.extractionKw(ground.field());
    }

    /** Each block's coldest and warmest hour, in this year and in the last, and the rule's sum. */
    @Override
    public List<Limit> limits(double[] hourlyKw, Forecast.Caution caution) {
        double[] meansKw = blocks.means(hourlyKw);
        double[] wallsC = ground.wallsC(hourlyKw);
        List<Limit> limits = new ArrayList<>(wallLimits(wallsC, meansKw, false, 0));
        if (ground.drifts()) {
            double[] lastYearC = MathArrays.ebeSubtract(wallsC, ground.driftsK(hourlyKw));
            limits.addAll(wallLimits(lastYearC, meansKw, true, caution.marginK()));
        }
        Ground.YearSum sum = ground.yearSum();
        if (sum != null) {
            double[] hourly = sum.weights().toArray();
            double[] weights = blocks.sums(hourly);
            double offset =
                    MathArrays.linearCombination(hourly, hourlyKw) - MathArrays.linearCombination(weights, meansKw);
            double margin = Math.min(caution.sumMargin(), (sum.max() - sum.min()) / 2);
            limits.add(new Limit(Series.of(weights), sum.min() - offset + margin, sum.max() - offset - margin));
        }
        return limits;
    }

    double meanWallC(int block, double[] meansKw) {
        return restingMeanC[block] - MathArrays.linearCombination(meanFallKPerKw[block], meansKw);
    }

    /** For each block, what a kWh taken then costs through the walls, given each block's hourly cost of a kelvin. */
    double[] wallPrices(double[] costsPerK) {
        double[] prices = new double[blocks.count()];
        for (int felt = 0; felt < prices.length; felt++) {
            Matrices.addMultiple(prices, -costsPerK[felt] * blocks.hours(felt), meanFallKPerKw[felt], prices.length);
        }
        Arrays.setAll(prices, block -> prices[block] / blocks.hours(block));
        return prices;
    }

    /** A change of the means is felt most at a block's end, so that response stands for all of its hours. */
    private List<Limit> wallLimits(double[] wallsC, double[] meansKw, boolean lastYear, double marginK) {
        Field field = ground.field();
        List<Limit> limits = new ArrayList<>();
        // Hours that have passed are beyond help this year, but later loads still reach them in the last.
        int[] cuts = lastYear ? blocks.cutsOfWholeYear() : blocks.cuts();
        for (int stretch = 1; stretch < cuts.length; stretch++) {
            double[] weights = falls(cuts[stretch] - 1, lastYear);
            double fallK = MathArrays.linearCombination(weights, meansKw);
            DoubleSummaryStatistics range =
                    Arrays.stream(wallsC, cuts[stretch - 1], cuts[stretch]).summaryStatistics();
            double most = fallK + range.getMin() - field.minWallC() - marginK;
            double least = fallK + range.getMax() - field.maxWallC() + marginK;
            limits.add(new Limit(Series.of(weights), Math.min(least, most), Math.max(least, most)));
        }
        return limits;
    }

    private double[] falls(int hour, boolean lastYear) {
        double[] falls = new double[blocks.count()];
        for (int block = 0; block < falls.length; block++) {
            falls[block] = ground.fallKPerKw(blocks.start(block), blocks.end(block), hour)
                    + (lastYear ? ground.driftKPerKw(blocks.start(block), blocks.end(block), hour) : 0);
        }
        return falls;
    }
}
