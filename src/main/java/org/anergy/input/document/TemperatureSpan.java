package org.anergy.input.document;

import org.anergy.input.Range;
import org.anergy.input.Spelling;

/** A lower and an upper temperature, which are read together because one must lie above the other. */
public record TemperatureSpan(double minC, double maxC) {
    public static TemperatureSpan read(Section section, String minKey, String maxKey) {
        double minC = section.number(minKey, Range.CELSIUS);
        double maxC = section.number(maxKey, Range.CELSIUS);
        if (maxC <= minC) {
            section.refuse(maxKey, "it must be above " + minKey + ", which is " + Spelling.plain(minC) + ".");
            return new TemperatureSpan(Double.NaN, Double.NaN);
        }
        return new TemperatureSpan(minC, maxC);
    }
}
