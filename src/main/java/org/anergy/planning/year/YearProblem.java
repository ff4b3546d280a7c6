package org.anergy.planning.year;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.DirectionRule;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.buildings.StoreAveraging;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.ground.Forecast;
import org.anergy.planning.ground.Ground;
import org.anergy.planning.hour.GivenFlows;
import org.anergy.planning.hour.HourSearch;
import org.anergy.planning.hour.HourSolver;
import org.anergy.planning.hour.HourTerms;
import org.anergy.planning.hour.RuleControl;
import org.anergy.planning.hydraulics.EdgeGraph;
import org.anergy.planning.plant.Tariff;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** What every step of a network's year shares, and none changes. */
public final class YearProblem {
    /** A field's usual load, as a share of its part of the network's mean demand. */
    private static final double LOAD_SHARE = 0.3;
    /** The part of a heat pump's heat that comes from the fluid, at a COP of 5. */
    private static final double DRAW_SHARE = 0.8;
    /** Where a wall at its limit would leave heat to a rod, or unmet, the targets keep it this far away. */
    private static final Forecast.Caution FIRM_CAUTION = new Forecast.Caution(0.05, 0, 1);

    public final Network network;
    public final ControlGraph grid;

    /** The network of the sample hours, in which stores are replaced by their effect. */
    final Network averaged;
    /** By group of stations. */
    final double[] reversalCharges;

    public final Tariff tariff;
    final Blocks blocks;
    final HourKinds kinds;
    final List<FieldResource> fields;

    /** The fields, and then the caps on dissipation. */
    final List<Resource> resources;

    /** By resource, its limits if the hours vary as in its {@linkplain #firstShapeKw first shape}. */
    final List<List<Resource.Limit>> firstLimits;

    /** By block, what a kWh from the ground costs the later years of a life. */
    final double[] laterPrices;

    public final Past past;
    /** By hour, what must come from the fluid because no backup can give it, or none should. */
    private final double[] firmDrawKw;

    private final BiFunction<ControlGraph, HourTerms, HourSolver> solvers;

    /** A whole year in which every station has a control of its own, whose flows are whole multiples of the step. */
    public YearProblem(Network network, Objective objective, double stepKgPerS) {
        this(new ControlGraph(new EdgeGraph(network, stepKgPerS), false), Past.none(network), objective);
    }
    /** The rest of a year that may have begun. */
    public YearProblem(ControlGraph grid, Past past, Objective objective) {
        this(grid, past, objective, new double[grid.whole.network.hours()]);
    }

    /** The same with what a kWh from the ground costs later years, for each hour. */
    public YearProblem(ControlGraph grid, Past past, Objective objective, double[] hourlyLaterPrices) {
        network = grid.whole.network;
        this.past = past;
        solvers = HourSearch::new;

        this.grid = grid;
        averaged = StoreAveraging.apply(network);
        tariff = new Tariff(network, objective);
        reversalCharges = Arrays.stream(grid.groups, 0, grid.stations)
                .mapToDouble(group -> Arrays.stream(group.edges())
                        .mapToDouble(tariff::reversalCharge)
                        .sum())
                .toArray();
        blocks = new Blocks(past.hours(), network.hours(), network.groundRule());
        laterPrices = blocks.means(hourlyLaterPrices);
        kinds = new HourKinds(averaged, grid, tariff);
        fields = IntStream.range(0, network.fields().size())
                .parallel()
                .mapToObj(this::field)
                .toList();
        resources = Stream.<Resource>concat(
                        fields.stream(), IntStream.range(0, clusters()).boxed().flatMap(this::dissipations))
                .toList();
        firmDrawKw = firmDrawKw();
        Forecast.Caution caution = StatUtils.max(firmDrawKw) > 0 ? FIRM_CAUTION : Forecast.Caution.NONE;
        firstLimits = resources.parallelStream()
                .map(resource -> resource.limits(firstShapeKw(resource), caution))
                .toList();
    }

    private YearProblem(YearProblem other, ControlGraph grid, BiFunction<ControlGraph, HourTerms, HourSolver> solvers) {
        this.grid = grid;
        averaged = other.averaged;
        reversalCharges = other.reversalCharges;
        this.solvers = solvers;
        network = other.network;
        past = other.past;
        firmDrawKw = other.firmDrawKw;
        tariff = other.tariff;
        blocks = other.blocks;
        laterPrices = other.laterPrices;
        kinds = other.kinds;
        fields = other.fields;
        resources = other.resources;
        firstLimits = other.firstLimits;
    }

