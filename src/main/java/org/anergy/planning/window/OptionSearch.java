package org.anergy.planning.window;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.anergy.network.Cluster;
import org.anergy.network.Edge;
import org.anergy.network.HeatStore;
import org.anergy.network.Service;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.hour.Dispatch;
import org.anergy.planning.hour.FieldTerms;
import org.anergy.planning.hour.HourSearch;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.ModeTerms;
import org.anergy.planning.hour.Pattern;
import org.anergy.planning.hour.SearchEffort;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.plant.Shortfall;
import org.anergy.planning.plant.Tariff;
import org.anergy.planning.unit.FluidUnit;
import org.anergy.planning.unit.Places;
import org.anergy.solver.ConvexCurve;
import org.apache.commons.math3.stat.StatUtils;

/** Runs the hour's search under a window's aims, and turns what it finds into options. */
final class OptionSearch {
    /** An option has no hour before it, so it pays this share of a reversal for flowing against the usual way. */
    private static final double REVERSAL_WEIGHT = 0.5;

    private final WindowProblem problem;
    private final ControlGraph grid;
    private final Tariff tariff;
    private final HourTerms terms;
    private final HourSearch search;

    /** By cluster and service. */
    private final Shortfall[][] shortfalls;

    OptionSearch(WindowProblem problem) {
        this.problem = problem;
        grid = problem.year.grid;
        tariff = problem.tariff;
        Edge[] edges = problem.graph.edges;
        int[] usual = Pattern.idle(grid).headings(grid);
        for (int group = 0; group < usual.length; group++) {
            int station = group;
            int sum = problem.window
                    .hours()
                    .map(hour -> Integer.signum(
                            grid.stepsOf(station, edge -> problem.planned.flowKgPerS(edges[edge])[hour])))
                    .sum();
            usual[group] = sum == 0 ? usual[group] : Integer.signum(sum);
        }
        terms = problem.year.newTerms(problem.network, usual, REVERSAL_WEIGHT);
        search = new HourSearch(grid, terms);
        shortfalls = problem.network.clusters().stream()
                .map(cluster -> Service.ALL.stream()
                        .map(service -> new Shortfall(tariff, cluster, service))
                        .toArray(Shortfall[]::new))
                .toArray(Shortfall[][]::new);
    }

    /** Whether other hours have a part in how a demand is served: through a store, or a cap on dissipation. */
    boolean isShared(Cluster cluster, Service service) {
        return (service == Service.HEAT && cluster.find(HeatStore.class) != null)
                || (service != Service.HOT_WATER && cluster.demand(service).dissipationCapKwh() > 0);
    }

    /** The option that the year as it stands takes. */
    FlowOption planned(int hour) {
        HourState state = HourState.planned(problem, hour);
        return option(hour, Pattern.of(grid, edge -> state.flowsKgPerS[edge], state), state);
    }

    FlowOption idle(int hour) {
        return option(hour, Pattern.idle(grid), new HourState(problem, new double[problem.graph.edges.length]));
    }

    /**
     * Sets the terms of an hour.
     *
     * @param stiffness the share by which a price rises for a departure of one usual load from its aim
     */
    void offer(int hour, HourAims aims, double stiffness) {
        terms.moveTo(hour, tariff.electricity(hour));
        for (int index = 0; index < shortfalls.length; index++) {
            for (Service service : Service.ALL) {
                LoadAim aim = aims.dissipation(index, service);
                shortfalls[index][service.position()].startHour(
                        hour, aim == null ? Shortfall.NO_DISSIPATION : curve(aim, stiffness, kw -> kw));
            }
        }
        for (int place = 0; place < terms.units.length; place++) {
            for (ModeTerms mode : terms.units[place].modes) {
                offer(hour, place, mode, aims, stiffness);
            }
        }
        for (int field = 0; field < terms.fields.size(); field++) {
            LoadAim aim = aims.extraction(field);
            FieldTerms ground = terms.fields.get(field);
            aim.fill(ground.extractionCost, rise(aim, stiffness), kw -> kw);
            ground.price = aim.price();
            ground.responseKPerKw = problem.grounds.get(field).responseKPerKw();
        }
    }

    /** The best dispatch found for the hour that was offered, with these resting walls by field. */
    Dispatch solve(
            int hour, double[] restingWallsC, List<Pattern> starts, SearchEffort effort, SplittableRandom random) {
        for (int field = 0; field < restingWallsC.length; field++) {
            terms.fields.get(field).restingWallC = restingWallsC[field];
        }
        return search.solve(hour, starts, effort, random);
    }

