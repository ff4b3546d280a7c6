package org.anergy.planning.unit;

import java.util.ArrayList;
import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.jspecify.annotations.Nullable;

/**
 * The fluid passes three <em>places</em> in a station: for heating, for low-temperature cooling and for
 * high-temperature cooling. A source has only the first. The units at one place are its <em>modes</em>, of which at
 * most one runs.
 */
public final class Places {
    public static final int PER_STATION = Service.HEATING_AND_COOLING.size();
    private final Network network;
    private final List<FluidUnits> technologies;

    public Places(Network network) {
        this.network = network;
        technologies = network.parts(FluidUnits.class);
    }
    /** The index of a station's place for a service. Hot water is made where the heat is. */
    public static int index(int station, Service service) {
        return station * PER_STATION + (service.isCooling() ? service.position() : 0);
    }

    public static int station(int place) {
        return place / PER_STATION;
    }
    /** New units for each place of an edge, in the order of their technologies. */
    public List<List<FluidUnit>> of(Edge edge) {
        List<List<FluidUnit>> places = new ArrayList<>();
        for (int place = 0; place < PER_STATION; place++) {
            places.add(new ArrayList<>(1));
        }
        for (FluidUnits technology : technologies) {
            for (FluidUnit unit : technology.on(edge, network)) {
                places.get(
                                unit.services().isEmpty()
                                        ? 0
                                        : index(0, unit.services().get(0)))
                        .add(unit);
            }
        }
        return places;
    }
    /** A new unit for what heats a cluster from the fluid, if anything does. */
    public @Nullable FluidUnit heating(Cluster cluster) {
        List<FluidUnit> modes = of(cluster).get(0);
        return modes.isEmpty() ? null : modes.get(0);
    }
}
