package org.anergy.planning.bound;

/** How a heating unit's power depends on the temperature of its source in one hour, whatever its load. */
public interface Performance {
    /**
     * One kW delivered.
     *
     * @param meanC no more than the mean of the fluid's inlet and outlet
     */
    record PerKw(double powerKw, double meanC) {
        public double drawKw() {
            return 1 - powerKw;
        }

        /** With heat from the fluid at {@code heatPrice + slope * temperature}. */
        public double cost(double powerPrice, double heatPrice, double slope) {
            return powerPrice * powerKw + (heatPrice + slope * meanC) * drawKw();
        }
    }

    /** The way to deliver a kW, to the demand or to its store, whose {@link PerKw#cost} is least. */
    PerKw cheapest(boolean toStore, double powerPrice, double heatPrice, double slope);

    /** The power for a kW to the demand. It only guides the choice of multipliers. */
    double powerPerKw(double sourceC);
}
