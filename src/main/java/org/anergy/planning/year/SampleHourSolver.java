package org.anergy.planning.year;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.anergy.planning.buildings.StationPlant;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hour.Dispatch;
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

    private final YearProblem problem;
    private final HourTerms terms;
    private final HourSolver solver;
    private final List<StationPlant> plants;
    private int hour;

    /** A solver for which the directions of the given pattern are the usual ones. */
    SampleHourSolver(YearProblem problem, Pattern founding) {
        this.problem = problem;
        ControlGraph grid = problem.grid;
        terms = problem.newTerms(problem.averaged, founding.headings(grid), REVERSAL_WEIGHT);
        solver = problem.newSolver(grid, terms);
        plants = StationPlant.of(problem.averaged, problem.tariff, terms, Map.of(), null);
    }

    /**
     * Moves to an hour.
     *
     * @param offsetsKw by resource, how far the hour's aim lies above its block's
     * @param warmerK added to every wall
     */
    void offer(int nextHour, List<ResourceTarget> targets, double[] offsetsKw, double warmerK) {
        hour = nextHour;
        int block = problem.blocks.of(hour);
        for (int index = 0; index < targets.size(); index++) {
            ResourceTarget target = targets.get(index);
            Resource resource = target.resource;
            double usualKw = resource.usualLoadKw();
            new ResourcePriceCurve(
                            target.loadsKw[block] + offsetsKw[index], target.prices[block], target.rise(), usualKw)
                    .fill(resource.costIn(terms), Math.max(resource.leastLoadKw(), -FAR * usualKw), FAR * usualKw);
            if (resource instanceof FieldResource field) {
                terms.fields.get(index).restingWallC = field.meanWallC(block, target.loadsKw) + warmerK;
                terms.fields.get(index).price = target.prices[block];
            }
        }
        terms.moveTo(hour, problem.tariff.electricity(hour));
        plants.forEach(plant -> plant.offer(hour));
    }

    Dispatch solve(List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        return solver.solve(hour, starts, effort, random);
    }
}
