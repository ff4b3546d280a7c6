package org.anergy.catalog;

import java.util.List;
import org.anergy.network.Technology;
import org.anergy.technology.exchanger.ExchangerTechnology;
import org.anergy.technology.heatdriven.HeatDrivenTechnology;
import org.anergy.technology.heater.HeaterTechnology;
import org.anergy.technology.heatpump.HeatPumpTechnology;
import org.anergy.technology.networkchiller.NetworkChillerTechnology;
import org.anergy.technology.ratedheatpump.RatedHeatPumpTechnology;
import org.anergy.technology.source.SourceTechnology;
import org.anergy.technology.tank.TankTechnology;

/** Every technology that a network may use. */
public final class Catalog {
    /** Equipment that serves the same demand from the fluid is preferred in this order. */
    public static final List<Technology> TECHNOLOGIES = List.of(
            HeatPumpTechnology.PARTS,
            RatedHeatPumpTechnology.PARTS,
            ExchangerTechnology.PARTS,
            NetworkChillerTechnology.PARTS,
            SourceTechnology.PARTS,
            TankTechnology.PARTS,
            HeaterTechnology.PARTS,
            HeatDrivenTechnology.PARTS);

    private Catalog() {}
}
