package org.anergy.technology.heatdriven.plan;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.anergy.physics.CoolingTower;
import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.jspecify.annotations.Nullable;

/** Finds the exact state in which a heat-driven chiller and its sink give a rate of cooling. */
final class ChillerSolver {
    /** Leaves the cooling water as warm as the chiller can bear, which spares the fan most. */
    static final double WARMEST = Double.POSITIVE_INFINITY;

    /** They narrow a range to a sixty-thousandth. */
    private static final int HALVINGS = 16;

    /** The heat moves a well's temperature, and that moves the heat a hundred times less. */
    private static final int MOST_SETTLINGS = 12;

    private static final double SETTLED_KW = 1e-6;

    final DrivenChiller chiller;

    /**
     * A steady state.
     *
     * @param powerKw the tower's, less what is generated
     */
    record Run(double rateKw, double heatKw, double powerKw, double sinkC, double airShare, double rejectedKw) {}

    /**
     * What a run is asked under.
     *
     * @param drivingC the driving water against the chiller's heat
     * @param approachK how far above the climate the cooling water is aimed, as far as the chiller and the sink allow
     */
    record Setting(DoubleUnaryOperator drivingC, double climateC, double approachK) {}

    private record Load(double heatKw, double generatedKw, boolean withinCapacity) {}

    ChillerSolver(DrivenChiller chiller) {
        this.chiller = chiller;
    }

    /** Null if no cooling water serves. */
    @Nullable
    Run at(double rateKw, Setting setting) {
        PerformanceMap map = chiller.map();
        DoublePredicate bears = sinkC -> load(rateKw, sinkC, setting).withinCapacity;
        double coldestC = Math.max(map.minSinkC(), setting.climateC);
        if (coldestC > map.maxSinkC() || !bears.test(coldestC)) {
            return null;
        }
        double warmestC = furthest(coldestC, map.maxSinkC(), bears);
        double sinkC = Math.max(coldestC, Math.min(warmestC, setting.climateC + setting.approachK));
        CoolingTower tower = chiller.sink().tower();
        if (tower != null) {
            DoublePredicate reached = waterC -> {
                double rejectedKw = rejectedKw(rateKw, load(rateKw, waterC, setting));
                return tower.transferKw(rejectedKw, waterC, setting.climateC, 1) >= rejectedKw;
            };
            if (!reached.test(warmestC)) {
                return null;
            }
            sinkC = furthest(warmestC, sinkC, reached);
        }
        Load load = load(rateKw, sinkC, setting);
        double airShare = tower == null ? 0 : tower.airShareFor(rejectedKw(rateKw, load), sinkC, setting.climateC);
        double towerKw = tower == null ? 0 : tower.pumpKw() + tower.fanKw(airShare);
        return load.withinCapacity
                ? new Run(rateKw, load.heatKw, towerKw - load.generatedKw, sinkC, airShare, rejectedKw(rateKw, load))
                : null;
    }

    /** The run nearest below a rate that needs no more than so much heat; null if not even the least does. */
    @Nullable
    Run upTo(double rateKw, double mostHeatKw, Setting setting) {
        DoublePredicate serves = kw -> {
            Run run = at(kw, setting);
            return run != null && run.heatKw <= mostHeatKw;
        };
        double leastKw = Math.max(chiller.minKw(), DrivingHeat.LEAST_KW);
        Run wished = rateKw < leastKw ? null : at(rateKw, setting);
        if (wished != null && wished.heatKw <= mostHeatKw) {
            return wished;
        }
        return rateKw < leastKw || !serves.test(leastKw) ? null : at(furthest(leastKw, rateKw, serves), setting);
    }

    private Load load(double rateKw, double sinkC, Setting setting) {
        double heatKw = rateKw;
        for (int settling = 0; settling < MOST_SETTLINGS; settling++) {
            PerformanceMap.Point full = chiller.map().at(setting.drivingC.applyAsDouble(heatKw), sinkC);
            double nextKw = rateKw * full.heatPerCooling() * chiller.partLoad().at(rateKw / full.capacityKw());
            if (Math.abs(nextKw - heatKw) < SETTLED_KW) {
                return new Load(nextKw, rateKw * full.generatedPerCooling(), rateKw <= full.capacityKw());
            }
            heatKw = nextKw;
        }
        // The heat swings across the point at which a colder source joins in.
        return new Load(heatKw, 0, false);
    }

    private static double rejectedKw(double rateKw, Load load) {
        return rateKw + load.heatKw - load.generatedKw;
    }

    /** The point nearest to a goal at which a test holds, from one where it does. */
    private static double furthest(double from, double goal, DoublePredicate holds) {
        if (from == goal || holds.test(goal)) {
            return goal;
        }
        double good = from;
        double step = (goal - from) / 2;
        for (int halving = 0; halving < HALVINGS; halving++, step /= 2) {
            good += holds.test(good + step) ? step : 0;
        }
        return good;
    }
}
