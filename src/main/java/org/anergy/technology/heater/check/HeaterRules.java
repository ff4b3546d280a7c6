package org.anergy.technology.heater.check;

import java.util.List;
import org.anergy.simulation.Check;
import org.anergy.simulation.EdgeReplay;
import org.anergy.technology.heater.Heater;

/** Names the rod's columns. It has no rule beyond those that the simulator holds every standby to. */
public final class HeaterRules implements Check<Heater> {
    @Override
    public Class<Heater> kind() {
        return Heater.class;
    }

    @Override
    public List<Owned> columns() {
        return List.of(new Owned(Heater.HEAT_KW, "heater"), new Owned(Heater.HOT_WATER_KW, "heater"));
    }

    @Override
    public void check(Heater heater, EdgeReplay edge) {
        // Its size, its electricity and its turn before unmet demand are checked with the cluster's demands.
    }
}
