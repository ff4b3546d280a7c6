package org.anergy.planning.hour;

import org.anergy.planning.controls.ControlGraph;

/**
 * How hard one hour is searched.
 *
 * @param starts how many of the given patterns are polished, the most promising first
 * @param polishSteps the most steps of sequential linear programming for one pattern
 * @param moves the most structural moves
 * @param doubt a gain is not pursued if this share of error in the value of heat would undo it
 * @param contentGain a start that keeps its limits and leaves no more than this to be gained is taken as it is
 */
public record SearchEffort(int starts, int polishSteps, int moves, double doubt, double contentGain) {
    /** The best of the given patterns, as it is. */
    public static final SearchEffort NONE = new SearchEffort(1, 0, 0, 0);

    /** Up to this many stations an hour is so cheap that it can have more moves. */
    private static final int FEW_STATIONS = 8;

    /** An effort that always polishes. */
    public SearchEffort(int starts, int polishSteps, int moves, double doubt) {
        this(starts, polishSteps, moves, doubt, Double.NEGATIVE_INFINITY);
    }

    /** This effort, with more moves on a small grid. */
    public SearchEffort on(ControlGraph grid) {
        return new SearchEffort(
                starts,
                polishSteps,
                Math.max(moves, moves * FEW_STATIONS / Math.max(2, grid.whole.stations)),
                doubt,
                contentGain);
    }

    /** This effort for an hour whose search once ended with so much left to be gained. */
    public SearchEffort contentWith(double gain) {
        return new SearchEffort(starts, polishSteps, moves, doubt, gain);
    }
}
