package org.anergy.planning.stores;

import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.Schedule;

/**
 * A tank's look-ahead: dynamic programming backwards through the year, over its level and its heat pump's state. It
 * knows the minimum load, the charge for a start, the losses and each hour's prices, and the network by its outlook.
 */
public final class StorePolicy {
    final StoreModel model;
    final StoreValues values;
    final Outlook outlook;

    private StorePolicy(StoreModel model, StoreValues values, Outlook outlook) {
        this.outlook = outlook;
        this.model = model;
        this.values = values;
    }

    /** The policy for the tank of the cluster with that index. */
    public static StorePolicy of(Network network, int cluster, Tariff tariff, StoreModel model, Outlook outlook) {
        return new StorePolicy(
                model,
                new Recursion(network, cluster, tariff, model, outlook, tariff.startCharge(cluster)).run(),
                outlook);
    }

    /**
     * The year's cost of heating that cluster, by the outlook. Starts are free here, as they are in a plan's figures.
     */
    static double expectedCost(Network network, int cluster, Tariff tariff, StoreModel model, Outlook outlook) {
        return new Recursion(network, cluster, tariff, model, outlook, 0)
                .run()
                .at(model.firstHour, model.firstLevelKwh(), false);
    }

    /** The store on a pass through some hours, beside the demand that it serves. */
    public StoreRun start(Cluster cluster, Shortfall heat, Schedule schedule) {
        return new StoreRun(this, cluster, heat, schedule);
    }

    public double capacityKwh() {
        return model.capacityKwh;
    }

    /** The working state of one backward pass. */
    private static final class Recursion {

        private final StoreModel model;
        private final Outlook outlook;

        private final Shortfall heat;
        private final StoreValues values;
        private final StoreChoice choice;
        private final double startCharge;
        private final int hours;

        Recursion(Network network, int index, Tariff tariff, StoreModel model, Outlook outlook, double startCharge) {
            Cluster cluster = network.clusters().get(index);

            this.model = model;
            this.outlook = outlook;

            hours = network.hours();
            heat = new Shortfall(tariff, cluster, Service.HEAT);
            values = new StoreValues(model, hours);
            choice = new StoreChoice(model, values, heat, outlook);
            this.startCharge = startCharge;
        }

        StoreValues run() {
            for (int hour = hours - 1; hour >= model.firstHour; hour--) {
                step(hour);
            }
            return values;
        }

        private void step(int hour) {
            heat.startHour(hour, Shortfall.NO_DISSIPATION);
            for (int index = 0; index < StoreValues.LEVELS; index++) {
                choice.moveTo(hour, model.withinCorridor(hour, values.levelKwh(hour, index)));
                double idle = choice.cost(0, false);
                double running = bestRun(hour);
                values.set(hour, index, true, Math.min(idle, running));
                values.set(hour, index, false, Math.min(idle, running + startCharge));
            }
        }

        /** The cheapest of the least heat, the most, the demand, and halfway from there to the most. */
        private double bestRun(int hour) {
            double leastKw = outlook.leastHeatKw(hour);
            double mostKw = Math.min(choice.mostHeatKw(), outlook.mostHeatKw(hour));
            if (mostKw < leastKw) {
                return Double.POSITIVE_INFINITY;
            }
            double evenKw = Math.max(leastKw, Math.min(mostKw, heat.demandKw()));
            double best = Math.min(run(hour, evenKw), run(hour, mostKw));
            best = Math.min(best, run(hour, (evenKw + mostKw) / 2));
            return evenKw > leastKw ? Math.min(best, run(hour, leastKw)) : best;
        }

        private double run(int hour, double heatKw) {
            return outlook.runCost(hour, heatKw) + choice.cost(heatKw, true);
        }
    }
}
