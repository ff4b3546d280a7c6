package org.anergy.planning.stores;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.anergy.network.EnergyStore;
import org.anergy.network.Series;
import org.jspecify.annotations.Nullable;

/**
 * The cost of the rest of the year for any store, by dynamic programming backwards through the hours. It is tabled
 * over the store's level and the <em>state</em> of the plant that fills it, such as whether that has just run.
 *
 * <p>The levels lie at the squares, close together near the floor, where the next start is decided. Costs between
 * levels and between states are read linearly.
 */
public final class LookAhead {
    private final Corridor corridor;
    private final EnergyStore store;
    private final int levels;
    private final int states;

    /** By step, state and level. Each step's least is taken off, so that a float holds what is left well enough. */
    private final float[] costs;

    private double takenOff;

    /** What fills a store and draws on it. */
    public interface Plant {
        /** How many levels the table needs; 1 for a store that can do nothing. */
        int levels();

        int states();

        /** Offers each way through an hour. From every state and level there must be one. */
        void offer(int hour, Step step);
    }

    private LookAhead(Corridor corridor, int levels, int states) {
        this.corridor = corridor;
        this.levels = levels;
        this.states = states;
        store = corridor.model.store;
        costs = new float[(corridor.horizon.steps() + 1) * states * levels];
    }

    /**
     * The look-ahead of a store of a given size that may end the year at any level.
     *
     * @param airC the air around it in each hour of the year
     * @return null if it was stopped
     */
    public static @Nullable LookAhead of(
            EnergyStore store, Series airC, int firstHour, Plant plant, BooleanSupplier stop) {
        Corridor corridor = new Corridor(
                new StoreModel(store, store.maxCapacityKwh(), airC), Horizon.from(firstHour, airC.hours()));
        LookAhead ahead = new LookAhead(corridor, plant.levels(), plant.states());
        // A table of one entry for each hour can change no choice.
        return ahead.levels * ahead.states == 1 || ahead.fill(plant, stop) ? ahead : null;
    }

    static LookAhead of(Corridor corridor, Plant plant) {
        LookAhead ahead = new LookAhead(corridor, plant.levels(), plant.states());
        ahead.fill(plant, () -> false);
        return ahead;
    }

    /** The cost of all later hours, from the level and state at an hour's end, less a sum that is the same for all. */
    public double after(int hour, double levelKwh, double state) {
        int step = hour + 1 - corridor.horizon.firstHour();
        return at(step, levelKwh, state, scale(step));
    }

    int lastState() {
        return states - 1;
    }

    /** The cost of all the hours, from the first level and from state 0. */
    double total() {
        return takenOff + costs[0];
    }

    private boolean fill(Plant plant, BooleanSupplier stop) {
        Step work = new Step();
        for (int step = corridor.horizon.steps() - 1; step >= 0; step--) {
            if (stop.getAsBoolean()) {
                return false;
            }
            work.begin(step);
            plant.offer(corridor.horizon.hour(step), work);
            work.end();
        }
        return true;
    }

    /** The square of a level's index, for each kWh above the floor. */
    private double scale(int step) {
        double widthKwh = corridor.ceilingKwh(step) - corridor.floorKwh(step);
        return widthKwh > 0 ? (levels - 1) * (levels - 1) / widthKwh : 0;
    }

    private double at(int step, double levelKwh, double state, double scale) {
        int row = (int) state;
        int place = (step * states + row) * levels;
        double squared = (levelKwh - corridor.floorKwh(step)) * scale;
        double cost = read(place, squared);
        if (state > row && row + 1 < states) {
            cost += (state - row) * (read(place + levels, squared) - cost);
        }
        return cost + corridor.gapCost(step, levelKwh);
    }

    private double read(int place, double squared) {
        if (squared <= 0) {
            return costs[place];
        }
        int index = (int) Math.sqrt(squared);
        if (index >= levels - 1) {
            return costs[place + levels - 1];
        }
        double below = costs[place + index];
        return below + (costs[place + index + 1] - below) * (squared - index * index) / (2 * index + 1);
    }

    /** One hour of the backward pass. A plant names a mode, and then the states from which that can be taken. */
    public final class Step {
        private final double[] keptKwh = new double[levels];
        private final double[] leastKw = new double[levels];
        private final double[] mostKw = new double[levels];
        private final double[] ofMode = new double[levels];
        private final double[] best = new double[states * levels];
        private int step;
        private double laterScale;

        private Step() {}

        /** A way to run the plant, with its costs and the state that it leads to. */
        public Step mode(IntakeCosts hourCosts, double endState) {
            for (int level = 0; level < levels; level++) {
                ofMode[level] = cheapest(hourCosts, level, endState);
            }
            return this;
        }

        /** Allows the last mode from a state, at a further cost. */
        public Step from(int state, double charge) {
            for (int level = 0; level < levels; level++) {
                if (ofMode[level] + charge < best[state * levels + level]) {
                    best[state * levels + level] = ofMode[level] + charge;
                }
            }
            return this;
        }

        /** Tries each intake that keeps to the corridor, and those that just reach its floor and its ceiling. */
        private double cheapest(IntakeCosts hourCosts, int level, double endState) {
            double least = Double.POSITIVE_INFINITY;
            for (int point = 0; point < hourCosts.points(); point++) {
                double kw = hourCosts.intakeKw(point);
                double cost = hourCosts.cost(point);
                if (kw < leastKw[level]) {
                    kw = leastKw[level];
                    if (point + 1 == hourCosts.points() || hourCosts.intakeKw(point + 1) <= kw) {
                        continue;
                    }
                    cost = hourCosts.costAfter(point, kw);
                } else if (kw > mostKw[level]) {
                    kw = mostKw[level];
                    if (point == 0 || hourCosts.intakeKw(point - 1) >= kw) {
                        break;
                    }
                    cost = hourCosts.costAfter(point - 1, kw);
                }
                // No later cost is negative, and NaN is never less.
                if (cost < least) {
                    cost += at(step + 1, keptKwh[level] + store.storedKwh(kw), endState, laterScale);
                    least = cost < least ? cost : least;
                }
            }
            return least;
        }

        private void begin(int next) {
            step = next;
            laterScale = scale(step + 1);
            StoreModel model = corridor.model;
            int hour = corridor.horizon.hour(step);
            double floorKwh = model.keptKwh(hour, corridor.floorKwh(step));
            double spacingKwh = (model.keptKwh(hour, corridor.ceilingKwh(step)) - floorKwh)
                    / Math.max(1, (levels - 1) * (levels - 1));
            for (int level = 0; level < levels; level++) {
                keptKwh[level] = floorKwh + spacingKwh * level * level;
                leastKw[level] = model.intakeKw(corridor.floorKwh(step + 1) - keptKwh[level]);
                mostKw[level] = model.intakeKw(corridor.ceilingKwh(step + 1) - keptKwh[level]);
            }
            Arrays.fill(best, Double.POSITIVE_INFINITY);
        }

        private void end() {
            double least = Double.POSITIVE_INFINITY;
            for (double cost : best) {
                least = cost < least ? cost : least;
            }
            for (int place = 0; place < best.length; place++) {
                costs[step * best.length + place] = (float) (best[place] - least);
            }
            takenOff += least;
        }
    }
}
