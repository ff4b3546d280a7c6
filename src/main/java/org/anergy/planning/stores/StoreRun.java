package org.anergy.planning.stores;

import org.anergy.network.Cluster;
import org.anergy.planning.plant.Shortfall;
import org.anergy.schedule.Schedule;

/** A store on a pass through the real hours. In each it is moved to the hour, asked for costs, and then settled. */
public final class StoreRun {
    private final StorePolicy policy;
    private final StoreModel model;
    private final Shortfall heat;
    private final double[] chargeKw;
    private final double[] dischargeKw;
    private final double[] levelsKwh;
    private int hour;
    private double levelKwh;
    private double keptKwh;
    private double leastKw;
    private double mostKw;
    private double surcharge;
    private double bestCost;
    private double bestKw;

    StoreRun(StorePolicy policy, Cluster cluster, Shortfall heat, Schedule schedule) {
        this.policy = policy;
        this.heat = heat;
        model = policy.corridor.model;
        chargeKw = schedule.of(cluster, policy.store.charge());
        dischargeKw = schedule.of(cluster, policy.store.discharge());
        levelsKwh = schedule.of(cluster, policy.store.level());
    }

    /** Its demand must have been moved to that hour first. */
    public void moveTo(int nextHour) {
        hour = nextHour;
        Corridor corridor = policy.corridor;
        int step = hour - corridor.horizon.firstHour();
        keptKwh = model.keptKwh(hour, Math.max(corridor.floorKwh(step), Math.min(corridor.ceilingKwh(step), levelKwh)));
        leastKw = model.intakeKw(corridor.floorKwh(step + 1) - keptKwh);
        mostKw = model.intakeKw(corridor.ceilingKwh(step + 1) - keptKwh);

        surcharge = policy.outlook.storedSurcharge(hour);
    }

    /** The most heat that the demand, the store and dissipation can take together. */
    public double mostHeatKw() {
        return Math.max(0, heat.demandKw() + mostKw + heat.spareKw());
    }

    /**
     * The cost of this hour and all later ones if the network gives so much heat, with the {@link #storedSurcharge}.
     * Only its differences within an hour have a meaning.
     *
     * <p>The store takes up the whole difference to the demand, or leaves a deficit to the backup, or the backup runs
     * flat out, or a surplus is dissipated.
     */
    public double cost(double heatKw, boolean running) {
        double surplusKw = heatKw - heat.demandKw();
        double evenKw = withinReach(surplusKw);
        bestKw = evenKw;
        bestCost = cost(evenKw, heatKw, running);
        if (evenKw < 0) {
            consider(0, evenKw, heatKw, running);
        }
        consider(surplusKw + heat.backupKw(), evenKw, heatKw, running);
        consider(surplusKw - heat.spareKw(), evenKw, heatKw, running);
        return bestCost;
    }

    /** What each kWh of the network's heat that goes into the store adds to {@link #cost}. */
    public double storedSurcharge() {
        return surcharge;
    }

    /** The charge, or the discharge if negative, that is best with so much heat. */
    public double intakeKw(double heatKw, boolean running) {
        cost(heatKw, running);
        return bestKw;
    }

    /** Ends the hour with so much heat from the network, writes the store's columns and returns its intake. */
    public double settle(double heatKw, boolean running) {
        double intakeKw = intakeKw(heatKw, running);
        levelKwh = Math.max(0, keptKwh + policy.store.storedKwh(intakeKw));
        chargeKw[hour] = Math.max(0, intakeKw);
        dischargeKw[hour] = Math.max(0, -intakeKw);
        levelsKwh[hour] = levelKwh;
        return intakeKw;
    }

    private double withinReach(double intakeKw) {
        return intakeKw > mostKw ? mostKw : intakeKw < leastKw ? leastKw : intakeKw;
    }

    private void consider(double wantedKw, double triedKw, double heatKw, boolean running) {
        double kw = withinReach(wantedKw);
        double cost = kw == triedKw ? bestCost : cost(kw, heatKw, running);
        if (cost < bestCost) {
            bestCost = cost;
            bestKw = kw;
        }
    }

    private double cost(double intakeKw, double heatKw, boolean running) {
        double shortKw = heat.demandKw() + intakeKw - heatKw;
        double cost = heat.cost(shortKw) + (intakeKw > 0 ? surcharge * Math.min(intakeKw, heatKw) : 0);
        LookAhead ahead = policy.lookAhead;
        return ahead == null
                ? cost
                : cost
                        + (running ? 0 : heat.lapseCharge(shortKw))
                        + ahead.after(
                                hour, keptKwh + policy.store.storedKwh(intakeKw), running ? ahead.lastState() : 0);
    }
}
