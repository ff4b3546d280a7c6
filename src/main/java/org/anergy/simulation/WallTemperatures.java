package org.anergy.simulation;

import java.util.Arrays;
import org.anergy.network.Field;
import org.anergy.network.Series;
import org.anergy.physics.Convolution;

/** A field's wall temperature, by superposing the response to every hour's load. */
public final class WallTemperatures {
    private WallTemperatures() {}

    /**
     * The wall in each hour of a year, counted from 1, when every year since the field's history has the same loads.
     *
     * <p>The load of hour {@code k} reaches hour {@code t} of that year with the lags {@code t - k},
     * {@code t - k + n}, and so on, once for each year of {@code n} hours so far. Summing the pulse response over
     * those lags leaves one convolution of a single year's loads.
     */
    public static double[] inYear(Field field, double[] extractionKw, int year) {
        int hours = extractionKw.length;
        // Element hours + d holds the response to the difference d = t - k, which lies between -hours and hours.
        double[] foldedKPerKw = new double[2 * hours];
        double stepKPerKw = 0;
        for (int yearsBack = 0; yearsBack < year; yearsBack++) {
            for (int lag = 0; lag < hours; lag++) {
                double nextKPerKw = field.stepResponseKPerKw((double) yearsBack * hours + lag + 1);
                double pulseKPerKw = nextKPerKw - stepKPerKw;
                foldedKPerKw[hours + lag] += pulseKPerKw;
                if (yearsBack < year - 1) {
                    foldedKPerKw[lag] += pulseKPerKw;
                }
                stepKPerKw = nextKPerKw;
            }
        }
        double[] dropK = Convolution.of(extractionKw, foldedKPerKw);
        double[] inheritedK = historyDropsK(field, (year - 1.0) * hours, hours);
        double[] wallC = new double[hours];
        Arrays.setAll(wallC, hour -> field.undisturbedC(hour) - dropK[hours + hour] - inheritedK[hour]);
        return wallC;
    }

    /** The wall in each hour of the field's history, which ends where the year begins. */
    public static double[] inHistory(Field field) {
        int past = field.historyKw().hours();
        double[] wallC =
                inYear(field.withHistory(Series.of()), field.historyKw().toArray(), 1);
        Arrays.setAll(wallC, hour -> wallC[hour] + (field.undisturbedC(hour - past) - field.undisturbedC(hour)));
        return wallC;
    }

    /** Superposes the history's changes of load, the last of which is its end, on hours that begin after a pause. */
    private static double[] historyDropsK(Field field, double pauseHours, int hours) {
        Series historyKw = field.historyKw();
        int past = historyKw.hours();
        if (past == 0) {
            return new double[hours];
        }
        double[] changesKw = new double[past + 1];
        for (int hour = 0; hour < past; hour++) {
            changesKw[hour] += historyKw.at(hour);
            changesKw[hour + 1] -= historyKw.at(hour);
        }
        double[] stepsKPerKw = new double[past + hours];
        Arrays.setAll(stepsKPerKw, lag -> field.stepResponseKPerKw(pauseHours + lag + 1));
        return Convolution.whereWhole(changesKw, stepsKPerKw);
    }
}
