package org.anergy.planning.relaxation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Source;
import org.anergy.planning.days.TypicalDays;
import org.anergy.solver.Expression;
import org.anergy.solver.MilpRun;
import org.anergy.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The whole MILP, put together from its families of constraints, and the way back from a solution to a plan.
 *
 * <p>Each family's class says what it relaxes or averages. Besides that, a passive edge sets its own flow, so
 * pressures need not cancel round a loop, and branches inside one of the {@link Pools} exchange no heat with the soil.
 * Under M2, a heat pump whose minimum load has no outlet in a real hour is off there, whatever its binary says.
 */
final class RelaxedModel {
    /** In kg/s: less is the solver's rounding, and the edge is idle. */
    private static final double IDLE_KG_PER_S = 1e-6;

    final Formulation formulation;

    /** By field. */
    final List<GroundConstraints> grounds = new ArrayList<>();

    /** By edge, then by step. */
    final List<List<Conduit>> conduits;

    private final Map<String, Expression> storeCapacitiesKwh = new LinkedHashMap<>();

    RelaxedModel(Network network, Objective objective, TypicalDays days, Resolution resolution) {
        this(network, objective, days, resolution, Routing.FREE, false);
    }

    /** A model {@code forExport} has names, and no preference among flows. */
    RelaxedModel(
            Network network,
            Objective objective,
            TypicalDays days,
            Resolution resolution,
            Routing routing,
            boolean forExport) {

        Formulation f = new Formulation(network, objective, days, resolution, routing, forExport);
        formulation = f;
        Pools pools = new Pools(network, resolution.pooled());
        conduits = FlowConstraints.add(f, pools);
        List<MixingConstraints> mixing = IntStream.range(0, f.steps.count())
                .mapToObj(step -> new MixingConstraints(f, pools, step))
                .toList();
        for (List<Conduit> ofEdge : conduits) {
            Edge edge = ofEdge.get(0).edge;
            if (!pools.hides(edge)) {
                ofEdge.forEach(conduit -> mixing.get(conduit.step).enter(conduit));
                addUnits(edge, ofEdge, mixing);
                ofEdge.forEach(conduit -> mixing.get(conduit.step).leave(conduit));
            }
            ofEdge.forEach(conduit -> PumpConstraints.add(f, conduit));
        }
        if (!forExport && !routing.fixesFlows()) {
            conduits.forEach(ofEdge -> ofEdge.forEach(conduit -> FlowPreference.add(f, conduit)));
        }
        mixing.forEach(MixingConstraints::close);
        f.names.end();
    }

    private void addUnits(Edge edge, List<Conduit> ofEdge, List<MixingConstraints> mixing) {
        ToIntFunction<Conduit> inlet = conduit -> mixing.get(conduit.step).inletTemperature(conduit);
        if (edge instanceof Cluster cluster) {
            storeCapacitiesKwh.put(cluster.id(), ClusterConstraints.add(formulation, cluster, ofEdge, inlet));
        } else if (edge instanceof Source) {
            RelaxedRows.Place place = new RelaxedRows.Place(formulation, inlet, null);
            edge.equipment().stream().map(place::unit).forEach(unit -> ofEdge.forEach(unit::exchange));
        } else if (edge instanceof Branch branch && branch.soil() != null) {
            SoilConstraints.add(formulation, branch.soil(), ofEdge);
        } else if (edge instanceof Field field) {
            List<BoreholeConstraints> boreholes = ofEdge.stream()
                    .map(conduit -> new BoreholeConstraints(formulation, field, conduit))
                    .toList();
            grounds.add(GroundConstraints.add(formulation, field, boreholes));
        }
    }

    RelaxedEstimate estimate(Solution solution, @Nullable MilpRun run) {
        Map<String, Double> sizesKwh = new LinkedHashMap<>();
        storeCapacitiesKwh.forEach((id, capacity) -> sizesKwh.put(id, solution.value(capacity)));
        return new RelaxedEstimate(
                solution.value(formulation.claimed),
                formulation.baseline,
                solution.objective(),
                byEdgeAndHour(conduit -> flowKgPerS(conduit, solution)),
                byEdgeAndHour(conduit -> heading(conduit, solution)),
                sizesKwh,
                run);
    }

    private static double flowKgPerS(Conduit conduit, Solution solution) {
        double flowKgPerS = solution.value(conduit.signedFlowKgPerS);
        return Math.abs(flowKgPerS) < IDLE_KG_PER_S ? 0 : flowKgPerS;
    }

    /** An idle edge has a direction too, if a binary or its link gives it one. */
    private static double heading(Conduit conduit, Solution solution) {
        double forward = conduit.forward != Conduit.NO_BINARY
                ? solution.value(conduit.forward) - 0.5
                : conduit.arcs.size() == 1 ? conduit.arcs.get(0).sign() : flowKgPerS(conduit, solution);
        return forward < 0 ? -1 : 1;
    }

    private double[][] byEdgeAndHour(ToDoubleFunction<Conduit> value) {
        return conduits.stream()
                .map(ofEdge -> IntStream.range(0, formulation.network.hours())
                        .mapToDouble(hour -> value.applyAsDouble(ofEdge.get(formulation.steps.stepOf(hour))))
                        .toArray())
                .toArray(double[][]::new);
    }
}
