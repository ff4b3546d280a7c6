package org.anergy.technology.source;

import java.util.List;
import java.util.Map;
import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.Declaration;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Series;

/** Reads the exchanger of each element of {@code sources}. */
public final class SourceDeclaration implements Declaration {
    static final String MEDIUM = "temperatureC";

    private static final String SURFACE = "kwPerK";

    /** Direct electric heating takes 1, and a boiler a little more gas than that. */
    private static final double MOST_INPUT_PER_KW = 2;

    /** The medium's side of an exchanger, however it was given. */
    record Side(Series temperatureC, Series kwPerK, double powerPerKw) {}

    @Override
    public List<Equipment> readSource(EdgeInput source) {
        Section keys = source.keys();
        SeriesReader series = source.shared().series();
        Side side = side(source);
        return List.of(new MediumExchanger(
                side.temperatureC(),
                side.kwPerK(),
                series.read(keys, "maxHeatingKw", Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY),
                series.read(keys, "maxCoolingKw", Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY),
                inputPerKw(keys, "powerPerKw", side.powerPerKw()),
                inputPerKw(keys, "gasPerKw", 0)));
    }

    private static Side side(EdgeInput source) {
        Section keys = source.keys();
        String keepOne = " too. Keep one, or set the other to null if it is inherited.";
        if (keys.has(CollectorReader.KEY)) {
            List.of(MEDIUM, SURFACE, DryCoolerReader.KEY)
                    .forEach(key -> keys.refuse(key, CollectorReader.KEY + " describes the exchanger" + keepOne));
            return CollectorReader.read(source);
        }
        if (keys.has(DryCoolerReader.KEY)) {
            keys.refuse(SURFACE, DryCoolerReader.KEY + " gives the surface" + keepOne);
            return DryCoolerReader.read(source);
        }
        SeriesReader series = source.shared().series();
        return new Side(
                series.read(keys, MEDIUM, Range.CELSIUS),
                Series.constant(series.hours(), keys.number(SURFACE, Range.POSITIVE)),
                0);
    }

    private static double inputPerKw(Section keys, String key, double fallback) {
        double perKw = keys.number(key, Range.NOT_NEGATIVE, fallback);
        if (perKw > MOST_INPUT_PER_KW) {
            keys.doubt(key, "far more than the heat that it moves. Is it in per cent, or in W?");
        }
        return perKw;
    }

    @Override
    public Map<String, Series> series(Edge edge) {
        MediumExchanger unit = edge.find(MediumExchanger.class);
        return unit == null ? Map.of() : Map.of("Medium of " + edge.id() + ", C", unit.temperatureC());
    }
}
