package org.anergy.planning.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.anergy.network.Branch;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Source;
import org.anergy.physics.HeatTransfer;

/** The heat that a source, or all pipes in one soil, can give to the fluid in each hour, under any plan. */
final class MediumRange {
    final Medium medium;
    final double[] minKw;
    final double[] maxKw;

    private final FlowSteps steps;

    /** By hour, the conductance at full flow, which is its largest. */
    private final double[] conductanceKwPerK;

    private MediumRange(Medium medium, FlowSteps steps, double[] conductanceKwPerK) {
        this.medium = medium;
        this.steps = steps;
        this.conductanceKwPerK = conductanceKwPerK;
        minKw = new double[medium.temperatureC().hours()];
        maxKw = new double[minKw.length];
    }

    static List<MediumRange> of(Network island) {
        List<MediumRange> ranges = new ArrayList<>();
        for (Source source : island.sources()) {
            for (Equipment piece : source.equipment()) {
                Medium medium = Envelope.ask(island, envelope -> envelope.medium(piece))
                        .orElseThrow(() -> new IllegalStateException(piece.getClass() + " has no envelope."));
                double fullRateKwPerK =
                        source.link().maxFlowKgPerS() * island.fluid().specificHeatKjPerKgK();
                double[] fullKwPerK = Arrays.stream(medium.kwPerK().toArray())
                        .map(kwPerK -> HeatTransfer.effectiveConductance(kwPerK, fullRateKwPerK))
                        .toArray();
                // No hour has less lag than that of the largest surface.
                double mostKwPerK = medium.kwPerK().max();
                DoubleUnaryOperator conductance = rate -> HeatTransfer.effectiveConductance(mostKwPerK, rate);
                // An edge's pumping may be counted only once.
                FlowSteps steps = source.equipment().size() == 1
                        ? FlowSteps.of(island, source, conductance)
                        : FlowSteps.unpumped(mostKwPerK);
                if (conductance.applyAsDouble(fullRateKwPerK) > 0) {
                    ranges.add(new MediumRange(medium, steps, fullKwPerK));
                }
            }
        }
        Series unlimited = Series.constant(island.hours(), Double.POSITIVE_INFINITY);
        for (Branch.Soil soil : soils(island)) {
            Series kwPerK = Series.constant(island.hours(), soil.kwPerK());
            ranges.add(new MediumRange(
                    new Medium(soil.temperatureC(), kwPerK, unlimited, unlimited, 0, 0),
                    FlowSteps.unpumped(soil.kwPerK()),
                    kwPerK.toArray()));
        }
        return ranges;
    }

    /** The pipes that lie in the same soil, as one surface. */
    private static List<Branch.Soil> soils(Network island) {
        List<Branch.Soil> soils = new ArrayList<>();
        for (Branch branch : island.branches()) {
            Branch.Soil soil = branch.soil();
            if (soil != null && soil.kwPerK() > 0) {
                Branch.Soil same = soils.stream()
                        .filter(other -> Objects.equals(other.temperatureC(), soil.temperatureC()))
                        .findFirst()
                        .orElse(new Branch.Soil(0, soil.temperatureC()));
                soils.remove(same);
                soils.add(new Branch.Soil(same.kwPerK() + soil.kwPerK(), same.temperatureC()));
            }
        }
        return soils;
    }

    /** Sets the ranges from the fluid's. */
    void narrow(HourlyTerms terms) {
        for (int hour = 0; hour < minKw.length; hour++) {
            double mediumC = medium.temperatureC().at(hour);
            maxKw[hour] = Math.min(
                    medium.maxGivenKw().at(hour),
                    conductanceKwPerK[hour] * Math.max(0, mediumC - terms.coldestC[hour]));
            minKw[hour] = -Math.min(
                    medium.maxTakenKw().at(hour),
                    conductanceKwPerK[hour] * Math.max(0, terms.warmestC[hour] - mediumC));
        }
    }

    /**
     * At the terms' slopes. The fluid's mean lags the medium, and stays within the fluid's range too. Either limit may
     * be used; this takes the one that is tighter at half of the load.
     */
    Conductor conductor(HourlyTerms terms, Fluid fluid) {
        Conductor conductor = new Conductor(steps, minKw, maxKw, terms.powerPrice);
        double leastLag = steps.lagKPerKw()[steps.lagKPerKw().length - 1];
        for (int hour = 0; hour < minKw.length; hour++) {
            double mediumC = medium.temperatureC().at(hour);
            double withinC = Math.max(fluid.minC(), Math.min(fluid.maxC(), mediumC));
            boolean lags = Math.abs(mediumC - withinC) <= leastLag * (maxKw[hour] - minKw[hour]) / 2;
            double worth = terms.slope[hour] * (lags ? mediumC : withinC);
            double powerCost = medium.powerPerKw() * terms.powerPrice[hour];
            conductor.givingCost[hour] = powerCost + medium.gasPerKw() * terms.gasPrice[hour] - worth;
            conductor.takingCost[hour] = -powerCost - worth;
            conductor.lagPrice[hour] = lags ? terms.slope[hour] : 0;
        }
        return conductor;
    }
}
