package org.anergy.technology.exchanger.plan;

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
import org.anergy.technology.exchanger.Exchanger;
import org.jspecify.annotations.Nullable;

/** The best that it can do, for the bound and the relaxation. */
public final class ExchangerEnvelope implements Envelope, RelaxedRows {
    @Override
    public @Nullable Unit rows(Equipment piece, Place place) {
        if (!(piece instanceof Exchanger one)) {
            return null;
        }
        return new Unit() {
            @Override
            public Expression deliver(Service service, Conduit conduit, double wantedKw) {
                return ExchangerConstraints.add(place.f(), one, Names.of(service) + "_exchanger", conduit, wantedKw);
            }
        };
    }

    @Override
    public @Nullable UnitEnvelope unit(Equipment piece, Cluster cluster, Service service, Fluid fluid) {
        return piece instanceof Exchanger exchanger
                ? new DutyRange(exchanger, fluid, cluster.link().maxFlowKgPerS() * fluid.specificHeatKjPerKgK())
                : null;
    }

    @Override
    public @Nullable Scalable scalable(Equipment piece) {
        return piece instanceof Exchanger one
                ? new Scalable(
                        one.capacityKw(),
                        kw -> new Exchanger(one.service(), kw, one.maxInletC(), one.maxOutletC(), one.fixedOutlet()))
                : null;
    }

    /** Any duty up to what the full flow carries from the coldest inlet. A fixed outlet counts as a free one. */
    private record DutyRange(Exchanger exchanger, Fluid fluid, double maxRateKwPerK) implements UnitEnvelope {
        @Override
        public Supply supply(int hour, double minInletC, double maxInletC) {
            double riseK = warmestC() - minInletC;
            if (riseK <= 0 || minInletC > exchanger.maxInletC() + Supply.ROUNDING) {
                return Supply.NONE;
            }
            double mostKw = Math.min(exchanger.capacityKw(), maxRateKwPerK * riseK);
            double warmestMeanC = (Math.min(exchanger.maxInletC(), warmestC()) + warmestC()) / 2;
            return new Supply(
                    List.of(new Supply.Point(0, 0, 0, minInletC), new Supply.Point(mostKw, 0, -mostKw, minInletC)),
                    warmestMeanC,
                    warmestMeanC);
        }

        @Override
        public double coldestC() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double warmestC() {
            return Math.min(exchanger.maxOutletC(), fluid.maxC());
        }
    }
}
