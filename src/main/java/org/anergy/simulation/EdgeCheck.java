package org.anergy.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anergy.network.Branch;
import org.anergy.network.Cluster;
import org.anergy.network.Column;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.Field;
import org.anergy.network.Fluid;
import org.anergy.network.Link;
import org.anergy.network.Network;

/**
 * Leads the fluid through an edge. Every edge keeps its maximum flow and its direction, and takes the pump power
 * {@code m Δp / (ρ η)}. A buried pipe gains {@code G(UA) (soil - inlet)} while it flows.
 */
final class EdgeCheck {
    private EdgeCheck() {}

    /** Returns the replay that it was given, complete. */
    static EdgeReplay check(EdgeReplay replay, Checks checks) {
        Edge edge = replay.edge();
        Passage passage = replay.passage();
        Inspector inspector = replay.inspector();
        checkFlow(replay.network(), edge.link(), passage, inspector, replay.account());
        passage.checkFluidRange(inspector.part("inlet"));
        if (edge instanceof Field field) {
            replay.account()
                    .add(FieldCheck.check(field, replay.network().groundRule(), replay.schedule(), passage, inspector));
        } else if (edge instanceof Branch branch) {
            if (branch.soil() != null) {
                passSoil(branch.soil(), passage, inspector);
            }
        } else {
            checkAbsent(replay, checks);
            edge.equipment().stream()
                    .sorted(Comparator.comparingInt(Equipment::placeInFluid))
                    .forEach(piece -> checks.check(piece, replay));
            if (edge instanceof Cluster) {
                DemandCheck.check(replay, checks);
            }
            passage.checkFluidRange(inspector.part("outlet"));
        }
        return replay;
    }

    private static void passSoil(Branch.Soil soil, Passage passage, Inspector inspector) {
        passage.passSurface(soil.kwPerK(), soil.temperatureC());
        passage.checkFluidRange(inspector.part("outlet"));
    }

    private static void checkAbsent(EdgeReplay replay, Checks checks) {
        Set<Column> foreign = new HashSet<>(replay.schedule().written(replay.edge()));
        replay.edge().equipment().forEach(piece -> piece.columns().forEach(foreign::remove));
        Map<String, List<double[]>> parts = new LinkedHashMap<>();
        for (Check.Owned owned : checks.columns(replay.edge())) {
            if (foreign.contains(owned.column())) {
                parts.computeIfAbsent(owned.part(), part -> new ArrayList<>()).add(replay.column(owned.column()));
            }
        }
        parts.forEach((part, columns) -> replay.inspector().part(part).hourly(ViolationKind.ABSENT, hour -> {
            double most = 0;
            for (double[] column : columns) {
                most = Math.max(most, Math.abs(column[hour]));
            }
            return most;
        }));
    }

    private static void checkFlow(Network network, Link link, Passage passage, Inspector edge, Ledger.Entry account) {
        edge.hourly(
                ViolationKind.FLOW_ABOVE_MAXIMUM, hour -> Math.abs(passage.flowKgPerS(hour)) - link.maxFlowKgPerS());
        if (link.direction() != Direction.EITHER) {
            double sign = link.direction() == Direction.FORWARD ? 1 : -1;
            edge.hourly(ViolationKind.AGAINST_PINNED_DIRECTION, hour -> -sign * passage.flowKgPerS(hour));
        } else if (network.directions() == DirectionRule.YEARLY) {
            // The way that most of the fluid goes is taken for the year's, so that the odd hours are the ones named.
            double sign = edge.total(passage::flowKgPerS) >= 0 ? 1 : -1;
            edge.hourly(ViolationKind.AGAINST_YEARLY_DIRECTION, hour -> -sign * passage.flowKgPerS(hour));
        }
        Fluid fluid = network.fluid();
        account.book(Ledger.Book.PUMPS, hour -> {
            double flowKgPerS = Math.abs(passage.flowKgPerS(hour));
            double dropKpa = passage.moves(hour) ? link.pressureDrop().kpa(flowKgPerS, fluid) : 0;
            return flowKgPerS * dropKpa / (fluid.densityKgPerM3() * network.pumpEfficiency());
        });
    }
}
