package org.anergy.technology.tank;

import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.Spelling;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.document.TemperatureSpan;
import org.anergy.input.network.ClusterReader;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.network.UnitWarnings;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;

/** Reads a cluster's {@code tank}. */
public final class TankDeclaration implements Declaration {
    private static final String KEY = "tank";

    @Override
    public List<Equipment> readCluster(EdgeInput cluster) {
        Section keys = cluster.object(KEY);
        if (keys == null) {
            return List.of();
        }
        Tank tank = tank(keys);
        if (tank.ambientLossPerHour() > 0) {
            cluster.requireAir();
        }
        return List.of(tank);
    }

    private static Tank tank(Section tank) {
        double minKwh;
        double maxKwh;
        if (tank.find("capacityKwh") instanceof Node.Mapping) {
            Section size = tank.section("capacityKwh");
            minKwh = size.number("min", Range.NOT_NEGATIVE, 0);
            maxKwh = size.number("max", Range.NOT_NEGATIVE);
            if (maxKwh < minKwh) {
                size.refuse("max", "it must be at least min, which is " + Spelling.plain(minKwh) + ".");
            }
        } else {
            minKwh = tank.number("capacityKwh", Range.NOT_NEGATIVE);
            maxKwh = minKwh;
        }
        TemperatureSpan water = TemperatureSpan.read(tank, "minC", "maxC");
        return new Tank(
                minKwh,
                maxKwh,
                tank.number("lossPerHour", ClusterReader.HOURLY_LOSS),
                tank.number("ambientLossPerHour", ClusterReader.HOURLY_LOSS),
                tank.number("chargeEfficiency", Range.EFFICIENCY),
                tank.number("dischargeEfficiency", Range.EFFICIENCY),
                water.minC(),
                water.maxC(),
                tank.number("fullChargeHours", Range.POSITIVE));
    }

    @Override
    public void warn(Section keys, Cluster cluster, Fluid fluid) {
        Tank tank = cluster.find(Tank.class);
        if (tank != null) {
            UnitWarnings.checkStore(
                    keys,
                    KEY,
                    tank.maxCapacityKwh(),
                    tank.lossPerHour(),
                    cluster.demand(Service.HEAT).kw().max());
        }
    }
}
