package org.anergy.testing;

import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.FluidModel;
import org.anergy.network.Series;
import org.anergy.physics.GFunction;
import org.anergy.physics.PipeWall;
import org.anergy.physics.SeasonalWave;
import org.anergy.physics.ground.BoreholeBuild;
import org.anergy.physics.ground.BoreholeResistance;
import org.anergy.physics.ground.Trenches;

/**
 * By default a field has 8,000 m of borehole with a UA of 80 kW/K, in ground at 14 °C whose wall must stay within 8
 * and 24 °C. Its g-function resembles that of 40 boreholes, and lasts for a hundred real years.
 */
public final class FieldBuilder extends EdgeBuilder<FieldBuilder> {
    private static final double CONDUCTIVITY_W_PER_M_K = 2.5;
    private static final double RESISTANCE_M_K_PER_W = 0.1;
    private static final double LAST_HOUR = 1e6;

    private double activeLengthM = 8000;
    private double undisturbedC = 14;
    private double amplitudeK;
    private double coldestShare;
    private Collector collector = new Collector.Boreholes(RESISTANCE_M_K_PER_W);
    private double minWallC = 8;
    private double maxWallC = 24;
    private FluidModel fluidModel = FluidModel.EFFECTIVENESS;
    private GFunction gFunction =
            new GFunction(new double[] {1, 500, 8760, 219_000, LAST_HOUR}, new double[] {0.5, 3.5, 9, 35, 45});

    FieldBuilder(String id, String from, String to) {
        super(id, from, to);
    }

    public FieldBuilder activeLengthM(double lengthM) {
        activeLengthM = lengthM;
        return this;
    }

    public FieldBuilder undisturbedC(double temperatureC) {
        undisturbedC = temperatureC;
        return this;
    }

    /** The undisturbed ground swings once in the network's hours, and is coldest after this share of them. */
    public FieldBuilder seasons(double swingK, double coldestAfterShare) {
        amplitudeK = swingK;
        coldestShare = coldestAfterShare;
        return this;
    }

    /** A horizontal loop of the length set so far, with a trench for each circuit. */
    public FieldBuilder loop(int circuits, double diameterM, double depthM, double diffusivityM2PerS) {
        double outerM = diameterM * 11 / 9;
        collector = new Collector.Loop(circuits, depthM, diameterM, outerM, 0.4, new Fluid(4, 1000, 0.001, 2, 30));
        return gFunction(new Trenches(circuits, activeLengthM / circuits, 0.8, depthM, outerM / 2)
                .gFunction(diffusivityM2PerS, LAST_HOUR));
    }

    /** Boreholes of about 150 m in the length set so far, filled with a glycol. */
    public FieldBuilder uTubes(BoreholeBuild.Legs legs) {
        int count = (int) Math.ceil(activeLengthM / 150);
        BoreholeBuild build = new BoreholeBuild(
                legs, new PipeWall(0.026, 0.032, 0.4), 0.06, 1.5, 0.07, activeLengthM / count, CONDUCTIVITY_W_PER_M_K);
        collector = new Collector.UTubes(count, new BoreholeResistance(build, 4, 0.003, 0.48));
        return this;
    }

    public FieldBuilder wallRangeC(double minC, double maxC) {
        minWallC = minC;
        maxWallC = maxC;
        return this;
    }

    public FieldBuilder fluidModel(FluidModel model) {
        fluidModel = model;
        return this;
    }

    public FieldBuilder gFunction(GFunction table) {
        gFunction = table;
        return this;
    }

    /** Ground with no memory: at the length set so far, the wall falls by this much for each kW of the same hour. */
    public FieldBuilder steadyResponseKPerKw(double responseKPerKw) {
        double g = responseKPerKw * 2 * Math.PI * CONDUCTIVITY_W_PER_M_K * activeLengthM / 1000;
        return gFunction(new GFunction(new double[] {1, LAST_HOUR}, new double[] {g, g}));
    }

    @Override
    FieldBuilder self() {
        return this;
    }

    @Override
    Field build(int hours) {
        return new Field(
                link(),
                activeLengthM,
                collector,
                CONDUCTIVITY_W_PER_M_K,
                amplitudeK == 0
                        ? SeasonalWave.constant(undisturbedC)
                        : new SeasonalWave(undisturbedC, amplitudeK, coldestShare * hours, hours),
                minWallC,
                maxWallC,
                fluidModel,
                gFunction,
                Series.of());
    }
}
