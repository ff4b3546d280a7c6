package org.anergy.physics.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDateTime;
import java.time.MonthDay;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.anergy.physics.Sun;
import org.anergy.physics.building.Building.Glazing;
import org.anergy.physics.building.Building.Pipes;
import org.anergy.physics.building.Building.Shell;
import org.anergy.physics.building.Building.Side;
import org.anergy.physics.building.Building.Thermostat;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ZoneTest {
    private static final LocalDateTime NEW_YEAR = LocalDateTime.of(2001, 1, 1, 0, 0);
    private static final Set<Integer> ALL_DAY = IntStream.range(0, 24).boxed().collect(Collectors.toSet());
    private static final Layer INSULATION = new Layer(0.2, 0.04, 0.05);
    private static final Layer SCREED = new Layer(0.06, 1.2, 2);
    private static final Pipes PIPES = new Pipes(1, 0.15, 0.016, 0.2);
    /** Windows, air, walls and roof of the house below. */
    private static final double TO_AIR_W_PER_K = 10 * 1.5 + 50 + 110 / 5.17 + 100 / 5.14;
    /** What the cold sky draws from the room through walls and roof. */
    private static final double TO_SKY_W = 110 / 5.17 + 2 * 100 / 5.14;

    private static Thermostat heating(double supplyC, double maxKw) {
        return new Thermostat(20, 1, supplyC, maxKw, MonthDay.of(1, 1), MonthDay.of(12, 31), ALL_DAY);
    }

    /** The last hours of a house of 100 m2 in a steady frost. Its windows face south. */
    private static List<Zone.Hour> frost(@Nullable Pipes pipes, Thermostat heating, Sun sun, double directWPerM2) {
        Shell shell = new Shell(List.of(INSULATION), 0);
        Building house = new Building(
                100,
                3,
                0.5,
                2,
                List.of(new Side(180, 30, 10), new Side(0, 90, 0)),
                shell,
                shell,
                List.of(SCREED, INSULATION),
                new Glazing(1.5, 0.5),
                pipes,
                heating,
                null);
        return Zone.simulate(
                house,
                IntStream.range(0, 2400)
                        .mapToObj(hour -> new Outdoors(NEW_YEAR.plusHours(hour), 0, sun, directWPerM2, 0))
                        .toList());
    }

    private static List<Zone.Hour> frost(@Nullable Pipes pipes, Thermostat heating) {
        return frost(pipes, heating, new Sun(0, 0, -1), 0);
    }

    @Test
    void theSteadyLoadIsThatOfTheUValues() {
        assertThat(1000 * frost(null, heating(0, 99)).get(0).heatingKw())
                .isCloseTo(20 * (TO_AIR_W_PER_K + 100 / 5.26) + TO_SKY_W - 200, within(0.01));
    }

    @Test
    void onlyTheSunInFrontOfAWindowComesIn() {
        double behindKw =
                frost(null, heating(0, 99), new Sun(0, 0.8, 0.6), 200).get(0).heatingKw();
        double inFrontKw =
                frost(null, heating(0, 99), new Sun(0, -0.8, 0.6), 200).get(0).heatingKw();

        // About 3% of it leaves through the surfaces that absorb it.
        assertThat(1000 * (behindKw - inFrontKw)).isCloseTo(0.973 * 0.9 * 0.5 * 10 * 0.8 * 200, withinPercentage(0.5));
    }

    @Test
    void aRadiantFloorCyclesRoundItsSetPointAndKeepsTheBalance() {
        List<Zone.Hour> hours = frost(PIPES, heating(30, 99));
        double roomC = hours.stream().mapToDouble(Zone.Hour::roomC).average().orElseThrow();
        double floorC = hours.stream().mapToDouble(Zone.Hour::floorC).average().orElseThrow();
        double upW = roomC * TO_AIR_W_PER_K + TO_SKY_W - 200;
        double downW = (floorC + 0.05 * upW / 100) * 100 / 5.04;

        assertThat(hours).anyMatch(hour -> hour.heatingKw() == 0).allMatch(hour -> Math.abs(hour.roomC() - 20) < 1.5);
        assertThat(hours.stream()
                        .mapToDouble(hour -> 1000 * hour.heatingKw())
                        .average()
                        .orElseThrow())
                .isCloseTo(upW + downW, withinPercentage(0.5));
    }

    @Test
    void theWaterCoolsByWhatItGives() {
        Zone.Hour hour = frost(PIPES, heating(21, 99)).get(0);

        assertThat(hour.roomC()).isLessThan(19.5);
        assertThat(hour.heatingKw()).isCloseTo(0.2 * 4.186 * (21 - hour.returnC()), within(1e-9));
    }

    @Test
    void aSmallPlantGivesNoMoreThanItHas() {
        assertThat(frost(null, heating(0, 1.5)).get(0).heatingKw()).isCloseTo(1.5, within(1e-9));
        assertThat(frost(PIPES, heating(30, 1.5)).get(0).heatingKw()).isCloseTo(1.5, within(1e-6));
    }

    /** A thick slab's surface follows a wave of the room by {@code h / |h + (1 + i) sqrt(k c w / 2)|}. */
    @Test
    void aSlabDampsTheDayAsTheHeatEquationDoes() {
        Slab slab = new Slab(List.of(new Layer(0.4, 2, 2)), 1e6, 300, 0);
        double peakC = 0;
        for (int step = 0; step < 30 * 288; step++) {
            slab.eliminate(0, 0, 8);
            slab.finish(Math.sin(2 * Math.PI * step / 288));
            peakC = step < 29 * 288 ? 0 : Math.max(peakC, slab.surfaceC());
        }
        double admittance = Math.sqrt(2 * 2e6 * Math.PI / 86_400);

        assertThat(peakC).isCloseTo(8 / Math.hypot(8 + admittance, admittance), withinPercentage(2));
    }
}
