package org.anergy.analysis.backup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.anergy.analysis.accounts.Duty;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Backup;
import org.anergy.network.Fluid;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.schedule.DemandColumns;
import org.jspecify.annotations.Nullable;

/** What one demand's backup and standby delivered, as it is shared out: the unit's reasons, then the ground's. */
public final class BackupUse {
    private final EdgeYear year;
    private final Service service;
    private final Objective objective;
    private final double[] backupKw;
    private final List<IntToDoubleFunction> standbyKw = new ArrayList<>();
    private final List<IntToDoubleFunction> deliveredKw = new ArrayList<>();

    /** What the units that the fluid passes earlier give to it. */
    private final List<IntToDoubleFunction> upstreamKw = new ArrayList<>();

    private final BackupByReason reasons;
    private @Nullable UnitLimits limits;
    private double usualInletC = Double.NaN;

    BackupUse(EdgeYear year, Service service, Objective objective) {
        this.year = year;
        this.service = service;
        this.objective = objective;
        backupKw = year.read(DemandColumns.backupKw(service));
        for (Duty duty : year.duties()) {
            double[] kw = year.read(duty.delivered());
            if (duty.service() == service) {
                (duty.onFluid() ? deliveredKw : standbyKw).add(hour -> kw[hour]);
            } else if (service.isCooling()
                    && (!duty.service().isCooling() || duty.service().position() < service.position())) {
                upstreamKw.add(hour -> duty.toFluidKw(hour, kw[hour]));
            }
        }
        double[] outputKw = new double[backupKw.length];
        Arrays.setAll(outputKw, hour -> backupKw[hour] + sum(standbyKw, hour));
        reasons = new BackupByReason(outputKw);
    }

    public EdgeYear year() {
        return year;
    }

    public Service service() {
        return service;
    }

    public Objective objective() {
        return objective;
    }

    /** The live totals. */
    public BackupByReason reasons() {
        return reasons;
    }

    /** What the units in the fluid delivered. */
    public double deliveredKw(int hour) {
        return sum(deliveredKw, hour);
    }

    /** That, and the backup's output that has no reason yet. */
    public double loadKw(int hour) {
        return deliveredKw(hour) + reasons.openKw(hour);
    }

    /** The fluid that reaches the unit or, in an hour without flow, its mean over the others. */
    public double inletC(int hour) {
        if (year.moves(hour)) {
            return year.inletC(hour) + sum(upstreamKw, hour) / year.rateKwPerK(hour);
        }
        if (Double.isNaN(usualInletC)) {
            Fluid fluid = year.network().fluid();
            usualInletC = IntStream.range(0, backupKw.length)
                    .filter(year::moves)
                    .mapToDouble(this::inletC)
                    .average()
                    .orElse((fluid.minC() + fluid.maxC()) / 2);
        }
        return usualInletC;
    }

    public double fullRateKwPerK() {
        return year.edge().link().maxFlowKgPerS() * year.network().fluid().specificHeatKjPerKgK();
    }

    /** What a kWh of electricity adds to the objective. */
    public double powerPrice(int hour) {
        return objective.perKwh(year.network().electricity(), hour);
    }

    /** What a kWh from the backup and the standby added to the objective, in the hour's mix of the two. */
    public double backupPrice(int hour) {
        Backup backup = year.cluster().demand(service).backup();
        double price =
                (backup.burnsGas(service) ? objective.perKwh(year.network().gas(), hour) : powerPrice(hour))
                        / backup.outputPerInput(hour);
        double electricKw = sum(standbyKw, hour);
        return electricKw > 0 ? price + (powerPrice(hour) - price) * electricKw / (electricKw + backupKw[hour]) : price;
    }

    /** Takes out what no ground would have changed, and returns whether any output is left without a reason. */
    boolean explainByUnit(boolean onLoop) {
        List<BackupAccounts> technologies = year.parts(BackupAccounts.class);
        UnitLimits unit = onLoop
                ? technologies.stream()
                        .map(accounts -> accounts.limits(this))
                        .filter(Objects::nonNull)
                        .reduce((earlier, later) -> later)
                        .orElse(null)
                : null;
        limits = unit;
        if (unit == null) {
            technologies.forEach(accounts -> accounts.explain(this));
            openHours().forEach(hour -> reasons.giveRest(BackupReason.NO_UNIT, hour));
        } else {
            openHours().forEach(unit::explain);
        }
        return openHours().findAny().isPresent();
    }

    /** Adds the heat that the rest would have drawn from the fluid, or put into it. */
    void addWanted(double[] wantedKw) {
        UnitLimits unit = Objects.requireNonNull(limits);
        openHours().forEach(hour -> wantedKw[hour] += unit.fluidShare(hour) * reasons.openKw(hour));
    }

    /** Shares out the rest, given what all the island's units want from the ground in the same direction. */
    void explainByGround(GroundReserve ground, double[] wantedKw) {
        UnitLimits unit = Objects.requireNonNull(limits);
        BackupReason fluid = service.isCooling() ? BackupReason.FLUID_TOO_WARM : BackupReason.FLUID_TOO_COLD;
        openHours().forEach(hour -> {
            double reserveKw = ground.reserveKw(hour, unit.neededInletC(hour));
            double shareKw = reasons.openKw(hour) * (reserveKw >= wantedKw[hour] ? 1 : reserveKw / wantedKw[hour]);
            reasons.leave(fluid, hour, unit.servableKw(hour, reserveKw, shareKw));
            BackupReason rest = year.moves(hour) && unit.fluidAtLimit(hour) ? fluid : BackupReason.OTHER;
            reasons.giveRest(ground.isUsedUp() ? BackupReason.GROUND_RULE : rest, hour);
        });
    }

    private IntStream openHours() {
        return IntStream.range(0, backupKw.length).filter(hour -> reasons.openKw(hour) > 0);
    }

    private static double sum(List<IntToDoubleFunction> terms, int hour) {
        double sumKw = 0;
        for (IntToDoubleFunction term : terms) {
            sumKw += term.applyAsDouble(hour);
        }
        return sumKw;
    }
}
