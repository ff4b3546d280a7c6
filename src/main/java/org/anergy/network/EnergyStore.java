package org.anergy.network;

/**
 * Anything that stores heat or cold. An <em>intake</em> is its charge if positive and its discharge if negative. With
 * a size {@code S}, its level at an hour's end lies between 0 and {@code S}, and follows
 *
 * <pre>
 * E(t) = E(t - 1) (1 - lossPerHour) - S standingLoss(air) + stored(intake)
 * </pre>
 */
public interface EnergyStore {
    /** Its size is given where the two capacities are equal, and is the plan's to choose otherwise. */
    double minCapacityKwh();

    double maxCapacityKwh();

    /** The fastest that it can be charged or discharged, at a size. */
    double maxKw(double capacityKwh);

    /** The share of its level that it loses in an hour. */
    double lossPerHour();

    /** Whether it ends the year at the level at which it began. If not, it begins empty and may end at any level. */
    boolean cyclic();

    /** The share of its size that it loses in an hour even when empty; negative where the air warms it. */
    default double standingLoss(double airC) {
        return 0;
    }

    default double chargeEfficiency() {
        return 1;
    }

    default double dischargeEfficiency() {
        return 1;
    }

    /** What an hour's intake adds to its level. */
    default double storedKwh(double intakeKw) {
        return intakeKw > 0 ? intakeKw * chargeEfficiency() : intakeKw / dischargeEfficiency();
    }

    /** The level at the end of an hour, whether or not that lies within its size. */
    default double levelAfterKwh(double levelKwh, double intakeKw, double capacityKwh, double airC) {
        return levelKwh * (1 - lossPerHour()) - capacityKwh * standingLoss(airC) + storedKwh(intakeKw);
    }
}
