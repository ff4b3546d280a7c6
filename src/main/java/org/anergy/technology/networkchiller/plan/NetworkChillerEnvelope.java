package org.anergy.technology.networkchiller.plan;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;
import org.anergy.planning.bound.Envelope;
import org.anergy.planning.bound.Supply;
import org.anergy.planning.bound.UnitEnvelope;
import org.anergy.planning.relaxation.Conduit;
import org.anergy.planning.relaxation.Names;
import org.anergy.planning.relaxation.RelaxedRows;
import org.anergy.solver.Expression;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.jspecify.annotations.Nullable;

/** The best that it can do, for the bound and the relaxation. */
public final class NetworkChillerEnvelope implements Envelope, RelaxedRows {
    @Override
    public @Nullable Unit rows(Equipment piece, Place place) {
        if (!(piece instanceof NetworkChiller one)) {
            return null;
        }
        return new Unit() {
            @Override
            public Expression deliver(Service service, Conduit conduit, double wantedKw) {
                return NetworkChillerConstraints.add(
                        place.f(), one, Names.of(service) + "_network_chiller", conduit, wantedKw);
            }
        };
    }

    /** Each adds a corner to the polygon. */
    private static final int TANGENTS = 2;

    @Override
    public @Nullable UnitEnvelope unit(Equipment piece, Cluster cluster, Service service, Fluid fluid) {
        return piece instanceof NetworkChiller chiller
                ? new PowerPolygon(chiller, fluid, cluster.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK())
                : null;
    }

    /**
     * Its power is at most that of its warmest outlet. It is at least {@code Q e(minInletC + Q / maxRate)}, which is
     * convex in the cooling {@code Q}, and so lies above its tangents.
     */
    private record PowerPolygon(NetworkChiller chiller, Fluid fluid, double maxRateKwPerK) implements UnitEnvelope {
        @Override
        public Supply supply(int hour, double minInletC, double maxInletC) {
            if (maxRateKwPerK == 0 || warmestC() <= minInletC) {
                return Supply.NONE;
            }
            double carriedKw = maxRateKwPerK * (warmestC() - minInletC);
            double best = chiller.powerPerCooling(minInletC);
            double worst = chiller.powerPerCooling(warmestC());
            List<Supply.Point> corners = List.of(
                    chilling(chiller.minCoolingKw(), best, minInletC),
                    chilling(chiller.capacityKw(), best, minInletC),
                    chilling(chiller.capacityKw(), worst, minInletC),
                    chilling(chiller.minCoolingKw(), worst, minInletC));
            Supply supply = new Supply(corners, warmestC(), warmestC()).where(point -> carriedKw + point.drawKw());
            for (int tangent = 1; tangent <= TANGENTS; tangent++) {
                double atKw = Math.min(chiller.capacityKw(), carriedKw) * tangent / (TANGENTS + 1);
                double perCooling = chiller.powerPerCooling(minInletC + atKw / maxRateKwPerK);
                double slope = perCooling * (1 + chiller.powerPerK() * atKw / maxRateKwPerK);
                supply = supply.where(
                        point -> point.powerKw() - perCooling * atKw - slope * (point.deliveredKw() - atKw));
            }
            return supply;
        }

        @Override
        public double coldestC() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double warmestC() {
            return chiller.warmestOutletC(fluid);
        }

        @Override
        public boolean excludesHeating() {
            return chiller.reversedHeatPump();
        }

        private static Supply.Point chilling(double coolingKw, double powerPerCooling, double inletC) {
            double powerKw = coolingKw * powerPerCooling;
            return new Supply.Point(coolingKw, powerKw, -coolingKw - powerKw, inletC);
        }
    }
}
