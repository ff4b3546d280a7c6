package org.anergy.planning.hour;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Service;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.unit.Places;
import org.anergy.planning.unit.UnitReadings;

/** The decisions that make an hour linear: each group's flow, and the mode of each of its places. Immutable. */
public final class Pattern {
    /** The mode of a place at which no unit runs. */
    public static final int OFF = UnitReadings.OFF;

    final int[] steps;
    final int[] modes;
    /**
     * For each group of stations, the usual capacity rate of its units in the hour for which this was made; else empty.
     */
    final double[] usualRates;

    private Pattern(int[] steps, int[] modes, double[] usualRates) {
        this.steps = steps;
        this.modes = modes;
        this.usualRates = usualRates;
    }
    /** Nothing flows and nothing runs. */
    public static Pattern idle(ControlGraph grid) {
        int[] modes = new int[grid.places()];
        Arrays.fill(modes, OFF);
        return new Pattern(new int[grid.groups.length], modes, new double[0]);
    }
    /** A pattern near the given flow of each station of the whole network, with every place running that has a flow. */
    public static Pattern near(ControlGraph grid, IntToDoubleFunction flowKgPerS, SplittableRandom random) {
        return withStationSteps(grid, station -> grid.stepsOf(station, flowKgPerS), random);
    }

    /** A pattern with random flows and directions, in which every place runs that has a flow. */
    public static Pattern any(ControlGraph grid, SplittableRandom random) {
        return withStationSteps(grid, station -> (int) (random.nextDouble(-1, 1) * grid.mostSteps(station)), random);
    }

    private static Pattern withStationSteps(ControlGraph grid, IntUnaryOperator wanted, SplittableRandom random) {
        Rerouter rerouter = new Rerouter(grid, idle(grid).headings(grid));
        int[] steps = new int[grid.groups.length];
        for (int station = 0; station < grid.stations; station++) {
            rerouter.setFlow(steps, station, wanted.applyAsInt(station), random);
        }
        return allRunning(grid, steps);
    }

    /** The pattern of an hour that has been planned, from its flows by edge and what its units do. */
    public static Pattern of(ControlGraph grid, IntToDoubleFunction flowKgPerS, UnitReadings units) {
        Pattern pattern = idle(grid).withSteps(grid, grid.balanced(head -> grid.stepsOf(head, flowKgPerS)));
        for (int place = 0; place < grid.places(); place++) {
            for (int member = 0; !pattern.runs(place) && member < grid.members(Places.station(place)); member++) {
                int mode = units.mode(grid.placeOf(place, member));
                pattern = mode == OFF ? pattern : pattern.started(grid, place, mode);
            }
        }
        return pattern;
    }

    static Pattern allRunning(ControlGraph grid, int[] steps) {
        Pattern pattern = idle(grid).withSteps(grid, steps);
        for (int place = grid.places() - 1; place >= 0; place--) {
            pattern = grid.modes(place) > 0 ? pattern.started(grid, place, 0) : pattern;
        }
        return pattern;
    }
    /** The group's signed flow, in steps. */
    public int steps(int edge) {
        return steps[edge];
    }
    /** For each group of stations, 1 or -1: the way that it flows or, if it rests, a way that it may. */
    public int[] headings(ControlGraph grid) {
        return IntStream.range(0, grid.stations)
                .map(edge -> grid.allowedHeading(edge, steps[edge] == 0 ? grid.usualHeadings[edge] : steps[edge]))
                .toArray();
    }

    boolean runs(int place) {
        return modes[place] != OFF;
    }
    /** Whether fluid may be passing a place. */
    boolean feeds(ControlGraph grid, int place) {
        return steps[Places.station(place)] != 0 || grid.groups[Places.station(place)].follows();
    }

    Pattern without(int place) {
        return with(place, OFF);
    }
    /** With a place in a mode, if it has a flow. A machine that can be reversed then stops working the other way. */
    Pattern started(ControlGraph grid, int place, int mode) {
        if (!feeds(grid, place)) {
            return this;
        }
        Pattern changed = with(place, mode);
        int heating = Places.index(Places.station(place), Service.HEAT);
        for (int cooling = heating + 1; cooling < heating + Places.PER_STATION; cooling++) {
            if (changed.runs(heating)
                    && changed.runs(cooling)
                    && grid.displacesHeating(cooling, changed.modes[cooling])) {
                changed = changed.without(place == heating ? cooling : heating);
            }
        }
        return changed;
    }
    /** Other flows, with the units of any group that they leave dry switched off. */
    Pattern withSteps(ControlGraph grid, int[] changed) {
        Pattern next = new Pattern(changed, modes.clone(), usualRates);
        for (int place = 0; place < modes.length; place++) {
            next.modes[place] = next.feeds(grid, place) ? modes[place] : OFF;
        }
        return next;
    }

    Pattern madeFor(double[] rates) {
        return new Pattern(steps, modes, rates);
    }

    /** Whether it has the same modes, and no flow differs by more than a share. */
    boolean resembles(Pattern other, double share) {
        for (int edge = 0; edge < steps.length; edge++) {
            if (Math.abs(steps[edge] - other.steps[edge]) > share * Math.abs(other.steps[edge])) {
                return false;
            }
        }
        return Arrays.equals(modes, other.modes);
    }

    boolean sameAs(Pattern other) {
        return Arrays.equals(steps, other.steps) && Arrays.equals(modes, other.modes);
    }

    private Pattern with(int place, int mode) {
        Pattern changed = new Pattern(steps, modes.clone(), usualRates);
        changed.modes[place] = mode;
        return changed;
    }
}
