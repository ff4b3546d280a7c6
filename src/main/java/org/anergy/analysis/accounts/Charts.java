package org.anergy.analysis.accounts;

import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.simulation.Figures;

/**
 * Takes what the pictures show of one edge. A column is named as in the schedule. With {@code +} or {@code -} after
 * its name, it stands for the size of its values of that sign.
 */
public interface Charts {

    /** The replay's totals. */
    Figures figures();

    /** A column that serves a demand. */
    void supply(Service service, Label label, Column column);

    /** The columns by which a store takes from a demand's supply, and gives back. */
    void buffer(Service service, String chargeColumn, String dischargeColumn);

    /** A store's level in kWh, against its capacity. */
    void level(Label store, Column column, double capacityKwh);

    /** A column that is drawn by day and hour of the day. */
    void carpet(String title, String unit, Label label, String column);

    /**
     * A year's energy in the Sankey diagram, whose links must form no loop. They follow the heat: into
     * {@link Label#made} for heating and hot water, and out of it for cooling. Amounts below zero are left out.
     */
    void flow(Label from, Label to, double kwh);
}
