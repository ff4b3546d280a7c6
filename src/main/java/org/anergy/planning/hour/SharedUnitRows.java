package org.anergy.planning.hour;

import java.util.Arrays;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.UnitForms;
import org.anergy.solver.ConvexCurve;

/**
 * The units at one place of a group of stations, in a few variables and rows however many they are.
 *
 * <p>Each unit has a <em>target</em>: the outputs that it wants, cut back where its own limits do not allow them. One
 * variable is the share of their targets that the uncut units give, and one the share for the cut ones. The rows are,
 * for each kind of limit, that of the uncut unit nearest to it, and the sum of the limits that cut the others. Every
 * solution is then judged unit by unit, and the program is solved again until all limits hold.
 */
final class SharedUnitRows implements PlaceRows {
    /**
     * A cut unit stays this share of its heat short of its limit, so that a small change of its inlet does not break
     * it.
     */
    private static final double SPARE_SHARE = 5e-4;
    /** Targets that would move by less than this share of their sum are not worth another program. */
    private static final double SETTLED_SHARE = 2e-3;
    /** When this share of the units break a limit, the group is treated as one unit, which other flows may help. */
    private static final double ALL_SHARE = 0.8;
    /** A limit of a kind counts for all the units that are within this of the nearest. */
    private static final double NEAR_K = 0.3;

    private static final int UNCUT = 0;
    private static final int CUT = 1;
    private final HourLpBuilder frame;
    private final int owner;
    private final PlacedUnit[] units;
    /** By unit, the limit that cuts it, or -1. */
    private final int[] cutBy;

    private final int[] variables = new int[2];
    private final double[] lastShares = new double[2];
    private final ConvexCurve[] curves = {new ConvexCurve(), new ConvexCurve()};
    private final double[] targetKw = new double[FluidUnit.MOST_OUTPUTS];
    /**
     * By end of a limit, the lower ones at the even places: each unit's slack at its target, and the unit with the
     * least, or -1.
     */
    private final double[][] slacksK;

    private final int[] nearest = new int[2 * UnitForms.MOST_LIMITS];
    private int firstRow;
    private int endRow;

    SharedUnitRows(HourLpBuilder frame, int owner, PlacedUnit[] units) {
        this.frame = frame;
        this.owner = owner;
        this.units = units;
        cutBy = new int[units.length];
        slacksK = new double[nearest.length][units.length];
    }

    @Override
    public PlacedUnit[] units() {
        return units;
    }

    @Override
    public void start() {
        Arrays.fill(cutBy, -1);
        double[] givenKw = new double[2];
        double[] aimedKw = new double[2];
        for (int member = 0; member < units.length; member++) {
            PlacedUnit unit = units[member];
            if (unit.running) {
                aim(member);
                givenKw[kind(member)] += unit.state.outputKw[0] + unit.state.outputKw[1];
                aimedKw[kind(member)] += unit.scales[0] + unit.scales[1];
            }
        }
        Arrays.setAll(lastShares, kind -> aimedKw[kind] > 0 ? Math.min(1, givenKw[kind] / aimedKw[kind]) : 1);
    }

    @Override
    public void addVariables() {
        Arrays.fill(variables, -1);
        for (int member = 0; member < units.length; member++) {
            PlacedUnit unit = units[member];
            if (!unit.running) {
                frame.fixedCost += unit.terms.idleCost;
                continue;
            }
            int kind = kind(member);
            if (variables[kind] < 0) {
                variables[kind] = frame.lp.addVariable(curve(kind));
            }
            Arrays.fill(unit.variables, variables[kind]);
        }
    }

    @Override
    public void addRows() {
        firstRow = frame.lp.rows();
        if (variables[UNCUT] >= 0) {
            measureSlacks();
            for (int end = 0; end < slacksK.length; end++) {
                if (nearest[end] >= 0) {
                    addNearest(end);
                }
            }
        }
        if (variables[CUT] >= 0) {
            double[] row = frame.emptyRow();
            for (int member = 0; member < units.length; member++) {
                if (units[member].running && cutBy[member] >= 0) {
                    PlacedUnit unit = units[member];
                    Form limit = unit.forms.limit(cutBy[member]);
                    addSide(row, unit, limit, side(unit, limit, unit.scales), 1);
                    row[frame.constant()] -= spareKw(unit, limit);
                }
            }
            frame.requireSign(row, 1, owner);
        }
        endRow = frame.lp.rows();
    }

