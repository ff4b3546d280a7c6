package org.anergy.planning.year;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.anergy.network.Field;
import org.anergy.planning.buildings.StationPlant;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.FieldTerms;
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
        offerPlants();
    }

    /**
     * Moves to an hour in which all fields' heat has one price, and their walls keep their limits. Each cap on
     * dissipation is shared evenly among the year's hours.
     *
     * @param fallK of every wall below the undisturbed ground, without the hour's own load
     * @param peakHours for how long that load has lasted
     */
    void offerAtPrice(int nextHour, double fallK, double peakHours, double price) {
        hour = nextHour;
        for (int index = 0; index < problem.resources.size(); index++) {
            Resource resource = problem.resources.get(index);
            if (resource instanceof DissipationResource dissipation) {
                resource.costIn(terms).clear().add(0, 0).add(dissipation.capKwh() / problem.network.hours(), 0);
            } else {
                Field field = problem.network.fields().get(index);
                FieldTerms offered = terms.fields.get(index);
                offered.price = price;
                offered.restingWallC = field.undisturbedC(hour) - fallK;
                offered.responseKPerKw = field.stepResponseKPerKw(peakHours);
                double farKw = FAR * resource.usualLoadKw();
                double leastKw = -loadWithin(field.maxWallC() - offered.restingWallC, offered.responseKPerKw, farKw);
                double mostKw = loadWithin(offered.restingWallC - field.minWallC(), offered.responseKPerKw, farKw);
                offered.extractionCost.clear().add(leastKw, price * leastKw).add(mostKw, price * mostKw);
            }
        }
        offerPlants();
    }

    private static double loadWithin(double roomK, double responseKPerKw, double farKw) {
        return roomK <= 0 ? 0 : Math.min(farKw, roomK / responseKPerKw);
    }

    private void offerPlants() {
        terms.moveTo(hour, problem.tariff.electricity(hour));
        plants.forEach(plant -> plant.offer(hour));
    }

    Dispatch solve(List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        return solver.solve(hour, starts, effort, random);
    }
}
