package org.anergy.physics.ammonia;

import static org.anergy.physics.ammonia.CannotRunException.figure;

import java.util.List;
import org.anergy.physics.ammonia.Exchangers.Outlets;

/**
 * Finds the steady state by going round the cycle, component after component, until nothing moves. Each component is
 * solved within a bracket, so no first guess is needed. The flow through the cooling line sets both pressures, which in
 * turn set the vapour that the turbine leaves over for it. That loop would swing, so its steps are damped by Aitken's
 * rule; where even that fails, the flow is bracketed too. States are numbered as in {@link Cycle}.
 */
final class CycleSolver {
    /** Roughly ammonia's latent heat, which makes a flow's change comparable with an enthalpy's. */
    private static final double LATENT_KJ_PER_KG = 1200;

    /** A machine in proportion settles in about thirty rounds. */
    private static final int MOST_DAMPED_ROUNDS = 100;

    /** A very large solution exchanger hands its heat round and round, and settles slowest. */
    private static final int MOST_HELD_ROUNDS = 1000;

    /** Halvings of the cooling line's flow, which leave less of its range than any tolerance asks. */
    private static final int MOST_HALVINGS = 50;

    /** Of the gap in the cooling line's flow; a smaller step would pass for having settled. */
    private static final double LEAST_STEP = 0.02;

    /** The share of the solution's flow that stays in the cooling line while the turbine would take everything. */
    private static final double TRICKLE = 1e-5;

    private final CycleMachine machine;
    private final Sources sources;
    private final Exchangers exchangers;
    private final double settledKjPerKg;

    private State rich;
    private State poor;
    private State vapour;
    private State subcooled;
    private double coolingKgPerS;
    private double vapourKgPerS;
    private double turbineKgPerS;
    private double superheatKw;

    /** Stops when no enthalpy moves more than {@code settledKjPerKg} in a round. */
    CycleSolver(CycleMachine machine, Sources sources, double settledKjPerKg) {
        this.machine = machine;
        this.sources = sources;
        this.settledKjPerKg = settledKjPerKg;
        exchangers = new Exchangers(machine, sources);
        double coolC = sources.intermediateC();
        double bar = Mixture.bubbleBar(coolC, 0.99);
        vapour = Mixture.vapour((coolC + sources.hotC()) / 2, bar, 0.99);
        subcooled = Mixture.liquid(sources.coldC(), bar, 0.99);
        rich = Mixture.liquid(coolC, bar, machine.richestSolution());
        poor = Mixture.liquid(vapour.temperatureC(), bar, rich.ammonia());
        coolingKgPerS = 0.05 * machine.solutionKgPerS();
    }

    /** Begins at a similar cycle, which saves rounds. */
    CycleSolver from(Cycle near) {
        rich = near.state(1);
        poor = near.state(4);
        vapour = near.state(7);
        subcooled = near.state(10);
        coolingKgPerS = near.flowKgPerS(8);
        vapourKgPerS = near.vapourKgPerS();
        turbineKgPerS = near.turbineKgPerS();
        superheatKw = near.heatKw(Surface.SUPERHEATER);
        return this;
    }

    Cycle solve() throws CannotRunException {
        double step = 0.5;
        double lastGapKgPerS = 0;
        Cycle last = round();
        for (int rounds = 0; rounds < MOST_DAMPED_ROUNDS; rounds++) {
            double gapKgPerS = gapKgPerS();
            if (lastGapKgPerS != 0 && gapKgPerS != lastGapKgPerS) {
                double secant = step * lastGapKgPerS / (lastGapKgPerS - gapKgPerS);
                step = Math.max(LEAST_STEP, Math.min(Math.min(1, 2 * step), secant > 0 ? secant : 1));
            }
            coolingKgPerS = Math.min(coolingKgPerS + step * gapKgPerS, mostNextKgPerS());
            lastGapKgPerS = gapKgPerS;
            Cycle next = round();
            if (gapIsClosed() && movedKjPerKg(last, next) < settledKjPerKg) {
                return running(next);
            }
            last = next;
        }
        return bisect();
    }

