package org.anergy.planning.stores;

import org.anergy.network.EnergyStore;
import org.anergy.network.Series;

/**
 * A store of a chosen size in the air of its year. An <em>intake</em> is the charge if positive and the discharge if
 * negative, so the store never does both.
 */
final class StoreModel {
    final EnergyStore store;
    final double capacityKwh;
    final double rateKw;
    private final Series airC;

    StoreModel(EnergyStore store, double capacityKwh, Series airC) {
        this.store = store;
        this.capacityKwh = capacityKwh;
        this.airC = airC;
        rateKw = store.maxKw(capacityKwh);
    }

    /** What an hour with no intake leaves of a level. */
    double keptKwh(int hour, double levelKwh) {
        return store.levelAfterKwh(levelKwh, 0, capacityKwh, airC.at(hour));
    }

    /** The intake that adds so much to the level, or as nearly as the rate allows. */
    double intakeKw(double storedKwh) {
        return withinRate(
                storedKwh > 0 ? storedKwh / store.chargeEfficiency() : storedKwh * store.dischargeEfficiency());
    }

    /** What an intake adds to the level, as far as the rate allows it. */
    double storedKwh(double intakeKw) {
        return store.storedKwh(withinRate(intakeKw));
    }

    /** The level from which an intake leads to the given one. It is at least zero, but may exceed the size. */
    double levelBeforeKwh(int hour, double levelKwh, double intakeKw) {
        double neededKwh = levelKwh - keptKwh(hour, 0) - storedKwh(intakeKw);
        return neededKwh <= 0 ? 0 : neededKwh / (1 - store.lossPerHour());
    }

    private double withinRate(double intakeKw) {
        return intakeKw > rateKw ? rateKw : intakeKw < -rateKw ? -rateKw : intakeKw;
    }
}