    @Override
    public boolean settle(Dispatch dispatch, int pass) {
        replaceCosts(dispatch);
        boolean exact = true;
        int running = 0;
        int stuck = 0;
        double breachKw = 0;
        double movedKw = 0;
        double allKw = 0;
        for (int member = 0; member < units.length; member++) {
            PlacedUnit unit = units[member];
            if (unit.running) {
                unit.linearise();
                exact &= unit.isExact();
                breachKw += unit.breachKw();
                double beforeKw = sum(unit.scales);
                boolean wasCut = cutBy[member] >= 0;
                running++;
                stuck += aim(member) ? 0 : 1;
                movedKw += movedKw(member, wasCut, beforeKw);
                allKw += sum(unit.scales);
            }
        }
        if (breachKw > 0) {
            dispatch.penalise(owner, breachKw, frame.penaltyFor(owner));
            dispatch.cost += breachKw * frame.penaltyFor(owner);
        }
        boolean asOne = stuck > ALL_SHARE * running && frame.strictness < HourLpBuilder.STRICT;
        if (stuck > 0 && !asOne) {
            restStuckUnits();
            return false;
        }
        return exact
                && (asOne || breachKw == 0)
                && (pass >= HourProgram.FREE_PASSES || movedKw <= SETTLED_SHARE * allKw);
    }
    /** Puts each unit's own cost in the place of the shares' and the rows'. */
    private void replaceCosts(Dispatch dispatch) {
        for (int kind = UNCUT; kind <= CUT; kind++) {
            lastShares[kind] = variables[kind] < 0 ? 1 : frame.lp.value(variables[kind]);
            dispatch.cost -= variables[kind] < 0 ? 0 : curves[kind].at(lastShares[kind]);
        }
        for (int row = firstRow; row < endRow; row++) {
            dispatch.cost -= frame.lp.rowCost(row);
        }
        for (int member = 0; member < units.length; member++) {
            dispatch.cost += units[member].running ? cost(member, lastShares[kind(member)]) : 0;
        }
    }

    private static double sum(double[] outputKw) {
        return outputKw[0] + outputKw[1];
    }

    /** How far a unit's new target lies from the one before. All of it counts if the unit has just been cut. */
    private double movedKw(int member, boolean wasCut, double beforeKw) {
        PlacedUnit unit = units[member];
        double afterKw = unit.scales[0] + unit.scales[1];
        if (cutBy[member] < 0) {
            return Math.abs(afterKw - beforeKw);
        }
        return wasCut ? Math.abs(afterKw - unit.state.outputKw[0] - unit.state.outputKw[1]) : beforeKw;
    }

    private double cost(int member, double share) {
        PlacedUnit unit = units[member];
        return cutBy[member] < 0 ? unit.mode().wantedCost(share) : unit.mode().cost(unit.scales, share);
    }

    private int kind(int member) {
        return cutBy[member] < 0 ? UNCUT : CUT;
    }

    private void restStuckUnits() {
        for (int member = 0; member < units.length; member++) {
            units[member].running = units[member].running && aim(member);
        }
    }
    /**
     * Sets a unit's target at its present state, and tells whether that keeps all its limits. If none does, the target
     * is uncut.
     */
    private boolean aim(int member) {
        PlacedUnit unit = units[member];
        UnitForms forms = unit.forms;
        boolean mayRise = !frame.holds || cutBy[member] < 0;
        for (int output = 0; output < targetKw.length; output++) {
            targetKw[output] = mayRise
                    ? unit.mode().wantedKw[output]
                    : Math.min(unit.scales[output], unit.mode().wantedKw[output]);
        }
        int cut = mayRise ? -1 : cutBy[member];
        double toleranceKw = unit.toleranceKw();
        for (int index = 0; index < forms.limits(); index++) {
            Form limit = forms.limit(index);
            if (limit.breach(limit.at(unit.state, targetKw)) > toleranceKw) {
                cut = index;
                cutBack(unit, limit);
            }
        }
        boolean kept = cut < 0 || targetKw[0] + targetKw[1] > 0;
        for (int index = 0; cut >= 0 && index < forms.limits(); index++) {
            kept &= forms.limit(index).breach(forms.limit(index).at(unit.state, targetKw)) <= toleranceKw;
        }
        cutBy[member] = kept ? cut : -1;
        System.arraycopy(kept ? targetKw : unit.mode().wantedKw, 0, unit.scales, 0, targetKw.length);
        return kept;
    }
    /**
     * Lowers the target until it keeps a limit, always at the output whose last kW is worth least for what it takes of
     * the limit.
     */
    private void cutBack(PlacedUnit unit, Form limit) {
        ModeTerms mode = unit.mode();
        int side = side(unit, limit, targetKw);
        double neededKw = limit.breach(limit.at(unit.state, targetKw)) + spareKw(unit, limit);
        while (neededKw > 0) {
            int cheapest = -1;
            double leastLoss = Double.POSITIVE_INFINITY;
            double downToKw = 0;
            for (int output = 0; output < mode.costs.length; output++) {
                double relief = -side * limit.perKw[output];
                ConvexCurve cost = mode.costs[output];
                int point = cost.points() - 2;
                while (point >= 0 && cost.x(point) >= targetKw[output]) {
                    point--;
                }
                double loss = point < 0 || relief <= 0
                        ? Double.POSITIVE_INFINITY
                        : -(cost.slope(point) + mode.pricePerKw(output, frame.terms.powerPrice, frame.terms.heatPrice))
                                / relief;
                if (loss < leastLoss) {
                    leastLoss = loss;
                    cheapest = output;
                    downToKw = cost.x(point);
                }
            }
            if (cheapest < 0) {
                return;
            }
            double relief = -side * limit.perKw[cheapest];
            double roomKw = (targetKw[cheapest] - downToKw) * relief;
            targetKw[cheapest] = roomKw <= neededKw ? downToKw : targetKw[cheapest] - neededKw / relief;
            neededKw -= roomKw;
        }
    }
    /** 1 if a limit lies nearer its lower end at these outputs, and -1 if nearer its upper. */
    private static int side(PlacedUnit unit, Form limit, double[] outputKw) {
        return limit.at(unit.state, outputKw) <= limit.most / 2 ? 1 : -1;
    }