    private Cycle bisect() throws CannotRunException {
        double belowKgPerS = leastKgPerS();
        double aboveKgPerS = machine.richestSolution() * machine.solutionKgPerS();
        coolingKgPerS = belowKgPerS;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            Cycle cycle = withFlowHeld();
            if (gapIsClosed()) {
                return running(cycle);
            }
            if (gapKgPerS() > 0) {
                belowKgPerS = coolingKgPerS;
            } else {
                aboveKgPerS = coolingKgPerS;
            }
            coolingKgPerS = Math.min((belowKgPerS + aboveKgPerS) / 2, mostNextKgPerS());
        }
        throw unsettled();
    }

    private Cycle withFlowHeld() throws CannotRunException {
        Cycle last = round();
        for (int rounds = 0; rounds < MOST_HELD_ROUNDS; rounds++) {
            Cycle next = round();
            // Far from the answer, only the gap's sign matters.
            if (movedKjPerKg(last, next) < Math.max(settledKjPerKg, gapKjPerKg()) / 100) {
                return next;
            }
            last = next;
        }
        throw unsettled();
    }

    private static CannotRunException unsettled() {
        return new CannotRunException("no steady state was found. Are the exchangers in proportion to the flows?");
    }

    /** What the turbine leaves over, beyond what the cooling line was taken to carry. */
    private double gapKgPerS() {
        return Math.max(leastKgPerS(), vapourKgPerS - turbineKgPerS) - coolingKgPerS;
    }

    private double gapKjPerKg() {
        return LATENT_KJ_PER_KG * Math.abs(gapKgPerS()) / machine.solutionKgPerS();
    }

    private boolean gapIsClosed() {
        return gapKjPerKg() < settledKjPerKg;
    }

    /** The flow grows by degrees, for a flooded evaporator would take the cycle far outside the properties' range. */
    private double mostNextKgPerS() {
        return 1.3 * coolingKgPerS + 0.01 * machine.solutionKgPerS();
    }

    private double leastKgPerS() {
        return TRICKLE * machine.solutionKgPerS();
    }

    private static double movedKjPerKg(Cycle last, Cycle next) {
        double movedKjPerKg = 0;
        for (int number = 1; number <= Cycle.STATES; number++) {
            movedKjPerKg = Math.max(movedKjPerKg, Math.abs(next.enthalpy(number) - last.enthalpy(number)));
        }
        return movedKjPerKg;
    }

    private Cycle round() {
        State s9 = exchangers.condense(vapour, coolingKgPerS);
        double highBar = s9.pressureBar();
        State s12 = exchangers.evaporate(liquidAt(subcooled, highBar), coolingKgPerS);
        double lowBar = s12.pressureBar();
        Outlets subcooler = exchangers.recover(Surface.SUBCOOLER, s9, coolingKgPerS, s12, coolingKgPerS);
        subcooled = subcooler.cooled();
        State s13 = subcooler.warmed();

        double richKgPerS = machine.solutionKgPerS();
        State s1 = liquidAt(rich, lowBar);
        State s2 = pumped(s1, highBar);
        Outlets recovered = exchangers.recover(
                Surface.SOLUTION_EXCHANGER, liquidAt(poor, highBar), richKgPerS - vapourKgPerS, s2, richKgPerS);
        State s3 = recovered.warmed();
        State s5 = recovered.cooled();
        double bubbleC = Mixture.bubblePoint(highBar, s3.ammonia()).temperatureC();
        WaterStream hotWater = machine.water(Surface.DESORBER, sources.hotC()).warmedBy(-superheatKw);
        poor = exchangers.desorb(s3, bubbleC, hotWater);
        vapour = exchangers.desorbedVapour(s3, bubbleC, poor.temperatureC());
        vapourKgPerS = richKgPerS * Exchangers.vapourShare(s3.ammonia(), poor.ammonia(), vapour.ammonia());

        State s15 = exchangers.superheat(vapour, turbineKgPerS);
        turbineKgPerS = machine.turbine().flowKgPerS(s15, lowBar);
        superheatKw = turbineKgPerS * (s15.enthalpyKjPerKg() - vapour.enthalpyKjPerKg());
        State s16 = machine.turbine().outlet(s15, lowBar);
        double mixedKw = coolingKgPerS * s13.enthalpyKjPerKg() + turbineKgPerS * s16.enthalpyKjPerKg();
        State s17 = Mixture.withEnthalpy(mixedKw / (coolingKgPerS + turbineKgPerS), lowBar, vapour.ammonia());

        State s6 = throttled(Mixture.liquid(s5.temperatureC(), highBar, poor.ammonia()), lowBar);
        rich = exchangers.absorb(s6, s17);
        State s11 = throttled(subcooled, lowBar);
        List<State> states =
                List.of(s1, s2, s3, poor, s5, s6, vapour, vapour, s9, subcooled, s11, s12, s13, vapour, s15, s16, s17);
        return new Cycle(machine, sources, states, vapourKgPerS, turbineKgPerS);
    }

    /** The last round's liquid at this round's pressure. */
    private static State liquidAt(State liquid, double bar) {
        return Mixture.liquid(liquid.temperatureC(), bar, liquid.ammonia());
    }

    private static State throttled(State inlet, double bar) {
        return Mixture.withEnthalpy(inlet.enthalpyKjPerKg(), bar, inlet.ammonia());
    }

    private State pumped(State inlet, double bar) {
        State ideal = Mixture.withEntropy(inlet.entropyKjPerKgK(), bar, inlet.ammonia());
        double workKjPerKg = (ideal.enthalpyKjPerKg() - inlet.enthalpyKjPerKg()) / machine.pumpEfficiency();
        return Mixture.withEnthalpy(inlet.enthalpyKjPerKg() + workKjPerKg, bar, inlet.ammonia());
    }

    private Cycle running(Cycle cycle) throws CannotRunException {
        double highBar = cycle.state(9).pressureBar();
        double lowBar = cycle.state(12).pressureBar();
        if (highBar >= Mixture.HIGHEST_BAR) {
            throw new CannotRunException("the condenser would need more than " + figure(Mixture.HIGHEST_BAR)
                    + " bar, where the properties end. It needs more area, more water or colder water.");
        }
        if (lowBar <= Mixture.LOWEST_BAR) {
            throw new CannotRunException("the evaporator would need less than " + Mixture.LOWEST_BAR
                    + " bar, where the properties end. It needs more area, more water or warmer water.");
        }
        if (vapourKgPerS <= leastKgPerS()) {
            throw new CannotRunException("the desorber gives no vapour. The richest solution that the absorber can make"
                    + " at " + figure(lowBar) + " bar boils only at "
                    + figure(Mixture.bubblePoint(highBar, rich.ammonia()).temperatureC()) + " C at the condenser's "
                    + figure(highBar) + " bar, and the hot source has " + figure(sources.hotC()) + " C.");
        }
        if (cycle.flowKgPerS(8) <= leastKgPerS()) {
            throw new CannotRunException("no vapour is left for cooling. The desorber gives " + figure(vapourKgPerS)
                    + " kg/s, and the turbine's nozzles pass " + figure(turbineKgPerS) + " kg/s at " + figure(highBar)
                    + " bar. It needs a hotter source, colder cooling water, a warmer cold source, a larger absorber"
                    + " and desorber, or a smaller throat.");
        }
        if (cycle.netKw() <= 0) {
            throw new CannotRunException("the generator's " + figure(cycle.generatorKw())
                    + " kW do not cover the pump's " + figure(cycle.pumpKw())
                    + " kW. It needs a larger throat, a better turbine or less solution.");
        }
        return cycle;
    }
}
