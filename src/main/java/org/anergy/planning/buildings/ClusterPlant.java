package org.anergy.planning.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.ModeTerms;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.UnitTerms;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.stores.StorePolicy;
import org.anergy.planning.stores.StoreRun;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.solver.ConvexCurve;
import org.jspecify.annotations.Nullable;

/** One cluster's plant as it goes through the hours: it prices the network's help, and then supplies the rest. */
final class ClusterPlant implements StationPlant {
    /** Points at which the cost of heat for a store is sampled, besides its ends. */
    private static final int STORE_POINTS = 6;
    /** Stands for the mode before the first hour, after which no start is charged. */
    private static final int NO_HOUR = Integer.MAX_VALUE;

    private final int firstPlace;
    private final UnitTerms[] places;
    /** By service; null for one that has no demand and nothing that could serve it. */
    private final @Nullable Served[] served = new Served[Service.ALL.size()];
    /** By place: the charge for a start, and the mode that ran in the hour before. */
    private final double[] startCharges = new double[Places.PER_STATION];

    private final int[] lastModes = new int[Places.PER_STATION];
    private final @Nullable StoreRun store;
    private final double standbyKw;
    private final List<UnitColumns> columns = new ArrayList<>();
    /**
     * One demand, with the place and the output that serve it, and the columns of its standby and of its backup, unmet
     * and dissipated parts.
     */
    private static final class Served {
        final Shortfall shortfall;
        final int place;
        final int output;

        @Nullable
        ColumnWriter standby;

        final List<ColumnWriter> rest = new ArrayList<>();
        double shortKw;

        Served(Shortfall shortfall, int place, int output) {
            this.shortfall = shortfall;
            this.place = place;
            this.output = output;
        }
    }

    ClusterPlant(
            Cluster cluster,
            int index,
            Tariff tariff,
            HourTerms terms,
            @Nullable StorePolicy policy,
            @Nullable Schedule schedule) {
        firstPlace = Places.index(index, Service.HEAT);
        places = Arrays.copyOfRange(terms.units, firstPlace, firstPlace + Places.PER_STATION);
        Standby standby = cluster.find(Standby.class);
        standbyKw = standby == null ? 0 : standby.maxKw();
        for (Service service : Service.ALL) {
            if (service == Service.HEAT
                    || cluster.networkServes(service)
                    || cluster.demand(service).kw().sum() > 0) {
                served[service.position()] = serve(cluster, service, tariff, schedule);
            }
        }
        startCharges[0] = tariff.startCharge(index);
        Service.COOLING.forEach(
                service -> startCharges[Places.index(0, service)] = tariff.coolingStartCharge(index, service));
        Arrays.fill(lastModes, NO_HOUR);
        StoreRun run = policy == null || schedule == null
                ? null
                : policy.start(cluster, served(Service.HEAT).shortfall, schedule);
        store = run;
        places[0].storedKw = run == null ? null : heatKw -> Math.max(0, Math.min(heatKw, run.intakeKw(heatKw, true)));
        for (int place = 0; schedule != null && place < places.length; place++) {
            if (places[place].modes.length > 0) {
                columns.add(new UnitColumns(schedule, cluster, firstPlace + place, places[place]));
            }
        }
    }

    @Override
    public void offer(int hour) {
        for (int service = 0; service < served.length; service++) {
            Served demand = served[service];
            if (demand != null) {
                demand.shortfall.startHour(
                        hour,
                        service == Service.HOT_WATER.position()
                                ? Shortfall.NO_DISSIPATION
                                : places[demand.place].dissipationCost);
            }
        }
        if (store != null) {
            store.moveTo(hour);
            places[0].storedSurcharge = store.storedSurcharge();
        }
        for (int place = 0; place < places.length; place++) {
            for (int mode = 0; mode < places[place].modes.length; mode++) {
                offer(place, mode);
            }
        }
    }

