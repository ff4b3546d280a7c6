package org.anergy.report.format;

import java.util.Locale;
import org.anergy.simulation.WallRange;

/** Numbers as a person reads them in a summary. */
public final class Amounts {
    private Amounts() {}

    public static String span(WallRange wall) {
        return fixed(wall.minC(), 1) + " to " + fixed(wall.maxC(), 1);
    }

    public static String counted(int count, String one, String several) {
        return fixed(count, 0) + " " + (count == 1 ? one : several);
    }

    public static String percent(double share) {
        return Double.isNaN(share) ? "-" : fixed(100 * share, 1) + "%";
    }

    public static String megawattHours(double kwh) {
        return amount(kwh / 1000);
    }

    /** About four digits, so that a house's tonnes are as readable as a campus's. */
    public static String amount(double value) {
        double size = Math.abs(value);
        if (size < 0.0005) {
            return "0";
        }
        return fixed(value, (int) Math.max(0, Math.min(3, 3 - Math.floor(Math.log10(size)))));
    }

    public static String fixed(double value, int decimals) {
        boolean roundsToZero = Math.abs(value) * Math.pow(10, decimals) < 0.5;
        return String.format(Locale.ROOT, "%,." + decimals + "f", roundsToZero ? 0 : value);
    }
}
