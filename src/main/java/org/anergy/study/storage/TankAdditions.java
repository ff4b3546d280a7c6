package org.anergy.study.storage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anergy.input.network.NetworkFile;
import org.anergy.network.Cluster;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.heatpump.plan.HeatPumpMap;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.technology.tank.Tank;
import org.apache.commons.math3.stat.StatUtils;

/** The tanks worth trying at a cluster. */
final class TankAdditions {
    static final String CAPACITY = "capacityKwh";

    /** Hours of a cluster's usual heat: from bridging the minimum load to shifting a whole day. */
    private static final double[] HOURS = {1, 3, 8, 24};

    private static final String AMBIENT_LOSS = "ambientLossPerHour";

    /** The tank of Acquilino's thesis, but for its temperatures. */
    private static final Map<String, String> USUAL_TANK = Map.ofEntries(
            Map.entry("lossPerHour", "0.005"),
            Map.entry(AMBIENT_LOSS, "0.0005"),
            Map.entry("chargeEfficiency", "0.95"),
            Map.entry("dischargeEfficiency", "0.95"),
            Map.entry("fullChargeHours", "3"));

    /** A rated heat pump makes a tank's heat at its top temperature, so each kelvin of span costs efficiency. */
    private static final double USUAL_SPAN_K = 10;

    /** From a heating's supply to its return, as in a floor at 35 and 28 C. */
    private static final double HEATING_SPREAD_K = 7;

    /** With less, a tank's water holds too little to be worth a plan. */
    private static final double LEAST_SPAN_K = 3;

    private final Fluid fluid;
    /** The supply that a linear map is taken to hold for, since it names none. */
    private final double heatingC;

    private final Scope scope;
    private final Map<String, String> usualKeys = new TreeMap<>(USUAL_TANK);

    TankAdditions(NetworkFile file, Scope scope) {
        this.fluid = file.network().fluid();
        this.scope = scope;
        heatingC = Objects.requireNonNull(file.network().exergy().serviceC().get(Service.HEAT));

        if (file.document().value("airTemperatureC").isEmpty()) {
            usualKeys.put(AMBIENT_LOSS, "0");
        }
    }

    private String newTankKeys(Cluster cluster) {
        Map<String, String> keys = new TreeMap<>(usualKeys);
        RatedHeatPump rated = cluster.find(RatedHeatPump.class);
        if (rated != null && spanK(cluster, rated) >= LEAST_SPAN_K) {
            keys.put("minC", Addition.plain(neededC(cluster, rated)));
            keys.put("maxC", Addition.plain(neededC(cluster, rated) + spanK(cluster, rated)));
        } else {
            double maxC = given("maxC").orElse(Math.max(heatingC, given("minC").orElse(0.0) + HEATING_SPREAD_K));
            keys.put("minC", Addition.plain(maxC - HEATING_SPREAD_K));
            keys.put("maxC", Addition.plain(maxC));
        }
        keys.putAll(scope.newTank());
        return keys.entrySet().stream()
                .map(key -> key.getKey() + ": " + key.getValue())
                .collect(Collectors.joining(", "));
    }

