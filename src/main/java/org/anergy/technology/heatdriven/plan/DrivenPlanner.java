package org.anergy.technology.heatdriven.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.anergy.network.Backup;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.network.Standby;
import org.anergy.planning.Control;
import org.anergy.planning.SitePlant;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Plans one cluster's heat-driven plant. */
final class DrivenPlanner implements SitePlant {
    /** With several stores, each is planned a second time, now knowing the others. A third gains next to nothing. */
    private static final int PASSES = 2;

    private final Network alone;
    private final Cluster cluster;
    private final Service cooling;
    private final Past past;
    private final Objective objective;
    private final Control control;

    /** The column of a standby's hot water, if the cluster has one. */
    private final @Nullable Column standbyKw;

    DrivenPlanner(Network network, Cluster cluster, Past past, Objective objective, Control control) {
        alone = network.withEdges(List.of(cluster));
        this.cluster = cluster;
        cooling = Objects.requireNonNull(cluster.find(DrivenPlant.class)).cooling();
        this.past = past;
        this.objective = objective;
        this.control = control;
        Standby standby = cluster.find(Standby.class);
        standbyKw = standby == null ? null : standby.output(Service.HOT_WATER);
    }

    @Override
    public String name() {
        return "heat-driven plant";
    }

    @Override
    public boolean hasRival() {
        return cluster.find(NetworkChiller.class, cooling) != null
                && Objects.requireNonNull(cluster.find(DrivenPlant.class)).chiller() != null;
    }

    @Override
    public Division divide(boolean ahead, Deadline deadline) {
        Circuit promised = ahead ? run(wholeDuty(), deadline) : beyondTheChiller(deadline);
        double[] firmKw = MathArrays.ebeSubtract(
                promised.column(PlantColumns.ABSORPTION_COOLING_KW),
                promised.column(PlantColumns.CHILLED_WATER_INTAKE_KW));
        double[] waterKw = networkWaterKw();
        for (int hour = 0; hour < past.hours(); hour++) {
            waterKw[hour] = cluster.demand(Service.HOT_WATER).kw().at(hour)
                    - promised.column(PlantColumns.HOT_WATER_EXCHANGER_KW)[hour]
                    + promised.column(PlantColumns.HOT_WATER_INTAKE_KW)[hour];
        }
        Cluster left =
                withoutPlant(MathArrays.ebeSubtract(cluster.demand(cooling).kw().toArray(), firmKw), waterKw);
        return new Division() {
            @Override
            public Cluster forNetwork() {
                return left;
            }

            @Override
            public void plan(Schedule schedule, Deadline limit) {
                serve(schedule, firmKw, duty -> run(duty, limit));
            }

            @Override
            public void rest(Schedule schedule) {
                serve(schedule, firmKw, DrivenPlanner.this::idle);
            }
        };
    }

    @Override
    public Cluster forBound() {
        return withoutPlant(cluster.demand(cooling).kw().toArray(), networkWaterKw());
    }

    /** The plant's own bound counts all the hot water, so what the network's bound counts too is taken off. */
    @Override
    public double lowerBound(Deadline deadline) {
        DrivenPlantInputs duty = wholeDuty();
        return new PlantBound(duty).value(deadline)
                - MathArrays.linearCombination(
                        networkWaterKw(), duty.hotWater.backupPrice().toArray());
    }

    private boolean sharesHotWater() {
        return standbyKw != null || cluster.networkServes(Service.HOT_WATER);
    }

    /** The hot water that the network's planner is asked for. */
    private double[] networkWaterKw() {
        return sharesHotWater() ? cluster.demand(Service.HOT_WATER).kw().toArray() : new double[alone.hours()];
    }

    private Cluster withoutPlant(double[] coolingKw, double[] waterKw) {
        return cluster.with(DrivenPlant.class, null)
                .withDemand(cooling, demand(cooling, coolingKw))
                .withDemand(Service.HOT_WATER, demand(Service.HOT_WATER, waterKw));
    }

    private Demand demand(Service service, double[] kw) {
        Demand whole = cluster.demand(service);
        // What a chiller loses at part load is the plant's to count.
        Backup linear = whole.backup().withPartLoadLoss(0);
        return new Demand(
                Series.of(Arrays.stream(kw).map(value -> Math.max(0, value)).toArray()),
                linear,
                whole.dissipationShare());
    }

    /** The past hours, and then the cooling beyond the electric chiller, which the network would give at any price. */
    private Circuit beyondTheChiller(Deadline deadline) {
        Demand demand = cluster.demand(cooling);
        double[] beyondKw = new double[alone.hours()];
        Arrays.setAll(
                beyondKw,
                hour -> Math.max(0, demand.kw().at(hour) - demand.backup().maxOutputKw(hour)));
        boolean needed =
                cluster.networkServes(cooling) && Arrays.stream(beyondKw).anyMatch(kw -> kw > 0);
        DrivenPlantInputs duty =
                new DrivenPlantInputs(alone, cluster, objective, beyondKw, new double[beyondKw.length]);
        return needed ? run(duty, deadline) : new Circuit(alone, duty, past);
    }

