package org.anergy.planning.bound;

import java.util.Arrays;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.technology.tank.Tank;
import org.jspecify.annotations.Nullable;

/**
 * One service of one cluster, cut loose from the network: it pays a price for heat drawn from the fluid and for what
 * it dissipates, and earns one for what it stores. Its hours are then independent.
 */
final class ServiceBound {
    private final Cluster cluster;
    private final Service service;
    private final Demand demand;
    private final Series airC;
    private final @Nullable Tank tank;
    private final double[] powerCostPerKwh;
    private final double[] backupCostPerKwh;
    private final Supply[] supplies;

    /** For each hour, what the network chiller can do in place of the exchanger. */
    private final Supply[] chillers;

    private final Choices choices;
    private final double[] storedPrices;
    private double dissipationPrice;

    ServiceBound(Network network, Objective objective, Cluster cluster, Service service, double[] powerCostPerKwh) {
        this.cluster = cluster;
        this.service = service;
        this.powerCostPerKwh = powerCostPerKwh;
        demand = cluster.demand(service);
        airC = network.airTemperatureC();
        tank = service == Service.HEAT ? cluster.find(Tank.class) : null;
        Carrier carrier = network.backupCarrier(service);
        backupCostPerKwh = new double[network.hours()];
        for (int hour = 0; hour < backupCostPerKwh.length; hour++) {
            backupCostPerKwh[hour] =
                    objective.perKwh(carrier, hour) / demand.backup().outputPerInput(hour);
        }
        supplies = new Supply[network.hours()];
        Arrays.fill(supplies, Supply.NONE);
        chillers = supplies.clone();
        choices = new Choices(demand, tank);
        storedPrices = new double[network.hours()];
    }

    Cluster cluster() {
        return cluster;
    }

    Service service() {
        return service;
    }

    boolean hasTank() {
        return tank != null;
    }

    double dissipationCapKwh() {
        return demand.dissipationCapKwh();
    }

    /** The size of the largest cost of a kWh, which sets the scale of all prices. */
    double priceScale() {
        double largest = 0;
        for (int hour = 0; hour < supplies.length; hour++) {
            largest = Math.max(largest, Math.max(Math.abs(backupCostPerKwh[hour]), Math.abs(powerCostPerKwh[hour])));
        }
        return largest;
    }

    /** What the baseline costs, with no hour cancelling another. */
    double baselineSize() {
        double sum = 0;
        for (int hour = 0; hour < supplies.length; hour++) {
            sum += Math.abs(backupCostPerKwh[hour]) * demand.kw().at(hour);
        }
        return sum;
    }

    void setSupply(int hour, Supply supply, Supply chiller) {
        supplies[hour] = supply;
        chillers[hour] = chiller;
    }

    void setDissipationPrice(double price) {
        dissipationPrice = Math.max(0, price);
    }

    /** The hour's choices, valid until the next call. */
    Choices choices(int hour) {
        choices.list(
                supplies[hour],
                demand.kw().at(hour),
                demand.backup().maxOutputKw(hour),
                powerCostPerKwh[hour],
                backupCostPerKwh[hour]);
        choices.allow(chillers[hour], demand.backup().maxOutputKw(hour), powerCostPerKwh[hour]);
        return choices;
    }

    /** Adds the unit's best year at these prices of heat to the usage, and prices its tank to suit. */
    void respond(double[] heatPrices, Usage usage) {
        if (tank != null) {
            new TankPrices(tank, airC).choose(this::choices, heatPrices, dissipationPrice, storedPrices, usage);
            return;
        }
        for (int hour = 0; hour < heatPrices.length; hour++) {
            choices(hour);
            int best = cheapest(hour, heatPrices[hour]);
            usage.add(hour, choices.cost[best], choices.drawKw[best], choices.dissipatedKw[best]);
        }
    }

    /** The best of the choices that were listed last, which must be this hour's. */
    int cheapest(int hour, double heatPrice) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < choices.count; choice++) {
            double value = value(hour, choice, heatPrice);
            if (value < least) {
                least = value;
                best = choice;
            }
        }
        return best;
    }

    double value(int hour, int choice, double heatPrice) {
        return choices.priced(choice, heatPrice, dissipationPrice) - storedPrices[hour] * choices.storedKwh[choice];
    }

    double drawKw(int choice) {
        return choices.drawKw[choice];
    }

    /** The least of the Lagrangian's terms that belong to no hour: the dissipation cap, the tank's levels and size. */
    double yearlyTerms() {
        return (tank == null ? 0 : new TankPrices(tank, airC).leastLevelTerms(storedPrices))
                - dissipationPrice * dissipationCapKwh();
    }
}
