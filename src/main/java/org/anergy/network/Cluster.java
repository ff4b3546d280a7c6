package org.anergy.network;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A building, or a group of them, with its plant. The fluid passes what heats, and then what gives each kind of
 * cooling.
 */
public record Cluster(Link link, Map<Service, Demand> demands, List<Equipment> equipment) implements Edge {
    public Cluster {
        demands = Map.copyOf(demands);
        equipment = List.copyOf(equipment);
    }
    /** Every service has a demand, if only of zero. */
    public Demand demand(Service service) {
        return Objects.requireNonNull(demands.get(service));
    }
    /** All services, over all hours. */
    public double demandKwh() {
        return Service.ALL.stream()
                .mapToDouble(service -> demand(service).kw().sum())
                .sum();
    }
    /** Whether a unit in the network's fluid serves that demand. */
    public boolean networkServes(Service service) {
        return find(Equipment.class, service) != null;
    }
    /** Whether any unit stands in the network's fluid. */
    public boolean usesNetwork() {
        return Service.ALL.stream().anyMatch(this::networkServes);
    }

    @Override
    public Cluster withLink(Link changed) {
        return new Cluster(changed, demands, equipment);
    }

    public Cluster withDemands(Map<Service, Demand> changed) {
        return new Cluster(link, changed, equipment);
    }

    public Cluster withDemand(Service service, Demand changed) {
        Map<Service, Demand> all = new EnumMap<>(demands);
        all.put(service, changed);
        return withDemands(all);
    }
    /** With a piece in the place of its first one of that kind, or at the end; null removes that one. */
    public <T extends Equipment> Cluster with(Class<T> kind, @Nullable T piece) {
        List<Equipment> changed = new ArrayList<>(equipment);
        int place = changed.indexOf(find(kind));
        if (place >= 0) {
            changed.remove(place);
        }
        if (piece != null) {
            changed.add(place >= 0 ? place : changed.size(), piece);
        }
        return new Cluster(link, demands, changed);
    }
}
