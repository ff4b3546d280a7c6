package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Like clusters as one large cluster, which can do all that they can do together. So a town costs the bound little
 * more than one house of each kind.
 *
 * @param cluster with the sums of their demands, sizes and flows
 * @param fedByFields whether fluid reaches each of them straight from the fields
 * @param standbyKw the sum of their standby units
 * @param standbyServices the demands that those serve
 * @param standbySuffices whether each has a standby unit that no plan can fill while demand is unmet
 */
record ClusterPool(
        Cluster cluster, boolean fedByFields, double standbyKw, Set<Service> standbyServices, boolean standbySuffices) {
    /** A pool hides that one member is too small for its own peak, so an island of so few keeps them apart. */
    private static final int FEW = 8;

    static List<ClusterPool> of(Network island) {
        Set<String> fed = Pipework.fedByFields(island);
        Map<Object, List<ClusterPool>> groups = new LinkedHashMap<>();
        for (Cluster cluster : island.clusters()) {
            ClusterPool alone = alone(cluster, fed.contains(cluster.id()));
            Object key = island.clusters().size() > FEW ? alone.likeness(island) : cluster.id();
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(alone);
        }
        return groups.values().stream()
                .map(like -> like.size() == 1 ? like.get(0) : joined(like, island))
                .toList();
    }

    private static ClusterPool alone(Cluster cluster, boolean fed) {
        List<Standby> standby = cluster.all(Standby.class);
        Set<Service> served = Service.ALL.stream()
                .filter(service -> standby.stream().anyMatch(unit -> unit.output(service) != null))
                .collect(Collectors.toSet());
        double standbyKw = standby.stream().mapToDouble(Standby::maxKw).sum();
        List<Equipment> rest = cluster.equipment().stream()
                .filter(piece -> !(piece instanceof Standby))
                .toList();
        return new ClusterPool(
                new Cluster(cluster.link(), cluster.demands(), rest),
                fed,
                standbyKw,
                served,
                standby.size() == 1 && mostTakenKw(cluster, served) <= standbyKw);
    }

    /** The most that some demands and the store can take in one hour. */
    private static double mostTakenKw(Cluster cluster, Set<Service> services) {
        double[] kw = new double[cluster.demand(Service.HEAT).kw().hours()];
        HeatStore store = cluster.find(HeatStore.class);
        double moreKw = store == null ? 0 : store.maxKw(store.maxCapacityKwh());
        for (Service service : Service.ALL) {
            if (services.contains(service)) {
                add(kw, cluster.demand(service).kw());
                moreKw += cluster.demand(service).dissipationCapKwh();
            }
        }
        return StatUtils.max(kw) + moreKw;
    }

    /** Equal for clusters that differ only in their sizes and their demands' series. */
    private Object likeness(Network island) {
        List<Object> traits = new ArrayList<>(List.of(fedByFields, standbyServices, standbySuffices));
        for (Equipment piece : cluster.equipment()) {
            traits.add(Envelope.ask(island, envelope -> envelope.scalable(piece))
                    .<Object>map(scalable -> scalable.atSize().apply(1))
                    .orElse(cluster.id()));
        }
        for (Service service : Service.ALL) {
            Demand demand = cluster.demand(service);
            traits.add(List.of(
                    demand.dissipationShare(),
                    sized(demand.backup(), demand.backup().maxInputKw() > 0 ? 1 : 0)));
        }
        return traits;
    }

    private static ClusterPool joined(List<ClusterPool> like, Network island) {
        ClusterPool first = like.get(0);
        List<Cluster> members = like.stream().map(ClusterPool::cluster).toList();
        Map<Service, Demand> demands = new EnumMap<>(Service.class);
        for (Service service : Service.ALL) {
            double[] kw = new double[island.hours()];
            members.forEach(member -> add(kw, member.demand(service).kw()));
            double inputKw = members.stream()
                    .mapToDouble(member -> member.demand(service).backup().maxInputKw())
                    .sum();
            Demand one = first.cluster.demand(service);
            demands.put(service, new Demand(Series.of(kw), sized(one.backup(), inputKw), one.dissipationShare()));
        }
        List<Equipment> equipment = IntStream.range(0, first.cluster.equipment().size())
                .mapToObj(place -> joinedPiece(members, place, island))
                .toList();
        double flowKgPerS = members.stream()
                .mapToDouble(member -> member.link().maxFlowKgPerS())
                .sum();
        return new ClusterPool(
                new Cluster(Pipework.limited(first.cluster.link(), flowKgPerS), demands, equipment),
                first.fedByFields,
                like.stream().mapToDouble(ClusterPool::standbyKw).sum(),
                first.standbyServices,
                first.standbySuffices);
    }

    private static Equipment joinedPiece(List<Cluster> members, int place, Network island) {
        List<Envelope.Scalable> pieces = members.stream()
                .map(member -> Envelope.ask(
                                island,
                                envelope -> envelope.scalable(member.equipment().get(place)))
                        .orElseThrow())
                .toList();
        return pieces.get(0)
                .atSize()
                .apply(pieces.stream().mapToDouble(Envelope.Scalable::size).sum());
    }

    private static Backup sized(Backup backup, double inputKw) {
        return new Backup(backup.ratedOutputPerInput(), inputKw, backup.hourly(), backup.electricHeater());
    }

    private static void add(double[] sums, Series more) {
        for (int hour = 0; hour < sums.length; hour++) {
            sums[hour] += more.at(hour);
        }
    }
}
