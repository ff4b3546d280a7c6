package org.anergy.docs;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.anergy.docs.ReferenceTable.Row;
import org.anergy.network.Column;
import org.anergy.network.Direction;
import org.anergy.network.Link;
import org.anergy.network.PressureDrop;
import org.anergy.network.Service;
import org.anergy.network.Source;
import org.anergy.network.Technology;
import org.anergy.report.hydraulics.HydraulicsFile;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.ScheduleColumns;
import org.anergy.simulation.Check;

/** The page of the columns of a plan's tables. */
final class ColumnReference {
    private static final String INTRODUCTION = """
            # Columns of a plan's tables

            ## schedule.csv

            One row for each `hour`, counted from 1. If the year has dates, `time` is the hour's start. Every other
            column starts with an element's name and a dot, as in `HPL.flow_kg_s`. A power is the mean over its hour.
            """;

    private static final Source ANY_SOURCE =
            new Source(new Link("source", "a", "b", 1, Direction.EITHER, PressureDrop.NONE), List.of());

    private ColumnReference() {}

    static String of(List<Technology> technologies) {
        Set<Column> ofClusters = new LinkedHashSet<>();
        Set<Column> ofSources = new LinkedHashSet<>();
        Service.ALL.forEach(service -> ofClusters.addAll(DemandColumns.of(service)));
        for (Check<?> check : Technology.parts(technologies, Check.class)) {
            check.columns().forEach(owned -> (check.suits(ANY_SOURCE) ? ofSources : ofClusters).add(owned.column()));
        }
        return INTRODUCTION
                + section("Every edge", Stream.of(ScheduleColumns.FLOW))
                + section("A junction", Stream.of(ScheduleColumns.TEMPERATURE))
                + section("A field", Stream.of(ScheduleColumns.EXTRACTION, ScheduleColumns.WALL))
                + section("A source", ofSources.stream())
                + section("A cluster, if it has that plant", ofClusters.stream())
                + "\n## " + HydraulicsFile.NAME
                + "\n\nOne row for each edge, by its `id`. A figure that it lacks is empty.\n"
                + table(HydraulicsFile.FIGURES.stream().map(figure -> new Column(figure.name(), figure.meaning())));
    }

    private static String section(String title, Stream<Column> columns) {
        return "\n### " + title + "\n" + table(columns);
    }

    static String table(Stream<Column> columns) {
        return ReferenceTable.of("Column", columns.map(ColumnReference::row).toList());
    }

    private static Row row(Column column) {
        if (column.meaning().isBlank()) {
            throw new IllegalArgumentException(
                    "The column " + column.name() + " needs a meaning where it is declared.");
        }
        return new Row(column.name(), Units.of(column.name()), "", column.meaning());
    }
}
