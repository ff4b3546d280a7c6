package org.anergy.planning.stores;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;

/** A cluster's demand for heat, with the network's unit and the backup that serve it and fill its store. */
final class HeatSupply {
    /** A unit with a minimum load fills its store in bursts, and each kWh in it may put off a start. */
    private static final int LEVELS_WITH_STARTS = 20;

    /** Without starts the cost is convex in the level, and few levels show it. */
    private static final int LEVELS_WITHOUT_STARTS = 10;

    /** The steps in which a running unit's heat is weighed against the backup's. */
    private static final int HEAT_STEPS = 8;

    /** Just past the backup's limit, where demand begins to be unmet. */
    private static final double LAPSE_KW = 1e-4;

    /** The state after an hour in which the unit rested. After one in which it ran, the state is the last. */
    private static final int RESTED = 0;

    private final Cluster cluster;
    private final Demand demand;
    private final Tariff tariff;
    private final Outlook outlook;
    private final double[] backupKw;
    private final boolean hasMinimumLoad;

    HeatSupply(Cluster cluster, Tariff tariff, Outlook outlook) {
        this.cluster = cluster;
        this.tariff = tariff;
        this.outlook = outlook;
        demand = cluster.demand(Service.HEAT);
        backupKw = new double[demand.kw().hours()];
        Shortfall heat = new Shortfall(tariff, cluster, Service.HEAT);
        boolean limited = false;
        for (int hour = 0; hour < backupKw.length; hour++) {
            heat.startHour(hour, Shortfall.NO_DISSIPATION);
            backupKw[hour] = heat.backupKw();
            limited = limited || outlook.leastHeatKw(hour) > 0;
        }
        hasMinimumLoad = limited;
    }

    int hours() {
        return backupKw.length;
    }

    double demandKw(int hour) {
        return demand.kw().at(hour);
    }

    /** All that can be had without the network. */
    double backupKw(int hour) {
        return backupKw[hour];
    }

    double leastKw(int hour) {
        return outlook.leastHeatKw(hour);
    }

    /** What the network can be counted on for. */
    double firmKw(int hour) {
        double mostKw = outlook.mostHeatKw(hour);
        return mostKw >= leastKw(hour) ? Math.min(mostKw, outlook.firmHeatKw()) : 0;
    }

    /** Whether the backup and a share of the unit's heat are too little in any hour. */
    boolean fallsShort(Horizon horizon, double share) {
        return IntStream.range(0, horizon.steps())
                .map(horizon::hour)
                .anyMatch(hour -> demandKw(hour) > backupKw[hour] + share * firmKw(hour));
    }

    /** The mean price of the network's firm heat; zero if it has none. */
    double networkPrice(Horizon horizon) {
        double cost = 0;
        double heatKwh = 0;
        for (int step = 0; step < horizon.steps(); step++) {
            int hour = horizon.hour(step);
            double kw = firmKw(hour);
            cost += kw > 0 ? outlook.runCost(hour, kw) : 0;
            heatKwh += kw;
        }
        return heatKwh > 0 ? cost / heatKwh : 0;
    }

    double unmetPrice() {
        return tariff.unmetPrice();
    }

    /** The size of what the baseline pays for this heat. */
    double baseline(Horizon horizon) {
        double cost = 0;
        for (int step = 0; step < horizon.steps(); step++) {
            int hour = horizon.hour(step);
            cost += Math.abs(tariff.backupPrice(demand, Service.HEAT, hour)) * demandKw(hour);
        }
        return cost;
    }

    /**
     * The look-ahead of a store in this supply.
     *
     * @param peakShare how much of the unit's heat to expect in the hours in which the store must help
     */
    LookAhead lookAhead(Corridor corridor, double startCharge, double peakShare) {
        return LookAhead.of(corridor, new Modes(corridor, hasMinimumLoad ? startCharge : 0, peakShare));
    }

