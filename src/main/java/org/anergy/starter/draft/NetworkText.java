package org.anergy.starter.draft;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.anergy.input.Location;
import org.anergy.input.Spelling;
import org.anergy.input.document.JsonText;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Attributes;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;

/** Writes a draft as a commented network file, and lists the rules by which it fills what the map leaves open. */
final class NetworkText {
    /** At the design flow, in a building's heat exchangers and valves, and in a field's boreholes and headers. */
    private static final double BUILDING_KPA = 25;

    private static final double FIELD_KPA = 50;

    /** Between the walls of the two pipes in a trench. */
    private static final double PIPE_GAP_M = 0.3;

    private static final double BOILER_EFFICIENCY = 0.92;

    private final DraftNetwork.Setting setting;
    private final DesignBasis basis;
    private final Remarks remarks;
    private final List<DraftNetwork> networks;
    private final YamlLines yaml = new YamlLines();
    private final Map<String, String> ratings = new HashMap<>();
    private final Set<String> branchIds = new HashSet<>();

    private NetworkText(DraftNetwork.Setting setting, List<DraftNetwork> networks) {
        this.setting = setting;
        this.networks = networks;
        basis = setting.basis();
        remarks = setting.remarks();
    }

    /** The whole file. The lone buildings are those that no trench reaches. */
    static String of(
            String name,
            DraftNetwork.Setting setting,
            List<DraftNetwork> networks,
            List<DraftBuilding> lone,
            boolean airGiven) {
        NetworkText text = new NetworkText(setting, networks);
        text.top(name, airGiven);
        text.defaults();
        text.clusters(lone);
        text.fields();
        text.branches();
        return text.yaml.toString();
    }

    /** What comes before it: how to use the file, and all that the import had to say. */
    static String head(ImportRequest request, Remarks remarks) {
        YamlLines head = new YamlLines();
        head.add("# yaml-language-server: $schema=" + NetworkSchema.FILE_NAME);
        head.add("#");
        head.comment(
                "#",
                "Imported from "
                        + request.maps().stream()
                                .map(map -> String.valueOf(map.getFileName()))
                                .collect(Collectors.joining(", "))
                        + ". Each value that the input left open is marked \"assumed\": put in your own as you learn them.");
        head.add("#");
        head.add("#   anergy plan network.yaml    plans the year");
        head.add("#   anergy size network.yaml    finds the smallest fields that last");
        BiConsumer<String, List<String>> section = (title, sentences) -> {
            if (!sentences.isEmpty()) {
                head.add("#\n# " + title);
                sentences.forEach(sentence -> head.comment("# -", sentence));
            }
        };
        section.accept("Warnings", remarks.warnings());
        section.accept("Assumptions", remarks.assumptions(Integer.MAX_VALUE));
        section.accept("Notes", remarks.notes());
        return head + "\n";
    }

    private void top(String name, boolean airGiven) {
        yaml.add("format: 1");
        yaml.add("name: " + JsonText.inline(new Node.Text(Location.of(""), name)));
        yaml.add("airTemperatureC: {file: " + StarterProject.WEATHER + ", column: air_c}"
                + (airGiven ? "" : " # assumed: a made-up year"));
        yaml.assumed("electricity: {kgCo2PerKwh: 0.25, pricePerKwh: 0.25}");
        yaml.assumed("gas: {kgCo2PerKwh: 0.237, pricePerKwh: 0.11}");
        yaml.assumed("pumpEfficiency: 0.6");
        remarks.assume(
                "A kWh of electricity emits 0.25 kg of CO2 and costs 0.25, and one of gas 0.237 kg and 0.11. Pumps are 60% efficient.");
        yaml.add("fluid:");
        yaml.add("  name: " + basis.fluidName + (basis.massFraction.given() ? "" : " # assumed"));
        if (basis.massFraction.value() > 0 || !basis.fluidName.equals("water")) {
            yaml.add("  massFraction", basis.massFraction);
        }
        yaml.assumed("  minC: " + Stated.shown(basis.minC));
        yaml.assumed("  maxC: " + Stated.shown(basis.maxC));
        yaml.add(
                "groundRule: {type: longTerm, years: " + basis.years + "}" + (basis.years.given() ? "" : " # assumed"));
        yaml.add("soil: # round the pipes; its seasons follow the air");
        yaml.add("  conductivityWPerMK", basis.conductivityWPerMK);
        yaml.add("  heatCapacityMjPerM3K", basis.heatCapacityMjPerM3K);
    }

