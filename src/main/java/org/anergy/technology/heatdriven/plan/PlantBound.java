package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.anergy.network.Series;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.anergy.planning.bound.StorePrices;
import org.anergy.planning.year.Deadline;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.Store;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Proves how little a plant can cost. Each store's balance is priced, at {@code σ(t) >= 0}, which parts the year into
 * {@link PricedHour}s and the level terms of {@link StorePrices}. Any prices give a bound. The
 * generator is kept as the hours since the chiller was last on, each at the warmest that it could then be.
 *
 * <p>It concedes the widths of the {@link ChillerEnvelope}'s boxes, the solar pump, the electric chiller's loss at
 * part load, and stores that are shared between on and off within an hour.
 */
final class PlantBound {
    /** Each pass tries so many steps above and below each hour's price. */
    private static final int PRICE_STEPS = 3;

    /** Each pass's step, as a share of the dearest price. The first spans them all. */
    private static final double[] STEP_SHARES = {1.0 / 6, 1.0 / 12, 1.0 / 30, 1.0 / 80};

    private static final double[] HEAT_PRICE_SHARES = {1, 0.9, 0.8, 0.7, 0.6, 0.4};

    /** The prices are chosen on a few of the cells, since they need not be the best. */
    private static final int COARSE_STRIDE = 12;

    /** After so many hours off, the generator is taken to cool no further. */
    private static final int COOLING_HOURS = 7;

    /** Against the rounding of a sum over the year. */
    private static final double ROUNDING = 1e-9;

    private final DrivenPlantInputs duty;
    private final @Nullable ChillerEnvelope envelope;
    private final Intakes[] prices;

    /** These stores lose nothing that depends on the air. */
    private final Series airC;

    PlantBound(DrivenPlantInputs duty) {
        this.duty = duty;
        DrivenChiller chiller = duty.plant.chiller();
        envelope = chiller == null ? null : new ChillerEnvelope(duty.plant, chiller);
        airC = Series.constant(duty.hours, 0);
        prices = new Intakes[duty.hours];
        Arrays.fill(prices, Intakes.of(kind -> duty.rateKw(kind) > 0 ? dearest(kind) / 2 : 0));
    }

    /** Past the deadline it is weaker, and as valid. */
    double value(Deadline deadline) {
        List<Store.Kind> stores = duty.stores();
        for (double share : STEP_SHARES) {
            for (Store.Kind kind : stores) {
                if (dearest(kind) > 0 && !deadline.passed()) {
                    choosePrices(kind, share * dearest(kind));
                }
            }
        }
        if (duty.generator() != null && !deadline.passed()) {
            allowForStarts();
        }
        double value = value(1);
        return value - ROUNDING * Math.abs(value);
    }

    /** The prices were chosen as if the generator were always ready. Starts make stored heat worth less than that. */
    private void allowForStarts() {
        Intakes[] chosen = prices.clone();
        DoubleConsumer scale = share ->
                Arrays.setAll(prices, hour -> chosen[hour].with(Store.Kind.PHASE_CHANGE, share * chosen[hour].heat()));
        double bestShare = 1;
        double bestValue = Double.NEGATIVE_INFINITY;
        for (double share : HEAT_PRICE_SHARES) {
            scale.accept(share);
            double value = value(COARSE_STRIDE);
            if (value > bestValue) {
                bestValue = value;
                bestShare = share;
            }
        }
        scale.accept(bestShare);
    }

    /** A bound at the present prices with a stride of 1, and an estimate of it with more. */
    private double value(int stride) {
        double value = hoursValue(stride);
        for (Store.Kind kind : duty.stores()) {
            value += storePrices(kind)
                    .leastLevelTerms(Arrays.stream(prices)
                            .mapToDouble(hour -> hour.get(kind))
                            .toArray());
        }
        return value;
    }

