package org.anergy.technology.heater;

import java.util.List;
import org.anergy.input.document.Section;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Service;

/** Reads a cluster's {@code heater}. */
public final class HeaterDeclaration implements Declaration {
    private static final String KEY = "heater";
    private static final String SIZE = "maxPowerKw";

    @Override
    public List<Equipment> readCluster(EdgeInput cluster) {
        Section keys = cluster.object(KEY);
        return keys == null ? List.of() : List.of(new Heater(keys.number(SIZE, ClusterReader.POWER)));
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        Heater heater = cluster.find(Heater.class);
        return heater == null || service != Service.HEAT
                ? List.of()
                : List.of(new Size(KEY + "." + SIZE, heater.maxKw(), false));
    }
}
