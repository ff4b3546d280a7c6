package org.anergy.starter.map;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anergy.starter.UsePattern;

/**
 * What a building is used for, and what a square metre of its floors then needs in a year with a mean of 10 °C. These
 * are round assumptions for a building of fair quality, not a standard's tables.
 */
public enum BuildingUse {
    MIXED("mixed", UsePattern.RESIDENTIAL, 65, 15, 30, 0.4),
    DATA_CENTRE("datacent|server", UsePattern.CONSTANT, 0, 0, 1000, 1),
    HOSPITAL("hospitals?$|health|clinic|nursing|^lab", UsePattern.CONSTANT, 110, 35, 60, 0.4),
    HOTEL("hotel|lodging|hostel", UsePattern.RESIDENTIAL, 80, 35, 30, 0.2),
    RESTAURANT("restaurant|foodservice|cafe", UsePattern.RESIDENTIAL, 100, 60, 60, 0.4),
    SCHOOL("school|education|universit|college|kindergarten|nursery", UsePattern.OFFICE, 70, 5, 10, 0.2),
    OFFICE("office|commercial|public|civic|library", UsePattern.OFFICE, 60, 5, 30, 0.4),
    INDUSTRY("industr|warehouse|factory|workshop", UsePattern.OFFICE, 50, 2, 10, 0.4),
    RETAIL("retail|shop|mall$|market|foodsales|^store", UsePattern.RESIDENTIAL, 60, 3, 50, 0.4),
    RESIDENTIAL(
            "residen|house|housing|home|family|apartment|flat|dwelling|detached|terrace|dormitor|^[sm]fh$",
            UsePattern.RESIDENTIAL,
            70,
            20,
            5,
            0);

    private final Pattern words;
    private final UsePattern pattern;
    private final double heatingKwhPerM2;
    private final double hotWaterKwhPerM2;
    private final double coolingKwhPerM2;
    private final double coolingBaseShare;

    BuildingUse(
            String words,
            UsePattern pattern,
            double heatingKwhPerM2,
            double hotWaterKwhPerM2,
            double coolingKwhPerM2,
            double coolingBaseShare) {
        this.words = Pattern.compile(words);
        this.pattern = pattern;
        this.heatingKwhPerM2 = heatingKwhPerM2;
        this.hotWaterKwhPerM2 = hotWaterKwhPerM2;
        this.coolingKwhPerM2 = coolingKwhPerM2;
        this.coolingBaseShare = coolingBaseShare;
    }

    /** The use that a text such as "Single-Family Detached" or "primary school" speaks of. */
    public static Optional<BuildingUse> named(String text) {
        String key = Attributes.key(text);
        return Arrays.stream(values())
                .filter(use -> use.words.matcher(key).find())
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public UsePattern pattern() {
        return pattern;
    }

    public double heatingKwhPerM2() {
        return heatingKwhPerM2;
    }

    public double hotWaterKwhPerM2() {
        return hotWaterKwhPerM2;
    }

    public double coolingKwhPerM2() {
        return coolingKwhPerM2;
    }

    /** The part of its cooling that ignores the weather. */
    public double coolingBaseShare() {
        return coolingBaseShare;
    }
}
