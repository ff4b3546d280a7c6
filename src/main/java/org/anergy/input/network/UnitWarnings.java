package org.anergy.input.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Service;

/** Warns of sizes that are possible, but far more likely a number in the wrong unit. */
public final class UnitWarnings {
    /** A slip is a factor of 1000, and a plant that is meant lies within a factor of ten of its demand. */
    public static final double FAR = 100;

    /** The heat of a large city, which no single cluster draws. */
    private static final double MOST_PEAK_KW = 1e6;

    /** Grids are laid out for a few kelvin; these lie over a hundred times to either side. */
    public static final double LEAST_SPREAD_K = 0.02;

    private static final double MOST_SPREAD_K = 400;

    /** Tanks hold from minutes to weeks of the peak; beyond these it is a cup or a lake. */
    private static final double LEAST_TANK_HOURS = 0.01;

    private static final double MOST_TANK_HOURS = 1000;

    /** A tank that loses more in an hour is cold by the evening. */
    private static final double MOST_HOURLY_LOSS = 0.2;

    /** No machine lifts heat with less than a thirtieth of it in work. */
    private static final double MOST_COP = 30;

    /** Pipes are laid out for 0.5 to 3 m/s. */
    private static final double MOST_SPEED_M_PER_S = 30;

    /** Longer than any one pipe of a low-temperature grid. */
    private static final double MOST_LENGTH_M = 20_000;

    /** Drawn tubing, the smoothest there is, has 0.0015 mm. */
    private static final double LEAST_ROUGHNESS_M = 0.5e-6;

    /** Above the 25 bar that the strongest district pipes are rated for. */
    private static final double MOST_DROP_KPA = 2500;

    /** A borehole carries less than 1 kg/s. */
    private static final double MOST_BOREHOLE_KG_PER_S = 50;

    /** Twice that of power from lignite. */
    private static final double MOST_KG_CO2_PER_KWH = 2.5;

    /** Half and twice that of water. */
    private static final Range DENSITY = Range.between(500, 2000, "kg/m3");

    private UnitWarnings() {}

    static void checkTopLevel(Section root, Network network) {
        if (!DENSITY.contains(network.fluid().densityKgPerM3())) {
            root.doubt("fluid.densityKgPerM3", "but water has 1000. Is it in another unit than kg/m3?");
        }
        emissions(root, "electricity", network.electricity());
        emissions(root, "gas", network.gas());
        double electricity = network.electricity().pricePerKwh().sum();
        double gas = network.gas().pricePerKwh().sum();
        if (Math.min(electricity, gas) > 0 && Math.max(electricity / gas, gas / electricity) > FAR / 2) {
            root.doubt(
                    (electricity > gas ? "electricity" : "gas") + ".pricePerKwh",
                    "on average " + rough(Math.max(electricity / gas, gas / electricity)) + " times the price of "
                            + (electricity > gas ? "gas" : "electricity") + ". Is it per MWh, or in cents?");
        }
    }

    private static void emissions(Section root, String key, Carrier carrier) {
        if (carrier.kgCo2PerKwh().sum()
                > MOST_KG_CO2_PER_KWH * carrier.kgCo2PerKwh().hours()) {
            root.doubt(key + ".kgCo2PerKwh", "more than any fuel emits. Is it in g/kWh?");
        }
    }

    static void checkCluster(Section section, Cluster cluster, Fluid fluid, List<Declaration> declarations) {
        double gridKw = 0;
        for (Service service : Service.HEATING_AND_COOLING) {
            gridKw = Math.max(gridKw, checkService(section, cluster, service, declarations));
        }
        double spreadK = gridKw / (cluster.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK());
        if (spreadK > MOST_SPREAD_K || (spreadK > 0 && spreadK < LEAST_SPREAD_K)) {
            section.doubt(
                    "maxFlowKgPerS",
                    "which " + rough(gridKw) + " kW would warm by " + rough(spreadK) + " K. Is it in "
                            + (spreadK > MOST_SPREAD_K ? "m3/s?" : "kg/h?"));
        }
        Demand water = cluster.demand(Service.HOT_WATER);
        checkSize(
                section,
                ClusterReader.backupKey(Service.HOT_WATER) + ".maxInputKw",
                water.backup().ratedOutputKw(),
                water.kw().max());
        declarations.forEach(technology -> technology.warn(section, cluster, fluid));
    }

