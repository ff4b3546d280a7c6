package org.anergy.planning.buildings;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Service;
import org.anergy.planning.stores.Outlook;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Form;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitForms;
import org.anergy.planning.unit.UnitState;

/**
 * One cluster's heating from the network in each hour, linearised at the inlet that the {@link NetworkOutlook} expects.
 */
final class ClusterOutlook implements Outlook {
    private final NetworkOutlook network;
    private final Cluster cluster;
    private final NetworkOutlook.WaitingCooling waiting;
    private final double[] leastKw;
    private final double[] mostKw;
    /** The power is the first plus the second times the heat. */
    private final double[] basePowerKw;

    private final double[] powerPerKw;
    private final double[] surcharges;
    /** What heating in an hour costs a reversible machine in cooling. */
    private final double[] forgoneWorth;

    private final double firmKw;
    private final UnitState state = new UnitState();
    private final UnitForms forms = new UnitForms();

    ClusterOutlook(NetworkOutlook network, Cluster cluster, boolean reached, NetworkOutlook.WaitingCooling waiting) {
        this.network = network;
        this.cluster = cluster;
        this.waiting = waiting;
        int hours = network.inletC.length;
        leastKw = new double[hours];
        mostKw = new double[hours];
        basePowerKw = new double[hours];
        powerPerKw = new double[hours];
        surcharges = new double[hours];
        forgoneWorth = new double[hours];
        Arrays.fill(mostKw, -1);
        List<List<FluidUnit>> units = network.places.of(cluster);
        FluidUnit heating = reached && !units.get(0).isEmpty() && cluster.link().maxFlowKgPerS() > 0
                ? units.get(0).get(0)
                : null;
        firmKw = heating == null ? 0 : heating.firmKw();
        state.rateKwPerK =
                network.network.fluid().specificHeatKjPerKgK() * cluster.link().maxFlowKgPerS();
        double groundKPerKw = network.groundKPerKw(cluster, state.rateKwPerK);
        for (int hour = 0; heating != null && hour < hours; hour++) {
            state.inletC = network.inletC[hour];
            foreseeHeating(heating, hour, groundKPerKw);
            for (Service service : Service.COOLING) {
                forgoneWorth[hour] += reversedWorth(units.get(Places.index(0, service)), service, hour);
            }
        }
    }

    @Override
    public double leastHeatKw(int hour) {
        return leastKw[hour];
    }

    @Override
    public double mostHeatKw(int hour) {
        return mostKw[hour];
    }

    @Override
    public double firmHeatKw() {
        return firmKw;
    }

    @Override
    public double runCost(int hour, double heatKw) {
        double powerKw = basePowerKw[hour] + powerPerKw[hour] * heatKw;
        double drawKw = heatKw - powerKw;
        return network.tariff.electricity(hour) * powerKw
                + forgoneWorth[hour]
                + network.heatPrice[hour] * drawKw
                - waiting.worth[hour] * Math.min(waiting.kw[hour], waiting.perDraw[hour] * drawKw);
    }

    @Override
    public double storedSurcharge(int hour) {
        return surcharges[hour];
    }
    /** Linearises at a heat of 1 kW. */
    private void foreseeHeating(FluidUnit heating, int hour, double groundKPerKw) {
        heating.moveTo(hour);
        state.outputKw[0] = 1;
        state.storedKw = 1;
        double storedPowerKw = forms.of(heating, state).power.value;
        state.storedKw = 0;
        forms.of(heating, state);
        surcharges[hour] =
                (storedPowerKw - forms.power.value) * (network.tariff.electricity(hour) - network.heatPrice[hour]);
        powerPerKw[hour] = forms.power.perKw[0];
        basePowerKw[hour] = forms.power.value - powerPerKw[hour];
        leastKw[hour] = heating.leastKw(state.inletC);
        mostKw[hour] = heating.mostKw(0);
        double otherKw = heating.outputs() > 1
                ? cluster.demand(heating.services().get(1)).kw().at(hour)
                : 0;
        double netGainKw =
                forms.gain.value + forms.gain.perKw[1] * otherKw + network.share(cluster) * network.coolingKw[hour];
        for (int index = 0; index < forms.limits(); index++) {
            Form limit = forms.limit(index);
            double value = limit.value + limit.perKw[1] * otherKw;
            double perGain = Math.max(0, limit.perK) * groundKPerKw;
            double fall = -(limit.perKw[0] + perGain * forms.gain.perKw[0]);
            double roomKw = limit.perKw[0] > 0
                    ? (limit.most - value) / limit.perKw[0]
                    : fall > 0 ? (value + perGain * netGainKw) / fall : mostKw[hour];
            mostKw[hour] = Math.min(mostKw[hour], 1 + roomKw);
        }
    }
    /**
     * What the machine that heats would save in reverse, where the ground is too warm for the modes before that one.
     */
    private double reversedWorth(List<FluidUnit> modes, Service service, int hour) {
        for (FluidUnit unit : modes) {
            if (unit.displacesHeating()) {
                unit.moveTo(hour);
                Demand demand = cluster.demand(service);
                double demandKw = demand.kw().at(hour);
                double kw = demandKw < unit.leastKw() ? 0 : Math.min(demandKw, unit.mostKw(0));
                state.outputKw[0] = 0;
                forms.of(unit, state);
                double perKwh = network.tariff.backupPrice(demand, service, hour)
                        - forms.power.perKw[0] * network.tariff.electricity(hour)
                        + forms.gain.perKw[0] * network.heatPrice[hour];
                return Math.max(
                        0,
                        perKwh * kw
                                + network.tariff.unmetPrice()
                                        * Math.min(
                                                kw,
                                                Math.max(
                                                        0,
                                                        demandKw
                                                                - demand.backup()
                                                                        .maxOutputKw(hour))));
            }
            if (state.inletC <= unit.warmestInletC()) {
                return 0;
            }
        }
        return 0;
    }
}
