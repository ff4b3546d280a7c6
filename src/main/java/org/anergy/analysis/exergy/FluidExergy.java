package org.anergy.analysis.exergy;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.analysis.accounts.ExergyLoss;
import org.anergy.network.Branch;
import org.anergy.network.Field;
import org.anergy.network.HeatStore;

/**
 * Follows the fluid through one edge and into the junction behind it. Every step destroys {@code T0} times the entropy
 * that it makes, where a stream of capacity rate {@code C} gains {@code C ln(Tout / Tin)}.
 */
public final class FluidExergy {
    private final EdgeYear year;
    private final Surroundings surroundings;
    private final ExergyBalance balance;

    /** Where the fluid has got to. */
    private final double[] fluidK;

    private FluidExergy(EdgeYear year, ExergyBalance balance) {
        this.year = year;
        this.balance = balance;
        surroundings = balance.surroundings();
        fluidK = new double[surroundings.hours()];
        Arrays.setAll(fluidK, hour -> Surroundings.kelvin(year.inletC(hour)));
    }

    static void enter(EdgeYear year, ExergyBalance balance) {
        FluidExergy stream = new FluidExergy(year, balance);
        stream.pump();
        year.duties().forEach(stream::pass);
        year.parts(ExergyAccounts.class).forEach(accounts -> accounts.enter(year, stream, balance));
        if (year.edge() instanceof Field field) {
            double[] extractionKw = year.schedule().extractionKw(field);
            double[] wallC = year.schedule().wallC(field);
            stream.exchange(BoundaryCrossing.GROUND, ExergyLoss.FIELD, hour -> extractionKw[hour], hour -> wallC[hour]);
        }
        Branch.Soil soil = year.edge() instanceof Branch branch ? branch.soil() : null;
        if (soil != null) {
            double[] gainKw = new double[stream.fluidK.length];
            Arrays.setAll(gainKw, hour -> year.fromSoilKw(soil, hour));
            stream.exchange(
                    BoundaryCrossing.SOIL, ExergyLoss.BURIED_PIPE, hour -> gainKw[hour], soil.temperatureC()::at);
        }
        balance.book(ExergyLoss.MIXING, stream::mix);
    }

    /** Passes a body outside the system that warms the fluid, or cools it where the heat is negative. */
    public void exchange(
            BoundaryCrossing body, ExergyLoss loss, IntToDoubleFunction heatKw, IntToDoubleFunction bodyC) {
        balance.cross(body, hour -> heatKw.applyAsDouble(hour) * surroundings.ofHeat(hour, bodyC.applyAsDouble(hour)));
        balance.destroy(
                loss,
                hour -> step(hour, heatKw.applyAsDouble(hour), -heatKw.applyAsDouble(hour), bodyC.applyAsDouble(hour)));
    }

    /** Passes heat that is made from bought energy. The caller books that energy, as if all of it were destroyed. */
    public void warm(ExergyLoss loss, IntToDoubleFunction heatKw) {
        balance.destroy(loss, hour -> step(hour, heatKw.applyAsDouble(hour), 0, 0) - heatKw.applyAsDouble(hour));
    }

    private void pump() {
        double[] pumpKw = Arrays.stream(year.schedule().flowKgPerS(year.edge()))
                .map(flow -> year.network().pumpPowerKw(year.edge(), flow))
                .toArray();
        balance.consume(BoundaryCrossing.ELECTRICITY, ExergyLoss.PUMP, hour -> pumpKw[hour]);
    }

    private void pass(Duty duty) {
        double[] deliveredKw = year.read(duty.delivered());
        double serviceC = surroundings.serviceC(year.cluster(), duty.service());
        double sign = duty.service().isCooling() ? -1 : 1;
        balance.cross(BoundaryCrossing.ELECTRICITY, duty::powerKw);
        balance.destroy(
                duty.loss(),
                duty.service(),
                duty.onFluid()
                        ? hour ->
                                step(hour, duty.toFluidKw(hour, deliveredKw[hour]), sign * deliveredKw[hour], serviceC)
                        : hour -> duty.powerKw(hour) - sign * deliveredKw[hour] * surroundings.ofHeat(hour, serviceC));
        IntToDoubleFunction supplyC = Objects.requireNonNullElse(duty.supplyC(), hour -> serviceC);
        HeatStore store = year.edge().find(HeatStore.class);
        IntToDoubleFunction storedKw = year.storedKw(duty);
        balance.madeBetter(duty.loss(), duty.service(), hour -> {
            double madeC = supplyC.applyAsDouble(hour);
            double stored = storedKw.applyAsDouble(hour);
            return sign
                    * ((deliveredKw[hour] - stored) * surroundings.ofHeat(hour, madeC)
                            + stored * surroundings.ofHeat(hour, store == null ? madeC : Math.max(madeC, store.maxC()))
                            - deliveredKw[hour] * surroundings.ofHeat(hour, serviceC));
        });
    }

    /** Passes a unit that gives heat to the fluid and to a body of one temperature, and returns its destruction. */
    private double step(int hour, double toFluidKw, double toBodyKw, double bodyC) {
        if (!year.moves(hour) || (toFluidKw == 0 && toBodyKw == 0)) {
            return 0;
        }
        double inletK = fluidK[hour];
        double rateKwPerK = year.rateKwPerK(hour);
        fluidK[hour] += toFluidKw / rateKwPerK;
        return surroundings.referenceK(hour)
                * (rateKwPerK * Math.log(fluidK[hour] / inletK) + toBodyKw / Surroundings.kelvin(bodyC));
    }

    /** One stream's part, which may be negative. All those into a junction sum to 0 or more. */
    private double mix(int hour) {
        return year.moves(hour)
                ? surroundings.referenceK(hour)
                        * year.rateKwPerK(hour)
                        * Math.log(Surroundings.kelvin(year.downstreamC(hour)) / fluidK[hour])
                : 0;
    }
}