    private void defaults() {
        yaml.add("\n# What every field and branch has, unless it says otherwise.\ndefaults:\n  fields:");
        yaml.assumed("    pressureDropKpaAtMaxFlow: " + atMaxFlow(FIELD_KPA));
        yaml.add("    buriedDepthM", basis.buriedDepthM);
        yaml.add("    radiusM", basis.radiusM);
        UTubes tubes = setting.tubes();
        yaml.add(
                tubes == null
                        ? "    resistanceMKPerW: " + UTubes.USUAL_M_K_PER_W + " # assumed"
                        : "    build: " + tubes.yaml());
        yaml.add("    conductivityWPerMK", basis.conductivityWPerMK);
        yaml.add("    heatCapacityMjPerM3K", basis.heatCapacityMjPerM3K);
        yaml.add("    undisturbedC", basis.undisturbedC);
        yaml.add("    minWallC", basis.minWallC);
        yaml.add("    maxWallC", basis.maxWallC);
        yaml.add("  branches:");
        yaml.assumed("    passive: true");
        yaml.assumed("    material: PE");
        yaml.add("    sdr", basis.sdr);
        yaml.add("    depthM", basis.pipeDepthM);
        basis.insulationMm.ifPresent(mm -> yaml.add("    insulationMm: " + Stated.shown(mm) + "\n    insulationWPerMK: "
                + Stated.shown(basis.insulationWPerMK.orElseThrow())));
        remarks.assume("The design flow cools by " + Stated.shown(DraftBuilding.HEATING_SPREAD_K)
                + " K in heating, and warms by " + Stated.shown(DraftBuilding.COOLING_SPREAD_K)
                + " K in cooling. It loses " + Stated.shown(BUILDING_KPA) + " kPa in a building and "
                + Stated.shown(FIELD_KPA) + " kPa in a field, and a plan may double it.");
    }

    private static String atMaxFlow(double designKpa) {
        return Stated.shown(designKpa * PipeSizer.MOST_OVER_DESIGN * PipeSizer.MOST_OVER_DESIGN);
    }

    private void clusters(List<DraftBuilding> lone) {
        yaml.add("");
        for (DraftNetwork network : networks) {
            network.buildings.stream()
                    .filter(DraftBuilding::heats)
                    .forEach(building -> ratings.computeIfAbsent(
                            Stated.shown(building.copFactor().value()), absent -> table(building)));
        }
        yaml.comment(
                "#",
                "A column called typical_... adds up to 1 MWh, so its scale is the year's demand in MWh. A heat pump's scale of 1 is "
                        + Stated.shown(DraftBuilding.RATED_KW)
                        + " kW at B0/W35. Positions are in metres east and north of the map's corner.");
        yaml.add("clusters:");
        for (DraftNetwork network : networks) {
            for (DraftBuilding building : network.buildings) {
                begin(building);
                edge(network, building.id(), false);
                yaml.assumed("    pressureDropKpaAtMaxFlow: " + atMaxFlow(BUILDING_KPA));
                demand(building);
                heating(building);
                cooling(building, network.needsChillers);
            }
        }
        for (DraftBuilding building : lone) {
            begin(building);
            yaml.add("    # No trench reaches it.");
            demand(building);
            if (building.loads().containsKey(Need.HEATING)) {
                yaml.assumed("    boiler: {efficiency: " + BOILER_EFFICIENCY + ", maxGasKw: "
                        + size(building.peakKw(Need.HEATING) / BOILER_EFFICIENCY) + "}");
            }
            if (building.loads().containsKey(Need.HOT_WATER)) {
                yaml.assumed("    waterHeater: {}");
            }
            backupChiller(building);
        }
    }

    /** Writes a table of ratings, and returns its anchor. */
    private String table(DraftBuilding building) {
        String anchor = "ratings-" + (ratings.size() + 1);
        double factor = building.copFactor().value();
        String rule = building.copFactor().given()
                ? "a typical heat pump, moved to the COP of the system parameters at a source of 8 C."
                : "a typical heat pump, with a COP of " + DraftBuilding.RATED_COP + " at B0/W35.";
        remarks.assume("The ratings are those of " + rule);
        yaml.add("x-" + anchor + ": &" + anchor + " # assumed: " + rule);
        for (int sourceC = -10; sourceC <= 30; sourceC += 10) {
            for (int supplyC : List.of(25, 35, 45, 55, 70)) {
                double cop = Math.max(1.05, Math.rint(100 * factor * DraftBuilding.typicalCop(sourceC, supplyC)) / 100);
                yaml.add("  - {sourceC: " + sourceC + ", supplyC: " + supplyC + ", heatKw: "
                        + YamlLines.tenths(DraftBuilding.typicalKw(sourceC, supplyC)) + ", cop: " + Stated.shown(cop)
                        + "}");
            }
        }
        yaml.add("");
        return anchor;
    }

