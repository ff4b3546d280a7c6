package org.anergy.docs;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The unit that ends a key's, a flag's or a column's name. */
final class Units {
    /** By the name's last words, in lower case. */
    private static final Map<String, String> ENDINGS = Map.ofEntries(
            Map.entry("c", "°C"),
            Map.entry("k", "K"),
            Map.entry("m", "m"),
            Map.entry("mm", "mm"),
            Map.entry("m2", "m²"),
            Map.entry("m3", "m³"),
            Map.entry("kg", "kg"),
            Map.entry("kw", "kW"),
            Map.entry("kwh", "kWh"),
            Map.entry("mwh", "MWh"),
            Map.entry("kpa", "kPa"),
            Map.entry("bar", "bar"),
            Map.entry("deg", "°"),
            Map.entry("percent", "%"),
            Map.entry("hours", "h"),
            Map.entry("minutes", "min"),
            Map.entry("years", "years"),
            Map.entry("pa s", "Pa s"),
            Map.entry("kg s", "kg/s"),
            Map.entry("m s", "m/s"),
            Map.entry("pa m", "Pa/m"),
            Map.entry("kg per s", "kg/s"),
            Map.entry("m per s", "m/s"),
            Map.entry("kg per m3", "kg/m³"),
            Map.entry("w per m2", "W/m²"),
            Map.entry("w per m k", "W/(m K)"),
            Map.entry("w per m2 k", "W/(m² K)"),
            Map.entry("m k per w", "m K/W"),
            Map.entry("kw per k", "kW/K"),
            Map.entry("kj per k", "kJ/K"),
            Map.entry("kj per kg k", "kJ/(kg K)"),
            Map.entry("mj per m3 k", "MJ/(m³ K)"),
            Map.entry("pa per m", "Pa/m"),
            Map.entry("kg co2", "kg"),
            Map.entry("kg co2 per kwh", "kg/kWh"),
            Map.entry("price per kwh", "money/kWh"),
            Map.entry("kpa at max flow", "kPa"));

    private Units() {}

    /** Empty if the name ends in none, or in a ratio that is not listed, as {@code powerPerKw} does. */
    static String of(String name) {
        String words = " " + name.replaceAll("(?=[A-Z])|[_-]+", " ").strip().toLowerCase(Locale.ROOT);
        return ENDINGS.keySet().stream()
                .filter(ending -> words.endsWith(" " + ending))
                .max(Comparator.comparingInt(String::length))
                .filter(ending ->
                        !words.substring(0, words.length() - ending.length()).contains(" per "))
                .map(ENDINGS::get)
                .orElse("");
    }

    /** The sentences without their mention of a unit, where they read as well without it. */
    static String leftOut(String unit, String meaning) {
        if (unit.isEmpty()) {
            return meaning;
        }
        String quoted = Pattern.quote(unit);
        String rest = meaning.replaceFirst(",? in " + quoted + "(?=[.,;:])|^In " + quoted + "[.,;]( |$)", "");
        return rest.isEmpty() || !meaning.startsWith("In ")
                ? rest
                : rest.substring(0, 1).toUpperCase(Locale.ROOT) + rest.substring(1);
    }
}