    /** Returns what the plant can pass to or from the grid for a service, or 0 where a size is in doubt. */
    private static double checkService(
            Section section, Cluster cluster, Service service, List<Declaration> declarations) {
        Demand demand = cluster.demand(service);
        double peakKw = demand.kw().max();
        List<Declaration.Size> sizes = declarations.stream()
                .flatMap(technology -> technology.sizes(cluster, service).stream())
                .toList();
        double backupKw = demand.backup().ratedOutputKw();
        String backup = ClusterReader.backupKey(service);
        checkCop(section, backup + ".cop", demand.backup().ratedOutputPerInput(), "chiller");
        double plantKw = backupKw
                + sizes.stream().mapToDouble(Declaration.Size::outputKw).sum();
        if (peakKw > MOST_PEAK_KW || (plantKw > 0 && peakKw > FAR * plantKw)) {
            section.doubt(
                    "demand." + ClusterReader.demandKey(service),
                    "with a peak of " + rough(peakKw) + " kW, but the plant for it gives " + rough(plantKw)
                            + " kW. Is the demand in W, or the plant in MW?");
            return 0;
        }
        checkSize(section, backup + (service.isCooling() ? ".maxPowerKw" : ".maxGasKw"), backupKw, peakKw);
        double gridKw = 0;
        boolean inScale = true;
        for (Declaration.Size size : sizes) {
            boolean suits = checkSize(section, size.key(), size.outputKw(), peakKw);
            if (size.inFluid()) {
                inScale &= suits;
                gridKw = Math.max(gridKw, size.outputKw());
            }
        }
        return inScale ? Math.min(gridKw, peakKw) : 0;
    }

    public static void checkCop(Section section, String key, double cop, String machine) {
        if (cop > MOST_COP) {
            section.doubt(key, "more than any " + machine + " reaches. Is it in per cent?");
        }
    }

    /** Whether a unit's output suits the peak that it serves. */
    public static boolean checkSize(Section section, String key, double outputKw, double peakKw) {
        boolean large = outputKw > FAR * peakKw;
        if (outputKw == 0 || peakKw == 0 || !(large || FAR * outputKw < peakKw)) {
            return true;
        }
        section.doubt(
                key,
                "which gives " + rough(outputKw) + " kW for a peak demand of " + rough(peakKw) + " kW. Is it in "
                        + (large ? "W, or the demand in MW?" : "MW, or the demand in W?"));
        return false;
    }

    public static void checkStore(Section section, String key, double capacityKwh, double lossPerHour, double peakKw) {
        double hours = capacityKwh / peakKw;
        if (peakKw > 0 && hours > 0 && (hours > MOST_TANK_HOURS || hours < LEAST_TANK_HOURS)) {
            section.doubt(
                    key + ".capacityKwh",
                    "enough for " + rough(hours) + " hours of the peak demand. Is it in "
                            + (hours > MOST_TANK_HOURS ? "Wh?" : "MWh?"));
        }
        if (lossPerHour > MOST_HOURLY_LOSS) {
            section.doubt(key + ".lossPerHour", "which would empty it within hours. Is it in per cent?");
        }
    }

    static void checkField(Section section, Link link) {
        double boreholes =
                section.find("boreholes") instanceof Node.Numeral count ? count.value() : section.length("coordinates");
        double eachKgPerS = link.maxFlowKgPerS() / boreholes;
        if (boreholes > 0 && eachKgPerS > MOST_BOREHOLE_KG_PER_S) {
            section.doubt("maxFlowKgPerS", "which is " + rough(eachKgPerS) + " kg/s for each borehole. Is it in kg/h?");
        }
    }

    static void checkLink(Section section, Link link) {
        if (link.pressureDrop() instanceof PressureDrop.Quadratic drop && drop.ratedKpa() > MOST_DROP_KPA) {
            section.doubt("pressureDropKpaAtMaxFlow", "more than a pipe holds. Is it in Pa?");
        }
        if (link.pressureDrop() instanceof PressureDrop.Pipe pipe) {
            double speedMPerS = link.maxFlowKgPerS() / 1000 / (Math.PI / 4 * pipe.diameterM() * pipe.diameterM());
            if (speedMPerS > MOST_SPEED_M_PER_S) {
                section.doubt(
                        "maxFlowKgPerS",
                        "which would drive water through this pipe at " + rough(speedMPerS)
                                + " m/s. Is it in kg/s, and diameterM in m?");
            }
            if (pipe.lengthM() > MOST_LENGTH_M) {
                section.doubt("lengthM", "which is " + rough(pipe.lengthM() / 1000) + " km. Is it in mm?");
            }
            if (pipe.roughnessM() > 0 && pipe.roughnessM() < LEAST_ROUGHNESS_M) {
                section.doubt("roughnessMm", "smoother than any pipe. Is it in m?");
            }
        }
    }

    public static String rough(double value) {
        return Spelling.plain(
                Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                        : value);
    }
}
