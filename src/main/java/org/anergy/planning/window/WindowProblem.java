package org.anergy.planning.window;

import java.util.Arrays;
import java.util.List;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Schedule;
import org.anergy.solver.Expression;
import org.anergy.solver.LinearModel;

/** One window of a planned year. The hours outside it stay as they are. For one thread. */
final class WindowProblem {
    /**
     * Breaking a rule costs this many times as much as unmet demand. So a program always has a solution, and prices.
     */
    private static final double BREACH_FACTOR = 10;

    final YearProblem year;
    final Network network;
    final EdgeGraph graph;
    final Tariff tariff;
    final Window window;

    /** The year as it stands, which is only read. */
    final Schedule planned;

    /** By field. */
    final List<PlannedGround> grounds;

    private final List<List<FluidUnit>> units;

    WindowProblem(YearProblem year, Window window, Schedule planned) {
        this.year = year;
        this.window = window;
        this.planned = planned;
        network = year.network;
        graph = year.grid.whole;
        tariff = year.tariff;
        grounds = year.grounds().stream()
                .map(ground -> new PlannedGround(ground, planned, window))
                .toList();
        Places places = new Places(network);
        units = Arrays.stream(graph.edges, 0, graph.stations)
                .flatMap(edge -> places.of(edge).stream())
                .toList();
    }

    int places() {
        return units.size();
    }

    /** The modes of a place, moved to an hour. */
    List<FluidUnit> units(int place, int hour) {
        units.get(place).forEach(unit -> unit.moveTo(hour));
        return units.get(place);
    }

    /** A cost in the programs' unit, the typical price of a kWh, which keeps their numbers near 1. */
    double scaled(double cost) {
        return cost / tariff.typicalPrice();
    }

    /** The window's usual baseline, in that unit. */
    double baseline() {
        return scaled(tariff.typicalCost() * window.steps());
    }

    /** Adds a variable for the kW by which a rule is broken. */
    int addBreach(LinearModel model) {
        return model.addVariable(0, LinearModel.INFINITY, scaled(BREACH_FACTOR * tariff.unmetPrice()));
    }

    /** Holds an expression to a range, which it may leave by so much for each kW of a breach. */
    int addSoftRow(LinearModel model, double min, Expression expression, double max, double perKw) {
        return model.addRow(min, expression.add(perKw, addBreach(model)).add(-perKw, addBreach(model)), max);
    }

    /** Whether the year as it stands runs a unit there whose starts are charged. */
    boolean runsCharged(int place, int hour) {
        Edge edge = graph.edges[Places.station(place)];
        for (FluidUnit unit : units.get(place)) {
            if (unit.isChargedForStarts() && planned.read(edge, unit.column(0))[hour] > 0) {
                return true;
            }
        }
        return false;
    }
}
