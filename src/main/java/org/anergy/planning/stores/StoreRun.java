package org.anergy.planning.stores;

import org.anergy.network.Cluster;
import org.anergy.planning.plant.Shortfall;
import org.anergy.schedule.Schedule;
import org.anergy.technology.tank.Tank;

/** A store on a pass through the real hours. In each it is moved to the hour, asked for costs, and then settled. */
public final class StoreRun {
    private final StorePolicy policy;
    private final StoreChoice choice;
    private final double[] chargeKw;
    private final double[] dischargeKw;
    private final double[] levelsKwh;
    private int hour;
    private double levelKwh;

    StoreRun(StorePolicy policy, Cluster cluster, Shortfall heat, Schedule schedule) {
        this.policy = policy;
        choice = new StoreChoice(policy.model, policy.values, heat, policy.outlook);
        chargeKw = schedule.of(cluster, Tank.CHARGE_KW);
        dischargeKw = schedule.of(cluster, Tank.DISCHARGE_KW);
        levelsKwh = schedule.of(cluster, Tank.LEVEL_KWH);
    }
    /** Its demand must have been moved to that hour first. */
    public void moveTo(int nextHour) {
        hour = nextHour;
        levelKwh = policy.model.withinCorridor(hour, levelKwh);
        choice.moveTo(hour, levelKwh);
    }
    /** The most heat that the demand, the store and dissipation can take together. */
    public double mostHeatKw() {
        return choice.mostHeatKw();
    }
    /** The cost of this hour and all later ones if the network gives so much heat, with the {@link #storedSurcharge}. */
    public double cost(double heatKw, boolean running) {
        return choice.cost(heatKw, running);
    }
    /** What each kWh of the network's heat that goes into the store adds to {@link #cost}. */
    public double storedSurcharge() {
        return policy.outlook.storedSurcharge(hour);
    }
    /** The charge, or the discharge if negative, that is best with so much heat. */
    public double intakeKw(double heatKw, boolean running) {
        choice.cost(heatKw, running);
        return choice.intakeKw;
    }
    /** Ends the hour with so much heat from the network, writes the store's columns and returns its intake. */
    public double settle(double heatKw, boolean running) {
        double intakeKw = intakeKw(heatKw, running);
        levelKwh = Math.max(0, policy.model.levelAfter(hour, levelKwh, intakeKw));
        chargeKw[hour] = Math.max(0, intakeKw);
        dischargeKw[hour] = Math.max(0, -intakeKw);
        levelsKwh[hour] = levelKwh;
        return intakeKw;
    }
}
