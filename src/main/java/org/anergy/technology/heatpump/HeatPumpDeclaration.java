package org.anergy.technology.heatpump;

import java.util.List;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.network.UnitWarnings;
import org.anergy.network.Cluster;
import org.anergy.network.Equipment;
import org.anergy.network.Fluid;
import org.anergy.network.Service;

/** Reads a {@code heatPump} that has a linear map. */
public final class HeatPumpDeclaration implements Declaration {
    private static final String KEY = "heatPump";
    private static final List<String> MAP_KEYS = List.of(
            "maxPowerKw",
            "minLoad",
            "heatPerPower",
            "heatPerInletC",
            "heatOffsetKw",
            "evaporatorKwPerK",
            "minEvaporatingC");

    @Override
    public List<String> keysInFluid() {
        return List.of(KEY);
    }

    @Override
    public List<Equipment> readCluster(EdgeInput cluster) {
        Section pump = cluster.object(KEY);
        if (pump == null) {
            return List.of();
        }
        if (pump.has("ratings")) {
            MAP_KEYS.forEach(key -> pump.refuse(
                    key, "it belongs to a linear map, and this heat pump has ratings. Keep one or the other."));
            return List.of();
        }
        return List.of(heatPump(pump));
    }

    private static HeatPump heatPump(Section pump) {
        return new HeatPump(
                pump.number("maxPowerKw", Range.NOT_NEGATIVE),
                pump.number("minLoad", Range.FRACTION, 0),
                pump.number("heatPerPower", Range.above(1)),
                pump.number("heatPerInletC", Range.ANY, 0),
                pump.number("heatOffsetKw", Range.ANY, 0),
                pump.number("evaporatorKwPerK", Range.POSITIVE),
                pump.number("minEvaporatingC", Range.CELSIUS));
    }

    @Override
    public List<Size> sizes(Cluster cluster, Service service) {
        HeatPump pump = cluster.find(HeatPump.class, service);
        return pump == null
                ? List.of()
                : List.of(new Size(KEY + ".maxPowerKw", pump.maxPowerKw() * pump.heatPerPower(), true));
    }

    @Override
    public void warn(Section keys, Cluster cluster, Fluid fluid) {
        HeatPump pump = cluster.find(HeatPump.class);
        if (pump != null) {
            checkUnits(keys, pump, cluster.demand(Service.HEAT).kw().max());
            double coldestC = Math.max(fluid.minC(), pump.minEvaporatingC());
            String flaw = pump.maxPowerKw() > 0 && coldestC < fluid.maxC()
                    ? pump.heatBelowPower(coldestC, fluid.maxC())
                    : null;
            if (flaw != null) {
                keys.warn(
                        keys.nodeAt(KEY),
                        KEY + " " + flaw + " Raise minLoad, or fit the map to a narrower range, or give ratings.");
            }
        }
    }

    private static void checkUnits(Section section, HeatPump pump, double peakKw) {
        UnitWarnings.checkCop(section, "heatPump.heatPerPower", pump.heatPerPower(), "heat pump");
        double drawKw = pump.maxPowerKw() * (pump.heatPerPower() - 1);
        boolean inScale = drawKw > 0 && drawKw < UnitWarnings.FAR * peakKw && UnitWarnings.FAR * drawKw > peakKw;
        double approachK = drawKw / pump.evaporatorKwPerK();
        if (inScale && approachK < UnitWarnings.LEAST_SPREAD_K) {
            section.doubt(
                    "heatPump.evaporatorKwPerK",
                    "which passes the full load over " + UnitWarnings.rough(approachK) + " K. Is it in W/K?");
        }
    }
}
