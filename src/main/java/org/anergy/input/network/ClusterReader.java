package org.anergy.input.network;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.Link;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.AirCooledChiller;

/** Reads a cluster: its demands with their backups, and then what each technology finds in it. */
public final class ClusterReader {
    /** A condensing boiler reaches about 1.11 of the lower heating value; far more is a percentage. */
    public static final Range BOILER_EFFICIENCY = Range.fractionUpTo(1.2);

    public static final Range HOURLY_LOSS = new Range("a fraction from 0 to below 1", value -> value >= 0 && value < 1);

    /** Far more than any one building's plant. */
    public static final Range POWER = Range.within(0, 1e7, "kW");

    public static final double GAS_EFFICIENCY = 0.9;

    /** An electric water heater may be a heat pump. */
    private static final Range ELECTRIC_EFFICIENCY = Range.fractionUpTo(10);

    private final EdgeInput.Shared shared;
    private final SeriesReader series;
    private final List<Declaration> declarations;
    private boolean needsAir;

    ClusterReader(EdgeInput.Shared shared, List<Declaration> declarations) {
        this.shared = shared;
        this.declarations = declarations;
        series = shared.series();
    }

    /** Whether a cluster is a lone building: it names no junction, and has nothing that needs the network's fluid. */
    static boolean standsAlone(Section cluster, List<Declaration> declarations) {
        return Stream.concat(
                        Stream.of("from", "to"),
                        declarations.stream().flatMap(technology -> technology.keysInFluid().stream()))
                .allMatch(key -> cluster.node().get(key) == null);
    }

    Cluster read(Section cluster, Link link) {
        Section demand = cluster.sectionOrEmpty("demand");
        Section dissipation = cluster.sectionOrEmpty("dissipation");
        Map<Service, Demand> demands = new EnumMap<>(Service.class);
        for (Service service : Service.ALL) {
            Series kw = series.read(demand, demandKey(service), Range.NOT_NEGATIVE, 0);
            demands.put(
                    service,
                    service == Service.HOT_WATER
                            ? new Demand(kw, waterHeater(cluster, kw), 0)
                            : new Demand(
                                    kw,
                                    backup(cluster, service),
                                    dissipation.number(stem(service) + "Share", Range.NOT_NEGATIVE, 0)));
        }
        EdgeInput input = new EdgeInput(cluster, link.id(), shared, demands);
        declarations.forEach(technology -> input.add(technology.readCluster(input)));
        needsAir |= input.needsAir();
        return new Cluster(
                link,
                demands,
                input.equipment().stream()
                        .sorted(Comparator.comparingInt(Equipment::placeInFluid))
                        .toList());
    }

    /** Whether any cluster so far needs the air's temperature. */
    boolean needsAir() {
        return needsAir;
    }

    /** The input that gives an output, with room for the rounding of multiplying it out again. */
    public static double inputFor(double outputKw, double efficiency) {
        return outputKw / efficiency * (1 + 1e-9);
    }

    private static Backup waterHeater(Section cluster, Series demandKw) {
        String key = backupKey(Service.HOT_WATER);
        Section heater = cluster.sectionOrEmpty(key);
        boolean electric = heater.choice("carrier", Map.of("gas", false, "electricity", true), false);
        double efficiency = electric
                ? heater.number("efficiency", ELECTRIC_EFFICIENCY, 1)
                : heater.number("efficiency", BOILER_EFFICIENCY, GAS_EFFICIENCY);
        double maxInputKw =
                heater.number("maxInputKw", POWER, cluster.has(key) ? inputFor(demandKw.max(), efficiency) : 0);
        return new Backup(efficiency, maxInputKw, null, electric);
    }

    static String backupKey(Service service) {
        return service.isCooling() ? stem(service) + "Chiller" : service == Service.HEAT ? "boiler" : "waterHeater";
    }

    public static String demandKey(Service service) {
        return service == Service.HEAT ? "heatingKw" : stem(service) + (service.isCooling() ? "CoolingKw" : "Kw");
    }

    private static String stem(Service service) {
        return switch (service) {
            case HOT_WATER -> "hotWater";
            case HEAT -> "heat";
            case LOW_COOLING -> "low";
            case HIGH_COOLING -> "high";
        };
    }

    private Backup backup(Section cluster, Service service) {
        String key = backupKey(service);
        if (!cluster.has(key)) {
            return Backup.absent(service);
        }
        Section unit = cluster.section(key);
        return service == Service.HEAT
                ? new Backup(unit.number("efficiency", BOILER_EFFICIENCY), unit.number("maxGasKw", Range.NOT_NEGATIVE))
                : chiller(cluster, key, unit).withPartLoadLoss(unit.number("partLoadLoss", Range.FRACTION, 0));
    }

    /** An air-cooled chiller's {@code cop} is the rated one, which scales the whole curve. */
    private Backup chiller(Section cluster, String key, Section unit) {
        double maxPowerKw = unit.number("maxPowerKw", Range.NOT_NEGATIVE);
        if (!unit.choice("type", Map.of("constant", false, "airCooled", true), false)) {
            unit.refuse("chilledC", "it belongs to the type airCooled. Set type, or remove it.");
            return new Backup(unit.number("cop", Range.POSITIVE), maxPowerKw);
        }
        double ratedCop = AirCooledChiller.cop(AirCooledChiller.RATED_CHILLED_C, AirCooledChiller.RATED_AIR_C);
        double scale = unit.number("cop", Range.POSITIVE, ratedCop) / ratedCop;
        double chilledC = unit.number("chilledC", Range.within(0, 20, "C"), AirCooledChiller.RATED_CHILLED_C);
        Series airC = shared.weather().airC(cluster, key);
        return new Backup(
                scale * AirCooledChiller.cop(chilledC, AirCooledChiller.RATED_AIR_C),
                maxPowerKw,
                series.hourly(hour -> scale * AirCooledChiller.cop(chilledC, airC.at(hour))));
    }
}
