package org.anergy.analysis.backup;

/** The limits of a unit that gives a building's heat to the fluid, up to a warmest inlet and outlet. */
public class CoolingLimits implements UnitLimits {
    private final BackupUse use;
    private final double capacityKw;
    private final double maxInletC;
    private final double maxOutletC;

    public CoolingLimits(BackupUse use, double capacityKw, double maxInletC, double maxOutletC) {
        this.use = use;
        this.capacityKw = capacityKw;
        this.maxInletC = maxInletC;
        this.maxOutletC = maxOutletC;
    }

    @Override
    public final void explain(int hour) {
        use.reasons().give(BackupReason.CAPACITY, hour, use.loadKw(hour) - capacityKw);
        explainWithinCapacity(hour);
        if (use.backupPrice(hour) <= 0) {
            use.reasons().giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }

    /** Gives the reasons that only some such units have. */
    protected void explainWithinCapacity(int hour) {}

    @Override
    public double fluidShare(int hour) {
        return 1;
    }

    @Override
    public double neededInletC(int hour) {
        return Math.min(maxInletC, maxOutletC - use.loadKw(hour) / use.fullRateKwPerK());
    }

    /** The fluid that did pass may have had room of its own, as after a building has drawn heat from it. */
    @Override
    public double servableKw(int hour, double reserveKw, double shareKw) {
        if (!use.year().moves(hour) || use.inletC(hour) > maxInletC) {
            return shareKw;
        }
        return Math.max(shareKw, (maxOutletC - use.inletC(hour)) * use.year().rateKwPerK(hour) - use.deliveredKw(hour));
    }

    @Override
    public boolean fluidAtLimit(int hour) {
        double inletC = use.inletC(hour);
        return inletC > maxInletC - AT_LIMIT_K
                || inletC + use.deliveredKw(hour) / use.year().rateKwPerK(hour) > maxOutletC - AT_LIMIT_K;
    }
}
