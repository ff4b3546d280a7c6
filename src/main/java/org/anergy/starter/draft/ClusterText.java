package org.anergy.starter.draft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.anergy.input.Spelling;
import org.anergy.starter.StarterProject;
import org.anergy.starter.map.Remarks;

/** Writes the buildings of a draft with their demands and their plant, and lists the rules for that. */
final class ClusterText {
    /** At the design flow, in a building's heat exchangers and valves. */
    static final double BUILDING_KPA = 25;

    private static final double BOILER_EFFICIENCY = 0.92;

    private final YamlLines yaml;
    private final Remarks remarks;

    /** The anchor of each table of ratings, by its factor on the typical COP. */
    private final Map<String, String> ratings = new HashMap<>();

    ClusterText(YamlLines yaml, Remarks remarks) {
        this.yaml = yaml;
        this.remarks = remarks;
    }

    /** The lone buildings are those that no trench reaches. */
    void write(List<DraftNetwork> networks, List<DraftBuilding> lone) {
        yaml.add("");
        for (DraftNetwork network : networks) {
            network.buildings.stream()
                    .filter(DraftBuilding::heats)
                    .forEach(building -> ratings.computeIfAbsent(
                            Stated.shown(building.copFactor().value()), absent -> table(building)));
        }
        yaml.comment(
                "#",
                "A column called typical_... adds up to 1 MWh, so its scale is the year's demand"
                        + " in MWh. A heat pump's scale of 1 is "
                        + Stated.shown(DraftBuilding.RATED_KW)
                        + " kW at B0/W35. Positions are in metres east and north of the map's corner.");
        yaml.add("clusters:");
        for (DraftNetwork network : networks) {
            for (DraftBuilding building : network.buildings) {
                begin(building);
                yaml.edge(network, building.id(), false);
                yaml.pressureDrop(BUILDING_KPA);
                demand(building);
                heating(building);
                cooling(building, network);
            }
        }
        for (DraftBuilding building : lone) {
            begin(building);
            yaml.add("    # No trench reaches it.");
            demand(building);
            if (building.loads().containsKey(Need.HEATING)) {
                yaml.assumed("    boiler: {efficiency: " + BOILER_EFFICIENCY + ", maxGasKw: "
                        + YamlLines.size(building.peakKw(Need.HEATING) / BOILER_EFFICIENCY) + "}");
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
        yaml.add("  - id: " + building.id() + YamlLines.origin(building.feature(), building.id()));
        yaml.add("    positionM: " + YamlLines.position(building.feature().centre()));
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

    private void cooling(DraftBuilding building, DraftNetwork network) {
        if (!building.cools()) {
            return;
        }
        if (network.coolsFreely && building.coolsFreely()) {
            yaml.assumed("    highExchanger: {capacityKw: " + YamlLines.size(building.peakKw(Need.COOLING))
                    + ", maxInletC: 17, maxOutletC: 21}");
            remarks.assume("An exchanger cools a building for as long as the fluid arrives below 17 C.");
        }
        if (network.needsChillers || !building.coolsFreely()) {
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
                    + YamlLines.size(building.peakKw(Need.COOLING) / DraftBuilding.BACKUP_CHILLER_COP) + "}");
            remarks.assume("An air-cooled chiller with a COP of " + cop + " backs up the whole peak of cooling.");
        }
    }
}
