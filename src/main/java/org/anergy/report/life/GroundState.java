package org.anergy.report.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.network.Field;
import org.anergy.schedule.Schedule;

/**
 * How a field stands after a year of the life.
 *
 * @param takenMwh its net extraction in this year and the earlier ones
 * @param shiftK how far the year's mean wall lies above the undisturbed ground
 */
public record GroundState(String id, double takenMwh, double shiftK) {
    /** The state of each field after each year. The schedules need hold only the fields' columns. */
    public static List<List<GroundState>> after(List<Field> fields, List<Schedule> years) {
        double[] takenMwh = new double[fields.size()];
        List<List<GroundState>> states = new ArrayList<>();
        for (Schedule year : years) {
            List<GroundState> ofYear = new ArrayList<>();
            for (int index = 0; index < takenMwh.length; index++) {
                Field field = fields.get(index);
                double[] wallC = year.wallC(field);
                takenMwh[index] += Arrays.stream(year.extractionKw(field)).sum() / 1000;
                double shiftK = IntStream.range(0, wallC.length)
                        .mapToDouble(hour -> wallC[hour] - field.undisturbedC(hour))
                        .average()
                        .orElseThrow();
                ofYear.add(new GroundState(field.id(), takenMwh[index], shiftK));
            }
            states.add(ofYear);
        }
        return states;
    }
}
