package org.anergy.technology.heatdriven.plan;

/**
 * What a controller asks of a plant for one hour. The plant comes as near to it as it can.
 *
 * @param rateKw the chiller's, while it runs
 * @param intakesKw for each kind of store, within what it can take or give
 * @param storesSurplus whether solar heat that nothing uses goes to its store
 */
record PlantOrder(
        boolean on,
        boolean wellOpen,
        double rateKw,
        double approachK,
        double hotWaterKw,
        Intakes intakesKw,
        boolean storesSurplus) {}
