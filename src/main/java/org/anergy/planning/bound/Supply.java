package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Fluid;
import org.anergy.physics.HeatTransfer;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;

/**
 * What a unit in the fluid can do while it runs: the corners of a convex polygon, in order round it. The draw is the
 * heat taken from the fluid, and is negative for cooling.
 */
record Supply(List<Point> corners) {
    static final Supply NONE = new Supply(List.of());

    /** A corner this far outside a limit is kept, so that rounding never cuts off a real operating point. */
    private static final double ROUNDING = 1e-7;

    /** Each adds a corner to a chiller's polygon. */
    private static final int TANGENTS = 2;

    record Point(double deliveredKw, double powerKw, double drawKw, double inletC) {
        Point towards(Point other, double share) {
            return new Point(
                    deliveredKw + share * (other.deliveredKw - deliveredKw),
                    powerKw + share * (other.powerKw - powerKw),
                    drawKw + share * (other.drawKw - drawKw),
                    inletC + share * (other.inletC - inletC));
        }
    }

    /** A heat pump whose inlet lies in a range. Its evaporator and the fluid's minimum limit it least at full flow. */
    static Supply of(HeatPump pump, Fluid fluid, double maxRateKwPerK, double minInletC, double maxInletC) {
        if (maxRateKwPerK == 0 || minInletC > maxInletC + ROUNDING) {
            return NONE;
        }
        double evaporatorKwPerK = HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), maxRateKwPerK);
        return new Supply(List.of(
                        onMap(pump, pump.minPowerKw(), minInletC),
                        onMap(pump, pump.maxPowerKw(), minInletC),
                        onMap(pump, pump.maxPowerKw(), maxInletC),
                        onMap(pump, pump.minPowerKw(), maxInletC)))
                .where(point -> evaporatorKwPerK * (point.inletC - pump.minEvaporatingC()) - point.drawKw)
                .where(point -> maxRateKwPerK * (point.inletC - fluid.minC()) - point.drawKw)
                .where(Point::deliveredKw);
    }

    /** An exchanger whose inlet is no colder than the given temperature. */
    static Supply of(Exchanger exchanger, Fluid fluid, double maxRateKwPerK, double minInletC) {
        double riseK = Math.min(exchanger.maxOutletC(), fluid.maxC()) - minInletC;
        if (riseK <= 0 || minInletC > exchanger.maxInletC() + ROUNDING) {
            return NONE;
        }
        double mostKw = Math.min(exchanger.capacityKw(), maxRateKwPerK * riseK);
        return new Supply(List.of(new Point(0, 0, 0, minInletC), new Point(mostKw, 0, -mostKw, minInletC)));
    }

    /**
     * A network chiller whose inlet is no colder than the given temperature. Its power is at most that of its warmest
     * outlet. It is at least {@code Q e(minInletC + Q / maxRate)}, which is convex in the cooling {@code Q}, and so
     * lies above its tangents.
     */
    static Supply of(NetworkChiller chiller, Fluid fluid, double maxRateKwPerK, double minInletC) {
        double warmestC = chiller.warmestOutletC(fluid);
        if (maxRateKwPerK == 0 || warmestC <= minInletC) {
            return NONE;
        }
        double best = chiller.powerPerCooling(minInletC);
        double worst = chiller.powerPerCooling(warmestC);
        Supply supply = new Supply(List.of(
                        chilling(chiller.minCoolingKw(), best, minInletC),
                        chilling(chiller.capacityKw(), best, minInletC),
                        chilling(chiller.capacityKw(), worst, minInletC),
                        chilling(chiller.minCoolingKw(), worst, minInletC)))
                .where(point -> maxRateKwPerK * (warmestC - minInletC) + point.drawKw);
        for (int tangent = 1; tangent <= TANGENTS; tangent++) {
            double atKw =
                    Math.min(chiller.capacityKw(), maxRateKwPerK * (warmestC - minInletC)) * tangent / (TANGENTS + 1);
            double perCooling = chiller.powerPerCooling(minInletC + atKw / maxRateKwPerK);
            double slope = perCooling * (1 + chiller.powerPerK() * atKw / maxRateKwPerK);
            supply = supply.where(point -> point.powerKw - perCooling * atKw - slope * (point.deliveredKw - atKw));
        }
        return supply;
    }

    private static Point chilling(double coolingKw, double powerPerCooling, double inletC) {
        double powerKw = coolingKw * powerPerCooling;
        return new Point(coolingKw, powerKw, -coolingKw - powerKw, inletC);
    }

    private static Point onMap(HeatPump pump, double powerKw, double inletC) {
        double heatKw = pump.heatPerPower() * powerKw + pump.heatPerInletC() * inletC + pump.heatOffsetKw();
        return new Point(heatKw, powerKw, heatKw - powerKw, inletC);
    }

    /** The part in which an affine function is not negative. */
    private Supply where(ToDoubleFunction<Point> slack) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double here = slack.applyAsDouble(from) + ROUNDING;
            double there = slack.applyAsDouble(to) + ROUNDING;
            if (here >= 0) {
                kept.add(from);
            }
            if ((here >= 0) != (there >= 0)) {
                kept.add(from.towards(to, here / (here - there)));
            }
        }
        return new Supply(kept);
    }
}
