package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.List;

/** The lower convex hull of an hour's {@link Choices}, in their priced cost against what they store. */
final class StorageHull {
    /** Shorter steps are rounding. */
    private static final double SHORTEST_KWH = 1e-7;

    final List<StorePrices.Step> steps = new ArrayList<>();

    /** What taking all of each step adds. */
    private final List<Gain> gains = new ArrayList<>();

    private record Gain(double cost, double drawKw, double dissipatedKw) {}

    /** Wraps the hull from the choice that stores least. */
    StorageHull(Choices hour, double heatPrice, double dissipationPrice) {
        int at = 0;
        for (int choice = 1; choice < hour.count; choice++) {
            double moreKwh = hour.storedKwh[choice] - hour.storedKwh[at];
            if (moreKwh < -SHORTEST_KWH
                    || (moreKwh <= SHORTEST_KWH
                            && hour.priced(choice, heatPrice, dissipationPrice)
                                    < hour.priced(at, heatPrice, dissipationPrice))) {
                at = choice;
            }
        }
        steps.add(StorePrices.Step.least(hour.storedKwh[at]));
        gains.add(new Gain(hour.cost[at], hour.drawKw[at], hour.dissipatedKw[at]));
        while (true) {
            int next = -1;
            double price = Double.POSITIVE_INFINITY;
            double here = hour.priced(at, heatPrice, dissipationPrice);
            for (int choice = 0; choice < hour.count; choice++) {
                double moreKwh = hour.storedKwh[choice] - hour.storedKwh[at];
                double rise = hour.priced(choice, heatPrice, dissipationPrice) - here;
                if (moreKwh > SHORTEST_KWH && rise < price * moreKwh) {
                    price = rise / moreKwh;
                    next = choice;
                }
            }
            if (next < 0) {
                return;
            }
            steps.add(new StorePrices.Step(price, hour.storedKwh[next] - hour.storedKwh[at]));
            gains.add(new Gain(
                    hour.cost[next] - hour.cost[at],
                    hour.drawKw[next] - hour.drawKw[at],
                    hour.dissipatedKw[next] - hour.dissipatedKw[at]));
            at = next;
        }
    }

    /** Adds the point of the hull that stores so much. */
    void addTo(Usage usage, int hour, double storedKwh) {
        double leftKwh = storedKwh;
        for (int step = 0; step < steps.size(); step++) {
            double share = step == 0
                    ? 1
                    : Math.max(0, Math.min(1, leftKwh / steps.get(step).kwh()));
            Gain gain = gains.get(step);
            usage.add(hour, share * gain.cost, share * gain.drawKw, share * gain.dissipatedKw);
            leftKwh -= steps.get(step).kwh();
        }
    }
}
