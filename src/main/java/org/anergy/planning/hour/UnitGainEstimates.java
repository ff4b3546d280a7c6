package org.anergy.planning.hour;

import java.util.stream.IntStream;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;
import org.anergy.solver.ConvexCurve;

/**
 * What each place of each group could gain in an hour if only energy mattered. It tells the search where to look, and
 * when to stop.
 */
final class UnitGainEstimates {
    /** The last bit of an output, whose worth shows whether demand is unmet. */
    private static final double SHORT_KW = 1e-3;
    /**
     * By place: how much more it could save than it does, the capacity rate that it would then want, and whether it
     * would run.
     */
    final double[] gains;

    final double[] wantedRates;
    final boolean[] wanted;
    private final ControlGraph grid;
    private final HourTerms terms;
    /** By place and mode, whether any of the group's units can run in this hour. */
    private final boolean[][] possible;
    /** Of the last {@link #leastCost}. */
    private double bestRateKwPerK;

    UnitGainEstimates(ControlGraph grid, HourTerms terms) {
        this.grid = grid;
        this.terms = terms;
        gains = new double[grid.places()];
        wantedRates = new double[grid.places()];
        wanted = new boolean[grid.places()];
        possible = IntStream.range(0, grid.places())
                .mapToObj(place -> new boolean[grid.modes(place)])
                .toArray(boolean[][]::new);
    }
    /** Takes note that the terms are prepared for a new hour. */
    void startHour() {
        for (int place = 0; place < possible.length; place++) {
            int station = Places.station(place);
            for (int mode = 0; mode < possible[place].length; mode++) {
                boolean any = false;
                for (int member = 0; !any && grid.canFlow(station) && member < grid.members(station); member++) {
                    any = terms.units[grid.placeOf(place, member)].modes[mode].possible;
                }
                possible[place][mode] = any;
            }
        }
    }

    boolean canRun(int place, int mode) {
        return possible[place][mode];
    }

    boolean canRun(int place) {
        return otherMode(place, Pattern.OFF) != Pattern.OFF;
    }
    /** The next mode after the given one that can run, or {@link Pattern#OFF} if no other can. */
    int otherMode(int place, int mode) {
        int modes = possible[place].length;
        for (int step = 1; step <= modes; step++) {
            int next = (mode + step) % modes;
            if (next != mode && possible[place][next]) {
                return next;
            }
        }
        return Pattern.OFF;
    }
    /** Stops the places that cannot run, and turns those that can only run in another mode. */
    Pattern withoutHopelessUnits(Pattern pattern) {
        Pattern changed = pattern;
        for (int place = 0; place < possible.length; place++) {
            if (changed.runs(place) && !possible[place][changed.modes[place]]) {
                int other = otherMode(place, changed.modes[place]);
                changed = other == Pattern.OFF ? changed.without(place) : changed.started(grid, place, other);
            }
        }
        return changed;
    }
    /** Whether a running unit stops short of demand that is worth far more than any backup's price. */
    boolean leavesDemandUnmet(Dispatch dispatch) {
        for (int place = 0; terms.steepestPrice > terms.ordinaryPrice && place < terms.units.length; place++) {
            if (dispatch.modes[place] != Pattern.OFF) {
                ConvexCurve[] costs = terms.units[place].modes[dispatch.modes[place]].costs;
                for (int output = 0; output < costs.length; output++) {
                    double kw = dispatch.outputKw(place, output);
                    if (costs[output].at(kw) - costs[output].at(Math.min(costs[output].maxX(), kw + SHORT_KW))
                            > HourTerms.UNMET_PRICES * terms.typicalPrice * SHORT_KW) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
    /** Fills in the gains over a dispatch, at its value of heat, and returns their sum. */
    double assess(Dispatch dispatch, double doubtShare) {
        double total = 0;
        for (int place = 0; place < gains.length; place++) {
            gains[place] = 0;
            wantedRates[place] = 0;
            if (canRun(place)) {
                assess(place, dispatch, doubtShare * Math.abs(dispatch.heatValue));
                total += gains[place];
            }
        }
        return total;
    }

    private void assess(int place, Dispatch dispatch, double doubt) {
        double byRunning = 0;
        for (int member = 0; member < grid.members(Places.station(place)); member++) {
            int own = grid.placeOf(place, member);
            UnitTerms unit = terms.units[own];
            double best = Double.POSITIVE_INFINITY;
            double rate = 0;
            for (ModeTerms mode : unit.modes) {
                double cost = mode.possible ? leastCost(mode, own, dispatch, doubt) : best;
                rate = cost < best ? bestRateKwPerK : rate;
                best = Math.min(best, cost);
            }
            double idle = unit.idleCost + doubt * dispatch.outputKw(own, 0);
            gains[place] += Math.max(0, presentCost(unit, own, dispatch) - Math.min(best, idle));
            wantedRates[place] += rate;
            byRunning += Math.max(0, idle - best);
        }
        wanted[place] = byRunning > 0;
    }
    /** A unit that warms the fluid is charged its true power, since more flow or another loop could lower that. */
    private double presentCost(UnitTerms unit, int place, Dispatch dispatch) {
        if (dispatch.modes[place] == Pattern.OFF) {
            return unit.idleCost;
        }
        ModeTerms mode = unit.modes[dispatch.modes[place]];
        boolean warms = dispatch.gainKw[place] > 0;
        double cost =
                warms ? terms.powerPrice * dispatch.powerKw[place] - dispatch.heatValue * dispatch.gainKw[place] : 0;
        for (int output = 0; output < mode.costs.length; output++) {
            double kw = dispatch.outputKw(place, output);
            cost += mode.costs[output].at(kw)
                    + (warms ? 0 : mode.pricePerKw(output, terms.powerPrice, dispatch.heatValue) * kw);
        }
        return cost;
    }
    /** Infinite where the mode can give nothing. */
    private double leastCost(ModeTerms mode, int place, Dispatch dispatch, double doubt) {
        double sum = 0;
        double gainKw = 0;
        for (int output = 0; output < mode.costs.length; output++) {
            ConvexCurve curve = mode.costs[output];
            double price = mode.pricePerKw(output, terms.powerPrice, dispatch.heatValue);
            double nowKw = dispatch.outputKw(place, output);
            double reachKw = nowKw > 0 && mode.likelyKw < Double.POSITIVE_INFINITY ? nowKw : mode.likelyKw;
            double best = mode.costs.length > 1 ? curve.y(0) + doubt * nowKw : Double.POSITIVE_INFINITY;
            double bestKw = 0;
            for (int point = 0; point < curve.points(); point++) {
                double kw = Math.min(reachKw, Math.max(curve.x(point), output == 0 ? mode.leastKw : 0));
                double cost = curve.at(kw) + price * kw + doubt * Math.abs(kw - nowKw);
                if (kw > 0 && cost < best) {
                    best = cost;
                    bestKw = kw;
                }
            }
            sum += best;
            gainKw += mode.gainPerKw[output] * bestKw;
        }
        bestRateKwPerK = mode.unit.usualRateKwPerK(Math.abs(gainKw));
        return sum;
    }
}
