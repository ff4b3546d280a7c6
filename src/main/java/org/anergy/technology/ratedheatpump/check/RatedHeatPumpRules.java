package org.anergy.technology.ratedheatpump.check;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.HeatStore;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.simulation.Inspector;
import org.anergy.simulation.Passage;
import org.anergy.simulation.Tolerance;
import org.anergy.simulation.ViolationKind;
import org.anergy.technology.ratedheatpump.RatedHeatPump;

/**
 * Over heating, hot water and the charge of a store, {@code power = sum of heat / cop} and
 * {@code sum of heat / capacity <= 1}, each within 0.2%. The ratings are read at the source temperature
 * {@code inlet - max(0, (heat - power) / C - ratedSpreadK) / 2}, which may not lie below the coldest of them.
 */
public final class RatedHeatPumpRules implements Check<RatedHeatPump> {
    private static final String NAME = "heat pump";

    @Override
    public Class<RatedHeatPump> kind() {
        return RatedHeatPump.class;
    }

    @Override
    public List<Owned> columns() {
        return List.of(
                new Owned(RatedHeatPump.HEAT_KW, NAME),
                new Owned(RatedHeatPump.POWER_KW, NAME),
                new Owned(RatedHeatPump.HOT_WATER_KW, "rated heat pump"));
    }

    @Override
    public void check(RatedHeatPump pump, EdgeReplay edge) {
        double[] heatKw = edge.column(RatedHeatPump.HEAT_KW);
        double[] waterKw = edge.column(RatedHeatPump.HOT_WATER_KW);
        double[] powerKw = edge.column(RatedHeatPump.POWER_KW);
        HeatStore store = edge.cluster().find(HeatStore.class);
        double[] chargeKw = store == null ? new double[heatKw.length] : edge.column(store.charge());
        double storeC = store == null ? Double.NEGATIVE_INFINITY : store.maxC();
        Passage fluid = edge.passage();
        Needs needs = new Needs(pump, heatKw.length);
        for (int hour = 0; hour < heatKw.length; hour++) {
            if (Tolerance.isRunning(heatKw[hour] + waterKw[hour] + powerKw[hour])) {
                // Drawing heat from still fluid is reported as such; a pump that draws none misses its COP.
                needs.sourceC[hour] = fluid.moves(hour)
                        ? sourceC(pump, fluid, hour, heatKw[hour] + waterKw[hour] - powerKw[hour])
                        : pump.ratings().coldestSourceC();
                double storedKw = Math.min(heatKw[hour], chargeKw[hour]);
                needs.add(hour, heatKw[hour] - storedKw, pump.supplyC().at(hour));
                needs.add(hour, waterKw[hour], pump.hotWaterC().at(hour));
                needs.add(hour, storedKw, Math.max(storeC, pump.supplyC().at(hour)));
            }
        }
        Inspector unit = edge.inspector().part(NAME);
        double room = Tolerance.SHARE.amount() / 100;
        unit.hourly(ViolationKind.BELOW_RATINGS, hour -> pump.ratings().coldestSourceC() - needs.sourceC[hour]);
        unit.hourly(ViolationKind.ABOVE_RATINGS, hour -> 100 * (needs.busyShare[hour] - 1));
        unit.hourly(
                ViolationKind.POWER_OFF_COP,
                Tolerance.IDLE_POWER,
                hour -> Math.abs(needs.powerKw[hour] - powerKw[hour]) - room * powerKw[hour]);
        fluid.addHeat(unit, hour -> powerKw[hour] - heatKw[hour] - waterKw[hour]);
        fluid.checkFluidRange(edge.inspector().part("heat pump outlet"));
        edge.account().liftHeat(hour -> heatKw[hour] + waterKw[hour], hour -> powerKw[hour]);
    }

    private static double sourceC(RatedHeatPump pump, Passage inlet, int hour, double drawnKw) {
        return inlet.temperatureC(hour)
                - Math.max(0, drawnKw / inlet.capacityRateKwPerK(hour) - pump.ratedSpreadK()) / 2;
    }

    /** The share of each hour, and the power, that the ratings ask for the heat of that hour. */
    private static final class Needs {
        private final RatedHeatPump pump;
        private final double[] sourceC;
        private final double[] busyShare;
        private final double[] powerKw;

        Needs(RatedHeatPump pump, int hours) {
            this.pump = pump;
            sourceC = new double[hours];
            Arrays.fill(sourceC, pump.ratings().coldestSourceC());
            busyShare = new double[hours];
            powerKw = new double[hours];
        }

        void add(int hour, double heatKw, double supplyC) {
            if (Double.isNaN(sourceC[hour])) {
                powerKw[hour] = Double.NaN;
            } else if (heatKw != 0) {
                busyShare[hour] += heatKw / (pump.scale() * pump.ratings().heatKw(sourceC[hour], supplyC));
                powerKw[hour] += heatKw / pump.ratings().cop(sourceC[hour], supplyC);
            }
        }
    }
}
