package org.anergy.planning.relaxation;

import java.util.HashMap;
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
import org.anergy.network.Series;
import org.anergy.network.Source;
import org.anergy.planning.days.TimeSteps;
import org.anergy.planning.days.TypicalDays;
import org.anergy.solver.Expression;
import org.anergy.solver.Solution;

/** The whole MILP, put together from its families of constraints, and the way back from a solution to a plan. */
final class RelaxedModel {
    final Formulation formulation;

    /** By edge, then by step. */
    final List<List<Conduit>> conduits;

    private final TypicalDays days;
    private final Map<String, Expression> storeCapacitiesKwh = new LinkedHashMap<>();
    private final Map<String, GroundConstraints> grounds = new LinkedHashMap<>();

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
        this.days = days;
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
            for (Conduit conduit : ofEdge) {
                PumpConstraints.add(f, conduit);
                if (!forExport && !routing.fixesFlows()) {
                    FlowPreference.add(f, conduit);
                }
            }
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
            grounds.put(field.id(), new GroundConstraints(formulation, field, boreholes));
        }
    }

    /** The directions that a solution with fixed binaries has chosen, idle edges included. */
    Routing directions(Solution solution) {
        return Routing.pinned(byEdgeAndHour(conduit -> conduit.forward == Conduit.NO_BINARY
                ? solution.value(conduit.signedFlowKgPerS)
                : 2 * solution.value(conduit.forward) - 1));
    }

    RelaxedEstimate estimate(Solution solution) {
        return new RelaxedEstimate(
                solution.value(formulation.claimed),
                solution.value(formulation.baseline),
                solution.objective(),
                byEdgeAndHour(conduit -> RelaxedPlan.withoutNoise(solution.value(conduit.signedFlowKgPerS))));
    }

    private double[][] byEdgeAndHour(ToDoubleFunction<Conduit> value) {
        return conduits.stream()
                .map(ofEdge -> IntStream.range(0, formulation.network.hours())
                        .mapToDouble(hour -> value.applyAsDouble(ofEdge.get(formulation.steps.stepOf(hour))))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Reads the solution of the linear program that is left when every binary is fixed. */
    RelaxedPlan plan(Solution solution) {
        TimeSteps steps = formulation.steps;
        int hours = formulation.network.hours();
        Map<String, RelaxedPlan.EdgePlan> edges = new HashMap<>();
        for (List<Conduit> ofEdge : conduits) {
            String id = ofEdge.get(0).edge.id();
            double[] flows = ofEdge.stream()
                    .mapToDouble(conduit -> solution.value(conduit.signedFlowKgPerS))
                    .toArray();
            double[] heats = ofEdge.stream()
                    .mapToDouble(conduit -> solution.value(conduit.netHeatKw()))
                    .toArray();
            GroundConstraints ground = grounds.get(id);
            edges.put(
                    id,
                    new RelaxedPlan.EdgePlan(
                            Series.of(flows),
                            Series.of(heats),
                            Series.of(ground == null ? new double[0] : ground.hourlyPricesPerKwh(solution)),
                            solution.value(storeCapacitiesKwh.getOrDefault(id, new Expression()))));
        }
        return new RelaxedPlan(
                solution.value(formulation.claimed), solution.value(formulation.baseline), days, steps, hours, edges);
    }
}
