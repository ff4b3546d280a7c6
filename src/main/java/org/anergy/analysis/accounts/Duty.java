package org.anergy.analysis.accounts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.jspecify.annotations.Nullable;

/**
 * What one machine does for one demand. From it follow the machine's share in the demand's charts, its links in the
 * Sankey diagram, its seasonal COP and the exergy that it destroys.
 *
 * @param delivered the column of its heat or cooling, the charge of a store included
 * @param powerKw its electricity for this demand in each hour; null if it takes none
 * @param onFluid whether the network's fluid gives or takes the rest of the heat; if not, it is a {@link Standby}
 * @param supplyC at which it delivers in each hour; null if its model knows no such temperature
 */
public record Duty(
        Label label,
        ExergyLoss loss,
        Service service,
        Column delivered,
        @Nullable IntToDoubleFunction powerKw,
        boolean onFluid,
        @Nullable IntToDoubleFunction supplyC) {

    /** Of a machine in the network's fluid. */
    public Duty(
            Label label, ExergyLoss loss, Service service, Column delivered, @Nullable IntToDoubleFunction powerKw) {
        this(label, loss, service, delivered, powerKw, true, null);
    }

    public Duty at(IntToDoubleFunction temperatureC) {
        return new Duty(label, loss, service, delivered, powerKw, onFluid, temperatureC);
    }

    /** Those of an edge's standby of one kind: one for each demand that it can serve. */
    public static List<Duty> ofStandby(EdgeYear year, Class<? extends Standby> kind, Label label, ExergyLoss loss) {
        List<Duty> duties = new ArrayList<>();
        Standby standby = year.edge().find(kind);
        for (Service service : Service.ALL) {
            Column output = standby == null ? null : standby.output(service);
            if (output != null) {
                duties.add(new Duty(label, loss, service, output, year.hourly(output), false, null));
            }
        }
        return duties;
    }

    public double powerKw(int hour) {
        return powerKw == null ? 0 : powerKw.applyAsDouble(hour);
    }

    /** The heat that it gives to the fluid while it delivers so much; negative where it heats a building. */
    public double toFluidKw(int hour, double deliveredKw) {
        return onFluid ? powerKw(hour) + (service.isCooling() ? deliveredKw : -deliveredKw) : 0;
    }
}
