package org.anergy.input.units;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How units of energy and power are spelled out, and where a heading or a title puts them. */
public final class UnitWords {
    private record Rewrite(Pattern words, String symbol) {
        Rewrite(String words, String symbol) {
            this(Pattern.compile(words), symbol);
        }
    }

    /** In this order, on a text in lower case without spaces. */
    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite("^kilo-?", "k"),
            new Rewrite("^mega-?", "m"),
            new Rewrite("^giga-?", "g"),
            new Rewrite("^tera-?", "t"),
            new Rewrite("watt(?:s(?!tunde))?", "w"),
            new Rewrite("joules?", "j"),
            new Rewrite("calories?", "cal"),
            new Rewrite("btus", "btu"),
            new Rewrite("(?<=^[kmg]wh?)[-,]?(?:t|e|therm(?:al|isch)?\\.?|electric(?:al)?)$", ""),
            new Rewrite("(?<=.)[-\u00B7*]?(?:hours?|hrs?|stunden?|heures?|h)$", "h"),
            new Rewrite("btuh$", "btu/h"),
            new Rewrite("^therm(?=$|/)", "therms"),
            new Rewrite("^de[ck]atherms?$", "dth"),
            new Rewrite("^(?:tons?|tr|rt)h$", "ton-h"),
            new Rewrite("^(?:tons?(?:(?:of)?(?:refrigeration|cooling))?|refrigerationtons?|tr|rt)$", SeriesUnit.TONS));

    /** Also a building, a room's or a return temperature, or groundwater. */
    private static final Pattern NAME = Pattern.compile("(?i)tr|rt|gw|tj|dth");

    /** "Q_therm" is thermal. */
    private static final Pattern WORD = Pattern.compile("(?i)" + NAME.pattern() + "|[tr]{2}h|therm|ton|watt|joule");

    /** As in "Q / W" and "Load in tons". */
    private static final Pattern INTRODUCED = Pattern.compile("(?i)(?: /|/ |[ _](?:in|en)[ _])\\h*(\\S.*)$");

    /** Not after a number, as in "Boiler 2 Megawatts". After a space, "Watt" may be a person's name. */
    private static final Pattern SPELLED_OUT = Pattern.compile("(?i)(?:(?<!\\d) (?!(?:watt|joule)$)|[_,/]"
            + "|(?-i:(?<=[a-z])(?<![Kk]ilo|[Mm]ega|[Gg]iga)(?=[A-Z])))"
            + "((?:(?:kilo|mega|giga)[- _]?)?(?:watt|joule|calorie)s?(?:[- _]?(?:hours?|stunden?))?"
            + "|therms(?:/hr?)?|tons?[- _]?h(?:ou)?rs?|mmbtuh|[a-z]{1,5}[ _]per[ _]h(?:ou)?r?)$");

    private static final Pattern MENTIONED = Pattern.compile(
            "(?iu)\\b(?:in|en|units?|einheit(?:en)?|unit\u00E9s?)[\\s:=]+(?=([^\\s,;()]*[^\\s,;().:]))");

    private static final Pattern MBTU = Pattern.compile("(?i)(?<![a-z])mbtu");

    private UnitWords() {}

    /** The symbol for a unit that is spelled in lower case and without spaces; any other text stays no unit. */
    static String symbol(String spelt) {
        String symbol = spelt;
        for (Rewrite rewrite : REWRITES) {
            symbol = rewrite.words.matcher(symbol).replaceFirst(rewrite.symbol);
        }
        return symbol;
    }

    /** Whether a whole heading is more likely a name than the unit that it spells. */
    static boolean isAlsoAName(String heading) {
        return NAME.matcher(heading).matches();
    }

    /** The same for a heading's last word. */
    static boolean isAlsoAWord(String last) {
        return WORD.matcher(last).matches();
    }

    /** The ends of a heading that are a unit if they spell one. */
    static List<String> endings(String heading) {
        return Stream.of(INTRODUCED, SPELLED_OUT)
                .flatMap(pattern -> pattern.matcher(heading).results())
                .map(match -> match.group(1))
                .toList();
    }

    /** The words of a title that follow "in" or "unit". */
    static List<String> mentions(String title) {
        return MENTIONED.matcher(title).results().map(match -> match.group(1)).toList();
    }

    /** Some trades mean a thousand Btu by it, and others a million. */
    public static boolean saysMBtu(String heading) {
        return MBTU.matcher(heading).find();
    }
}
