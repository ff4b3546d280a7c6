package org.anergy.simulation;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anergy.network.Service;

/**
 * A plan's totals for the year. The baseline serves all demand with boilers, water heaters and electric chillers
 * alone. Emissions, cost, electricity and gas include unmet demand, as the baseline would serve it.
 *
 * @param gasCost the part of {@code cost} that buys gas
 * @param pumpElectricityKwh the part of {@code electricityKwh} that moves the fluid
 * @param services the sum over all clusters, for every service
 * @param peakElectricityKw the highest hour of {@code electricityKwh}
 * @param soilKwh the heat that the pipes gained from the soil, less what they lost to it
 * @param allClusters the sums over the network, with all its pumps
 * @param clusters in the network's order
 * @param details of single edges, in the network's order
 */
public record Figures(
        double emissionsT,
        double baselineEmissionsT,
        double cost,
        double baselineCost,
        double gasCost,
        double baselineGasCost,
        double electricityKwh,
        double pumpElectricityKwh,
        double gasKwh,
        double peakElectricityKw,
        double soilKwh,
        Map<Service, ServiceFigures> services,
        ClusterFigures allClusters,
        List<ClusterFigures> clusters,
        List<Detail> details) {

    /** Figures that only one kind of edge or one technology has. */
    public interface Detail {}

    public Figures {
        services = Collections.unmodifiableMap(new EnumMap<>(services));
        clusters = List.copyOf(clusters);
        details = List.copyOf(details);
    }

    public <T extends Detail> List<T> details(Class<T> kind) {
        return details.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<FieldFigures> fields() {
        return details(FieldFigures.class);
    }

    public List<SourceFigures> sources() {
        return details(SourceFigures.class);
    }

    /** The share of the baseline's emissions that the plan avoids, as {@link #saving(double, double)} counts it. */
    public double saving() {
        return saving(emissionsT, baselineEmissionsT);
    }

    /**
     * How far a plan lies below its baseline, as a share of the baseline's size: positive for a better plan, even where
     * negative prices make the baseline negative. A change from a baseline of zero is no share of it, and gives NaN.
     */
    public static double saving(double plan, double baseline) {
        if (baseline == 0) {
            return plan == 0 ? 0 : Double.NaN;
        }
        return (baseline - plan) / Math.abs(baseline);
    }

    public ServiceFigures service(Service service) {
        return Objects.requireNonNull(services.get(service));
    }

    public double coverage(Service service) {
        return service(service).coverage();
    }

    public double totalCoverage() {
        return allServices().coverage();
    }

    public double demandKwh() {
        return allServices().demandKwh();
    }

    public double unmetKwh() {
        return allServices().unmetKwh();
    }

    public double dissipatedKwh() {
        return allServices().dissipatedKwh();
    }

    private ServiceFigures allServices() {
        return services.values().stream().reduce(ServiceFigures.NONE, ServiceFigures::plus);
    }
}
