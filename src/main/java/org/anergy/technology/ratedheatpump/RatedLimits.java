package org.anergy.technology.ratedheatpump;

import java.util.function.IntPredicate;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.technology.heatpump.HeatPumpAccounts;

/** Why a backup or a standby made heat or hot water in a rated heat pump's place. */
final class RatedLimits implements UnitLimits {
    private final BackupUse use;
    private final RatedHeatPump pump;
    private final RatedYear run;
    private final Series supplyC;
    private final IntPredicate cools;
    private final double minFluidC;

    RatedLimits(BackupUse use, RatedHeatPump pump) {
        this.use = use;
        this.pump = pump;
        run = new RatedYear(use.year(), pump);
        supplyC = use.service() == Service.HEAT ? pump.supplyC() : pump.hotWaterC();
        cools = HeatPumpAccounts.cools(use.year());
        minFluidC = use.year().network().fluid().minC();
    }

    /** Its spare capacity is the part of the hour that heating, hot water and the store leave. */
    @Override
    public void explain(int hour) {
        double sourceC = run.sourceC(hour, use.inletC(hour));
        double spareShare = cools.test(hour) ? 0 : Math.max(0, 1 - run.runShare(hour, sourceC));
        use.reasons().leave(BackupReason.CAPACITY, hour, spareShare * run.capacityKw(sourceC, supplyC.at(hour)));
        if (use.backupPrice(hour) <= use.powerPrice(hour) / cop(hour)) {
            use.reasons().giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }

    @Override
    public double fluidShare(int hour) {
        return Math.max(0, 1 - 1 / cop(hour));
    }

    @Override
    public double neededInletC(int hour) {
        return coldestInletC(
                run.drawnKw(hour) + fluidShare(hour) * use.reasons().openKw(hour), use.fullRateKwPerK());
    }

    /** The fluid that did pass may have been warm enough without the ground, as behind a source. */
    @Override
    public double servableKw(int hour, double reserveKw, double shareKw) {
        return use.year().moves(hour) && use.inletC(hour) >= neededInletC(hour) + AT_LIMIT_K
                ? use.reasons().openKw(hour)
                : shareKw;
    }

    @Override
    public boolean fluidAtLimit(int hour) {
        return use.inletC(hour) < coldestInletC(run.drawnKw(hour), use.year().rateKwPerK(hour)) + AT_LIMIT_K;
    }

    /** The coldest inlet at which its table and the fluid let it draw so much. */
    private double coldestInletC(double drawnKw, double rateKwPerK) {
        double spreadK = drawnKw / rateKwPerK;
        return Math.max(
                pump.ratings().coldestSourceC() + Math.max(0, spreadK - pump.ratedSpreadK()) / 2, minFluidC + spreadK);
    }

    private double cop(int hour) {
        return pump.ratings().cop(run.sourceC(hour, use.inletC(hour)), supplyC.at(hour));
    }
}
