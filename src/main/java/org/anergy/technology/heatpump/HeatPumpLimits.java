package org.anergy.technology.heatpump;

import java.util.function.IntPredicate;
import org.anergy.analysis.backup.BackupByReason;
import org.anergy.analysis.backup.BackupReason;
import org.anergy.analysis.backup.BackupUse;
import org.anergy.analysis.backup.UnitLimits;
import org.anergy.physics.HeatTransfer;
import org.anergy.simulation.Tolerance;

/** Why a backup heated in a heat pump's place. */
final class HeatPumpLimits implements UnitLimits {
    private final BackupUse use;
    private final HeatPump pump;
    private final double[] powerKw;
    private final IntPredicate cools;
    private final double minFluidC;

    HeatPumpLimits(BackupUse use, HeatPump pump) {
        this.use = use;
        this.pump = pump;
        powerKw = use.year().read(HeatPump.POWER_KW);
        cools = HeatPumpAccounts.cools(use.year());
        minFluidC = use.year().network().fluid().minC();
    }

    @Override
    public void explain(int hour) {
        BackupByReason reasons = use.reasons();
        if (cools.test(hour)) {
            reasons.giveRest(BackupReason.CAPACITY, hour);
        }
        reasons.give(BackupReason.CAPACITY, hour, use.loadKw(hour) - heatKw(hour, pump.maxPowerKw()));
        if (!runs(hour) && reasons.openKw(hour) < heatKw(hour, pump.minPowerKw())) {
            reasons.giveRest(BackupReason.MINIMUM_LOAD, hour);
        }
        double morePowerKw = neededPowerKw(hour) - powerKw[hour];
        if (use.backupPrice(hour) * reasons.openKw(hour) <= use.powerPrice(hour) * morePowerKw) {
            reasons.giveRest(BackupReason.BACKUP_BETTER, hour);
        }
    }

    @Override
    public double fluidShare(int hour) {
        return 1 - 1 / pump.heatPerPower();
    }

    @Override
    public double neededInletC(int hour) {
        return coldestInletC(use.loadKw(hour) - neededPowerKw(hour), use.fullRateKwPerK());
    }

    @Override
    public double servableKw(int hour, double reserveKw, double shareKw) {
        return !runs(hour) && reserveKw < heatKw(hour, pump.minPowerKw()) - pump.minPowerKw() ? 0 : shareKw;
    }

    @Override
    public boolean fluidAtLimit(int hour) {
        return use.inletC(hour)
                < coldestInletC(
                                use.deliveredKw(hour) - powerKw[hour],
                                use.year().rateKwPerK(hour))
                        + AT_LIMIT_K;
    }

    /** The coldest inlet at which the evaporator and the fluid let it draw so much. */
    private double coldestInletC(double drawnKw, double rateKwPerK) {
        return Math.max(
                pump.minEvaporatingC()
                        + drawnKw / HeatTransfer.effectiveConductance(pump.evaporatorKwPerK(), rateKwPerK),
                minFluidC + drawnKw / rateKwPerK);
    }

    private boolean runs(int hour) {
        return Tolerance.isRunning(use.deliveredKw(hour));
    }

    private double neededPowerKw(int hour) {
        return Math.max(0, (use.loadKw(hour) - heatKw(hour, 0)) / pump.heatPerPower());
    }

    private double heatKw(int hour, double atPowerKw) {
        return pump.heatPerPower() * atPowerKw + pump.heatPerInletC() * use.inletC(hour) + pump.heatOffsetKw();
    }
}
