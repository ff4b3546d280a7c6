package org.anergy.technology.heatpump.plan;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Fluid;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.FluidUnits;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;
import org.anergy.technology.heatpump.HeatPump;

/**
 * A heat pump in the hour's program. With {@code Q} its heat, {@code T} its inlet and {@code C} the capacity rate:
 *
 * <pre>
 * power       P = (Q - heatPerInletC T - heatOffset) / heatPerPower,  minimum load &lt;= P &lt;= maximum
 * evaporator  Q - P &lt;= C (1 - exp(-UA / C)) (T - minEvaporatingC)
 * fluid       Q - P &lt;= C (T - minC)
 * </pre>
 */
public final class HeatPumpUnits implements FluidUnits {
    @Override
    public List<FluidUnit> on(Edge edge, Network network) {
        HeatPump pump = edge.find(HeatPump.class);
        return pump == null ? List.of() : List.of(new Heating(pump, network.fluid()));
    }
    /** A heat pump of the same size, with everywhere the efficiency of its full load. */
    @Override
    public Cluster partTime(Cluster cluster, Fluid fluid) {
        HeatPump pump = cluster.find(HeatPump.class);
        if (pump == null) {
            return cluster;
        }
        double middleC = (HeatPumpMap.coldestInletC(pump, fluid) + fluid.maxC()) / 2;
        double cop = HeatPumpMap.heatKw(pump, pump.maxPowerKw(), middleC) / pump.maxPowerKw();
        return cop > 1
                ? cluster.with(
                        HeatPump.class,
                        new HeatPump(pump.maxPowerKw(), 0, cop, 0, 0, pump.evaporatorKwPerK(), pump.minEvaporatingC()))
                : cluster;
    }

    private record Heating(HeatPump pump, Fluid fluid) implements FluidUnit {
        private static final List<Service> SERVICES = List.of(Service.HEAT);

        @Override
        public List<Service> services() {
            return SERVICES;
        }

        @Override
        public Column column(int output) {
            return HeatPump.HEAT_KW;
        }

        @Override
        public Column powerColumn() {
            return HeatPump.POWER_KW;
        }

        @Override
        public double mostKw(int output) {
            return HeatPumpMap.mostHeatKw(pump, fluid);
        }

        @Override
        public double leastKw() {
            return HeatPumpMap.leastHeatKw(pump, fluid);
        }

        @Override
        public double leastKw(double inletC) {
            return Math.max(0, HeatPumpMap.heatKw(pump, pump.minPowerKw(), inletC));
        }

        @Override
        public double firmKw() {
            return HeatPumpMap.heatKw(pump, pump.maxPowerKw(), HeatPumpMap.coldestInletC(pump, fluid));
        }

        @Override
        public boolean isChargedForStarts() {
            return true;
        }

        @Override
        public void linearise(UnitState state, UnitForms forms) {
            double heatKw = state.outputKw[0];
            double perHeat = 1 / pump.heatPerPower();
            forms.power.set(HeatPumpMap.powerKw(pump, heatKw, state.inletC), -pump.heatPerInletC() * perHeat, perHeat);
            forms.gain.set(-heatKw, 0, -1).plus(1, forms.power);
            double drawPerPower = pump.heatPerPower() - 1;
            Form load = forms.require(-drawPerPower * pump.minPowerKw(), 0, 0).plus(drawPerPower, forms.power);
            load.most = drawPerPower * (pump.maxPowerKw() - pump.minPowerKw());
            forms.requireExchange(state, 1, pump.evaporatorKwPerK(), pump.minEvaporatingC());
            if (fluid.minC() > pump.minEvaporatingC()) {
                forms.requireOutlet(state, 1, fluid.minC());
            }
        }
    }
}
