package org.anergy.starter.draft;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.anergy.input.Range;
import org.anergy.starter.map.Attribute;
import org.anergy.starter.map.Feature;
import org.anergy.starter.map.Remarks;

/** What a building may need from the network. */
enum Need {
    HOT_WATER(
            "hotWaterKw",
            "hot_water",
            "(?:domestic)?hotwater|dhw|^sww|waterheating",
            Attribute.HOT_WATER_COLUMN,
            List.of(Attribute.HOT_WATER_KWH, Attribute.HOT_WATER_MWH, Attribute.HOT_WATER)),
    HEATING(
            "heatingKw",
            "heating",
            "(?:space)?heat(?:ing)?",
            Attribute.HEATING_COLUMN,
            List.of(Attribute.HEATING_KWH, Attribute.HEATING_MWH, Attribute.HEATING)),
    COOLING(
            "highCoolingKw",
            "cooling",
            "(?:space)?cool(?:ing)?",
            Attribute.COOLING_COLUMN,
            List.of(Attribute.COOLING_KWH, Attribute.COOLING_MWH, Attribute.COOLING));

    private final String key;
    private final String word;
    private final Pattern spelling;
    private final Attribute column;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Attribute> totals;

    /** Takes the totals in kWh, in MWh and with no unit. */
    Need(String key, String word, String spelling, Attribute column, List<Attribute> totals) {
        this.key = key;
        this.word = word;
        this.spelling = Pattern.compile("(?:" + spelling + ")(?:loads?|demand)?");
        this.column = column;
        this.totals = totals;
    }

    /** The need that a heading's key speaks of. Hot water comes first, since it may be called water heating. */
    static Optional<Need> in(String heading) {
        return Arrays.stream(values())
                .filter(need -> need.spelling.matcher(heading).find())
                .findFirst();
    }

    /** What is left of a heading's key without the name of this need. */
    String removedFrom(String heading) {
        return spelling.matcher(heading).replaceFirst("");
    }

    /** Its key in a cluster's demand. */
    String key() {
        return key;
    }

    String word() {
        return word;
    }

    Optional<String> column(Feature building) {
        return building.attributes().text(column);
    }

    /** The yearly total that the map gives. */
    OptionalDouble totalMwh(Feature building, Remarks remarks) {
        double[] mwhPerUnit = {0.001, 1, 0.001};
        for (int i = 0; i < totals.size(); i++) {
            OptionalDouble total =
                    building.attributes().number(totals.get(i), Range.within(0, 1e6 / mwhPerUnit[i], ""));
            if (total.isPresent()) {
                if (i == totals.size() - 1) {
                    remarks.assume(
                            "a yearly total without a unit is taken as kWh. Name it " + word + "_kwh or " + word
                                    + "_mwh.",
                            building.label());
                }
                return OptionalDouble.of(total.getAsDouble() * mwhPerUnit[i]);
            }
        }
        return OptionalDouble.empty();
    }
}