    /** The unit rests or runs. */
    private final class Modes implements LookAhead.Plant {
        private final Shortfall heat = new Shortfall(tariff, cluster, Service.HEAT);
        private final IntakeCosts costs = new IntakeCosts();
        private final DoubleUnaryOperator resting = this::restingCost;
        private final DoubleUnaryOperator running = this::runningCost;
        private final int levels;
        private final double rateKw;
        private final double startCharge;
        private final double peakShare;
        private int hour;
        private double leastKw;
        private double mostKw;
        private double worthwhileKw;
        private double surcharge;

        Modes(Corridor corridor, double startCharge, double peakShare) {
            rateKw = corridor.model.rateKw;
            levels = corridor.isPath() ? 1 : hasMinimumLoad ? LEVELS_WITH_STARTS : LEVELS_WITHOUT_STARTS;
            this.startCharge = startCharge;
            this.peakShare = peakShare;
        }

        @Override
        public int levels() {
            return levels;
        }

        @Override
        public int states() {
            return startCharge > 0 ? 2 : 1;
        }

        @Override
        public void offer(int nextHour, LookAhead.Step step) {
            hour = nextHour;
            heat.startHour(hour, Shortfall.NO_DISSIPATION);
            double demandKw = heat.demandKw();
            double backupLeftKw = heat.backupKw() - demandKw;
            int ran = states() - 1;
            costs.span(-rateKw, rateKw)
                    .add(-demandKw)
                    .add(0)
                    .add(backupLeftKw)
                    .add(backupLeftKw + LAPSE_KW)
                    .add(heat.backupKw());
            step.mode(costs.price(resting), RESTED).from(RESTED, 0).from(ran, 0);

            leastKw = outlook.leastHeatKw(hour);
            mostKw = outlook.mostHeatKw(hour);
            if (mostKw >= leastKw && leastKw - demandKw <= rateKw) {
                mostKw = backupLeftKw + peakShare * mostKw < 0 ? Math.max(leastKw, peakShare * mostKw) : mostKw;
                surcharge = outlook.storedSurcharge(hour);
                worthwhileKw = worthwhileKw();
                double lowestKw = Math.max(-rateKw, leastKw - demandKw);
                costs.span(lowestKw, rateKw)
                        .add(0)
                        .add((Math.max(0, lowestKw) + Math.min(rateKw, mostKw - demandKw)) / 2)
                        .add(mostKw - demandKw)
                        .add(worthwhileKw - demandKw)
                        .add(worthwhileKw + backupLeftKw)
                        .add(mostKw + backupLeftKw)
                        .add(mostKw + heat.backupKw());
                step.mode(costs.price(running), ran).from(ran, 0).from(RESTED, startCharge);
            }
        }

        private double restingCost(double intakeKw) {
            double shortKw = heat.demandKw() + intakeKw;
            return heat.cost(shortKw) + (hasMinimumLoad ? heat.lapseCharge(shortKw) : 0);
        }

        /** The heat beyond which the running unit is dearer than the backup. */
        private double worthwhileKw() {
            double backupPrice = heat.cost(LAPSE_KW) / LAPSE_KW;
            double bestKw = mostKw;
            double bestCost = outlook.runCost(hour, mostKw) - backupPrice * mostKw;
            for (int step = HEAT_STEPS - 1; step >= 0; step--) {
                double kw = leastKw + (mostKw - leastKw) * step / HEAT_STEPS;
                double cost = outlook.runCost(hour, kw) - backupPrice * kw;
                if (cost >= bestCost) {
                    break;
                }
                bestCost = cost;
                bestKw = kw;
            }
            return bestKw;
        }

        /** The unit gives what is worthwhile, and beyond that what the backup cannot. */
        private double runningCost(double intakeKw) {
            double neededKw = heat.demandKw() + intakeKw;
            double wantedKw = Math.max(Math.min(worthwhileKw, neededKw), neededKw - heat.backupKw());
            double heatKw = Math.max(leastKw, Math.min(mostKw, wantedKw));
            return outlook.runCost(hour, heatKw)
                    + surcharge * Math.max(0, Math.min(intakeKw, heatKw))
                    + heat.cost(neededKw - heatKw);
        }
    }
}
