package org.anergy.planning.year;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.FlowGraph;
import org.anergy.planning.hour.HourSolver;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;

/** Solves single hours out of their order: at the walls of the targets, with tanks replaced by their effect. */
final class SampleHourSolver {
    /** Samples have no hour before them. A light charge on leaving the usual headings keeps their patterns alike. */
    private static final double REVERSAL_WEIGHT = 0.5;

    /** A load that no sample reaches, in usual loads. */
    private static final double FAR = 1e3;

    private final YearProblem district;
    private final HourTerms terms;
    private final HourSolver solver;
    private final List<ClusterPlant> plants;
    private int hour;

    /** A desk for which the directions of the given pattern are the usual ones. */
    SampleHourSolver(YearProblem district, Pattern founding) {
        this.district = district;
        FlowGraph grid = district.averagedGrid;
        terms = district.newTerms(grid.headingsOf(founding), REVERSAL_WEIGHT);
        solver = district.newSolver(grid, terms);
        plants = IntStream.range(0, district.clusters())
                .mapToObj(index -> new ClusterPlant(grid.network(), index, district.tariff, null, null))
                .toList();
    }

    /**
     * Moves to an hour.
     *
     * @param offsetsKw by resource, how far the hour's aim lies above its block's
     * @param warmerK added to every wall
     */
    void offer(int nextHour, List<ResourceTarget> targets, double[] offsetsKw, double warmerK) {
        hour = nextHour;
        int block = district.blocks.of(hour);
        for (int index = 0; index < targets.size(); index++) {
            ResourceTarget target = targets.get(index);
            Resource resource = target.resource;
            double usualKw = resource.usualLoadKw();
            new ResourcePriceCurve(
                            target.loadsKw[block] + offsetsKw[index], target.prices[block], target.rise(), usualKw)
                    .fill(resource.costIn(terms), Math.max(resource.leastLoadKw(), -FAR * usualKw), FAR * usualKw);
            if (resource instanceof FieldResource field) {
                terms.fields.get(index).restingWallC = field.meanWallC(block, target.loadsKw) + warmerK;
            }
        }
        terms.powerPrice = district.tariff.electricity(hour);
        plants.forEach(plant -> plant.offer(hour, terms));
    }

    Dispatch solve(List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        return solver.solve(hour, starts, effort, random);
    }
}