    private static double spareKw(PlacedUnit unit, Form limit) {
        return Math.min(limit.most / 2, SPARE_SHARE * Math.abs(unit.mode().wantedGainKw()));
    }
    /** Adds the slack at one end of a limit. */
    private void addSide(double[] row, PlacedUnit unit, Form limit, int side, double weight) {
        unit.add(row, limit, side * weight);
        row[frame.constant()] += weight * ((side > 0 ? 0 : limit.most) - unit.marginKw(limit));
    }
    /**
     * The row of one end of one kind of limit: the sum over the uncut units that break it, or else the nearest unit's,
     * weighted for all that are near.
     */
    private void addNearest(int end) {
        int index = end / 2;
        int side = end % 2 == 0 ? 1 : -1;
        double[] slackK = slacksK[end];
        PlacedUnit first = units[nearest[end]];
        double leastK = slackK[nearest[end]];
        boolean broken = leastK * first.state.rateKwPerK < -first.toleranceKw();
        double[] row = frame.emptyRow();
        double nearRate = 0;
        for (int member = 0; member < units.length; member++) {
            if (broken && slackK[member] < 0) {
                addSide(row, units[member], units[member].forms.limit(index), side, 1);
            } else if (slackK[member] <= leastK + NEAR_K) {
                nearRate += units[member].state.rateKwPerK;
            }
        }
        if (!broken) {
            addSide(row, first, first.forms.limit(index), side, nearRate / first.state.rateKwPerK);
        }
        frame.requireSign(row, 1, owner);
    }
    /** A slack is infinite where a unit has no such limit, is cut or rests. */
    private void measureSlacks() {
        Arrays.fill(nearest, -1);
        for (double[] slackK : slacksK) {
            Arrays.fill(slackK, Double.POSITIVE_INFINITY);
        }
        for (int member = 0; member < units.length; member++) {
            PlacedUnit unit = units[member];
            for (int index = 0; unit.running && cutBy[member] < 0 && index < unit.forms.limits(); index++) {
                Form limit = unit.forms.limit(index);
                double kw = limit.at(unit.state, unit.scales);
                enterSlack(2 * index, member, kw);
                if (limit.most < Double.POSITIVE_INFINITY) {
                    enterSlack(2 * index + 1, member, limit.most - kw);
                }
            }
        }
    }

    private void enterSlack(int end, int member, double kw) {
        slacksK[end][member] = kw / units[member].state.rateKwPerK;
        nearest[end] = nearest[end] < 0 || slacksK[end][member] < slacksK[end][nearest[end]] ? member : nearest[end];
    }
    /** The cost against the share. Cut units may rise above their targets, until the first has what it wants. */
    private ConvexCurve curve(int kind) {
        double most = kind == CUT && !frame.holds ? 2 : 1;
        for (int member = 0; most > 1 && member < units.length; member++) {
            PlacedUnit unit = units[member];
            for (int output = 0; unit.running && kind(member) == kind && output < targetKw.length; output++) {
                if (unit.scales[output] > 0) {
                    most = Math.min(most, unit.mode().wantedKw[output] / unit.scales[output]);
                }
            }
        }
        ConvexCurve curve = curves[kind].clear();
        double last = Math.min(1, lastShares[kind]);
        double at = -1;
        for (double share : new double[] {0, Math.min(ModeTerms.MIDDLE_SHARE, last), last, 1, most}) {
            if (share > at) {
                at = share;
                double sum = 0;
                for (int member = 0; member < units.length; member++) {
                    sum += units[member].running && kind(member) == kind ? cost(member, share) : 0;
                }
                curve.add(share, sum);
            }
        }
        return curve;
    }
}
