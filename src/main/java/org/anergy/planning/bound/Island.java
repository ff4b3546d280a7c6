package org.anergy.planning.bound;

import java.util.List;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.ground.Lifespan;

/** A part of a network that exchanges no heat with the rest, in the pieces that the bound prices apart. */
record Island(
        Network network,
        Lifespan life,
        HourlyTerms terms,
        List<ClusterPool> pools,
        List<ServiceBound> units,
        List<FieldRange> fields,
        List<MediumRange> media) {
    static Island of(Network network, Objective objective) {
        HourlyTerms terms = new HourlyTerms(network, objective);
        List<ClusterPool> pools = ClusterPool.of(network);
        Lifespan life = Lifespan.of(network, objective);
        return new Island(
                network,
                life,
                terms,
                pools,
                pools.stream()
                        .flatMap(pool ->
                                Service.ALL.stream().map(service -> new ServiceBound(network, pool, service, terms)))
                        .filter(unit -> unit.service == Service.HEAT
                                || !unit.demand.kw().isZero())
                        .toList(),
                network.fields().stream()
                        .map(field -> new FieldRange(field, network, life))
                        .toList(),
                MediumRange.of(network));
    }

    /** The size of the largest cost of a kWh, which sets the scale of all prices. */
    double priceScale() {
        return Math.max(
                terms.dearest(),
                units.stream().mapToDouble(ServiceBound::priceScale).max().orElse(0));
    }

    List<Conductor> mediaAtSlopes() {
        return media.stream()
                .map(medium -> medium.conductor(terms, network.fluid()))
                .toList();
    }
}
