package org.anergy.technology.heatdriven.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Service;
import org.anergy.planning.Control;
import org.anergy.planning.year.Deadline;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.anergy.technology.heatdriven.PlantColumns;
import org.anergy.technology.heatdriven.Store;
import org.anergy.technology.networkchiller.NetworkChiller;
import org.apache.commons.math3.util.MathArrays;

/** Plans one cluster's heat-driven plant. */
public final class DrivenPlanner {
    /** With several stores, each is planned a second time, now knowing the others. A third gains next to nothing. */
    private static final int PASSES = 2;

    private final Network alone;
    private final Cluster cluster;
    private final Service cooling;
    private final Past past;
    private final Objective objective;
    private final Control control;

    public DrivenPlanner(Network network, Cluster cluster, Past past, Objective objective, Control control) {
        alone = network.withEdges(List.of(cluster));
        this.cluster = cluster;
        cooling = Objects.requireNonNull(cluster.find(DrivenPlant.class)).cooling();
        this.past = past;
        this.objective = objective;
        this.control = control;
    }

    /**
     * The cooling that the network can count on the plant for: what it gave in the past hours, and later what it can
     * give of the demand beyond the electric chiller. The network would otherwise cool that at any price.
     */
    public double[] firmKw(Deadline deadline) {
        Demand demand = cluster.demand(cooling);
        double[] beyondKw = new double[alone.hours()];
        Arrays.setAll(
                beyondKw,
                hour -> Math.max(0, demand.kw().at(hour) - demand.backup().maxOutputKw(hour)));
        boolean needed =
                cluster.networkServes(cooling) && Arrays.stream(beyondKw).anyMatch(kw -> kw > 0);
        DrivenPlantInputs duty =
                new DrivenPlantInputs(alone, cluster, objective, beyondKw, new double[beyondKw.length]);
        return cooledKw(needed ? run(duty, deadline) : new Circuit(alone, duty, past));
    }

    /** The cooling that the plant would give if there were no network. */
    public double[] aloneKw(Deadline deadline) {
        return cooledKw(run(wholeDuty(), deadline));
    }

    /** Whether a network chiller serves the same cooling, and may be the dearer of the two. */
    public boolean hasRival() {
        return cluster.find(NetworkChiller.class, cooling) != null
                && Objects.requireNonNull(cluster.find(DrivenPlant.class)).chiller() != null;
    }

    private static double[] cooledKw(Circuit circuit) {
        return MathArrays.ebeSubtract(
                circuit.column(PlantColumns.ABSORPTION_COOLING_KW),
                circuit.column(PlantColumns.CHILLED_WATER_INTAKE_KW));
    }

    /**
     * Serves the hot water, and the cooling that a plan of the network leaves to the electric chiller or unmet. It
     * writes the plant's columns into that plan, and corrects those two.
     *
     * @param firmKw what that plan was not asked for
     */
    public void plan(Schedule schedule, double[] firmKw, Deadline deadline) {
        Demand demand = cluster.demand(cooling);
        double[] chillerKw = schedule.of(cluster, DemandColumns.backupKw(cooling));
        double[] unmetKw = schedule.of(cluster, DemandColumns.unmetKw(cooling));
        double[] leftKw = new double[chillerKw.length];
        double[] dumpedKw = new double[chillerKw.length];
        double[] spareKw = new double[chillerKw.length];
        for (int hour = past.hours(); hour < leftKw.length; hour++) {
            double askedKw = chillerKw[hour] + unmetKw[hour] + firmKw[hour];
            leftKw[hour] = Math.min(askedKw, demand.kw().at(hour));
            dumpedKw[hour] = askedKw - leftKw[hour];
            spareKw[hour] = Math.max(0, demand.backup().maxOutputKw(hour) - dumpedKw[hour]);
        }
        Circuit circuit = run(new DrivenPlantInputs(alone, cluster, objective, leftKw, spareKw), deadline);
        for (Column quantity : PlantColumns.ALL) {
            System.arraycopy(circuit.column(quantity), 0, schedule.of(cluster, quantity), 0, leftKw.length);
        }
        for (int hour = past.hours(); hour < leftKw.length; hour++) {
            chillerKw[hour] = circuit.track.of(cluster, DemandColumns.backupKw(cooling))[hour] + dumpedKw[hour];
            unmetKw[hour] = circuit.track.of(cluster, DemandColumns.unmetKw(cooling))[hour];
        }
    }

    /**
     * A proven least value for what the plant adds to the objective of a year in which electric chillers of any size
     * take its place. It includes the hot water, and is negative where the plant saves more than that costs.
     */
    public double lowerBound(Deadline deadline) {
        return new PlantBound(wholeDuty()).value(deadline);
    }

    private DrivenPlantInputs wholeDuty() {
        double[] demandKw = cluster.demand(cooling).kw().toArray();
        double[] chillerKw = new double[demandKw.length];
        Arrays.setAll(chillerKw, cluster.demand(cooling).backup()::maxOutputKw);
        return new DrivenPlantInputs(alone, cluster, objective, demandKw, chillerKw);
    }

    private Circuit run(DrivenPlantInputs duty, Deadline deadline) {
        if (control == Control.IDLE) {
            Circuit idle = new Circuit(alone, duty, past);
            while (idle.hour() < duty.hours) {
                idle.step(new PlantOrder(false, false, 0, 0, 0, Intakes.NONE, false));
            }
            return idle;
        }
        Circuit byRules = Thermostats.run(duty, new Circuit(alone, duty, past));
        if (control == Control.RULES) {
            return byRules;
        }
        List<Store.Kind> stores = duty.stores().isEmpty() ? List.of(Store.Kind.PHASE_CHANGE) : duty.stores();
        HourChoice choice = new HourChoice(duty);
        Circuit best = byRules;
        IntFunction<Intakes> intakes = hour -> Intakes.NONE;
        for (int sweep = 0; sweep < (stores.size() == 1 ? 1 : PASSES * stores.size()); sweep++) {
            Circuit next = new Circuit(alone, duty, past);
            if (!new PlantModes(duty, choice, stores.get(sweep % stores.size()), intakes)
                    .run(next, alone.airTemperatureC(), deadline)) {
                break;
            }
            intakes = hour -> Intakes.of(kind -> next.column(PlantColumns.intake(kind))[hour]);
            best = next.cost() < best.cost() ? next : best;
        }
        return best;
    }
}
