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
    /** Direct electric heating takes 1, and a boiler a little more gas than that. */
    private static final double MOST_INPUT_PER_KW = 2;

    @Override
    public List<Equipment> readSource(EdgeInput source) {
        Section keys = source.keys();
        SeriesReader series = source.shared().series();
        return List.of(new MediumExchanger(
                series.read(keys, "temperatureC", Range.CELSIUS),
                keys.number("kwPerK", Range.POSITIVE),
                series.read(keys, "maxHeatingKw", Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY),
                series.read(keys, "maxCoolingKw", Range.NOT_NEGATIVE, Double.POSITIVE_INFINITY),
                inputPerKw(keys, "powerPerKw"),
                inputPerKw(keys, "gasPerKw")));
    }

    private static double inputPerKw(Section keys, String key) {
        double perKw = keys.number(key, Range.NOT_NEGATIVE, 0);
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
