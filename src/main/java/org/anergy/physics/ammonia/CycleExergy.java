package org.anergy.physics.ammonia;

import java.util.Arrays;

/**
 * Where a cycle's driving exergy goes. The surroundings are at the intermediate source's temperature {@code T0}. Each
 * component destroys {@code T0} times the entropy that it makes. Fuel, products and loss come from the water streams
 * instead, so that the balance closes only if every component's energy does.
 */
public record CycleExergy(Cycle cycle) {
    /** All that destroys exergy. */
    public enum Component {
        ABSORBER,
        CONDENSER,
        DESORBER,
        EVAPORATOR,
        SOLUTION_EXCHANGER,
        SUBCOOLER,
        SUPERHEATER,
        TURBINE,
        GENERATOR,
        PUMP,
        SOLUTION_VALVE,
        REFRIGERANT_VALVE,
        MIXER;

        /** For one of the exchangers. */
        public Surface surface() {
            return Surface.valueOf(name());
        }
    }

    /** What the hot water gives up. */
    public double fuelKw() {
        return -gainKw(hotWater(), -cycle.drivingKw());
    }

    /** The part of that which goes to the superheater. The desorber has the rest. */
    public double superheaterFuelKw() {
        return -gainKw(hotWater(), -cycle.heatKw(Surface.SUPERHEATER));
    }

    /** Counts from 1. */
    public StreamExergy stream(int number) {
        return StreamExergy.of(
                cycle.state(number), cycle.flowKgPerS(number), cycle.sources().intermediateC());
    }

    /** What the chilled water gains. */
    public double coolingKw() {
        return gainKw(chilledWater(), -cycle.coolingKw());
    }

    /** What the cooling water carries off. */
    public double lossKw() {
        return lossKw(Component.ABSORBER) + lossKw(Component.CONDENSER);
    }

    public double lossKw(Component component) {
        return component == Component.ABSORBER || component == Component.CONDENSER
                ? gainKw(coolingWater(component.surface()), cycle.heatKw(component.surface()))
                : 0;
    }

    public double productsKw() {
        return coolingKw() + cycle.netKw();
    }

    public double efficiency() {
        return productsKw() / fuelKw();
    }

    public double destroyedKw() {
        return Arrays.stream(Component.values()).mapToDouble(this::destroyedKw).sum();
    }

    /** The fuel that products, loss and destruction leave unexplained. */
    public double imbalanceKw() {
        return fuelKw() - productsKw() - lossKw() - destroyedKw();
    }

    public double destroyedKw(Component component) {
        double superheatKw = cycle.heatKw(Surface.SUPERHEATER);
        double madeKwPerK = switch (component) {
            case ABSORBER -> carried(1) - carried(6) - carried(17) + cooledBy(Surface.ABSORBER);
            case CONDENSER -> rise(8, 9) + cooledBy(Surface.CONDENSER);
            case DESORBER ->
                rise(3, 4)
                        + carried(7)
                        + hotWater().warmedBy(-superheatKw).entropyGainKwPerK(-cycle.heatKw(Surface.DESORBER));
            case EVAPORATOR -> rise(11, 12) + chilledWater().entropyGainKwPerK(-cycle.coolingKw());
            case SOLUTION_EXCHANGER -> rise(2, 3) + rise(4, 5);
            case SUBCOOLER -> rise(9, 10) + rise(12, 13);
            case SUPERHEATER -> rise(14, 15) + hotWater().entropyGainKwPerK(-superheatKw);
            case TURBINE -> rise(15, 16);
            case GENERATOR -> (cycle.shaftKw() - cycle.generatorKw()) / surroundingsK();
            case PUMP -> rise(1, 2);
            case SOLUTION_VALVE -> rise(5, 6);
            case REFRIGERANT_VALVE -> rise(10, 11);
            case MIXER -> carried(17) - carried(13) - carried(16);
        };
        return surroundingsK() * madeKwPerK;
    }

    private double cooledBy(Surface surface) {
        return coolingWater(surface).entropyGainKwPerK(cycle.heatKw(surface));
    }

    private double rise(int from, int to) {
        return carried(to) - carried(from);
    }

    /** Entropy, in kW/K. */
    private double carried(int number) {
        return cycle.flowKgPerS(number) * cycle.state(number).entropyKjPerKgK();
    }

    private double gainKw(WaterStream inlet, double heatKw) {
        return heatKw - surroundingsK() * inlet.entropyGainKwPerK(heatKw);
    }

    private WaterStream hotWater() {
        return cycle.machine().water(Surface.DESORBER, cycle.sources().hotC());
    }

    private WaterStream coolingWater(Surface surface) {
        return cycle.machine().water(surface, cycle.sources().intermediateC());
    }

    private WaterStream chilledWater() {
        return cycle.sources().chilledWater(cycle.machine(), cycle.coolingKw());
    }

    private double surroundingsK() {
        return cycle.sources().intermediateC() + Phases.ZERO_C_IN_K;
    }
}
