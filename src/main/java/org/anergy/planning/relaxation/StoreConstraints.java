package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.HeatStore;
import org.anergy.planning.days.TimeMethod;
import org.anergy.solver.Expression;

/**
 * A store of size {@code S}, its level {@code E} chained through the year's periods and back to the start. A period of
 * {@code n} hours sees its steps' mean gain, and {@code k = 1 − lossPerHour}.
 *
 * <pre>
 * gain = chargeEfficiency in − out / dischargeEfficiency − ambient loss · S
 * E = kⁿ Ebefore + (1 + k + … + kⁿ⁻¹) mean gain        0 ≤ E ≤ S
 * in + out ≤ S / fullChargeHours        in ≤ u max,  out ≤ (1 − u) max
 * (chargeEfficiency in + out / dischargeEfficiency) · step length ≤ S, in steps of more than an hour
 * </pre>
 *
 * Where a day has several steps, a level of its own must also stay within the store from step to step. Under M0 that
 * level ends the day as it began, and the days are not chained.
 */
final class StoreConstraints {
    /** In dearest kWh for each kWh of size: of two sizes that do equally well, the smaller wins. */
    private static final double SIZE_TIE_BREAK = 1e-3;

    final int capacityKwh;
    private final Formulation f;
    private final String owner;
    private final HeatStore store;

    /** What the store is called in its columns, and so in an export. */
    private final String family;

    private final List<Expression> outputsKw = new ArrayList<>();

    StoreConstraints(Formulation f, String owner, HeatStore store) {
        family = store.charge().name().replace("_charge_kw", "");
        this.owner = owner;
        this.f = f;
        this.store = store;
        f.names.begin(owner, family, Names.YEAR);
        capacityKwh = f.between("capacity_kwh", store.minCapacityKwh(), store.maxCapacityKwh());
        f.model.addCost(SIZE_TIE_BREAK * f.dearestPerKwh, Expression.of(capacityKwh));
        double[] airC = f.steps.means(f.network.airTemperatureC()::at);
        List<Expression> gainsKw = IntStream.range(0, airC.length)
                .mapToObj(step -> addStep(step, airC[step]))
                .toList();
        boolean chained = f.resolution.method() != TimeMethod.M0;
        if (chained) {
            chain(gainsKw);
        }
        if (!chained || (f.resolution.stepsPerDay() > 1 && f.resolution.storePeriods() < f.network.hours())) {
            f.steps.byDay().forEach(day -> swing(day, gainsKw, !chained));
        }
    }

    /** Discharge less charge. */
    Expression outputKw(int step) {
        return outputsKw.get(step);
    }

    private Expression addStep(int step, double airC) {
        f.names.begin(owner, family, step);
        double maxKw = store.maxCapacityKwh() / store.fullChargeHours();
        int charge = f.upTo("charge_kw", maxKw);
        int discharge = f.upTo("discharge_kw", maxKw);
        // An idle store is left free to charge, for it may have losses to make up.
        int charging = f.addSwitch("is_charging", Expression.of(charge).add(-1, discharge), 0, true);
        f.model.addAtMost(Expression.of(charge).add(-maxKw, charging), 0);
        f.whileOn(charging, Expression.of(discharge), maxKw);
        f.model.addAtMost(Expression.of(charge).add(1, discharge).add(-1 / store.fullChargeHours(), capacityKwh), 0);
        Expression stored = new Expression().add(store.chargeEfficiency(), charge);
        double drawnPerKw = 1 / store.dischargeEfficiency();
        if (!f.resolution.hourly()) {
            Expression turnover = new Expression().add(1, stored).add(drawnPerKw, discharge);
            f.model.addAtMost(turnover.add(-1 / f.resolution.stepHours(), capacityKwh), 0);
        }
        outputsKw.add(Expression.of(discharge).add(-1, charge));
        double ambientLoss = store.standingLoss(airC);
        return stored.add(-drawnPerKw, discharge).add(-ambientLoss, capacityKwh);
    }

    private void chain(List<Expression> gainsKw) {
        List<RelaxedPeriod> periods = RelaxedPeriod.split(f.network.hours(), f.resolution.storePeriods());
        int[] levels = new int[periods.size()];
        Arrays.setAll(levels, period -> addLevel(family + "_period", period));
        for (int index = 0; index < levels.length; index++) {
            Expression gainKw = new Expression();
            periods.get(index).shares(f.steps).forEach((step, share) -> gainKw.add(share, gainsKw.get(step)));
            f.names.begin(owner, family + "_period", index);
            balance(
                    levels[Math.floorMod(index - 1, levels.length)],
                    gainKw,
                    periods.get(index).hours(),
                    levels[index]);
        }
    }

    private void swing(List<Integer> day, List<Expression> gainsKw, boolean cyclic) {
        int first = addLevel(family + "_morning", day.get(0));
        int before = first;
        for (int step : day) {
            int after = addLevel(family, step);
            balance(before, gainsKw.get(step), f.resolution.stepHours(), after);
            before = after;
        }
        if (cyclic) {
            f.model.addEqual(Expression.of(before).add(-1, first), 0);
        }
    }

    private int addLevel(String family, int index) {
        f.names.begin(owner, family, index);
        int level = f.upTo("level_kwh", store.maxCapacityKwh());
        f.model.addAtMost(Expression.of(level).add(-1, capacityKwh), 0);
        return level;
    }

    private void balance(int before, Expression gainKw, double hours, int after) {
        double kept = Math.pow(1 - store.lossPerHour(), hours);
        double gainHours = store.lossPerHour() > 0 ? (1 - kept) / store.lossPerHour() : hours;
        f.model.addEqual(Expression.of(after).add(-kept, before).add(-gainHours, gainKw), 0);
    }
}
