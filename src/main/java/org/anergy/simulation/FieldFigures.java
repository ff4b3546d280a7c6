package org.anergy.simulation;

/**
 * What the year does to one field.
 *
 * @param lastYearWall the wall in the ground rule's last year, which is this year for any rule but the long-term one
 */
public record FieldFigures(
        String id,
        double extractedMwh,
        double injectedMwh,
        WallRange wall,
        WallRange lastYearWall,
        Overshoot outletPastWall)
        implements Figures.Detail {
    public double netExtractionMwh() {
        return extractedMwh - injectedMwh;
    }
}
