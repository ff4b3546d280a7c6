package org.anergy.network;

/** A store between a cluster's plant and its demand for heat. The plan chooses its size, where that has a range. */
public interface HeatStore extends Equipment, EnergyStore {
    /** The time in which it can be filled or emptied. */
    double fullChargeHours();
    /** The temperature at which the heat that charges it must be made. */
    double maxC();
    /** The store built to the size in its range that is nearest to this one. */
    HeatStore withCapacityKwh(double capacityKwh);
    /** The column of the heat that goes into it. */
    Column charge();

    /** The column of the heat that it gives. */
    Column discharge();
    /** The column of its level at the hour's end. */
    Column level();

    @Override
    default double maxKw(double capacityKwh) {
        return capacityKwh / fullChargeHours();
    }

    @Override
    default boolean cyclic() {
        return true;
    }
}
