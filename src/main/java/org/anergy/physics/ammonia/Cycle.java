package org.anergy.physics.ammonia;

import java.util.List;

/**
 * A machine in its steady state. The states have the numbers of Braccio et al.:
 *
 * <pre>
 * rich solution  absorber 1 pump 2 solution exchanger 3 desorber
 * poor solution  desorber 4 solution exchanger 5 valve 6 absorber
 * vapour         desorber 7, which divides into 8 and 14
 * cooling line   8 condenser 9 subcooler 10 valve 11 evaporator 12 subcooler 13
 * power line     14 superheater 15 turbine 16
 * vapour         13 and 16 mix into 17, absorber
 * </pre>
 */
public record Cycle(
        CycleMachine machine, Sources sources, List<State> states, double vapourKgPerS, double turbineKgPerS) {
    public static final int STATES = 17;

    /** A ten-millionth of what a kilogram of vapour carries, so that the balances close to about a millionth. */
    private static final double SETTLED_KJ_PER_KG = 1e-4;

    public Cycle {
        states = List.copyOf(states);
    }

    /** The cold source must be the coldest of the three, and the hot source the hottest. */
    public static Cycle solve(CycleMachine machine, Sources sources) throws CannotRunException {
        return new CycleSolver(machine, sources, SETTLED_KJ_PER_KG).solve();
    }

    /** A similar machine on the same sources, solved from here to about five digits: enough for a search. */
    public Cycle roughlyWith(CycleMachine other) throws CannotRunException {
        return new CycleSolver(other, sources, 100 * SETTLED_KJ_PER_KG)
                .from(this)
                .solve();
    }

    /** Counts from 1. */
    public State state(int number) {
        return states.get(number - 1);
    }

    public double flowKgPerS(int number) {
        return switch (number) {
            case 1, 2, 3 -> machine.solutionKgPerS();
            case 4, 5, 6 -> machine.solutionKgPerS() - vapourKgPerS;
            case 7, 17 -> vapourKgPerS;
            case 14, 15, 16 -> turbineKgPerS;
            default -> vapourKgPerS - turbineKgPerS;
        };
    }

    /** The share of the vapour that takes the cooling line. */
    public double splitRatio() {
        return flowKgPerS(8) / vapourKgPerS;
    }

    public double heatKw(Surface surface) {
        return switch (surface) {
            case ABSORBER -> carriedKw(6) + carriedKw(17) - carriedKw(1);
            case CONDENSER -> carriedKw(8) - carriedKw(9);
            case DESORBER -> carriedKw(4) + carriedKw(7) - carriedKw(3);
            case EVAPORATOR -> carriedKw(12) - carriedKw(11);
            case SOLUTION_EXCHANGER -> carriedKw(3) - carriedKw(2);
            case SUBCOOLER -> carriedKw(13) - carriedKw(12);
            case SUPERHEATER -> carriedKw(15) - carriedKw(14);
        };
    }

    public double coolingKw() {
        return heatKw(Surface.EVAPORATOR);
    }

    public double drivingKw() {
        return heatKw(Surface.DESORBER) + heatKw(Surface.SUPERHEATER);
    }

    public double shaftKw() {
        return carriedKw(15) - carriedKw(16);
    }

    public double generatorKw() {
        return machine.turbine().generatorEfficiency() * shaftKw();
    }

    public double pumpKw() {
        return carriedKw(2) - carriedKw(1);
    }

    public double netKw() {
        return generatorKw() - pumpKw();
    }

    public double chilledOutletC() {
        return sources.chilledWater(machine, coolingKw()).warmedBy(-coolingKw()).temperatureC();
    }

    public double hotOutletC() {
        return machine.water(Surface.DESORBER, sources.hotC())
                .warmedBy(-drivingKw())
                .temperatureC();
    }

    double enthalpy(int number) {
        return state(number).enthalpyKjPerKg();
    }

    private double carriedKw(int number) {
        return flowKgPerS(number) * enthalpy(number);
    }
}
