package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.solver.ConvexCurve;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/**
 * What each unit could gain in an hour if only energy mattered. It tells the search where to look, and when to stop.
 */
final class UnitGainEstimates {
    /** A unit is short if so little more is worth so many typical prices, as only unmet demand is. */
    private static final double SHORT_KW = 1e-3;

    private static final double UNMET_PRICES = 50;

    private final FlowGraph grid;
    private final HourTerms terms;

    /** For each unit, the least that it can deliver directly, at any allowed temperature; infinite where it cannot. */
    private final double[] leastKw;

    /** For each unit, its network chiller, where fluid can reach one. */
    private final @Nullable NetworkChiller[] chillers;

    /** For each unit, how much more it could save than it does. */
    final double[] gains;

    /** For each unit, the heat that it would then exchange with the fluid. */
    final double[] wantedKw;

    /** For each unit, whether it would do best running. */
    final boolean[] wanted;

    UnitGainEstimates(FlowGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        leastKw = new double[grid.units()];
        chillers = new NetworkChiller[grid.units()];
        gains = new double[grid.units()];
        wantedKw = new double[grid.units()];
        wanted = new boolean[grid.units()];
        Fluid fluid = grid.network().fluid();
        Arrays.fill(leastKw, Double.POSITIVE_INFINITY);
        for (int edge = 0; edge < grid.clusters; edge++) {
            HeatPump pump = grid.cluster(edge).find(HeatPump.class);
            if (pump != null && grid.canFlow(edge)) {
                leastKw[FlowGraph.unit(edge, Service.HEAT)] = HeatPumpMap.leastHeatKw(pump, fluid);
            }
            for (Service service : Service.COOLING) {
                if (grid.cluster(edge).find(Exchanger.class, service) != null && grid.canFlow(edge)) {
                    leastKw[FlowGraph.unit(edge, service)] = 0;
                }
                chillers[FlowGraph.unit(edge, service)] =
                        grid.canFlow(edge) ? grid.cluster(edge).find(NetworkChiller.class, service) : null;
            }
        }
    }

    /** Whether the unit exists and the buildings can take what it must deliver. */
    boolean canRun(int unit) {
        return canRunDirectly(unit) || canChill(unit);
    }

    boolean canChill(int unit) {
        NetworkChiller chiller = chillers[unit];
        double mostKw = terms.units.get(unit).chillingCost.maxX();
        return chiller != null && mostKw > 0 && mostKw >= chiller.minCoolingKw();
    }

    boolean canRunDirectly(int unit) {
        return terms.units.get(unit).runningCost.maxX() > leastKw[unit];
    }

    /** Stops the units that cannot run, and turns those that can only run the other way. */
    Pattern withoutHopelessUnits(Pattern pattern) {
        Pattern possible = pattern;
        for (int unit = 0; unit < grid.units(); unit++) {
            boolean chills = possible.chilling[unit];
            if (possible.running[unit] && !(chills ? canChill(unit) : canRunDirectly(unit))) {
                possible = canRun(unit) ? possible.started(grid, unit, !chills) : possible.without(unit);
            }
        }
        return possible;
    }

    /** A running unit that stops short of demand worth far more than any backup's price, or -1. */
    int shortUnit(Dispatch dispatch) {
        for (int unit = 0; unit < gains.length; unit++) {
            UnitTerms costs = terms.units.get(unit);
            ConvexCurve curve = dispatch.pattern.chilling[unit] ? costs.chillingCost : costs.runningCost;
            double nowKw = dispatch.deliveredKw[unit];
            if (dispatch.pattern.running[unit]
                    && curve.at(nowKw) - curve.at(Math.min(curve.maxX(), nowKw + SHORT_KW))
                            > UNMET_PRICES * terms.typicalPrice * SHORT_KW) {
                return unit;
            }
        }
        return -1;
    }

    /** Fills in the gains over a dispatch, at its value of heat, and returns their sum. */
    double assess(Dispatch dispatch, double doubtShare) {
        double total = 0;
        for (int unit = 0; unit < gains.length; unit++) {
            gains[unit] = 0;
            wantedKw[unit] = 0;
            if (canRun(unit)) {
                assess(unit, dispatch, doubtShare * Math.abs(dispatch.heatValue));
                total += gains[unit];
            }
        }
        return total;
    }

    private void assess(int unit, Dispatch dispatch, double doubt) {
        UnitTerms costs = terms.units.get(unit);
        double nowKw = dispatch.deliveredKw[unit];
        double now = costs.idleCost;
        double best = Double.POSITIVE_INFINITY;
        if (canRunDirectly(unit)) {
            HeatPump pump = unit % FlowGraph.UNITS_PER_CLUSTER == 0
                    ? grid.cluster(unit / FlowGraph.UNITS_PER_CLUSTER).find(HeatPump.class)
                    : null;
            double drawShare = pump == null ? 1 : 1 - 1 / pump.heatPerPower();
            double perKw = pump == null
                    ? -dispatch.heatValue
                    : drawShare * dispatch.heatValue + (1 - drawShare) * terms.powerPrice;
            now = dispatch.pattern.running[unit] ? costs.runningCost.at(nowKw) + perKw * nowKw : now;
            best = cheapest(unit, new Way(costs.runningCost, leastKw[unit], perKw, drawShare), nowKw, doubt, best);
        }
        NetworkChiller chiller = chillers[unit];
        if (chiller != null && canChill(unit)) {
            double powerCost = terms.powerPrice - dispatch.heatValue;
            if (dispatch.pattern.chilling[unit]) {
                now = costs.chillingCost.at(nowKw)
                        - dispatch.heatValue * nowKw
                        + powerCost * dispatch.chillerPowerKw(unit);
            }
            double perCooling = chiller.powerPerCooling(coolestWallC(chiller));
            Way way = new Way(
                    costs.chillingCost,
                    chiller.minCoolingKw(),
                    powerCost * perCooling - dispatch.heatValue,
                    1 + perCooling);
            best = cheapest(unit, way, nowKw, doubt, best);
        }
        double idle = costs.idleCost + doubt * nowKw;
        wanted[unit] = best < idle;
        gains[unit] = Math.max(0, now - Math.min(best, idle));
    }

    /** The lesser of a cost and a way's least one. Where the way wins, its heat becomes the unit's wanted heat. */
    private double cheapest(int unit, Way way, double nowKw, double doubt, double toBeat) {
        double best = toBeat;
        for (int point = 0; point < way.cost.points(); point++) {
            double kw = Math.max(way.cost.x(point), way.leastKw);
            double cost = way.cost.at(kw) + way.perKw * kw + doubt * Math.abs(kw - nowKw);
            if (kw > 0 && cost < best) {
                best = cost;
                wantedKw[unit] = way.fluidShare * kw;
            }
        }
        return best;
    }

    /** The outlet that a chiller would near with ever more flow, so that a warmer one shows as something to gain. */
    private double coolestWallC(NetworkChiller chiller) {
        double wallC = chiller.warmestOutletC(grid.network().fluid());
        for (FieldTerms field : terms.fields) {
            wallC = Math.min(wallC, field.restingWallC);
        }
        return wallC;
    }

    /**
     * One way for a unit to run.
     *
     * @param perKw what each kW delivered costs in power and in the fluid's heat
     * @param fluidShare the heat exchanged with the fluid for each kW delivered
     */
    private record Way(ConvexCurve cost, double leastKw, double perKw, double fluidShare) {}
}
