package org.anergy.technology.ratedheatpump.plan;

import java.util.List;
import org.anergy.network.Column;
import org.anergy.network.Fluid;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.jspecify.annotations.Nullable;

/**
 * A rated heat pump as a unit with two outputs: heat and hot water. With {@code Q} each kind of heat that it makes,
 * {@code T} its inlet and {@code C} the capacity rate:
 *
 * <pre>
 * source  S = T - max(0, (sum Q - P) / C - ratedSpreadK) / 2 &gt;= the coldest rating
 * power   P = sum Q / cop(S)
 * size    sum Q / capacity(S) &lt;= 1
 * fluid   sum Q - P &lt;= C (T - minC)
 * </pre>
 */
final class RatedHeating implements FluidUnit {
    private static final List<Service> SERVICES = List.of(Service.HEAT, Service.HOT_WATER);
    /** A quarter of what the check allows the power to miss. */
    private static final double EXACT_SHARE = 5e-4;
    /** Newton's method ends with a step this short, along which the table is as good as straight. */
    private static final double EXACT_K = 0.05;

    private static final int NEWTON_STEPS = 6;
    /**
     * The slope against the flow jumps at the rated spread. It is blended over this share either side, so that the
     * search can settle there.
     */
    private static final double BLEND_SHARE = 0.15;

    private final RatedHeatPump pump;
    private final Fluid fluid;
    private final RatingLine rooms;
    private final RatingLine water;
    /** The same line as the rooms' where there is no store. */
    private final RatingLine stored;

    private final double storeC;
    private final Form sourceC = new Form();
    /** The sums over all heats at the source temperature that was last read, and their slopes against it. */
    private double powerKw;

    private double powerPerK;
    private double busyShare;
    private double busyPerK;

    RatedHeating(RatedHeatPump pump, @Nullable HeatStore store, Fluid fluid) {
        this.pump = pump;
        this.fluid = fluid;
        rooms = new RatingLine(pump);
        water = new RatingLine(pump);
        stored = store == null ? rooms : new RatingLine(pump);
        storeC = store == null ? Double.NEGATIVE_INFINITY : store.maxC();
    }

    @Override
    public void moveTo(int hour) {
        rooms.supplyAt(pump.supplyC().at(hour));
        water.supplyAt(pump.hotWaterC().at(hour));
        stored.supplyAt(Math.max(storeC, pump.supplyC().at(hour)));
    }

    @Override
    public List<Service> services() {
        return SERVICES;
    }

    @Override
    public Column column(int output) {
        return output == 0 ? RatedHeatPump.HEAT_KW : RatedHeatPump.HOT_WATER_KW;
    }

    @Override
    public Column powerColumn() {
        return RatedHeatPump.POWER_KW;
    }

    @Override
    public double mostKw(int output) {
        return output == 0 ? Math.max(rooms.mostKw, stored.mostKw) : water.mostKw;
    }

    @Override
    public double firmKw() {
        return pump.scale()
                * pump.ratings()
                        .heatKw(fluid.minC(), Math.max(storeC, pump.supplyC().max()));
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public double toleranceKw(UnitState state, UnitForms forms) {
        return EXACT_SHARE * forms.power.value;
    }

    @Override
    public void linearise(UnitState state, UnitForms forms) {
        double heatKw = state.outputKw[0] + state.outputKw[1];
        findSource(state, heatKw);
        forms.power
                .set(powerKw - powerPerK * sourceC.value, 0, rooms.powerPerKw)
                .plus(powerPerK, sourceC);
        forms.power.perKw[1] += water.powerPerKw;
        forms.gain.set(-heatKw, 0, -1).perKw[1] = -1;
        forms.gain.plus(1, forms.power);
        double sizeKw = rooms.mostKw;
        Form size = forms.require(sizeKw * (1 - busyShare + busyPerK * sourceC.value), 0, -sizeKw * rooms.hoursPerKwh)
                .plus(-sizeKw * busyPerK, sourceC);
        size.perKw[1] -= sizeKw * water.hoursPerKwh;
        forms.requireOutlet(state, 1, fluid.minC());
        double coldestC = pump.ratings().coldestSourceC();
        if (coldestC > fluid.minC()) {
            forms.require(-state.rateKwPerK * coldestC, 0, 0).plus(state.rateKwPerK, sourceC).perRate +=
                    sourceC.value - coldestC;
        }
    }
    /** Solves for the source temperature, which depends on the power as the power does on it, and writes its form. */
    private void findSource(UnitState state, double heatKw) {
        double rate = state.rateKwPerK;
        double guessC = state.inletC;
        double spreadK = 0;
        double perDraw = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            sum(state, guessC);
            spreadK = (heatKw - powerKw) / rate;
            perDraw = spreadK > pump.ratedSpreadK() ? 0.5 / rate : 0;
            double moveK = (state.inletC - Math.max(0, spreadK - pump.ratedSpreadK()) / 2 - guessC) / feedback(perDraw);
            guessC += moveK;
            powerKw += powerPerK * moveK;
            busyShare += busyPerK * moveK;
            if (Math.abs(moveK) < EXACT_K) {
                break;
            }
        }
        double share = 1 / feedback(perDraw);
        sourceC.set(guessC, share, -share * perDraw * (1 - rooms.powerPerKw));
        sourceC.perKw[1] = -share * perDraw * (1 - water.powerPerKw);
        double beyond = 0.5 + (spreadK - pump.ratedSpreadK()) / (2 * BLEND_SHARE * Math.max(1, pump.ratedSpreadK()));
        sourceC.perRate = Math.max(0, Math.min(1, beyond)) * share * spreadK / (2 * rate);
    }
    /** A warmer source needs less power, draws more and so cools itself. */
    private double feedback(double sourceKPerDraw) {
        return Math.max(1, 1 - sourceKPerDraw * powerPerK);
    }

    private void sum(UnitState state, double atC) {
        powerKw = 0;
        powerPerK = 0;
        busyShare = 0;
        busyPerK = 0;
        add(rooms, state.outputKw[0] - state.storedKw, atC);
        add(water, state.outputKw[1], atC);
        if (state.storedKw > 0) {
            add(stored, state.storedKw, atC);
        }
    }

    private void add(RatingLine line, double kw, double atC) {
        line.read(atC);
        powerKw += kw * line.powerPerKw;
        powerPerK += kw * line.powerSlope;
        busyShare += kw * line.hoursPerKwh;
        busyPerK += kw * line.hoursSlope;
    }
}