    FlowOption option(int hour, Dispatch dispatch) {
        return option(hour, dispatch.pattern(), HourState.of(problem, dispatch, terms));
    }

    private void offer(int hour, int place, ModeTerms mode, HourAims aims, double stiffness) {
        int station = Places.station(place);
        FluidUnit unit = mode.unit;
        terms.units[place].idleCost = 0;
        if (unit.services().isEmpty()) {
            mode.costs[0].clear().add(0, 0).add(unit.mostKw(0), unit.mostKw(0) * unit.gasPerKw() * tariff.gas(hour));
        }
        for (int output = 0; output < unit.services().size(); output++) {
            Service service = unit.services().get(output);
            Shortfall shortfall = shortfalls[station][service.position()];
            HeatStore store = service == Service.HEAT ? problem.graph.edges[station].find(HeatStore.class) : null;
            if (store == null) {
                shortfall.offer(mode.costs[output], unit.mostKw(output), 0);
            } else {
                offerWithStore(
                        mode.costs[output],
                        unit.mostKw(output),
                        shortfall,
                        curve(aims.intake(station), stiffness, store::storedKwh));
                double demandKw = shortfall.demandKw();
                terms.units[place].storedKw = heatKw -> Math.max(0, heatKw - demandKw);
            }
            terms.units[place].idleCost += mode.costs[output].y(0);
        }
    }

    /** Heat goes to the demand or into the store, wherever it is worth more. A backup may charge the store too. */
    private static void offerWithStore(ConvexCurve cost, double mostKw, Shortfall shortfall, ConvexCurve intake) {
        ConvexCurve direct = new ConvexCurve();
        shortfall.offer(direct, Double.POSITIVE_INFINITY, 0);
        ConvexCurve net = new ConvexCurve()
                .add(
                        Math.min(0, shortfall.demandKw() - shortfall.backupKw()),
                        shortfall.cost(Math.max(shortfall.demandKw(), shortfall.backupKw())));
        IntStream.range(0, direct.points()).forEach(point -> net.add(direct.x(point), direct.y(point)));
        ConvexCurve both = new ConvexCurve().sumOf(net, intake);
        cost.clear().add(0, both.at(0));
        for (int point = 0; point < both.points(); point++) {
            double kw = Math.min(mostKw, both.x(point));
            cost.add(kw, both.at(kw));
        }
    }

    private ConvexCurve curve(LoadAim aim, double stiffness, DoubleUnaryOperator priced) {
        return aim.fill(new ConvexCurve(), rise(aim, stiffness), priced);
    }

    private double rise(LoadAim aim, double stiffness) {
        return stiffness * (tariff.typicalPrice() + Math.abs(aim.price()));
    }

    private FlowOption option(int hour, Pattern pattern, HourState state) {
        EdgeGraph graph = problem.graph;
        double cost = tariff.electricity(hour) * StatUtils.sum(state.powerKw);
        for (int edge = 0; edge < graph.edges.length; edge++) {
            double flowKgPerS = Math.abs(state.flowsKgPerS[edge]);
            cost += tariff.flowCharge() * flowKgPerS
                    + tariff.electricity(hour) * graph.pumpKw(edge, flowKgPerS / graph.stepKgPerS);
        }
        for (int group = 0; group < grid.stations; group++) {
            cost += pattern.steps(group) * terms.headings[group] < 0 ? terms.reversalCharges[group] : 0;
        }
        double[][] deliveredKw = new double[graph.clusters][Service.ALL.size()];
        for (int place = 0; place < state.modes.length; place++) {
            if (state.modes[place] != Pattern.OFF) {
                FluidUnit unit = problem.units(place, hour).get(state.modes[place]);
                cost += tariff.gas(hour) * unit.gasPerKw() * state.outputKw[place][0];
                for (int output = 0; output < unit.services().size(); output++) {
                    deliveredKw[Places.station(place)][
                            unit.services().get(output).position()] += state.outputKw[place][output];
                }
            }
        }
        return new FlowOption(pattern, state, deliveredKw, cost + costOfOwnDemands(hour, deliveredKw));
    }

    private double costOfOwnDemands(int hour, double[][] deliveredKw) {
        double cost = 0;
        for (int index = 0; index < shortfalls.length; index++) {
            for (Service service : Service.ALL) {
                if (!isShared(problem.network.clusters().get(index), service)) {
                    Shortfall shortfall = shortfalls[index][service.position()];
                    shortfall.startHour(hour, Shortfall.NO_DISSIPATION);
                    cost += shortfall.cost(Math.max(0, shortfall.demandKw() - deliveredKw[index][service.position()]));
                }
            }
        }
        return cost;
    }
}
