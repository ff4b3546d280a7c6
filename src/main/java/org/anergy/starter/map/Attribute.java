package org.anergy.starter.map;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A property of a feature that an import reads, with its names in lower case and without punctuation. */
public enum Attribute {
    ID("id", "buildingid", "bldgid", "ref", "fid", "objectid", "osmid", "gid", "ogcfid"),
    NAME("name", "buildingname", "label", "address"),
    KIND("type", "kind", "featuretype", "category", "class", "role", "layer"),
    SYSTEM_KIND("districtsystemtype"),
    USE("use", "usage", "buildingtype", "buildinguse", "function", "building"),
    FLOOR_AREA("(?:heated|gross|total)?floorarea(?:m2|sqm)?", "heatedarea(?:m2|sqm)?", "gfa(?:m2)?"),
    FLOOR_AREA_FT2("(?:heated|gross|total)?floorarea(?:ft2|sqft)"),
    /** A GIS computes it from the outline, but people type the floors' area under the same name. */
    AREA("area(?:m2|sqm)?"),
    FOOTPRINT("footprint(?:area)?"),
    STOREYS("(?:number(?:of)?|num|n|building)?(?:storeys|stories|floors|levels)"),
    HEATING_KWH(yearly("(?:space)?heat(?:ing)?", "kwh")),
    HEATING_MWH(yearly("(?:space)?heat(?:ing)?", "mwh")),
    HEATING(yearly("(?:space)?heat(?:ing)?", "")),
    COOLING_KWH(yearly("(?:space)?cool(?:ing)?", "kwh")),
    COOLING_MWH(yearly("(?:space)?cool(?:ing)?", "mwh")),
    COOLING(yearly("(?:space)?cool(?:ing)?", "")),
    HOT_WATER_KWH(yearly("(?:hotwater|dhw)", "kwh")),
    HOT_WATER_MWH(yearly("(?:hotwater|dhw)", "mwh")),
    HOT_WATER(yearly("(?:hotwater|dhw)", "")),
    LOAD_FILE("(?:loads?|demand)file", "loads", "file"),
    HEATING_COLUMN("heat(?:ing)?col(?:umn)?"),
    COOLING_COLUMN("cool(?:ing)?col(?:umn)?"),
    HOT_WATER_COLUMN("(?:hotwater|dhw)col(?:umn)?"),
    SUPPLY_C("supply(?:temp(?:erature)?)?c", "supplytemp(?:erature)?"),
    HEAT_PUMP_KW("(?:heatpump|hp)kw"),
    ROD_KW("(?:rod|heater)kw"),
    BOREHOLES("(?:number(?:of)?|num|n)?boreholes", "boreholecount"),
    DEPTH_M("(?:borehole)?depthm?", "boreholelengthm?"),
    SPACING_M("(?:borehole)?spacingm?"),
    CONDUCTIVITY("(?:ground)?conductivity(?:wpermk)?"),
    GROUND_C("(?:ground|undisturbed)(?:temp(?:erature)?)?c"),
    OUTER_DIAMETER_MM("(?:outerdiameter|od|diameter)mm", "od"),
    INNER_DIAMETER_M("(?:inner)?diameterm"),
    NOMINAL_DIAMETER("dn"),
    LAYOUT("layout", "connectortype"),
    START_JUNCTION("startjunctionid"),
    END_JUNCTION("endjunctionid"),
    START_FEATURE("startfeatureid"),
    END_FEATURE("endfeatureid"),
    OWNER("buildingid", "dsid");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> names;

    Attribute(String... names) {
        this.names = Arrays.stream(names).map(Pattern::compile).toList();
    }

    private static String yearly(String service, String unit) {
        return "(?:annual|yearly)?" + service + (unit.isEmpty() ? "(?:demand|energy)?" : "(?:demand|energy|load|use)?")
                + unit + "(?:(?:per)?(?:a|yr|year))?";
    }

    /** The one of a feature's property names that stands for this. Of several, the earlier in the list above counts. */
    Optional<String> among(Collection<String> keys) {
        return names.stream()
                .flatMap(name -> keys.stream().filter(name.asMatchPredicate()))
                .findFirst();
    }
}
