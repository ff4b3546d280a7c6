package org.anergy.physics.ammonia;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * What leaves each exchanger, given what enters it. Each has one unknown, found where the heat that the streams
 * exchange equals {@code UA} times their mean temperature difference. No two streams ever cross.
 */
final class Exchangers {
    /** Below any solution that gives vapour worth having, and away from pure water. */
    private static final double LEANEST_SOLUTION = 0.001;

    private final CycleMachine machine;
    private final Sources sources;
    private final Map<Surface, Roots> roots = new EnumMap<>(Surface.class);

    /** What leaves an exchanger between two of the cycle's own streams. */
    record Outlets(State cooled, State warmed) {}

    Exchangers(CycleMachine machine, Sources sources) {
        this.machine = machine;
        this.sources = sources;
    }

    /** The vapour's share of the rich solution, by the balance of ammonia. */
    static double vapourShare(double rich, double poor, double vapour) {
        return rich > poor ? (rich - poor) / (vapour - poor) : 0;
    }

    /** Saturated liquid, at the pressure that condenses all the vapour. */
    State condense(State vapour, double flowKgPerS) {
        WaterStream water = machine.water(Surface.CONDENSER, sources.intermediateC());
        double ammonia = vapour.ammonia();
        double bar = root(
                Surface.CONDENSER,
                trialBar -> {
                    State liquid = Mixture.bubblePoint(trialBar, ammonia);
                    State inlet = Mixture.at(Math.max(vapour.temperatureC(), liquid.temperatureC()), trialBar, ammonia);
                    double heatKw = flowKgPerS * (vapour.enthalpyKjPerKg() - liquid.enthalpyKjPerKg());
                    Profile hot = Profile.of(liquid, inlet, liquid.temperatureC());
                    return spareKw(Surface.CONDENSER, hot, Profile.of(water, heatKw), heatKw);
                },
                Mixture.bubbleBar(water.temperatureC(), ammonia),
                Mixture.HIGHEST_BAR);
        return Mixture.bubblePoint(bar, ammonia);
    }

    /** Wet vapour a glide above its bubble point, at the pressure that evaporates so much. */
    State evaporate(State liquid, double flowKgPerS) {
        double ammonia = liquid.ammonia();
        double bar = root(
                Surface.EVAPORATOR,
                trialBar -> {
                    State bubble = Mixture.bubblePoint(trialBar, ammonia);
                    State outlet = afterGlide(bubble);
                    double heatKw = flowKgPerS * (outlet.enthalpyKjPerKg() - liquid.enthalpyKjPerKg());
                    WaterStream leaving = sources.chilledWater(machine, heatKw).warmedBy(-heatKw);
                    Profile cold = Profile.of(bubble, outlet, bubble.temperatureC());
                    return -spareKw(Surface.EVAPORATOR, Profile.of(leaving, heatKw), cold, heatKw);
                },
                Mixture.LOWEST_BAR,
                Mixture.bubbleBar(sources.coldC(), ammonia));
        return afterGlide(Mixture.bubblePoint(bar, ammonia));
    }

    private State afterGlide(State bubble) {
        return Mixture.at(bubble.temperatureC() + machine.glideK(), bubble.pressureBar(), bubble.ammonia());
    }

    /** The subcooler or the solution exchanger: a liquid warms a stream that may boil. */
    Outlets recover(Surface surface, State hot, double hotKgPerS, State cold, double coldKgPerS) {
        if (!(hot.temperatureC() > cold.temperatureC())) {
            return new Outlets(hot, cold);
        }
        double bubbleC = Mixture.bubblePoint(cold.pressureBar(), cold.ammonia()).temperatureC();
        double warmedC = root(
                surface,
                trialC -> {
                    State warmed = Mixture.at(trialC, cold.pressureBar(), cold.ammonia());
                    double heatKw = coldKgPerS * (warmed.enthalpyKjPerKg() - cold.enthalpyKjPerKg());
                    Profile liquid = Profile.straight(
                            cooledLiquid(hot, heatKw / hotKgPerS).temperatureC(), hot.temperatureC());
                    return -spareKw(surface, liquid, Profile.of(cold, warmed, bubbleC), heatKw);
                },
                cold.temperatureC(),
                hot.temperatureC());
        State warmed = Mixture.at(warmedC, cold.pressureBar(), cold.ammonia());
        double heatKw = coldKgPerS * (warmed.enthalpyKjPerKg() - cold.enthalpyKjPerKg());
        return new Outlets(cooledLiquid(hot, heatKw / hotKgPerS), warmed);
    }

    private static State cooledLiquid(State liquid, double heatKjPerKg) {
        double bar = liquid.pressureBar();
        double cooledC = Roots.ofRising(
                trialC -> Mixture.liquid(trialC, bar, liquid.ammonia()).enthalpyKjPerKg()
                        - (liquid.enthalpyKjPerKg() - heatKjPerKg),
                Mixture.COLDEST_C,
                liquid.temperatureC());
        return Mixture.liquid(cooledC, bar, liquid.ammonia());
    }

