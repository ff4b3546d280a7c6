package org.anergy.analysis.lifecycle;

import org.anergy.network.economics.ComponentCosts;
import org.anergy.network.economics.ComponentKind;

/**
 * One piece of plant, with its costs at today's prices.
 *
 * @param id of the cluster, field or branch that has it
 * @param size in the kind's unit
 * @param quantity how often the kind's costs count: a pipe's or a trench's metres, and 1 for all else
 */
public record Component(String id, ComponentKind kind, double size, double quantity, ComponentCosts costs) {
    public double investment() {
        return quantity * costs.investment().at(size);
    }

    /** For one year. */
    public double maintenance() {
        return quantity * costs.yearlyMaintenance(size);
    }

    /** For building it once. */
    public double embodiedKgCo2() {
        return quantity * costs.embodiedKgCo2().at(size);
    }

    public int lifetimeYears() {
        return costs.lifetimeYears();
    }
}
