package org.anergy.planning.year;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.ground.Ground;
import org.anergy.planning.hour.FlowGraph;
import org.anergy.planning.hour.GivenFlows;
import org.anergy.planning.hour.HourSearch;
import org.anergy.planning.hour.HourSolver;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.apache.commons.math3.util.MathArrays;

/** What every step of a district's year shares, and none changes. */
public final class YearProblem {
    /** A field's usual load, as a share of its part of the district's mean demand. */
    private static final double LOAD_SHARE = 0.3;

    final Network network;
    final FlowGraph grid;

    /** The grid of the sample hours, in which tanks are replaced by their effect. */
    final FlowGraph averagedGrid;

    final Tariff tariff;
    final Blocks blocks;
    final HourKinds kinds;
    final List<FieldResource> fields;

    /** The fields, and then the caps on dissipation. */
    final List<Resource> resources;

    /** By resource, its limits if each block's load is steady. */
    final List<List<Resource.Limit>> steadyLimits;

    final Past past;
    private final BiFunction<FlowGraph, HourTerms, HourSolver> solvers;

    /** A district of all the network's edges for a whole year, whose flows are whole multiples of the step. */
    public YearProblem(Network network, Objective objective, double stepKgPerS) {
        this(network, Past.none(network), objective, stepKgPerS);
    }

    /** The same for the rest of a year that has begun. */
    public YearProblem(Network network, Past past, Objective objective, double stepKgPerS) {
        this.past = past;
        solvers = HourSearch::new;
        this.network = network;
        grid = new FlowGraph(network, stepKgPerS);
        averagedGrid = new FlowGraph(StoreAveraging.apply(network), stepKgPerS);
        tariff = new Tariff(network, objective);
        blocks = new Blocks(past.hours(), network.hours(), network.groundRule());
        kinds = new HourKinds(averagedGrid.network(), tariff);
        fields = IntStream.range(0, network.fields().size())
                .parallel()
                .mapToObj(this::field)
                .toList();
        resources = Stream.<Resource>concat(
                        fields.stream(), IntStream.range(0, clusters()).boxed().flatMap(this::dissipations))
                .toList();
        steadyLimits = resources.parallelStream()
                .map(resource ->
                        resource.limits(past.column(resource::loadsKw, network.hours()), Forecast.Caution.NONE))
                .toList();
    }

    private YearProblem(
            YearProblem other,
            FlowGraph grid,
            FlowGraph averagedGrid,
            BiFunction<FlowGraph, HourTerms, HourSolver> solvers) {
        this.grid = grid;
        this.averagedGrid = averagedGrid;
        this.solvers = solvers;
        network = other.network;
        past = other.past;
        tariff = other.tariff;
        blocks = other.blocks;
        kinds = other.kinds;
        fields = other.fields;
        resources = other.resources;
        steadyLimits = other.steadyLimits;
    }

    /** This district with each edge that could turn held to its heading, 1 or -1. */
    YearProblem pinned(int[] headings) {
        return new YearProblem(this, grid.pinned(headings), averagedGrid.pinned(headings), solvers);
    }

    /** This district with its flows, by edge and hour, no longer the planner's to choose. */
    YearProblem withFlows(double[][] flowsKgPerS) {
        return new YearProblem(this, grid, averagedGrid, (any, terms) -> new GivenFlows(any, terms, flowsKgPerS));
    }

    HourSolver newSolver(FlowGraph onGrid, HourTerms terms) {
        return solvers.apply(onGrid, terms);
    }

    /** The year's cost if boilers and chillers served everything. */
    public double baselineCost() {
        return tariff.baseline();
    }

    int clusters() {
        return network.clusters().size();
    }

    /** A field's part of what all fields do together. */
    double share(Field field) {
        return field.activeLengthM()
                / network.fields().stream().mapToDouble(Field::activeLengthM).sum();
    }

    /** For each block, what a kWh of a resource costs by moving the walls. */
    double[] wallPrices(Resource resource, double[] costsPerK) {
        return resource instanceof FieldResource field
                ? field.wallPrices(MathArrays.scale(share(field.ground.field()), costsPerK))
                : new double[blocks.count()];
    }

    /** Terms with the district's charges, the one for reversals at the given weight. */
    HourTerms newTerms(int[] headings, double reversalWeight) {
        HourTerms terms = new HourTerms(grid, tariff.typicalCost(), tariff.typicalPrice());
        System.arraycopy(headings, 0, terms.headings, 0, headings.length);
        Arrays.setAll(terms.reversalCharges, station -> reversalWeight * tariff.reversalCharge(station));
        Arrays.fill(terms.flowCharges, tariff.flowCharge());
        return terms;
    }

    private double usualLoadKw() {
        return LOAD_SHARE * tariff.typicalCost() / tariff.typicalPrice();
    }

    private FieldResource field(int index) {
        Field field = network.fields().get(index);
        return new FieldResource(
                new Ground(field, network.groundRule(), network.hours()),
                index,
                blocks,
                share(field) * usualLoadKw(),
                past.column(schedule -> schedule.extractionKw(field), network.hours()));
    }

    private Stream<DissipationResource> dissipations(int index) {
        Cluster cluster = network.clusters().get(index);
        return Service.HEATING_AND_COOLING.stream()
                .filter(service -> dissipationLeftKwh(cluster, service) > 0)
                .map(service -> {
                    double capKwh = dissipationLeftKwh(cluster, service);
                    double usualKw = Math.min(2 * capKwh / network.hours(), usualLoadKw());
                    Series demandKw = averagedGrid
                            .network()
                            .clusters()
                            .get(index)
                            .demand(service)
                            .kw();
                    return new DissipationResource(cluster, index, service, blocks, capKwh, usualKw, demandKw);
                });
    }

    private double dissipationLeftKwh(Cluster cluster, Service service) {
        double[] spentKw =
                past.column(schedule -> schedule.of(cluster, DemandColumns.dissipatedKw(service)), past.hours());
        return cluster.demand(service).dissipationCapKwh()
                - Arrays.stream(spentKw).sum();
    }
}
