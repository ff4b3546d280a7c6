package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the cheapest run of a plant among those that cool enough by absorption. Where the best run cools too little,
 * a premium on that cooling is raised until one does. Many hours turn at the same premium, so the runs just above and
 * just below it are then joined, at the hour that meets the amount most closely.
 */
final class KeptCooling {
    /** The first premium is the electric chiller's highest price. So many doublings stay below that of unmet demand. */
    private static final int DOUBLINGS = 6;

    private static final int HALVINGS = 5;

    private final DrivenPlantInputs duty;
    private final Supplier<Circuit> fresh;
    private final DoubleFunction<List<Circuit>> atPremium;
    private final double wantedKwh;
    private final List<Circuit> tried = new ArrayList<>();

    /**
     * A choice among runs.
     *
     * @param atPremium the optimiser's runs with a premium on each kWh; none once time is up
     */
    KeptCooling(DrivenPlantInputs duty, Supplier<Circuit> fresh, DoubleFunction<List<Circuit>> atPremium) {
        this.duty = duty;
        this.fresh = fresh;
        this.atPremium = atPremium;
        wantedKwh = duty.plant.chiller() == null ? 0 : duty.plant.operation().minYearlyCoolingKwh();
    }

    /** If no run cools enough, it is the one that comes nearest. */
    Circuit best(Circuit byRules) {
        tried.add(byRules);
        Circuit free = plan(0);
        if (free != null && lackingKwh(free) > 0) {
            search(free);
        }
        return Collections.min(
                tried, Comparator.comparingDouble(this::lackingKwh).thenComparingDouble(Circuit::cost));
    }

    private void search(Circuit free) {
        Circuit below = free;
        Circuit above = null;
        double low = 0;
        double high = Math.max(duty.cooling.backupPrice().max(), duty.cooling.unmetPrice() / 1000);
        int halvings = 0;
        for (int run = 0; above == null ? run <= DOUBLINGS : halvings++ < HALVINGS; run++) {
            double premium = above == null ? Math.scalb(high, run) : (low + high) / 2;
            Circuit next = plan(premium);
            if (next == null) {
                break;
            }
            if (lackingKwh(next) > 0) {
                below = next;
                low = premium;
            } else {
                above = next;
                high = premium;
            }
        }
        if (above != null) {
            join(above.orders(), below.orders());
        }
    }

    private void join(List<PlantOrder> more, List<PlantOrder> less) {
        int tooFew = 0;
        int enough = more.size();
        while (enough - tooFew > 1) {
            int hours = (tooFew + enough) / 2;
            Circuit joined = fresh.get();
            for (int index = 0; index < more.size(); index++) {
                joined.step((index < hours ? more : less).get(index));
            }
            if (lackingKwh(joined) > 0) {
                tooFew = hours;
            } else {
                enough = hours;
                tried.add(joined);
            }
        }
    }

    private @Nullable Circuit plan(double premium) {
        Circuit best = atPremium.apply(premium).stream()
                .min(Comparator.comparingDouble(run -> run.cost() - premium * run.cooledKwh()))
                .orElse(null);
        if (best != null) {
            tried.add(best);
        }
        return best;
    }

    private double lackingKwh(Circuit run) {
        return Math.max(0, wantedKwh - run.cooledKwh());
    }
}
