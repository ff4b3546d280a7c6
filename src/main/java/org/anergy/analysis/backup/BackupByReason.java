package org.anergy.analysis.backup;

/** A backup's hourly output, as it is shared out among the reasons. */
@SuppressWarnings("EnumOrdinal") // the array never leaves this class
final class BackupByReason {
    private final double[] openKw;
    private final double[] kwhByReason = new double[BackupReason.values().length];

    BackupByReason(double[] outputKw) {
        openKw = outputKw.clone();
    }

    /** The hour's output that has no reason yet. */
    double openKw(int hour) {
        return openKw[hour];
    }

    /** Gives a reason to so much of the hour's output, as far as any is left. */
    void give(BackupReason reason, int hour, double kw) {
        double partKw = Math.min(openKw[hour], Math.max(0, kw));
        kwhByReason[reason.ordinal()] += partKw;
        openKw[hour] -= partKw;
    }

    /** Gives a reason to all but so much. */
    void leave(BackupReason reason, int hour, double leftKw) {
        give(reason, hour, openKw[hour] - leftKw);
    }

    void giveRest(BackupReason reason, int hour) {
        give(reason, hour, openKw[hour]);
    }

    double kwh(BackupReason reason) {
        return kwhByReason[reason.ordinal()];
    }
}