    /** The cheapest way through the year by the hours since the chiller was on. */
    private double hoursValue(int stride) {
        Generator generator = duty.generator();
        int states = generator == null ? 1 : COOLING_HOURS + 1;
        Generator.Hour[] starts = new Generator.Hour[states];
        double warmestC = generator == null ? 0 : generator.readyC();
        for (int state = 0; state < states; state++) {
            starts[state] = duty.generatorHour(warmestC, true);
            warmestC = duty.generatorHour(warmestC, false).endC();
        }
        boolean readyWithinAnHour =
                generator == null || generator.hour(generator.idleC(), true).endC() >= generator.readyC();
        double[] rest = new double[states];
        for (int hour = duty.hours - 1; hour >= 0; hour--) {
            PricedHour priced = new PricedHour(duty, hour, prices[hour]);
            double off = priced.off();
            double afterOn = rest[0];
            for (int state = 0; state < states; state++) {
                rest[state] = Math.min(
                        off + rest[Math.min(state + 1, states - 1)],
                        priced.on(cells(hour, state > 0 || !readyWithinAnHour), starts[state], stride) + afterOn);
            }
        }
        return rest[states - 1];
    }

    /** One store's best line of prices near its present one, with the others' as they are. */
    private void choosePrices(Store.Kind kind, double step) {
        double[] chosen = new double[duty.hours];
        storePrices(kind).choose(hour -> steps(kind, hour, step), chosen);
        Arrays.setAll(prices, hour -> prices[hour].with(kind, Math.max(0, chosen[hour])));
    }

    /**
     * What an hour stores between the prices that are tried, which is how fast its value falls. Beyond them it is
     * taken to fill or empty the store at once, and that keeps the price among them.
     */
    private List<StorePrices.Step> steps(Store.Kind kind, int hour, double step) {
        double ampleKwh = 2 * duty.plant.store(kind).capacityKwh();
        List<ChillerEnvelope.Cell> cells = cells(hour, false);
        List<StorePrices.Step> steps = new ArrayList<>(List.of(StorePrices.Step.least(-ampleKwh)));
        double storedKwh = -ampleKwh;
        double price = Math.max(0, prices[hour].get(kind) - PRICE_STEPS * step);
        double value = readyValue(kind, hour, price, cells);
        for (int tried = 0; tried < 2 * PRICE_STEPS; tried++) {
            double next = readyValue(kind, hour, price + step, cells);
            double moreKwh = (value - next) / step - storedKwh;
            if (moreKwh > 0) {
                steps.add(new StorePrices.Step(price, moreKwh));
                storedKwh += moreKwh;
            }
            price += step;
            value = next;
        }
        steps.add(new StorePrices.Step(price, ampleKwh));
        return steps;
    }

    private double readyValue(Store.Kind kind, int hour, double price, List<ChillerEnvelope.Cell> cells) {
        PricedHour priced = new PricedHour(duty, hour, prices[hour].with(kind, price));
        return Math.min(priced.off(), priced.on(cells, Generator.Hour.READY, COARSE_STRIDE));
    }

    private StorePrices storePrices(Store.Kind kind) {
        return new StorePrices(duty.plant.store(kind), airC);
    }

    /** About the most that a stored kWh can spare. */
    private double dearest(Store.Kind kind) {
        double cold = Math.max(0, duty.cooling.backupPrice().max());
        double hot = Math.max(0, duty.hotWater.backupPrice().max());
        return switch (kind) {
            case CHILLED_WATER -> cold;
            case HOT_WATER -> hot;
            case PHASE_CHANGE -> Math.max(duty.plant.hotWater().exchangerKw() > 0 ? hot : 0, drivingWorth(cold));
        };
    }

    private double drivingWorth(double coolingPrice) {
        DrivenChiller chiller = duty.plant.chiller();
        if (chiller == null) {
            return 0;
        }
        PerformanceMap map = chiller.map();
        PerformanceMap.Point best = map.at(map.maxDrivingC(), map.minSinkC());
        return (coolingPrice + best.generatedPerCooling() * Math.max(0, StatUtils.max(duty.powerPrice)))
                / best.heatPerCooling();
    }

    private List<ChillerEnvelope.Cell> cells(int hour, boolean warming) {
        return envelope == null ? List.of() : envelope.at(hour, warming);
    }
}
