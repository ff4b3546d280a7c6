package org.anergy.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.anergy.network.Column;
import org.anergy.network.Edge;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;
import org.anergy.schedule.ScheduleColumns;
import org.anergy.testing.RandomDistricts;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleFileTest {
    /** More than two blocks of rows, and not a whole number of them. */
    private static final int HOURS = 150;

    @TempDir
    private Path folder;

    private final Network network =
            RandomDistricts.of(3, HOURS, RandomDistricts.Layout.RING, 5).build();

    /** Each column is zero up to some hour, and has numbers of any size after it. */
    private Schedule filled() {
        Schedule schedule = new Schedule(network);
        SplittableRandom random = new SplittableRandom(1);
        for (Edge edge : network.edges()) {
            Arrays.setAll(schedule.flowKgPerS(edge), hour -> random.nextDouble(-2, 2));
            for (Column column : ScheduleColumns.of(edge)) {
                int first = random.nextInt(2 * HOURS);
                Arrays.setAll(
                        schedule.of(edge, column),
                        hour -> hour < first ? 0 : random.nextDouble() * Math.pow(10, random.nextInt(-6, 7)));
            }
        }
        return schedule;
    }

    private String text(Schedule schedule) throws IOException {
        StringWriter out = new StringWriter();
        ScheduleFile.write(network, schedule, out);
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "windows", "semicolons", "quoted"})
    void readsBackWhatItWroteInAnyDialect(String dialect) throws IOException {
        String text = text(filled());
        String saved = switch (dialect) {
            case "windows" -> "\uFEFF" + text.replace("\n", "\r\n") + "\r\n";
            case "semicolons" -> text.replace(',', ';').replaceAll("(?<=\\d)\\.(?=\\d)", ",");
            case "quoted" -> text.replaceAll("[^,\n]+", "\"$0\"");
            default -> text;
        };

        assertThat(text(ScheduleFile.read(network, Files.writeString(folder.resolve("schedule.csv"), saved))))
                .isEqualTo(text);
    }

    @Test
    void readsTheFirstHoursWhateverFollows() throws IOException {
        Schedule schedule = filled();
        String text = text(schedule).lines().limit(71).collect(Collectors.joining("\n", "", "\n71,cut off"));
        Edge edge = network.edges().get(0);

        double[] read = ScheduleFile.readFirst(network, Files.writeString(folder.resolve("schedule.csv"), text), 70)
                .flowKgPerS(edge);

        assertThat(read)
                .containsExactly(
                        Arrays.copyOf(Arrays.copyOf(schedule.flowKgPerS(edge), 70), HOURS), Offset.offset(1e-8));
    }
}
