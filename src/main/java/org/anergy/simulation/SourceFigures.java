package org.anergy.simulation;

/**
 * The year of one source.
 *
 * @param givenKwh the heat that it gave to the fluid
 * @param takenKwh the heat that it took from the fluid
 * @param electricityKwh without the friction of its edge, which counts with the pumps
 */
public record SourceFigures(String id, double givenKwh, double takenKwh, double electricityKwh, double gasKwh)
        implements Figures.Detail {}