    @Override
    public void settle(int hour, Dispatch dispatch) {
        for (UnitColumns unit : columns) {
            unit.write(hour, dispatch);
        }
        Arrays.setAll(lastModes, place -> dispatch.mode(firstPlace + place));
        double spareKw = standbyKw;
        for (int service = 0; service < served.length; service++) {
            Served demand = served[service];
            if (demand != null) {
                double deliveredKw =
                        demand.output < 0 ? 0 : dispatch.outputKw(firstPlace + demand.place, demand.output);
                double intakeKw = store != null && service == Service.HEAT.position()
                        ? store.settle(deliveredKw, lastModes[0] != Pattern.OFF)
                        : 0;
                demand.shortKw = demand.shortfall.demandKw() - deliveredKw + intakeKw;
                spareKw -= demand.shortfall.fromStandbyKw(demand.shortKw);
            }
        }
        for (Served demand : served) {
            if (demand != null) {
                spareKw -= write(hour, demand, Math.max(0, spareKw));
            }
        }
    }
    /** Gives what would be unmet to the standby's spare part, and returns how much of that it took. */
    private static double write(int hour, Served demand, double spareKw) {
        double backupKw = demand.shortfall.fromBackupKw(demand.shortKw);
        double ownKw = demand.shortfall.fromStandbyKw(demand.shortKw);
        double leftKw = Math.max(0, demand.shortKw - backupKw - ownKw);
        ColumnWriter standby = demand.standby;
        double moreKw = standby == null ? 0 : Math.min(spareKw, leftKw);
        if (standby != null) {
            standby.set(hour, Shortfall.beyondRounding(ownKw + moreKw));
        }
        demand.rest.get(0).set(hour, Shortfall.beyondRounding(backupKw));
        demand.rest.get(1).set(hour, Shortfall.beyondRounding(leftKw - moreKw));
        demand.rest.get(2).set(hour, Shortfall.beyondRounding(-demand.shortKw));
        return moreKw;
    }

    private Served served(Service service) {
        return Objects.requireNonNull(served[service.position()]);
    }

    private Served serve(Cluster cluster, Service service, Tariff tariff, @Nullable Schedule schedule) {
        int place = Places.index(0, service);
        Served demand = new Served(
                new Shortfall(tariff, cluster, service),
                place,
                places[place].modes.length == 0
                        ? -1
                        : places[place].modes[0].unit.services().indexOf(service));
        if (schedule != null) {
            Standby standby = cluster.find(Standby.class);
            Column output = standby == null ? null : standby.output(service);
            demand.standby = output == null ? null : new ColumnWriter(schedule, cluster, output);
            Stream.of(
                            DemandColumns.backupKw(service),
                            DemandColumns.unmetKw(service),
                            DemandColumns.dissipatedKw(service))
                    .forEach(column -> demand.rest.add(new ColumnWriter(schedule, cluster, column)));
        }
        return demand;
    }

    private void offer(int place, int mode) {
        ModeTerms terms = places[place].modes[mode];
        FluidUnit unit = terms.unit;
        boolean starts = unit.isChargedForStarts() && lastModes[place] != mode && lastModes[place] != NO_HOUR;
        double idleCost = 0;
        for (int output = 0; output < terms.costs.length; output++) {
            Service service = unit.services().get(output);
            Shortfall shortfall = served(service).shortfall;
            double charge = starts && output == 0 ? startCharges[place] : 0;
            if (service == Service.HEAT && store != null) {
                idleCost += offerThroughStore(terms.costs[output], unit, store, charge);
            } else {
                idleCost += shortfall.cost(shortfall.demandKw());
                shortfall.offer(terms.costs[output], unit.mostKw(output), charge);
            }
        }
        places[place].idleCost = idleCost;
    }
    /** Returns the cost while the unit rests. */
    private double offerThroughStore(ConvexCurve curve, FluidUnit unit, StoreRun options, double charge) {
        double idleCost = options.cost(0, false);
        double leastKw = unit.leastKw();
        double mostKw = Math.min(unit.mostKw(0), options.mostHeatKw());
        curve.clear();
        if (mostKw <= leastKw) {
            curve.add(0, idleCost);
            return idleCost;
        }
        double demandKw = served(Service.HEAT).shortfall.demandKw();
        for (int point = 0; point <= STORE_POINTS; point++) {
            double kw = leastKw + (mostKw - leastKw) * point / STORE_POINTS;
            if (point > 0 && demandKw < kw && demandKw > curve.maxX()) {
                curve.add(demandKw, options.cost(demandKw, true) + charge);
            }
            curve.add(kw, options.cost(kw, true) + charge);
        }
        return idleCost;
    }
}
