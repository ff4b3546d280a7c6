package org.anergy.planning.stores;

import org.anergy.planning.plant.Shortfall;

/** The best use of a tank in one hour, at one level, for any heat that the heat pump may deliver. */
final class StoreChoice {
    /** The intake of the last {@link #cost}. */
    double intakeKw;

    private final StoreModel model;
    private final StoreValues values;
    private final Shortfall heat;
    private final Outlook outlook;
    private double surcharge;
    private int hour;
    private double levelKwh;
    private double leastKw;
    private double mostKw;
    private double least;

    StoreChoice(StoreModel model, StoreValues values, Shortfall heat, Outlook outlook) {
        this.outlook = outlook;
        this.model = model;
        this.values = values;
        this.heat = heat;
    }

    void moveTo(int nextHour, double level) {
        hour = nextHour;
        surcharge = outlook.storedSurcharge(hour);
        levelKwh = level;
        leastKw = model.leastIntakeKw(hour, level);
        mostKw = model.mostIntakeKw(hour, level);
    }

    /** The most heat that the demand, the tank and dissipation can take together. */
    double mostHeatKw() {
        return Math.max(0, heat.demandKw() + mostKw + heat.spareKw());
    }

    /**
     * The cost of this hour and all later ones. The tank takes up the whole difference to the demand, or leaves a
     * deficit to the boiler, or the boiler runs flat out, or a surplus is dissipated.
     */
    double cost(double heatKw, boolean running) {
        double surplusKw = heatKw - heat.demandKw();
        least = Double.POSITIVE_INFINITY;
        consider(surplusKw, surplusKw, running);
        if (surplusKw < 0) {
            consider(0, surplusKw, running);
        }
        consider(surplusKw + heat.backupKw(), surplusKw, running);
        if (heat.spareKw() > 0) {
            consider(surplusKw - heat.spareKw(), surplusKw, running);
        }
        return least;
    }

    private void consider(double wantedKw, double surplusKw, boolean running) {
        double kw = wantedKw > mostKw ? mostKw : wantedKw < leastKw ? leastKw : wantedKw;
        double cost = heat.cost(kw - surplusKw)
                + surcharge * Math.max(0, Math.min(kw, surplusKw + heat.demandKw()))
                + (running ? 0 : heat.lapseCharge(kw - surplusKw))
                + values.at(hour + 1, model.levelAfter(hour, levelKwh, kw), running);
        if (cost < least) {
            least = cost;
            intakeKw = kw;
        }
    }
}
