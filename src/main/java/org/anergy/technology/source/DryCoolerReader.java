package org.anergy.technology.source;

import org.anergy.input.Range;
import org.anergy.input.document.Section;
import org.anergy.input.network.EdgeInput;
import org.anergy.input.series.SeriesReader;
import org.anergy.network.Series;

/** Reads a source's {@code dryCooler}: the surface and the fans that its rated point implies. */
final class DryCoolerReader {
    static final String KEY = "dryCooler";

    /** Fans take 0.5 to 5% of the rated heat. */
    private static final double MOST_FAN_SHARE = 0.25;

    private DryCoolerReader() {}

    /** Solves {@code capacity = C (1 - exp(-UA / C)) (inlet - air)} for {@code UA}. The air is its medium. */
    static SourceDeclaration.Side read(EdgeInput source) {
        Section keys = source.keys().section(KEY);
        double capacityKw = keys.number("capacityKw", Range.POSITIVE);
        double inletC = keys.number("inletC", Range.CELSIUS);
        double outletC = keys.number("outletC", Range.CELSIUS);
        double airC = keys.number("airC", Range.CELSIUS);
        if ((inletC - outletC) * (outletC - airC) <= 0) {
            keys.refuse("outletC", "it must lie between inletC and airC. Both inletC and outletC are the fluid's.");
        }
        double fanKw = keys.number("fanKw", Range.NOT_NEGATIVE);
        if (fanKw > MOST_FAN_SHARE * capacityKw) {
            keys.doubt("fanKw", "far more than fans take for that capacity. Is it in W?");
        }
        double kwPerK = capacityKw / Math.abs(inletC - outletC) * Math.log((inletC - airC) / (outletC - airC));
        SeriesReader series = source.shared().series();
        Series mediumC = source.keys().has(SourceDeclaration.MEDIUM)
                ? series.read(source.keys(), SourceDeclaration.MEDIUM, Range.CELSIUS)
                : source.shared().weather().airC(source.keys(), KEY);
        return new SourceDeclaration.Side(mediumC, Series.constant(series.hours(), kwPerK), fanKw / capacityKw);
    }
}