    private void begin(DraftBuilding building) {
        yaml.add("  - id: " + building.id() + origin(building.feature(), building.id()));
        yaml.add("    positionM: " + YamlLines.position(building.feature().centre()));
    }

    private static String origin(Feature feature, String id) {
        String mapId = feature.attributes().id();
        String label = feature.label()
                + (feature.label().contains(mapId) && !Attributes.isSerial(mapId) ? "" : ", id " + mapId);
        return label.equals(id) ? "" : " # on the map: " + label;
    }

    private void edge(DraftNetwork network, String id, boolean field) {
        Piping.Ports ports = network.piping.ports(id);
        yaml.add("    from: " + ports.from());
        yaml.add("    to: " + ports.to());
        if (network.layout == PipeLayout.ONE_PIPE) {
            yaml.add("    direction: forward");
        } else if (field) {
            yaml.assumed("    passive: true");
        }
        yaml.assumed("    maxFlowKgPerS: " + size(PipeSizer.MOST_OVER_DESIGN * ports.flowKgPerS()));
    }

    private void demand(DraftBuilding building) {
        if (building.loads().isEmpty()) {
            remarks.warn(
                    "its loads are 0 in every hour, so it has no plant.",
                    building.feature().label());
            return;
        }
        yaml.add("    demand:");
        for (Need need : List.of(Need.HEATING, Need.HOT_WATER, Need.COOLING)) {
            DemandEstimates.Load load = building.loads().get(need);
            if (load != null) {
                String scale = load.column().startsWith("typical_")
                        ? ", scale: " + Spelling.plain(Math.rint(1e6 * load.scale()) / 1e6)
                        : "";
                yaml.add("      " + need.key() + ": {file: " + StarterProject.DEMAND + ", column: " + load.column()
                        + scale + "} # " + load.origin());
            }
        }
    }

    private void heating(DraftBuilding building) {
        if (!building.heats()) {
            return;
        }
        Stated heatPumpKw = building.heatPumpKw();
        Stated rodKw = building.rodKw();
        yaml.add("    heatPump: {ratings: *"
                + ratings.get(Stated.shown(building.copFactor().value())) + ", scale: "
                + Stated.shown(heatPumpKw.value() / DraftBuilding.RATED_KW) + ", supplyC: " + building.supplyC() + "}"
                + YamlLines.marks(List.of(Map.entry("scale", heatPumpKw), Map.entry("supplyC", building.supplyC()))));
        yaml.add("    heater: {maxPowerKw: " + rodKw + "}" + (rodKw.given() ? "" : " # assumed"));
        if (!heatPumpKw.given() || !rodKw.given()) {
            remarks.assume(
                    "At a source of 0 C, a heat pump meets the load of " + Stated.shown(DraftBuilding.DESIGN_PERCENTILE)
                            + "% of the hours. Its electric rod meets the whole peak.");
        }
        if (!building.supplyC().given()) {
            remarks.assume("Heating is supplied at " + building.supplyC() + " C.");
        }
        if (building.loads().containsKey(Need.HOT_WATER)) {
            remarks.assume("Hot water is made at " + Stated.shown(DraftBuilding.HOT_WATER_C) + " C.");
        }
    }

    private void cooling(DraftBuilding building, boolean needsChiller) {
        if (!building.cools()) {
            return;
        }
        if (building.coolsFreely()) {
            yaml.assumed("    highExchanger: {capacityKw: " + size(building.peakKw(Need.COOLING))
                    + ", maxInletC: 17, maxOutletC: 21}");
            remarks.assume("An exchanger cools a building for as long as the fluid arrives below 17 C.");
        }
        if (needsChiller || !building.coolsFreely()) {
            Stated cop = building.chillerCop();
            yaml.add("    highNetworkChiller: {capacityKw: " + Stated.shown(building.chillerKw()) + ", cop: " + cop
                    + "} # assumed" + (cop.given() ? ": capacityKw" : ""));
            remarks.assume(
                    "A chiller on the network meets the cooling of " + Stated.shown(DraftBuilding.DESIGN_PERCENTILE)
                            + "% of the hours" + (cop.given() ? "." : ", with a COP of " + cop + "."));
        }
        backupChiller(building);
    }

