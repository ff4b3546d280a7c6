package org.anergy.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No component of a shipped network makes exergy, but for those that keep the thesis's inputs. Each is planned here for
 * a day of winter and one of summer. {@link ReferenceResultsTest} asks the same of its whole years.
 */
class ShippedPhysicsTest {
    private static final int JANUARY_HOUR = 337;
    private static final int JULY_HOUR = 4705;

    static boolean isBeyondPhysics(String warning) {
        return warning.contains("second law") || warning.contains("Carnot");
    }

    private static List<String> warnings(Path network, int firstHour, String... overrides) {
        List<String> all = Stream.concat(
                        Stream.of("period={start: " + firstHour + ", hours: 24}"), Stream.of(overrides))
                .toList();
        return Grid.load(network, all).plan(PlanOptions.defaults()).warnings();
    }

    static List<Arguments> plans() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("networks"))) {
            return files.filter(file -> file.toString().endsWith(".json")
                            && !file.toString().endsWith("-published.json"))
                    .sorted()
                    .flatMap(file -> Stream.of(Arguments.of(file, JANUARY_HOUR), Arguments.of(file, JULY_HOUR)))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void noComponentMakesExergy(Path network, int firstHour) {
        assertThat(warnings(network, firstHour)).noneMatch(ShippedPhysicsTest::isBeyondPhysics);
    }

    @Test
    void theThesisTankIsBeyondCarnot() {
        assertThat(warnings(
                        Path.of("networks/single-node-tank.json"),
                        JULY_HOUR,
                        "clusters.HPL.tank.minC=55",
                        "clusters.HPL.tank.maxC=90"))
                .anySatisfy(warning -> assertThat(warning)
                        .contains("HPL", "Carnot's limit", "at 90 C", "tank.maxC", "heatPump.ratings"))
                .anyMatch(warning -> warning.startsWith("Heat pumps come out as making exergy"));
    }
}
