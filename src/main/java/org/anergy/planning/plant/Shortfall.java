package org.anergy.planning.plant;

import java.util.List;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.solver.ConvexCurve;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one demand after the network and the tank have given their part. A shortfall goes to the backup and
 * the standby, the cheaper first, and beyond their sizes is unmet. A surplus is dissipated, as far as that is allowed.
 */
public final class Shortfall {
    /** Breaking a balance is this much worse than unmet demand. A tank is never steered into it if it has a choice. */
    private static final double IMPOSSIBLE_FACTOR = 3;

    /** A surplus this small, in kW, is rounding. */
    public static final double ROUNDING_KW = 1e-6;

    /** The least lapse counts as this share of the hour's demand, which outweighs an early start. */
    private static final double LAPSE_SHARE = 0.2;

    public static final ConvexCurve NO_DISSIPATION = new ConvexCurve().add(0, 0);

    private final Tariff tariff;
    private final Demand demand;
    private final Service service;
    private final @Nullable Standby standby;
    private final List<Series> rivalsKw;
    private double backupKw;
    private double standbyKw;
    private double standbyPrice;
    private double demandKw;
    private double spareKw;
    private double backupPrice;
    private ConvexCurve dissipationCost = NO_DISSIPATION;

    public Shortfall(Tariff tariff, Cluster cluster, Service service) {
        this.tariff = tariff;
        this.service = service;
        demand = cluster.demand(service);
        Standby any = cluster.find(Standby.class);
        standby = any == null || any.output(service) == null ? null : any;
        rivalsKw = Service.ALL.stream()
                .filter(other -> other != service && any != null && any.output(other) != null)
                .map(other -> cluster.demand(other).kw())
                .toList();
    }

    /** Moves to an hour in which dissipation has the given cost and range. */
    public void startHour(int hour, ConvexCurve dissipation) {
        demandKw = demand.kw().at(hour);
        backupKw = demand.backup().maxOutputKw(hour);
        backupPrice = tariff.backupPrice(demand, service, hour);
        standbyPrice = standby == null ? backupPrice : tariff.electricity(hour);
        standbyKw = standby == null ? 0 : shareKw(standby, hour);
        spareKw = dissipation.maxX();
        dissipationCost = dissipation;
    }

    public double demandKw() {
        return demandKw;
    }
    /** The most that can be served without the network and the store. */
    public double backupKw() {
        return backupKw + standbyKw;
    }
    /** The part of a shortfall that the backup serves. */
    public double fromBackupKw(double shortKw) {
        return Math.max(0, Math.min(backupKw, standbyPrice < backupPrice ? shortKw - standbyKw : shortKw));
    }
    /** The part that the standby serves, within this demand's share of it. */
    public double fromStandbyKw(double shortKw) {
        return Math.max(0, Math.min(standbyKw, shortKw - fromBackupKw(shortKw)));
    }
    /** The most that may be dissipated. */
    public double spareKw() {
        return spareKw;
    }

    public double cost(double shortKw) {
        if (shortKw < 0) {
            double stuckKw = -shortKw - spareKw;
            return dissipationCost.at(-shortKw)
                    - dissipationCost.y(0)
                    + (stuckKw > ROUNDING_KW ? impossible(stuckKw) : 0);
        }
        double cost =
                backupPrice * shortKw + (standbyKw == 0 ? 0 : (standbyPrice - backupPrice) * fromStandbyKw(shortKw));
        double unmetKw = shortKw - backupKw();
        if (unmetKw > 0) {
            cost += tariff.unmetPrice() * unmetKw + (unmetKw > demandKw ? impossible(unmetKw - demandKw) : 0);
        }
        return cost;
    }

    /** The further cost of leaving any demand unmet, which keeps a tank from running just dry to put off a start. */
    public double lapseCharge(double shortKw) {
        return shortKw - backupKw() > ROUNDING_KW ? LAPSE_SHARE * demandKw * tariff.unmetPrice() : 0;
    }

    /** Prices what a unit of the given size could deliver straight to the demand. */
    public void offer(ConvexCurve curve, double capacityKw, double runningCharge) {
        double mostKw = Math.min(capacityKw, demandKw + spareKw);
        curve.clear().add(0, cost(demandKw) + runningCharge);
        addPoint(curve, Math.min(mostKw, demandKw - backupKw()), runningCharge);
        if (standbyKw > 0 && backupKw > 0) {
            addPoint(
                    curve,
                    Math.min(mostKw, demandKw - (standbyPrice < backupPrice ? standbyKw : backupKw)),
                    runningCharge);
        }
        for (int point = 0; point < dissipationCost.points(); point++) {
            addPoint(curve, Math.min(mostKw, demandKw + dissipationCost.x(point)), runningCharge);
        }
    }

    /** The demands share a standby by their sizes. What none of them could use is left to heating, whose store may. */
    private double shareKw(Standby shared, int hour) {
        double rivalKw = 0;
        for (Series rival : rivalsKw) {
            rivalKw += rival.at(hour);
        }
        double perKw = Math.min(1, shared.maxKw() / Math.max(ROUNDING_KW, demandKw + rivalKw));
        return service == Service.HEAT ? Math.max(0, shared.maxKw() - perKw * rivalKw) : perKw * demandKw;
    }

    private void addPoint(ConvexCurve curve, double deliveredKw, double runningCharge) {
        if (deliveredKw <= 0) {
            return;
        }
        curve.add(deliveredKw, cost(demandKw - deliveredKw) + runningCharge);
    }

    private double impossible(double kw) {
        return IMPOSSIBLE_FACTOR * tariff.unmetPrice() * kw;
    }

    /** A load, or 0 if it is only rounding. */
    public static double beyondRounding(double kw) {
        return kw > ROUNDING_KW ? kw : 0;
    }
}
