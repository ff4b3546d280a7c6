package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * One service of one pool of clusters, cut loose from the network: it pays a price for heat drawn from the fluid and
 * for what it dissipates, and earns one for what it stores. Its hours are then independent.
 */
final class ServiceBound {
    final Service service;
    final Demand demand;
    final @Nullable HeatStore store;

    private final ClusterPool pool;
    private final Network island;
    private final HourlyTerms terms;
    private final List<Offer> offers = new ArrayList<>();
    private final boolean hasStandby;
    private final Choices choices;
    private final double[] storedPrices;
    private double dissipationPrice;

    /** One of the units that stand in for each other, with the supply of the range that it was last asked for. */
    private final class Offer {
        private final UnitEnvelope unit;

        /** Whether no fluid at its inlet is colder than the fields' outlets. */
        private final boolean fed;

        private double lastMinC = Double.NaN;
        private double lastMaxC = Double.NaN;
        private Supply last = Supply.NONE;

        Offer(UnitEnvelope unit, boolean fed) {
            this.unit = unit;
            this.fed = fed;
        }

        Supply supply(int hour) {
            double minC =
                    service.isCooling() ? terms.coldestC[hour] : island.fluid().minC();
            double maxC = service.isCooling() ? island.fluid().maxC() : terms.warmestC[hour];
            if (fed) {
                minC = Math.max(minC, terms.minOutletC[hour]);
                maxC = service.isCooling() ? maxC : Math.min(maxC, terms.maxOutletC[hour]);
            }
            if (minC != lastMinC || maxC != lastMaxC || unit.variesByHour()) {
                last = unit.supply(hour, minC, maxC);
                lastMinC = minC;
                lastMaxC = maxC;
            }
            return last;
        }
    }

    ServiceBound(Network island, ClusterPool pool, Service service, HourlyTerms terms) {
        this.island = island;
        this.pool = pool;
        this.service = service;
        this.terms = terms;
        Cluster cluster = pool.cluster();
        demand = cluster.demand(service);
        store = service == Service.HEAT ? cluster.find(HeatStore.class) : null;
        hasStandby = pool.standbyServices().contains(service);
        boolean heats = cluster.networkServes(Service.HEAT) || cluster.networkServes(Service.HOT_WATER);
        for (Equipment piece : cluster.equipment()) {
            if (piece.delivery(service) != null) {
                UnitEnvelope unit = Envelope.ask(island, part -> part.unit(piece, cluster, service, island.fluid()))
                        .orElseThrow(() -> new IllegalStateException(piece.getClass() + " has no envelope."));
                boolean first = !service.isCooling() || !heats || unit.excludesHeating();
                offers.add(new Offer(unit, first && pool.fedByFields()));
            }
        }
        choices = new Choices(demand, store);
        storedPrices = new double[store == null ? 0 : island.hours()];
    }

    double dissipationCapKwh() {
        return demand.dissipationCapKwh();
    }

    /** The coldest that its units can make the fluid. */
    double coldestC() {
        return offers.stream().mapToDouble(offer -> offer.unit.coldestC()).min().orElse(Double.POSITIVE_INFINITY);
    }

    double warmestC() {
        return offers.stream().mapToDouble(offer -> offer.unit.warmestC()).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** Whether what its units deliver has anywhere to go. */
    boolean hasOutlet(int hour) {
        return demand.kw().at(hour) > 0 || store != null || dissipationCapKwh() > 0;
    }

    /** The size of the largest cost of a kWh from its backup. */
    double priceScale() {
        return IntStream.range(0, island.hours())
                .mapToDouble(hour -> Math.abs(baselinePrice(hour)))
                .max()
                .orElse(0);
    }

    /** What the baseline costs, with no hour cancelling another. */
    double baselineSize() {
        double sum = 0;
        for (int hour = 0; hour < island.hours(); hour++) {
            sum += Math.abs(baselinePrice(hour)) * demand.kw().at(hour);
        }
        return sum;
    }

    void setDissipationPrice(double price) {
        dissipationPrice = Math.max(0, price);
    }

    /** The hour's choices, valid until the next call. */
    Choices choices(int hour) {
        double backupKw = demand.backup().maxOutputKw(hour);
        double backupPrice = baselinePrice(hour);
        if (hasStandby) {
            // Demand is unmet, at the baseline's price, only with the standby unit at its limit.
            boolean onlyStandby = backupKw == 0 && pool.standbySuffices();
            backupPrice = onlyStandby ? terms.powerPrice[hour] : Math.min(backupPrice, terms.powerPrice[hour]);
            backupKw += pool.standbyKw();
        }
        choices.begin(demand.kw().at(hour), backupKw, backupPrice, terms.powerPrice[hour], terms.slope[hour]);
        if (hasOutlet(hour) || service == Service.HEAT) { // a map may take power and give no heat
            for (Offer offer : offers) {
                choices.allow(offer.supply(hour));
            }
        }
        return choices;
    }

    /** Adds the unit's best year at these prices of heat to the usage, and prices its store to suit. */
    void respond(double[] heatPrices, Usage usage) {
        if (store == null) {
            for (int hour = 0; hour < heatPrices.length; hour++) {
                choices(hour);
                int best = cheapest(hour, heatPrices[hour]);
                usage.add(hour, choices.cost[best], choices.drawKw[best], choices.dissipatedKw[best]);
            }
            return;
        }
        List<StorageHull> hulls = IntStream.range(0, heatPrices.length)
                .mapToObj(hour ->
                        new StorageHull(choices(hour).tuned(heatPrices[hour]), heatPrices[hour], dissipationPrice))
                .toList();
        double[] storedKwh =
                new StorePrices(store, island.airTemperatureC()).choose(hour -> hulls.get(hour).steps, storedPrices);
        for (int hour = 0; hour < heatPrices.length; hour++) {
            hulls.get(hour).addTo(usage, hour, storedKwh[hour]);
        }
    }

    /** The best of the choices that were listed last, which must be this hour's. */
    int cheapest(int hour, double heatPrice) {
        choices.tuned(heatPrice);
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
        double value = choices.priced(choice, heatPrice, dissipationPrice);
        return store == null ? value : value - storedPrices[hour] * choices.storedKwh[choice];
    }

    double drawKw(int choice) {
        return choices.drawKw[choice];
    }

    /** The least of the Lagrangian's terms that belong to no hour: the dissipation cap, the store's levels and size. */
    double yearlyTerms() {
        return (store == null ? 0 : new StorePrices(store, island.airTemperatureC()).leastLevelTerms(storedPrices))
                - dissipationPrice * dissipationCapKwh();
    }

    private double baselinePrice(int hour) {
        Backup backup = demand.backup();
        return (backup.burnsGas(service) ? terms.gasPrice : terms.powerPrice)[hour] / backup.outputPerInput(hour);
    }
}