    /** This network with each edge that could turn held to its heading, 1 or -1. */
    YearProblem pinned(int[] headings) {
        return new YearProblem(this, grid.pinned(headings), solvers);
    }
    /** The same for each following edge, by the sign of a flow through it. */
    YearProblem withFollowersPinned(double[] flows) {
        return new YearProblem(this, grid.withFollowersPinned(flows), solvers);
    }
    /** This network run by an ordinary controller. */
    YearProblem byRules() {
        return new YearProblem(this, grid, RuleControl::new);
    }
    /** Whether each edge must keep one direction all year, and some have yet to choose theirs. */
    public boolean hasDirectionsToChoose() {
        return network.directions() == DirectionRule.YEARLY
                && (IntStream.range(0, grid.groups.length).anyMatch(grid::canTurn)
                        || Arrays.stream(grid.following.edges)
                                .anyMatch(edge -> grid.leastFlows[edge] < 0 && grid.mostFlows[edge] > 0));
    }
    /** The hour still to be planned that needs most heat. */
    int coldestHour() {
        return IntStream.range(blocks.start(0), network.hours())
                .boxed()
                .max(Comparator.comparingDouble(kinds::netHeatKw))
                .orElseThrow();
    }

    /** A schedule's cost by the planner's own account. */
    public double costOf(Schedule schedule) {
        return tariff.costOf(schedule, grid.whole);
    }

    /** This network with its flows, by edge and hour, no longer the planner's to choose. */
    YearProblem withFlows(double[][] flowsKgPerS) {
        return new YearProblem(this, grid, (any, terms) -> new GivenFlows(any, terms, flowsKgPerS));
    }

    HourSolver newSolver(ControlGraph onGrid, HourTerms terms) {
        return solvers.apply(onGrid, terms);
    }

    /** The year's cost if boilers and chillers served everything. */
    public double baselineCost() {
        return tariff.baseline();
    }

    /** What a kWh from the ground in an hour costs the later years of a life. */
    public double laterPrice(int hour) {
        return laterPrices[blocks.of(hour)];
    }

    /** By field. */
    public List<Ground> grounds() {
        return fields.stream().map(field -> field.ground).toList();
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
                ? MathArrays.ebeAdd(
                        field.wallPrices(MathArrays.scale(share(field.ground.field()), costsPerK)), laterPrices)
                : new double[blocks.count()];
    }

    /** The part of that which falls to later years. */
    double[] laterPrices(Resource resource) {
        return resource instanceof FieldResource ? laterPrices : new double[blocks.count()];
    }

    /** Terms with the network's charges, the one for reversals at the given weight. */
    public HourTerms newTerms(Network units, int[] headings, double reversalWeight) {
        HourTerms terms = new HourTerms(grid, units, tariff.typicalCost(), tariff.typicalPrice());
        System.arraycopy(headings, 0, terms.headings, 0, headings.length);
        Arrays.setAll(terms.reversalCharges, station -> reversalWeight * reversalCharges[station]);
        terms.flowCharge = tariff.flowCharge();
        return terms;
    }

    /**
     * How a resource's load is expected to vary round its blocks' means before any real hour is planned. It is steady,
     * but for the demand that must come from the ground in its own hour. Hours that have passed have their true loads.
     */
    double[] firstShapeKw(Resource resource) {
        double[] kw = past.column(resource::loadsKw, network.hours());
        int field = fields.indexOf(resource);
        for (int hour = past.hours(); field >= 0 && hour < kw.length; hour++) {
            kw[hour] = firmDrawKw(field, hour);
        }
        return kw;
    }
    /** A field's part of what must come from the fluid in an hour. */
    double firmDrawKw(int field, int hour) {
        return fields.get(field).usualLoadKw() / usualLoadKw() * firmDrawKw[hour];
    }

    /**
     * Where sources or dissipated cooling can regenerate the ground, that is cheaper than a backup, so all heat counts.
     */
    private double[] firmDrawKw() {
        boolean regenerates = !network.sources().isEmpty()
                || network.clusters().stream()
                        .anyMatch(cluster -> Service.COOLING.stream()
                                .anyMatch(service ->
                                        cluster.networkServes(service) && dissipationLeftKwh(cluster, service) > 0));
        double[] kw = new double[network.hours()];
        for (Cluster cluster : averaged.clusters()) {
            for (Service service : List.of(Service.HEAT, Service.HOT_WATER)) {
                Demand demand = cluster.demand(service);
                boolean served = cluster.networkServes(service);
                for (int hour = 0; served && hour < kw.length; hour++) {
                    kw[hour] += DRAW_SHARE
                            * Math.max(
                                    0,
                                    demand.kw().at(hour)
                                            - (regenerates ? 0 : demand.backup().maxOutputKw(hour)));
                }
            }
        }
        return kw;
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
                    Series demandKw =
                            averaged.clusters().get(index).demand(service).kw();
                    return new DissipationResource(cluster, index, service, blocks, capKwh, usualKw, demandKw);
                });
    }

    private double dissipationLeftKwh(Cluster cluster, Service service) {
        double[] spentKw =
                past.column(schedule -> schedule.read(cluster, DemandColumns.dissipatedKw(service)), past.hours());
        return cluster.demand(service).dissipationCapKwh()
                - Arrays.stream(spentKw).sum();
    }
}
