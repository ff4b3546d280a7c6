package org.anergy.planning.year;

import java.util.List;
import java.util.Map;
import org.anergy.network.Series;

/**
 * What stage 1 chose for the whole year on typical days. Each choice is then set against its rivals on real hours.
 *
 * @param headings 1 for forward and -1 for reverse, by edge of the network and hour
 * @param flowsKgPerS signed flows in those directions, by edge and hour
 * @param storeSizesKwh by cluster id
 * @param fields in the network's order; empty if the ground could not be priced
 */
@SuppressWarnings("ArrayRecordComponent") // a year of flows is handed on, never compared
public record YearProposal(
        double[][] headings, double[][] flowsKgPerS, Map<String, Double> storeSizesKwh, List<GroundCourse> fields) {
    /** A field's hourly loads, and what a kWh taken from it then costs the rest of the year. */
    public record GroundCourse(Series extractionKw, Series pricePerKwh) {}
}
