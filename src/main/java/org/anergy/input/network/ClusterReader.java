package org.anergy.input.network;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.TemperatureSpan;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.AirCooledChiller;
import org.anergy.technology.exchanger.Exchanger;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.HotWater;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.anergy.technology.tank.Tank;

/** Reads a cluster: its demands and each technology that it has. */
final class ClusterReader {
    /** A condensing boiler reaches about 1.11 of the lower heating value; far more is a percentage. */
    static final Range BOILER_EFFICIENCY = Range.fractionUpTo(1.2);

    static final Range HOURLY_LOSS = new Range("a fraction from 0 to below 1", value -> value >= 0 && value < 1);

    private final SeriesReader series;
    private final Fluid fluid;
    private final WeatherReader weather;
    private final DrivenReader driven;

    ClusterReader(SeriesReader series, WeatherReader weather, Fluid fluid, double pumpEfficiency) {
        this.series = series;
        this.weather = weather;
        this.fluid = fluid;
        driven = new DrivenReader(series, weather, pumpEfficiency);
    }

    /** Whether a cluster is a lone building: it names no junction, and has nothing that needs the network's fluid. */
    static boolean standsAlone(Section cluster) {
        return Stream.concat(
                        Stream.of("from", "to", "heatPump"),
                        Service.COOLING.stream()
                                .flatMap(
                                        service -> Stream.of(exchangerKey(service), NetworkChillerReader.key(service))))
                .allMatch(key -> cluster.node().get(key) == null);
    }

    Cluster read(Section cluster, Link link) {
        Section demand = cluster.sectionOrEmpty("demand");
        Section dissipation = cluster.sectionOrEmpty("dissipation");
        Map<Service, Demand> demands = new EnumMap<>(Service.class);
        for (Service service : Service.HEATING_AND_COOLING) {
            Series kw = series.read(demand, demandKey(service), Range.NOT_NEGATIVE, 0);
            double share = dissipation.number(stem(service) + "Share", Range.NOT_NEGATIVE, 0);
            demands.put(service, new Demand(kw, backup(cluster, service), share));
        }
        Map<Service, Exchanger> exchangers = new EnumMap<>(Service.class);
        for (Service service : Service.COOLING) {
            String key = exchangerKey(service);
            if (cluster.has(key)) {
                exchangers.put(service, exchanger(cluster.section(key)).serving(service));
            }
        }
        Section pump = cluster.has("heatPump") ? cluster.section("heatPump") : null;
        HeatPump heatPump = pump == null ? null : heatPump(pump);
        Map<Service, NetworkChiller> chillers = NetworkChillerReader.read(cluster, pump, demands, fluid);
        Tank tank = cluster.has("tank") ? tank(cluster.section("tank")) : null;
        DrivenPlant plant = driven.read(cluster, demand, demands);
        HotWater water = plant == null ? null : plant.hotWater();
        demands.put(
                Service.HOT_WATER,
                water == null
                        ? new Demand(series.hourly(hour -> 0), Backup.absent(Service.HOT_WATER), 0)
                        : new Demand(
                                water.demandKw(),
                                new Backup(
                                        water.heater().ratedOutputPerInput(),
                                        water.heater().maxInputKw(),
                                        null,
                                        water.electric()),
                                0));
        List<Equipment> equipment = Stream.<Equipment>of(
                        heatPump,
                        exchangers.get(Service.LOW_COOLING),
                        chillers.get(Service.LOW_COOLING),
                        exchangers.get(Service.HIGH_COOLING),
                        chillers.get(Service.HIGH_COOLING),
                        tank,
                        plant)
                .filter(Objects::nonNull)
                .toList();
        return new Cluster(link, demands, equipment);
    }

    static String exchangerKey(Service service) {
        return stem(service) + "Exchanger";
    }

    static String backupKey(Service service) {
        return service == Service.HEAT ? "boiler" : stem(service) + "Chiller";
    }

    static String demandKey(Service service) {
        return service == Service.HEAT ? "heatingKw" : stem(service) + "CoolingKw";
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
                : chiller(cluster, key, unit);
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
        Series airC = weather.airC(cluster, key);
        return new Backup(
                scale * AirCooledChiller.cop(chilledC, AirCooledChiller.RATED_AIR_C),
                maxPowerKw,
                series.hourly(hour -> scale * AirCooledChiller.cop(chilledC, airC.at(hour))));
    }

    private static HeatPump heatPump(Section pump) {
        return new HeatPump(
                pump.number("maxPowerKw", Range.NOT_NEGATIVE),
                pump.number("minLoad", Range.FRACTION, 0),
                pump.number("heatPerPower", Range.above(1)),
                pump.number("heatPerInletC", Range.ANY, 0),
                pump.number("heatOffsetKw", Range.ANY, 0),
                pump.number("evaporatorKwPerK", Range.POSITIVE),
                pump.number("minEvaporatingC", Range.CELSIUS));
    }

    private Exchanger exchanger(Section unit) {
        double capacityKw = unit.number("capacityKw", Range.NOT_NEGATIVE);
        if (unit.has("outletC")) {
            for (String limit : List.of("maxInletC", "maxOutletC")) {
                unit.refuse(limit, "outletC fixes the outlet. Give either outletC, or maxInletC and maxOutletC.");
            }
            return Exchanger.withFixedOutlet(capacityKw, unit.number("outletC", Range.CELSIUS));
        }
        double maxOutletC = unit.number("maxOutletC", Range.CELSIUS, fluid.maxC());
        return Exchanger.withFreeOutlet(capacityKw, unit.number("maxInletC", Range.CELSIUS, maxOutletC), maxOutletC);
    }

    private static Tank tank(Section tank) {
        double minKwh;
        double maxKwh;
        if (tank.find("capacityKwh") instanceof Node.Mapping) {
            Section size = tank.section("capacityKwh");
            minKwh = size.number("min", Range.NOT_NEGATIVE, 0);
            maxKwh = size.number("max", Range.NOT_NEGATIVE);
            if (maxKwh < minKwh) {
                size.refuse("max", "it must be at least min, which is " + Spelling.plain(minKwh) + ".");
            }
        } else {
            minKwh = tank.number("capacityKwh", Range.NOT_NEGATIVE);
            maxKwh = minKwh;
        }
        TemperatureSpan water = TemperatureSpan.read(tank, "minC", "maxC");
        return new Tank(
                minKwh,
                maxKwh,
                tank.number("lossPerHour", HOURLY_LOSS),
                tank.number("ambientLossPerHour", HOURLY_LOSS),
                tank.number("chargeEfficiency", Range.EFFICIENCY),
                tank.number("dischargeEfficiency", Range.EFFICIENCY),
                water.minC(),
                water.maxC(),
                tank.number("fullChargeHours", Range.POSITIVE));
    }
}
