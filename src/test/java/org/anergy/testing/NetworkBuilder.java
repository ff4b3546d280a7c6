package org.anergy.testing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.catalog.Catalog;
import org.anergy.network.Branch;
import org.anergy.network.Carrier;
import org.anergy.network.DirectionRule;
import org.anergy.network.Edge;
import org.anergy.network.Equipment;
import org.anergy.network.ExergyBasis;
import org.anergy.network.Fluid;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Operation;
import org.anergy.network.Series;
import org.anergy.network.Source;
import org.anergy.network.economics.Economics;
import org.anergy.network.map.Positions;
import org.jspecify.annotations.Nullable;

/**
 * Builds a network of any number of hours. By default the fluid has 4 kJ/(kg K) and stays within 2 and 30 °C, the air
 * is at 20 °C, a kWh of electricity emits 0.1 kg and costs 0.25, one of gas 0.2 kg and 0.1, and no ground rule
 * applies.
 * Wherever a series is asked for, its values repeat until the hours are full.
 */
public final class NetworkBuilder {
    private final int hours;
    private final Map<String, EdgeBuilder<?>> edges = new LinkedHashMap<>();
    private Series airC;
    private Carrier electricity;
    private Carrier gas;
    private Fluid fluid = new Fluid(4, 1000, 0.001, 2, 30);
    private DirectionRule directions = DirectionRule.HOURLY;
    private GroundRule groundRule = new GroundRule.None();
    private Operation operation = Operation.DEFAULT;

    public NetworkBuilder(int hours) {
        this.hours = hours;
        airC = repeated(hours, 20);
        electricity = new Carrier(repeated(hours, 0.1), repeated(hours, 0.25));
        gas = new Carrier(repeated(hours, 0.2), repeated(hours, 0.1));
    }

    public NetworkBuilder airC(double... values) {
        airC = repeated(hours, values);
        return this;
    }

    public NetworkBuilder electricityKgCo2PerKwh(double... values) {
        electricity = new Carrier(repeated(hours, values), electricity.pricePerKwh());
        return this;
    }

    public NetworkBuilder electricityPricePerKwh(double... values) {
        electricity = new Carrier(electricity.kgCo2PerKwh(), repeated(hours, values));
        return this;
    }

    public NetworkBuilder gasKgCo2PerKwh(double... values) {
        gas = new Carrier(repeated(hours, values), gas.pricePerKwh());
        return this;
    }

    public NetworkBuilder fluidRangeC(double minC, double maxC) {
        fluid = new Fluid(fluid.specificHeatKjPerKgK(), fluid.densityKgPerM3(), fluid.viscosityPaS(), minC, maxC);
        return this;
    }

    public NetworkBuilder directions(DirectionRule rule) {
        directions = rule;
        return this;
    }

    public NetworkBuilder operation(Operation charges) {
        operation = charges;
        return this;
    }

    public NetworkBuilder groundRule(GroundRule rule) {
        groundRule = rule;
        return this;
    }

    public NetworkBuilder cluster(String id, String from, String to, Consumer<ClusterBuilder> settings) {
        edges.put(id, new ClusterBuilder(id, from, to));
        return cluster(id, settings);
    }

    /** Changes a cluster that is already there. */
    public NetworkBuilder cluster(String id, Consumer<ClusterBuilder> settings) {
        settings.accept((ClusterBuilder) Objects.requireNonNull(edges.get(id), id));
        return this;
    }

    public NetworkBuilder field(String id, String from, String to) {
        edges.put(id, new FieldBuilder(id, from, to));
        return this;
    }

    /** Changes a field that is already there. */
    public NetworkBuilder field(String id, Consumer<FieldBuilder> settings) {
        settings.accept((FieldBuilder) Objects.requireNonNull(edges.get(id), id));
        return this;
    }

    public NetworkBuilder branch(String id, String from, String to) {
        edges.put(id, new BranchBuilder(id, from, to));
        return this;
    }

    /** A branch that exchanges heat with the soil. */
    public NetworkBuilder buriedBranch(String id, String from, String to, double kwPerK, double... soilC) {
        BranchBuilder branch = new BranchBuilder(id, from, to);
        branch.soil = new Branch.Soil(kwPerK, repeated(hours, soilC));
        edges.put(id, branch);
        return this;
    }

    public NetworkBuilder source(String id, String from, String to, Equipment equipment) {
        edges.put(id, new SourceBuilder(id, from, to, equipment));
        return this;
    }
    /** Changes the hydraulics of any edge that is already there. */
    public NetworkBuilder edge(String id, Consumer<EdgeBuilder<?>> settings) {
        settings.accept(Objects.requireNonNull(edges.get(id), id));
        return this;
    }

    public Network build() {
        List<Edge> built =
                edges.values().stream().<Edge>map(edge -> edge.build(hours)).toList();
        return new Network(
                        "test",
                        null,
                        airC,
                        electricity,
                        gas,
                        fluid,
                        0.75,
                        directions,
                        groundRule,
                        operation,
                        Economics.ASSUMED,
                        ExergyBasis.DEFAULT,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        Positions.NONE,
                        Catalog.TECHNOLOGIES)
                .withEdges(built);
    }

    static Series repeated(int hours, double... pattern) {
        return Series.of(IntStream.range(0, hours)
                .mapToDouble(hour -> pattern[hour % pattern.length])
                .toArray());
    }

    private static final class BranchBuilder extends EdgeBuilder<BranchBuilder> {
        private Branch.@Nullable Soil soil;

        BranchBuilder(String id, String from, String to) {
            super(id, from, to);
        }

        @Override
        BranchBuilder self() {
            return this;
        }

        @Override
        Branch build(int hours) {
            return new Branch(link(), soil);
        }
    }

    private static final class SourceBuilder extends EdgeBuilder<SourceBuilder> {
        private final Equipment equipment;

        SourceBuilder(String id, String from, String to, Equipment equipment) {
            super(id, from, to);
            this.equipment = equipment;
        }

        @Override
        SourceBuilder self() {
            return this;
        }

        @Override
        Source build(int hours) {
            return new Source(link(), List.of(equipment));
        }
    }
}
