package org.anergy.study;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.economics.CycleCosts;
import org.anergy.physics.ammonia.CannotRunException;
import org.anergy.physics.ammonia.Cycle;
import org.anergy.physics.ammonia.CycleMachine;
import org.anergy.physics.ammonia.Sources;
import org.anergy.physics.ammonia.Surface;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Sizes a cycle's exchangers for the least cost of its products' exergy, with the turbine and all flows as they are,
 * and no less cooling than it had. Without that floor, dear heat turns the machine into a power plant. It is a local
 * search over the logarithms of the areas. The cost has a sharp valley where the solution just reaches its richest,
 * which Nelder and Mead's simplex follows and methods with a smooth model do not.
 */
public final class CycleSizing {
    /** An area stays within this factor of the given one, beyond which its transfer coefficient means little. */
    public static final int REACH = 20;

    private static final Surface[] SURFACES = Surface.values();

    /** In the logarithm of an area. */
    private static final double FIRST_STEP = 0.4;

    /** A simplex flattens as it goes, so it is begun anew after so many steps, until that gains next to nothing. */
    private static final int STEPS_A_SEARCH = 150;

    private static final int MOST_SEARCHES = 10;
    private static final double LEAST_GAIN = 1e-3;

    /** The cost rises by this share for each share of cooling that is missing: more than any shortfall could save. */
    private static final double PENALTY = 1;

    private final CycleMachine given;
    private final double leastCoolingKw;
    private final CycleCosts costs;
    private Cycle best;

    private CycleSizing(CycleMachine given, Cycle start, CycleCosts costs) {
        this.given = given;
        this.costs = costs;
        leastCoolingKw = start.coolingKw();
        best = start;
    }

    /**
     * The cheapest cycle found. A machine that cannot run as given is first enlarged until it does.
     *
     * @throws CannotRunException if it does not run even with the largest areas
     */
    public static Cycle cheapest(CycleMachine given, Sources sources, CycleCosts costs) throws CannotRunException {
        CycleSizing sizing = new CycleSizing(given, running(given, sources), costs);
        for (int searches = 0; searches < MOST_SEARCHES; searches++) {
            double before = sizing.cost(sizing.best);
            sizing.search();
            if (sizing.cost(sizing.best) >= (1 - LEAST_GAIN) * before) {
                break;
            }
        }
        return Cycle.solve(sizing.best.machine(), sources);
    }

    /** The exchangers whose area has ended at the edge of the search. */
    public static List<Surface> atLimit(CycleMachine given, CycleMachine sized) {
        return Arrays.stream(SURFACES)
                .filter(surface -> Math.abs(logFactor(given, sized, surface)) > 0.99 * Math.log(REACH))
                .toList();
    }

    private static Cycle running(CycleMachine given, Sources sources) throws CannotRunException {
        for (double factor = 1; ; factor = Math.min(REACH, 2 * factor)) {
            try {
                return Cycle.solve(resized(given, all(Math.log(factor))), sources);
            } catch (CannotRunException e) {
                if (factor == REACH) {
                    throw e;
                }
            }
        }
    }

    private void search() {
        double[] start = Arrays.stream(SURFACES)
                .mapToDouble(surface -> logFactor(given, best.machine(), surface))
                .toArray();
        new SimplexOptimizer(new SimpleValueChecker(LEAST_GAIN / 100, 0, STEPS_A_SEARCH))
                .optimize(
                        new ObjectiveFunction(this::tried),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(SURFACES.length, FIRST_STEP),
                        MaxEval.unlimited());
    }

    private double tried(double[] logFactors) {
        try {
            Cycle cycle = best.roughlyWith(resized(given, logFactors));
            if (cost(cycle) < cost(best) && cycle.coolingKw() >= leastCoolingKw) {
                best = cycle;
            }
            double shortfall = Math.max(0, 1 - cycle.coolingKw() / leastCoolingKw);
            return cost(cycle) * (1 + PENALTY * shortfall);
        } catch (CannotRunException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private double cost(Cycle cycle) {
        return costs.productsPerGj(cycle);
    }

    private static CycleMachine resized(CycleMachine given, double[] logFactors) {
        CycleMachine machine = given;
        for (int i = 0; i < SURFACES.length; i++) {
            double factor = Math.max(1.0 / REACH, Math.min(REACH, Math.exp(logFactors[i])));
            machine = machine.withArea(
                    SURFACES[i], factor * given.plates(SURFACES[i]).areaM2());
        }
        return machine;
    }

    private static double logFactor(CycleMachine given, CycleMachine sized, Surface surface) {
        return Math.log(sized.plates(surface).areaM2() / given.plates(surface).areaM2());
    }

    private static double[] all(double value) {
        double[] values = new double[SURFACES.length];
        Arrays.fill(values, value);
        return values;
    }
}
