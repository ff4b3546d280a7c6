package org.anergy.starter.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.anergy.input.Location;
import org.anergy.input.document.JsonText;
import org.anergy.input.document.NetworkSchema;
import org.anergy.input.document.Node;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;

/** Writes a draft as a commented network file, and lists the rules by which it fills what the map leaves open. */
final class NetworkText {
    /** At the design flow, in a field's boreholes and headers. */
    private static final double FIELD_KPA = 50;

    /** Between the walls of the two pipes in a trench. */
    private static final double PIPE_GAP_M = 0.3;

    private final DraftNetwork.Setting setting;
    private final DesignBasis basis;
    private final Remarks remarks;
    private final List<DraftNetwork> networks;
    private final YamlLines yaml = new YamlLines();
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
        new ClusterText(text.yaml, text.remarks).write(networks, lone);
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
                        + ". Each value that the input left open is marked \"assumed\": put in your own as"
                        + " you learn them.");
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
        remarks.assume("A kWh of electricity emits 0.25 kg of CO2 and costs 0.25, and one of gas 0.237"
                + " kg and 0.11. Pumps are 60% efficient.");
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
        yaml.pressureDrop(FIELD_KPA);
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
        yaml.add("    sdr", basis.laying.sdr);
        yaml.add("    depthM", basis.laying.pipeDepthM);
        basis.laying.insulationMm.ifPresent(mm -> yaml.add("    insulationMm: " + Stated.shown(mm)
                + "\n    insulationWPerMK: " + Stated.shown(basis.laying.insulationWPerMK.orElseThrow())));
        remarks.assume("The design flow cools by " + Stated.shown(DraftBuilding.HEATING_SPREAD_K)
                + " K in heating, and warms by " + Stated.shown(DraftBuilding.COOLING_SPREAD_K)
                + " K in cooling. It loses " + Stated.shown(ClusterText.BUILDING_KPA) + " kPa in a building and "
                + Stated.shown(FIELD_KPA) + " kPa in a field, and a plan may double it.");
    }

    private void fields() {
        yaml.add("\nfields:");
        for (DraftNetwork network : networks) {
            for (DraftField field : network.fields) {
                Feature feature = field.feature;
                yaml.add("  - id: " + field.id
                        + (feature == null ? " # assumed: it is not on the map" : YamlLines.origin(feature, field.id)));
                yaml.add("    positionM: " + YamlLines.position(field.position));
                yaml.edge(network, field.id, true);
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
        yaml.add("\n# The lengths are measured on the map, without bends and valves. The routes"
                + " only draw the report's map.\nbranches:");
        remarks.assume("A pipe with no size is the smallest in which the design flow loses at most "
                + basis.laying.gradientPaPerM + " Pa/m and stays below " + Stated.shown(PipeSizer.DESIGN_M_PER_S)
                + " m/s.");
        for (DraftNetwork network : networks) {
            boolean loop = network.layout == PipeLayout.ONE_PIPE;
            remarks.assume(
                    loop
                            ? "One pump drives the loop, the way its lines were drawn. Each building and field"
                                    + " draws from it with its own pump, across " + Stated.shown(Piping.BYPASS_M)
                                    + " m of the main."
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
        double coverM = (pipe.outerMm().value() + 2 * basis.laying.insulationMm.orElse(0)) / 1000;
        String laid = (loop ? "" : ", pairSpacingM: " + Stated.shown(Math.ceil(100 * (coverM + PIPE_GAP_M)) / 100))
                + (coverM > basis.laying.pipeDepthM.value() ? ", depthM: " + YamlLines.size(coverM + PIPE_GAP_M) : "")
                + (pipe.pumped() ? ", passive: false, direction: forward" : "");
        yaml.add("  - {id: " + id + ", from: " + pipe.from() + ", to: " + pipe.to() + ", lengthM: "
                + YamlLines.tenths(Math.max(0.1, pipe.lengthM())) + ",");
        yaml.add("     outerDiameterMm: " + pipe.outerMm() + ", maxFlowKgPerS: " + Stated.shown(pipe.maxFlowKgPerS())
                + laid + "," + (pipe.outerMm().given() ? " # assumed, but for the diameter" : " # assumed"));
        yaml.list(
                "     routeM: ", pipe.route().stream().map(YamlLines::position).toList(), "}");
    }
}
