package org.anergy.technology.source.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.schedule.Schedule;
import org.anergy.technology.source.MediumExchanger;

/**
 * A source in the hour's program. It heats the fluid or it cools it, by at most {@code G |medium - inlet|} and its own
 * limit.
 */
public final class SourceUnits implements FluidUnits {
    /** At a capacity rate equal to its {@code kwPerK}, an exchanger passes this share of what endless flow would. */
    private static final double USUAL_EFFECTIVENESS = 1 - Math.exp(-1);

    @Override
    public List<FluidUnit> on(Edge edge, Network network) {
        MediumExchanger exchanger = edge.find(MediumExchanger.class);
        return exchanger == null
                ? List.of()
                : List.of(new Exchange(exchanger, network.fluid(), 1), new Exchange(exchanger, network.fluid(), -1));
    }

    private static final class Exchange implements FluidUnit {
        private final MediumExchanger exchanger;
        private final Fluid fluid;
        /** 1 while it heats the fluid, and -1 while it cools it. */
        private final int sign;

        private double mediumC;
        private double kwPerK;
        private double limitKw;

        Exchange(MediumExchanger exchanger, Fluid fluid, int sign) {
            this.exchanger = exchanger;
            this.fluid = fluid;
            this.sign = sign;
        }

        @Override
        public void moveTo(int hour) {
            mediumC = exchanger.temperatureC().at(hour);
            kwPerK = exchanger.kwPerK().at(hour);
            limitKw = (sign > 0 ? exchanger.maxHeatingKw() : exchanger.maxCoolingKw()).at(hour);
        }

        @Override
        public List<Service> services() {
            return List.of();
        }

        @Override
        public Column column(int output) {
            return MediumExchanger.HEAT_KW;
        }

        @Override
        public double mostKw(int output) {
            return reachKw(1, sign > 0 ? fluid.minC() : fluid.maxC());
        }

        @Override
        public double likelyKw(double inletC) {
            return reachKw(USUAL_EFFECTIVENESS, inletC);
        }

        @Override
        public double usualRateKwPerK(double fluidKw) {
            return Math.min(kwPerK, fluidKw / USUAL_SPREAD_K);
        }

        @Override
        public double gasPerKw() {
            return sign > 0 ? exchanger.gasPerKw() : 0;
        }

        @Override
        public void linearise(UnitState state, UnitForms forms) {
            double kw = state.outputKw[0];
            forms.power.set(exchanger.powerPerKw() * kw, 0, exchanger.powerPerKw());
            forms.gain.set(sign * kw, 0, sign);
            forms.requireExchange(state, -sign, kwPerK, mediumC);
            double fluidLimitC = sign > 0 ? fluid.maxC() : fluid.minC();
            if (sign * (mediumC - fluidLimitC) > 0) {
                forms.requireOutlet(state, -sign, fluidLimitC);
            }
        }

        @Override
        public double boughtCost(Schedule schedule, Edge edge, double[] electricity, double[] gas) {
            double[] heatKw = schedule.read(edge, MediumExchanger.HEAT_KW);
            return IntStream.range(0, heatKw.length)
                    .mapToDouble(hour -> Math.max(0, sign * heatKw[hour])
                            * (exchanger.powerPerKw() * electricity[hour] + gasPerKw() * gas[hour]))
                    .sum();
        }

        private double reachKw(double effectiveness, double inletC) {
            return Math.max(0, Math.min(limitKw, effectiveness * kwPerK * sign * (mediumC - inletC)));
        }
    }
}
