package org.anergy.technology.heatpump.plan;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.physics.HeatTransfer;
import org.anergy.planning.bound.Envelope;
import org.anergy.planning.bound.Supply;
import org.anergy.planning.bound.UnitEnvelope;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Formulation;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.solver.Expression;
import org.anergy.technology.heatpump.HeatPump;
import org.jspecify.annotations.Nullable;

/** The best that it can do, for the bound and the relaxation. */
public final class HeatPumpEnvelope implements Envelope, RelaxedRows {
    @Override
    public @Nullable Unit rows(Equipment piece, Place place) {
        if (!(piece instanceof HeatPump pump)) {
            return null;
        }
        Formulation f = place.f();
        return new Unit() {
            @Override
            public Expression deliver(Service service, Conduit conduit, double wantedKw) {
                boolean hasOutlet = place.store() != null
                        || !f.wholeSteps()
                        || wantedKw >= HeatPumpConstraints.leastKw(pump, f.network.fluid());
                return hasOutlet
                        ? HeatPumpConstraints.add(
                                f, pump, conduit, place.inlet().applyAsInt(conduit))
                        : new Expression();
            }

            @Override
            public double[] reachableShares(Series demandKw) {
                return HeatPumpConstraints.reachableShares(f, pump, demandKw);
            }
        };
    }

    @Override
    public @Nullable UnitEnvelope unit(Equipment piece, Cluster cluster, Service service, Fluid fluid) {
        return piece instanceof HeatPump pump
                ? new MapPolygon(pump, fluid, cluster.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK())
                : null;
    }

    /** Its map between two inlets. The evaporator and the fluid's minimum limit it least at full flow. */
    private record MapPolygon(HeatPump pump, Fluid fluid, double maxRateKwPerK) implements UnitEnvelope {
        @Override
        public Supply supply(int hour, double minInletC, double maxInletC) {
            if (maxRateKwPerK == 0 || minInletC > maxInletC + Supply.ROUNDING) {
                return Supply.NONE;
            }
            double evaporatorKwPerK = HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), maxRateKwPerK);
            List<Supply.Point> corners = List.of(
                    onMap(pump.minPowerKw(), minInletC),
                    onMap(pump.maxPowerKw(), minInletC),
                    onMap(pump.maxPowerKw(), maxInletC),
                    onMap(pump.minPowerKw(), maxInletC));
            double coldestMeanC = (minInletC + Math.max(fluid.minC(), pump.minEvaporatingC())) / 2;
            return new Supply(corners, Math.min(coldestMeanC, fluid.maxC()), fluid.maxC())
                    .where(point -> evaporatorKwPerK * (point.inletC() - pump.minEvaporatingC()) - point.drawKw())
                    .where(point -> maxRateKwPerK * (point.inletC() - fluid.minC()) - point.drawKw())
                    .where(Supply.Point::deliveredKw);
        }

        @Override
        public double coldestC() {
            return fluid.minC();
        }

        /** Where its map gives no more heat than power, it can warm the fluid, or run on fluid of any temperature. */
        @Override
        public double warmestC() {
            boolean warms = supply(0, fluid.minC(), fluid.maxC()).corners().stream()
                    .anyMatch(point -> point.drawKw() <= 0 && point.powerKw() > 0);
            return warms ? fluid.maxC() : Double.NEGATIVE_INFINITY;
        }

        private Supply.Point onMap(double powerKw, double inletC) {
            double heatKw = HeatPumpMap.heatKw(pump, powerKw, inletC);
            return new Supply.Point(heatKw, powerKw, heatKw - powerKw, inletC);
        }
    }
}
