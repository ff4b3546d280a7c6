package org.anergy.study.size;

import org.anergy.input.InputException;
import org.anergy.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What a sizing asks of a field, and how finely it looks.
 *
 * @param years of the life; null for the network's own
 * @param maxBackupPercent of a year's demand, that backup may serve for want of the ground
 * @param stepPercent by which each size exceeds the last
 */
public record Criterion(@Nullable Integer years, double maxBackupPercent, double stepPercent) {
    /** Finer steps would be lost in the planner's scatter. */
    private static final double LEAST_STEP_PERCENT = 0.5;

    public Criterion {
        if (!(maxBackupPercent >= 0 && maxBackupPercent <= 100)) {
            throw new InputException(
                    "--max-backup is " + Spelling.plain(maxBackupPercent) + ", but it must be from 0 to 100 per cent.");
        }
        if (!(stepPercent >= LEAST_STEP_PERCENT && stepPercent <= 100)) {
            throw new InputException("--step is " + Spelling.plain(stepPercent) + ", but it must be from "
                    + LEAST_STEP_PERCENT + " to 100 per cent.");
        }
    }
}
