package org.anergy.network;

import java.util.List;
import java.util.stream.Stream;
import org.anergy.network.economics.Economics;
import org.anergy.network.map.Positions;
import org.jspecify.annotations.Nullable;

/**
 * A grid and the year for which it is planned. Every series in it has the same number of hours.
 *
 * @param timeline null if the hours have no dates
 * @param technologies all that its equipment may be of
 */
public record Network(
        String name,
        @Nullable Timeline timeline,
        Series airTemperatureC,
        Carrier electricity,
        Carrier gas,
        Fluid fluid,
        double pumpEfficiency,
        DirectionRule directions,
        GroundRule groundRule,
        Operation operation,
        Economics economics,
        ExergyBasis exergy,
        List<Cluster> clusters,
        List<Field> fields,
        List<Source> sources,
        List<Branch> branches,
        Positions positions,
        List<Technology> technologies) {

    public Network {
        clusters = List.copyOf(clusters);
        fields = List.copyOf(fields);
        sources = List.copyOf(sources);
        branches = List.copyOf(branches);
        technologies = List.copyOf(technologies);
    }
    /** What the technologies give to the stage of that shape. */
    public <T extends Technology.Part> List<T> parts(Class<T> shape) {
        return Technology.parts(technologies, shape);
    }

    public int hours() {
        return airTemperatureC.hours();
    }

    /** The clusters, fields, sources and branches. An edge's index is its place in this list. */
    public List<Edge> edges() {
        return Stream.of(clusters, fields, sources, branches)
                .<Edge>flatMap(List::stream)
                .toList();
    }

    /** The junctions in the order in which the edges name them. A junction's index is its place in this list. */
    public List<String> junctions() {
        return edges().stream()
                .flatMap(edge -> Stream.of(edge.link().from(), edge.link().to()))
                .distinct()
                .toList();
    }

    /** The electricity that drives a flow, of either sign, through an edge. */
    public double pumpPowerKw(Edge edge, double flowKgPerS) {
        double size = Math.abs(flowKgPerS);
        return size == 0
                ? 0
                : size * edge.link().pressureDrop().kpa(size, fluid) / fluid.densityKgPerM3() / pumpEfficiency;
    }

    /** The same year and rules for other edges. */
    public Network withEdges(List<? extends Edge> edges) {
        return with(edges, groundRule);
    }

    /** The same under another ground rule. The fields' g-functions must reach as far as that needs. */
    public Network withGroundRule(GroundRule rule) {
        return with(edges(), rule);
    }

    private Network with(List<? extends Edge> edges, GroundRule rule) {
        return new Network(
                name,
                timeline,
                airTemperatureC,
                electricity,
                gas,
                fluid,
                pumpEfficiency,
                directions,
                rule,
                operation,
                economics,
                exergy,
                only(Cluster.class, edges),
                only(Field.class, edges),
                only(Source.class, edges),
                only(Branch.class, edges),
                positions,
                technologies);
    }

    private static <T> List<T> only(Class<T> kind, List<? extends Edge> edges) {
        return edges.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
