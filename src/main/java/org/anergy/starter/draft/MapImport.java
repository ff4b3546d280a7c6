package org.anergy.starter.draft;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.anergy.input.InputException;
import org.anergy.report.format.Amounts;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.DistrictMap;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;
import org.anergy.starter.map.Trench;
import org.anergy.starter.map.TrenchRouter;
import org.anergy.starter.map.Trenchwork;

/** Turns a map into a project that is ready to plan. */
public final class MapImport {
    /** The most that a network file allows. */
    private static final int MOST_BUILDINGS = 2000;

    private final ImportRequest request;
    private final Remarks remarks = new Remarks();
    private final DraftNames names = new DraftNames();
    private final DistrictMap map;
    private final SystemParameters system;
    private final DraftYear year;
    private final DemandEstimates demands;
    private final Map<Feature, DraftBuilding> buildings = new LinkedHashMap<>();
    private final List<DraftNetwork> networks = new ArrayList<>();
    private final String text;

    /**
     * Reads the request's files and drafts the network, without writing anything.
     *
     * @throws InputException if a file cannot be used
     */
    public MapImport(ImportRequest request) {
        this.request = request;
        map = new DistrictMap(request.maps(), request.crs(), remarks);
        if (map.buildings().size() > MOST_BUILDINGS) {
            throw new InputException(request.maps().get(0) + ": the map has "
                    + map.buildings().size() + " buildings, but a network may have " + MOST_BUILDINGS
                    + ". Save only those that the network serves, or merge neighbours.");
        }
        system = SystemParameters.read(request.system(), remarks);
        system.checkAgainst(map);
        Map<Feature, Map<Need, LoadFiles.LoadColumn>> files =
                new LoadFiles(request, system, remarks).find(map.buildings());
        year = new DraftYear(
                request,
                map,
                files.values().stream()
                        .flatMap(columns -> columns.values().stream())
                        .distinct()
                        .toList(),
                remarks);
        demands = new DemandEstimates(year, remarks);
        int hours = year.airC().hours();
        for (Feature building : map.buildings()) {
            String id = names.of(building, "building", buildings.size() + 1);
            buildings.put(
                    building,
                    new DraftBuilding(
                            building,
                            id,
                            demands.of(building, id, files.getOrDefault(building, Map.of())),
                            hours,
                            system));
        }
        if (demands.columns().isEmpty()) {
            throw new InputException("The loads of all buildings are 0 in every hour, so there is nothing to plan.");
        }
        DesignBasis basis = new DesignBasis(system, map.fields(), year.airC(), remarks);
        DraftNetwork.Setting setting = new DraftNetwork.Setting(
                basis,
                UTubes.read(system, basis.radiusM.value(), remarks).orElse(null),
                new PipeSizer(basis, system, remarks),
                names,
                hours,
                remarks);
        TrenchRouter.route(map, remarks).forEach(work -> draft(work, setting));
        if (networks.isEmpty()) {
            throw new InputException(request.maps().get(0) + ": no building is near a trench.\n"
                    + String.join("\n", remarks.warnings()));
        }
        Set<DraftBuilding> lone = new LinkedHashSet<>(buildings.values());
        networks.forEach(network -> network.buildings.forEach(lone::remove));
        text = NetworkText.of(map.name(), setting, networks, List.copyOf(lone), year.isAirGiven());
    }

    /**
     * Writes all the files, or none if one of their names is taken.
     *
     * @throws IOException with a message for the user
     */
    public void write(Path folder) throws IOException {
        StarterProject.create(
                folder, NetworkText.head(request, remarks) + text, year.airC(), demands.columns(), year.timeline());
    }

    public Remarks remarks() {
        return remarks;
    }

    /** A few lines on each network that was drafted. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        for (DraftNetwork network : networks) {
            lines.add("A " + network.layout.word() + " network of "
                    + Amounts.counted(network.buildings.size(), "building", "buildings") + " and "
                    + Amounts.counted(network.fields.size(), "field", "fields") + ", on "
                    + Amounts.fixed(
                            network.work.trenches().stream()
                                    .mapToDouble(Trench::lengthM)
                                    .sum(),
                            0) + " m of trench");
            lines.add("  Demand: " + Amounts.megawattHours(network.yearKwh(Need.HEATING)) + " MWh of heating, "
                    + Amounts.megawattHours(network.yearKwh(Need.HOT_WATER)) + " of hot water and "
                    + Amounts.megawattHours(network.yearKwh(Need.COOLING)) + " of cooling");
            network.fields.forEach(field -> lines.add("  " + field.id + ": "
                    + Amounts.counted(field.count(), "borehole", "boreholes") + " of " + field.depthM + " m"));
        }
        int lone = buildings.size()
                - networks.stream()
                        .mapToInt(network -> network.buildings.size())
                        .sum();
        if (lone > 0) {
            lines.add(Amounts.counted(lone, "building", "buildings") + " on no network");
        }
        return lines;
    }

    private void draft(Trenchwork work, DraftNetwork.Setting setting) {
        if (work.buildings().isEmpty()) {
            work.fields()
                    .keySet()
                    .forEach(field -> remarks.warn("left out, for it reaches no building.", field.label()));
            return;
        }
        List<DraftField> fields = new ArrayList<>();
        work.fields()
                .forEach((field, node) -> fields.add(new DraftField(
                        names.of(field, "field", map.fields().indexOf(field) + 1),
                        node,
                        field,
                        setting.basis(),
                        system,
                        remarks)));
        List<DraftBuilding> served = work.buildings().keySet().stream()
                .map(building -> Objects.requireNonNull(buildings.get(building)))
                .toList();
        networks.add(new DraftNetwork(
                work, work.trenches().isEmpty() ? PipeLayout.TWO_PIPE : layout(work), served, fields, setting));
    }

    /** The user's word counts first, then the lines'. URBANopt's connectors that form a ring are a one-pipe loop. */
    private PipeLayout layout(Trenchwork work) {
        if (request.layout() != null) {
            return request.layout();
        }
        List<Feature> lines = work.trenches().stream()
                .flatMap(trench -> Stream.ofNullable(trench.line()))
                .toList();
        Set<PipeLayout> stated = EnumSet.noneOf(PipeLayout.class);
        for (Feature line : lines) {
            line.attributes()
                    .text(Attribute.LAYOUT)
                    .ifPresent(word -> PipeLayout.named(word)
                            .ifPresentOrElse(
                                    stated::add,
                                    () -> remarks.warn(
                                            "the layout \"" + word
                                                    + "\" is neither one-pipe nor two-pipe, and was not used.",
                                            line.label())));
        }
        if (stated.size() == 1) {
            return stated.iterator().next();
        }
        // The service pipes of a one-pipe loop are two pipes.
        boolean loop = !stated.isEmpty() || (work.isRing() && lines.stream().anyMatch(Feature::urbanOpt));
        PipeLayout layout = loop ? PipeLayout.ONE_PIPE : PipeLayout.TWO_PIPE;
        remarks.assume("The layout is " + layout.word() + ", since "
                + (stated.isEmpty()
                        ? loop ? "URBANopt's connectors form a ring" : "the lines name none"
                        : "the lines name both")
                + ". --layout sets it.");
        return layout;
    }
}