    private void backupChiller(DraftBuilding building) {
        if (building.cools()) {
            String cop = Stated.shown(DraftBuilding.BACKUP_CHILLER_COP);
            yaml.assumed("    highChiller: {cop: " + cop + ", maxPowerKw: "
                    + size(building.peakKw(Need.COOLING) / DraftBuilding.BACKUP_CHILLER_COP) + "}");
            remarks.assume("An air-cooled chiller with a COP of " + cop + " backs up the whole peak of cooling.");
        }
    }

    private void fields() {
        yaml.add("\nfields:");
        for (DraftNetwork network : networks) {
            for (DraftField field : network.fields) {
                Feature feature = field.feature;
                yaml.add("  - id: " + field.id
                        + (feature == null ? " # assumed: it is not on the map" : origin(feature, field.id)));
                yaml.add("    positionM: " + YamlLines.position(field.position));
                edge(network, field.id, true);
                drilling(field);
            }
        }
    }

    private void drilling(DraftField field) {
        if (field.places.isEmpty()) {
            yaml.add("    boreholes", field.boreholes);
            yaml.assumed("    columns: " + field.columns());
            yaml.add("    spacingM", field.spacingM);
            remarks.assume(
                    "stands in rows" + (field.spacingM.given() ? "." : ", " + field.spacingM + " m apart."),
                    field.label());
        } else {
            yaml.list(
                    "    coordinates: ",
                    field.places.stream().map(YamlLines::position).toList(),
                    "");
        }
        yaml.add("    depthM", field.depthM);
        if (!field.depthM.given()) {
            remarks.assume("is " + field.depthM + " m deep.", field.label());
        }
        if (!field.boreholes.given()) {
            remarks.assume(
                    "sized by three pulses of load (a life, a month and six hours), as far as its area allows.",
                    field.label() + " (" + field.boreholes + " boreholes)");
        }
        if (!field.conductivityWPerMK.equals(basis.conductivityWPerMK)) {
            yaml.add("    conductivityWPerMK", field.conductivityWPerMK);
        }
        if (!field.undisturbedC.equals(basis.undisturbedC)) {
            yaml.add("    undisturbedC", field.undisturbedC);
        }
    }

    private void branches() {
        if (networks.stream().allMatch(network -> network.piping.pipes().isEmpty())) {
            return;
        }
        yaml.add(
                "\n# The lengths are measured on the map, without bends and valves. The routes only draw the report's map.\nbranches:");
        remarks.assume("A pipe with no size is the smallest in which the design flow loses at most "
                + basis.gradientPaPerM + " Pa/m and stays below " + Stated.shown(PipeSizer.DESIGN_M_PER_S) + " m/s.");
        for (DraftNetwork network : networks) {
            boolean loop = network.layout == PipeLayout.ONE_PIPE;
            remarks.assume(
                    loop
                            ? "One pump drives the loop, the way its lines were drawn. Each building and field draws from it with its own pump, across "
                                    + Stated.shown(Piping.BYPASS_M) + " m of the main."
                            : "The buildings' pumps drive all flow. The two pipes of a trench lie " + PIPE_GAP_M
                                    + " m apart.");
            network.piping.pipes().forEach(pipe -> branch(pipe, loop));
        }
    }

    private void branch(PipeSizer.DraftPipe pipe, boolean loop) {
        String id = pipe.from() + "~" + pipe.to();
        for (int copy = 2; !branchIds.add(id); copy++) {
            id = pipe.from() + "~" + pipe.to() + "~" + copy;
        }
        double coverM = (pipe.outerMm().value() + 2 * basis.insulationMm.orElse(0)) / 1000;
        String laid = (loop ? "" : ", pairSpacingM: " + Stated.shown(Math.ceil(100 * (coverM + PIPE_GAP_M)) / 100))
                + (coverM > basis.pipeDepthM.value() ? ", depthM: " + size(coverM + PIPE_GAP_M) : "")
                + (pipe.pumped() ? ", passive: false, direction: forward" : "");
        yaml.add("  - {id: " + id + ", from: " + pipe.from() + ", to: " + pipe.to() + ", lengthM: "
                + YamlLines.tenths(Math.max(0.1, pipe.lengthM())) + ",");
        yaml.add("     outerDiameterMm: " + pipe.outerMm() + ", maxFlowKgPerS: " + Stated.shown(pipe.maxFlowKgPerS())
                + laid + "," + (pipe.outerMm().given() ? " # assumed, but for the diameter" : " # assumed"));
        yaml.list(
                "     routeM: ", pipe.route().stream().map(YamlLines::position).toList(), "}");
    }

    private static String size(double value) {
        return Stated.shown(Stated.roundedUp(value));
    }
}
