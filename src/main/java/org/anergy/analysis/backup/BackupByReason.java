package org.anergy.analysis.backup;

import java.util.EnumMap;
import java.util.Map;

/** A backup's hourly output, as it is shared out among the reasons. */
@SuppressWarnings("EnumOrdinal") // the array never leaves this class
public final class BackupByReason {
    private final double[] openKw;
    private final double[] kwhByReason = new double[BackupReason.values().length];

    public BackupByReason(double[] outputKw) {
        openKw = outputKw.clone();
    }

    /** The hour's output that has no reason yet. */
    public double openKw(int hour) {
        return openKw[hour];
    }

    /** Gives a reason to so much of the hour's output, as far as any is left. */
    public void give(BackupReason reason, int hour, double kw) {
        double partKw = Math.min(openKw[hour], Math.max(0, kw));
        kwhByReason[reason.ordinal()] += partKw;
        openKw[hour] -= partKw;
    }

    /** Gives a reason to all but so much. */
    public void leave(BackupReason reason, int hour, double leftKw) {
        give(reason, hour, openKw[hour] - leftKw);
    }

    public void giveRest(BackupReason reason, int hour) {
        give(reason, hour, openKw[hour]);
    }

    Map<BackupReason, Double> kwh() {
        Map<BackupReason, Double> kwh = new EnumMap<>(BackupReason.class);
        for (BackupReason reason : BackupReason.values()) {
            kwh.put(reason, kwhByReason[reason.ordinal()]);
        }
        return kwh;
    }
}
