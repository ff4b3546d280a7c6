package org.anergy.analysis.exergy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;

/** The state in which heat is worth nothing, and the temperatures at which the buildings take their services. */
public final class Surroundings {
    /** The chemical exergy of natural gas over its lower heating value, after Szargut. */
    public static final double GAS_EXERGY = 1.04;

    private static final double ZERO_C_IN_K = 273.15;

    /** The standard atmosphere's, for a network that tells neither its air nor its ground. */
    private static final double STANDARD_C = 15;

    /** The warm ends of laboratory cooling and of chilled ceilings. */
    private static final double LOW_COOLING_C = 16;

    private static final double HIGH_COOLING_C = 20;

    private final Network network;
    private final ReferenceSource reference;
    private final double constantC;

    Surroundings(Network network) {
        this.network = network;
        Double givenC = network.exergy().referenceC();
        if (givenC != null) {
            reference = ReferenceSource.GIVEN;
            constantC = givenC;
        } else if (!network.airTemperatureC().isZero()) {
            reference = ReferenceSource.AIR;
            constantC = Double.NaN;
        } else {
            reference = network.fields().isEmpty() ? ReferenceSource.STANDARD : ReferenceSource.GROUND;
            constantC = network.fields().stream()
                    .mapToDouble(field -> field.undisturbed().meanC())
                    .average()
                    .orElse(STANDARD_C);
        }
    }

    static double kelvin(double celsius) {
        return celsius + ZERO_C_IN_K;
    }

    int hours() {
        return network.hours();
    }

    ReferenceSource reference() {
        return reference;
    }

    double constantC() {
        return constantC;
    }

    double referenceK(int hour) {
        return kelvin(Double.isNaN(constantC) ? network.airTemperatureC().at(hour) : constantC);
    }

    /** Carnot's factor: the exergy of a kWh of heat. That of a kWh of cooling is its negative. */
    public double ofHeat(int hour, double temperatureC) {
        return 1 - referenceK(hour) / kelvin(temperatureC);
    }

    /** The exergy of a kWh of a service. */
    public IntToDoubleFunction worth(Cluster cluster, Service service) {
        double serviceC = serviceC(cluster, service);
        double sign = service.isCooling() ? -1 : 1;
        return hour -> sign * ofHeat(hour, serviceC);
    }

    double serviceC(Cluster cluster, Service service) {
        Double givenC = network.exergy().serviceC().get(service);
        return givenC != null ? givenC : usualCoolingC(cluster, service);
    }

    /** For each service, the clusters that have a demand for it, with the temperature that it is valued at. */
    Map<BoundaryCrossing, Map<String, Double>> servicesC() {
        Map<BoundaryCrossing, Map<String, Double>> servicesC = new LinkedHashMap<>();
        for (Cluster cluster : network.clusters()) {
            for (Service service : Service.ALL) {
                if (!cluster.demand(service).kw().isZero()) {
                    servicesC
                            .computeIfAbsent(BoundaryCrossing.of(service), any -> new LinkedHashMap<>())
                            .put(cluster.id(), serviceC(cluster, service));
                }
            }
        }
        return servicesC;
    }

    private double usualCoolingC(Cluster cluster, Service service) {
        double usualC = service == Service.LOW_COOLING ? LOW_COOLING_C : HIGH_COOLING_C;
        return network.parts(ExergyAccounts.class).stream()
                .flatMapToDouble(accounts -> accounts.coolingC(cluster, service, usualC).stream())
                .findFirst()
                .orElse(usualC);
    }
}
