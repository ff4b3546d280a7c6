package org.anergy.planning;

import org.anergy.network.Cluster;
import org.anergy.network.HeatStore;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.plant.Tariff;
import org.anergy.simulation.Tolerance;

/**
 * Sets a proven bound against a checked plan. A plan can pass a true bound only by what the check's tolerances are
 * worth. If it passes by more, the proof or the simulator is wrong, and there is no bound to report.
 */
public final class BoundGuard {
    /** What the user is told then. */
    public static final String FAULT =
            "The plan is better than the bound that was proven for it, by more than the check's tolerances are worth."
                    + " This is a fault in Anergy, and not in your input. No bound"
                    + " is reported. Please report this network.";

    private BoundGuard() {}

    /**
     * The bound to report, in the objective's unit: no more than the plan, or NaN if the plan disproves it.
     *
     * @param minimised the plan's value of the objective
     */
    public static double reported(Network network, Objective objective, double proven, double minimised) {
        return isDisproved(network, objective, proven, minimised) ? Double.NaN : Math.min(proven, minimised);
    }

    public static boolean isDisproved(Network network, Objective objective, double proven, double minimised) {
        return proven > minimised
                && proven - minimised
                        > Tolerance.SHARE.amount() / 100 * Math.abs(minimised) + worthOfBalances(network, objective);
    }

    /** Each demand, store and field may miss its balance by a little in each hour, up to a sum for the year. */
    private static double worthOfBalances(Network network, Objective objective) {
        long balances = network.fields().size();
        for (Cluster cluster : network.clusters()) {
            balances += cluster.all(HeatStore.class).size()
                    + Service.ALL.stream()
                            .filter(service -> cluster.demand(service).kw().sum() > 0)
                            .count();
        }
        double kwh = Math.min(Tolerance.YEARLY_ENERGY.amount(), Tolerance.POWER.amount() * network.hours());
        return balances * kwh * new Tariff(network, objective).typicalPrice();
    }
}
