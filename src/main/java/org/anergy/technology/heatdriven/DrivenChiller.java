package org.anergy.technology.heatdriven;

import org.anergy.physics.Curve;
import org.anergy.physics.Generator;
import org.anergy.physics.PerformanceMap;
import org.jspecify.annotations.Nullable;

/**
 * A chiller that runs on heat. While it cools at a rate {@code q}, between {@code minKw} and the map's capacity,
 *
 * <pre>
 * heat      = q heatPerCooling partLoad(q / capacity)
 * generated = q generatedPerCooling
 * rejected  = q + heat - generated
 * </pre>
 *
 * <p>Its driving water is the colder of the sources that give heat in that hour, and at least the map's minimum. On its
 * burner alone it has the map's hottest.
 *
 * @param chilledC the water that it delivers
 * @param partLoad the heat for a kW of cooling, over that at full load
 * @param auxiliaryKw its own pumps and those of its three circuits, for the whole of each hour in which it is on
 * @param generator null if it starts at once
 */
public record DrivenChiller(
        Kind kind,
        double nominalKw,
        double chilledC,
        double minKw,
        PerformanceMap map,
        Curve partLoad,
        double auxiliaryKw,
        HeatSink sink,
        Burner burner,
        @Nullable Generator generator,
        WaterCircuits circuits) {
    /** For names and costs. What the machine does is all in its map. */
    public enum Kind {
        SINGLE_EFFECT,
        DOUBLE_EFFECT,
        /** It makes electricity too. */
        AMMONIA_WATER
    }
}