    State superheat(State vapour, double flowKgPerS) {
        WaterStream water = machine.water(Surface.DESORBER, sources.hotC());
        double outletC = root(
                Surface.SUPERHEATER,
                trialC -> {
                    State outlet = Mixture.vapour(trialC, vapour.pressureBar(), vapour.ammonia());
                    double heatKw = flowKgPerS * (outlet.enthalpyKjPerKg() - vapour.enthalpyKjPerKg());
                    Profile cold = Profile.straight(vapour.temperatureC(), trialC);
                    return -spareKw(Surface.SUPERHEATER, Profile.of(water.warmedBy(-heatKw), heatKw), cold, heatKw);
                },
                vapour.temperatureC(),
                sources.hotC());
        return Mixture.vapour(outletC, vapour.pressureBar(), vapour.ammonia());
    }

    /** The poor solution, which leaves the desorber saturated. It is the rich one still, if that does not boil. */
    State desorb(State rich, double bubbleC, WaterStream water) {
        double bar = rich.pressureBar();
        double outletC = root(
                Surface.DESORBER,
                trialC -> {
                    State poor = Mixture.saturatedLiquid(trialC, bar);
                    State vapour = desorbedVapour(rich, bubbleC, trialC);
                    double share = vapourShare(rich.ammonia(), poor.ammonia(), vapour.ammonia());
                    double heatKw = machine.solutionKgPerS()
                            * (share * vapour.enthalpyKjPerKg()
                                    + (1 - share) * poor.enthalpyKjPerKg()
                                    - rich.enthalpyKjPerKg());
                    Profile cold = Profile.straight(Math.min(rich.temperatureC(), trialC), trialC);
                    return -spareKw(Surface.DESORBER, Profile.of(water.warmedBy(-heatKw), heatKw), cold, heatKw);
                },
                bubbleC,
                Math.min(
                        water.temperatureC(),
                        Mixture.bubblePoint(bar, LEANEST_SOLUTION).temperatureC()));
        return Mixture.saturatedLiquid(outletC, bar);
    }

    /** On its way out, the vapour is cooled and purified by the rich solution that comes in. */
    State desorbedVapour(State rich, double bubbleC, double poorC) {
        double inletC = Math.min(poorC, Math.max(bubbleC, rich.temperatureC()));
        return Mixture.saturatedVapour(inletC + machine.vapourApproach() * (poorC - inletC), rich.pressureBar());
    }

    /**
     * The rich solution. The poor one and the vapour mix, and are cooled in equilibrium. The solution takes up as much
     * as the area allows and leaves saturated, unless the charge runs out first: then the remaining area subcools it.
     */
    State absorb(State poor, State vapour) {
        double bar = vapour.pressureBar();
        State richest = Mixture.bubblePoint(bar, machine.richestSolution());
        if (absorberSpareKw(poor, vapour, richest, richest.temperatureC()) > 0) {
            double outletC = root(
                    Surface.ABSORBER,
                    trialC -> absorberSpareKw(
                            poor, vapour, Mixture.liquid(trialC, bar, richest.ammonia()), richest.temperatureC()),
                    sources.intermediateC(),
                    richest.temperatureC());
            return Mixture.liquid(outletC, bar, richest.ammonia());
        }
        double outletC = root(
                Surface.ABSORBER,
                trialC -> absorberSpareKw(poor, vapour, Mixture.saturatedLiquid(trialC, bar), trialC),
                Math.max(sources.intermediateC(), richest.temperatureC()),
                Mixture.bubblePoint(bar, poor.ammonia()).temperatureC());
        return Mixture.saturatedLiquid(outletC, bar);
    }

    private double absorberSpareKw(State poor, State vapour, State rich, double bubbleC) {
        double share = vapourShare(rich.ammonia(), poor.ammonia(), vapour.ammonia());
        double mixedKjPerKg = share * vapour.enthalpyKjPerKg() + (1 - share) * poor.enthalpyKjPerKg();
        double heatKw = machine.solutionKgPerS() * (mixedKjPerKg - rich.enthalpyKjPerKg());
        State mixed = heatKw > 0 ? Mixture.withEnthalpy(mixedKjPerKg, rich.pressureBar(), rich.ammonia()) : rich;
        WaterStream water = machine.water(Surface.ABSORBER, sources.intermediateC());
        return spareKw(
                Surface.ABSORBER, Profile.of(rich, mixed, bubbleC), Profile.of(water, Math.max(0, heatKw)), heatKw);
    }

    private double root(Surface surface, DoubleUnaryOperator rising, double from, double to) {
        return roots.computeIfAbsent(surface, absent -> new Roots()).next(rising, from, to);
    }

    /** What the area could pass between these streams, beyond the heat that they exchange. */
    private double spareKw(Surface surface, Profile hot, Profile cold, double heatKw) {
        return machine.plates(surface).uaKwPerK() * hot.meanAboveK(cold) - heatKw;
    }
}