    /** A temperature that the user gave. One that is no number is left for the reader to refuse. */
    private Optional<Double> given(String key) {
        try {
            return Optional.ofNullable(scope.newTank().get(key))
                    .map(Double::valueOf)
                    .filter(Double::isFinite);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Why no tank is tried there. One that only a boiler can fill is tried if the user names its cluster. */
    Optional<String> obstacle(Cluster cluster) {
        HeatPump pump = cluster.find(HeatPump.class);
        if (cluster.demand(Service.HEAT).kw().isZero()) {
            return Optional.of("there is no demand for heat"
                    + (cluster.find(DrivenPlant.class) == null
                            ? ""
                            : ". Size the stores of a heat-driven plant with anergy sweep"));
        }
        RatedHeatPump rated = cluster.find(RatedHeatPump.class);
        if (rated != null) {
            boolean described =
                    cluster.find(Tank.class) != null || scope.newTank().containsKey("maxC");
            return described || spanK(cluster, rated) >= LEAST_SPAN_K
                    ? Optional.empty()
                    : Optional.of("the heat pump has no rating above its supplyC, at which it could fill a tank."
                            + " Give minC and maxC with --tank to try one anyway");
        }
        return (pump == null || pump.maxPowerKw() == 0) && scope.sites().isEmpty()
                ? Optional.of("there is no heat pump to fill a tank. Name the cluster with --at to try one anyway")
                : Optional.empty();
    }

    /** From the smallest. A tank that is there is enlarged, and one that was left to be sized keeps its range. */
    List<Addition> at(Cluster cluster) {
        Tank tank = cluster.find(Tank.class);
        double roomKwh = tank != null && isOpen(cluster)
                ? tank.maxCapacityKwh() - tank.minCapacityKwh()
                : Double.POSITIVE_INFINITY;
        DoubleStream sizesKwh = scope.tankKwh().isEmpty()
                ? DoubleStream.of(HOURS).map(hours -> Math.min(roomKwh, rounded(hours * usualHeatKw(cluster))))
                : scope.tankKwh().stream().mapToDouble(Double::doubleValue);
        return sizesKwh.sorted().distinct().mapToObj(kwh -> of(cluster, kwh)).toList();
    }

    /** Whether the network leaves the size of the cluster's tank to the planner, which takes no heed of its price. */
    static boolean isOpen(Cluster cluster) {
        Tank tank = cluster.find(Tank.class);
        return tank != null && tank.minCapacityKwh() < tank.maxCapacityKwh();
    }

    Addition of(Cluster cluster, double addedKwh) {
        Tank tank = cluster.find(Tank.class);
        String path = "clusters." + cluster.id() + ".tank";
        return new Addition(
                Addition.Kind.TANK,
                cluster.id(),
                addedKwh,
                tank == null
                        ? Map.of(
                                path,
                                "{" + newTankKeys(cluster) + ", " + CAPACITY + ": " + Addition.plain(addedKwh) + "}")
                        : Map.of(path + "." + CAPACITY, Addition.plain(tank.minCapacityKwh() + addedKwh)));
    }

    /** The mean demand in the hours that have one, within what the heat pump gives while it runs. */
    private double usualHeatKw(Cluster cluster) {
        Series demandKw = cluster.demand(Service.HEAT).kw();
        double meanKw = DoubleStream.of(demandKw.toArray())
                .filter(kw -> kw > 0)
                .average()
                .orElseThrow();
        HeatPump pump = cluster.find(HeatPump.class);
        return pump == null || HeatPumpMap.mostHeatKw(pump, fluid) == 0
                ? meanKw
                : Math.max(HeatPumpMap.leastHeatKw(pump, fluid), Math.min(HeatPumpMap.mostHeatKw(pump, fluid), meanKw));
    }

    private static double rounded(double kwh) {
        return BigDecimal.valueOf(kwh).round(new MathContext(2)).doubleValue();
    }

    /** The warmest supply that the building asks for, which a tank must still give when it is nearly empty. */
    private static double neededC(Cluster cluster, RatedHeatPump pump) {
        Series demandKw = cluster.demand(Service.HEAT).kw();
        return Math.ceil(IntStream.range(0, demandKw.hours())
                .filter(hour -> demandKw.at(hour) > 0)
                .mapToDouble(pump.supplyC()::at)
                .max()
                .orElseThrow());
    }

    /** How far above that a tank is filled: never beyond the hottest rating. */
    private static double spanK(Cluster cluster, RatedHeatPump pump) {
        return Math.min(USUAL_SPAN_K, StatUtils.max(pump.ratings().suppliesC()) - neededC(cluster, pump));
    }
}