    /**
     * Serves the cooling and the hot water that a plan of the network leaves to their backups, or unmet.
     *
     * @param firmKw the cooling that this plan was not asked for
     */
    private void serve(Schedule schedule, double[] firmKw, Function<DrivenPlantInputs, Circuit> operation) {
        Demand demand = cluster.demand(cooling);
        double[] chillerKw = schedule.of(cluster, DemandColumns.backupKw(cooling));
        double[] unmetKw = schedule.of(cluster, DemandColumns.unmetKw(cooling));
        int hours = alone.hours();
        double[] leftKw = new double[hours];
        double[] dumpedKw = new double[hours];
        double[] spareKw = new double[hours];
        for (int hour = past.hours(); hour < hours; hour++) {
            double askedKw = chillerKw[hour] + unmetKw[hour] + firmKw[hour];
            leftKw[hour] = Math.min(askedKw, demand.kw().at(hour));
            dumpedKw[hour] = askedKw - leftKw[hour];
            spareKw[hour] = Math.max(0, demand.backup().maxOutputKw(hour) - dumpedKw[hour]);
        }
        double[] replaceableKw = replaceableStandbyKw(schedule);
        double[] waterKw = sharesHotWater()
                ? MathArrays.ebeAdd(
                        replaceableKw,
                        MathArrays.ebeAdd(
                                schedule.read(cluster, DemandColumns.backupKw(Service.HOT_WATER)),
                                schedule.read(cluster, DemandColumns.unmetKw(Service.HOT_WATER))))
                : cluster.demand(Service.HOT_WATER).kw().toArray();
        Circuit circuit = operation.apply(
                new DrivenPlantInputs(alone, cluster, objective, leftKw, spareKw, waterKw, replaceableKw));
        for (Column column : PlantColumns.ALL) {
            System.arraycopy(circuit.column(column), 0, schedule.of(cluster, column), 0, hours);
        }
        double[] heaterKw = schedule.of(cluster, DemandColumns.backupKw(Service.HOT_WATER));
        for (int hour = past.hours(); hour < hours; hour++) {
            chillerKw[hour] = circuit.column(DemandColumns.backupKw(cooling))[hour] + dumpedKw[hour];
            unmetKw[hour] = circuit.column(DemandColumns.unmetKw(cooling))[hour];
            if (standbyKw != null) {
                double keptKw = Math.min(replaceableKw[hour], heaterKw[hour]);
                heaterKw[hour] -= keptKw;
                schedule.of(cluster, standbyKw)[hour] -= replaceableKw[hour] - keptKw;
            }
        }
    }

    /** The hot water of the standby, in the hours in which no heating is unmet: in those it must stay at its limit. */
    private double[] replaceableStandbyKw(Schedule schedule) {
        double[] kw = new double[alone.hours()];
        double[] unmetHeatKw = schedule.read(cluster, DemandColumns.unmetKw(Service.HEAT));
        for (int hour = past.hours(); standbyKw != null && hour < kw.length; hour++) {
            kw[hour] = unmetHeatKw[hour] > 0 ? 0 : schedule.read(cluster, standbyKw)[hour];
        }
        return kw;
    }

    private DrivenPlantInputs wholeDuty() {
        double[] demandKw = cluster.demand(cooling).kw().toArray();
        double[] chillerKw = new double[demandKw.length];
        Arrays.setAll(chillerKw, cluster.demand(cooling).backup()::maxOutputKw);
        return new DrivenPlantInputs(alone, cluster, objective, demandKw, chillerKw);
    }

    private Circuit idle(DrivenPlantInputs duty) {
        Circuit idle = new Circuit(alone, duty, past);
        while (idle.hour() < duty.hours) {
            idle.step(new PlantOrder(false, false, 0, 0, 0, Intakes.NONE, false));
        }
        return idle;
    }

    private Circuit run(DrivenPlantInputs duty, Deadline deadline) {
        Circuit byRules = Thermostats.run(duty, new Circuit(alone, duty, past));
        if (control == Control.RULES) {
            return byRules;
        }
        HourChoice choice = new HourChoice(duty);
        DoubleFunction<List<Circuit>> atPremium = premium -> {
            choice.setPremium(premium);
            return sweeps(duty, choice, deadline);
        };
        return new KeptCooling(duty, () -> new Circuit(alone, duty, past), atPremium).best(byRules);
    }

    /** A run of the year for each turn of each store, as far as the deadline allows. */
    private List<Circuit> sweeps(DrivenPlantInputs duty, HourChoice choice, Deadline deadline) {
        List<Store.Kind> stores = duty.stores().isEmpty() ? List.of(Store.Kind.PHASE_CHANGE) : duty.stores();
        List<Circuit> runs = new ArrayList<>();
        IntFunction<Intakes> intakes = hour -> Intakes.NONE;
        for (int sweep = 0; sweep < (stores.size() == 1 ? 1 : PASSES * stores.size()); sweep++) {
            Circuit next = new Circuit(alone, duty, past);
            if (!new PlantModes(duty, choice, stores.get(sweep % stores.size()), intakes)
                    .run(next, alone.airTemperatureC(), deadline)) {
                break;
            }
            intakes = hour -> Intakes.of(kind -> next.column(PlantColumns.intake(kind))[hour]);
            runs.add(next);
        }
        return runs;
    }
}
