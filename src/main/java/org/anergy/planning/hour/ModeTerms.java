package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.stream.Stream;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.solver.ConvexCurve;

/** One unit of one station in an hour: what its outputs are worth, and what it would do if only energy mattered. */
public final class ModeTerms {
    /** So large a capacity rate that no unit changes the fluid's temperature. */
    private static final double ENDLESS_KW_PER_K = 1e12;

    /** The share of the wanted outputs, besides none and all, at which a group samples their cost. */
    static final double MIDDLE_SHARE = 0.6;

    public final FluidUnit unit;
    /** For each output, the cost of all that stands behind it against its kW, without the unit's own electricity. */
    public final ConvexCurve[] costs;

    final double leastKw;
    /** Whether the buildings can take what it must deliver. */
    boolean possible;
    /** For each kW of an output, with the fluid at the ground's temperature. */
    final double[] powerPerKw = new double[FluidUnit.MOST_OUTPUTS];

    final double[] gainPerKw = new double[FluidUnit.MOST_OUTPUTS];
    /** What the first output can be expected to reach. */
    double likelyKw;
    /** The best outputs at the hour's prices, and the capacity rate that is usual for them. */
    final double[] wantedKw = new double[FluidUnit.MOST_OUTPUTS];

    double usualRateKwPerK;
    /** The costs of none, of the {@link #MIDDLE_SHARE} and of all of the wanted outputs. */
    private double noneCost;

    private double middleCost;
    private double wantedCost;

    ModeTerms(FluidUnit unit) {
        this.unit = unit;
        leastKw = unit.leastKw();
        costs = Stream.generate(() -> new ConvexCurve().add(0, 0))
                .limit(unit.outputs())
                .toArray(ConvexCurve[]::new);
    }
    /** What a kW of an output costs in electricity and in the fluid's heat. */
    double pricePerKw(int output, double powerPrice, double heatPrice) {
        return powerPrice * powerPerKw[output] - heatPrice * gainPerKw[output];
    }
    /** The heat that the wanted outputs add to the fluid. */
    double wantedGainKw() {
        return gainPerKw[0] * wantedKw[0] + gainPerKw[1] * wantedKw[1];
    }
    /** Reads the costs as they now stand. The state and the forms are scratch. */
    void prepare(HourTerms terms, boolean hasStore, UnitState state, UnitForms forms) {
        double mostKw = costs[0].maxX();
        possible = (mostKw > 0 && mostKw >= leastKw) || costs[costs.length - 1].maxX() > leastKw;
        Arrays.fill(wantedKw, 0);
        usualRateKwPerK = 0;
        if (!possible) {
            return;
        }
        state.inletC = terms.groundC;
        state.rateKwPerK = ENDLESS_KW_PER_K;
        forms.of(unit, state);
        System.arraycopy(forms.power.perKw, 0, powerPerKw, 0, costs.length);
        System.arraycopy(forms.gain.perKw, 0, gainPerKw, 0, costs.length);
        likelyKw = unit.likelyKw(terms.groundC);
        for (int output = 0; output < costs.length; output++) {
            ConvexCurve cost = costs[output];
            double price = pricePerKw(output, terms.powerPrice, terms.heatPrice);
            int point = 0;
            while (point < cost.points() - 1 && cost.slope(point) + price < 0) {
                point++;
            }
            // An output that does not pay by itself may still help its neighbours, which the program will judge.
            wantedKw[output] = cost.x(Math.min(Math.max(point, hasStore && output == 0 ? 0 : 1), cost.points() - 1));
        }
        wantedKw[0] = Math.max(wantedKw[0], leastKw);
        usualRateKwPerK = unit.usualRateKwPerK(Math.min(Math.abs(wantedGainKw()), likelyKw));
        noneCost = cost(wantedKw, 0);
        middleCost = cost(wantedKw, MIDDLE_SHARE);
        wantedCost = cost(wantedKw, 1);
    }
    /** The cost of a share of some outputs. */
    double cost(double[] outputKw, double share) {
        double sum = 0;
        for (int output = 0; output < costs.length; output++) {
            sum += costs[output].at(share * outputKw[output]);
        }
        return sum;
    }
    /** The cost of a share of the wanted outputs. */
    double wantedCost(double share) {
        return share == 1
                ? wantedCost
                : share == 0 ? noneCost : share == MIDDLE_SHARE ? middleCost : cost(wantedKw, share);
    }
}
