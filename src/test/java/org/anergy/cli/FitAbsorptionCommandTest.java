package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.physics.PerformanceMap;
import org.anergy.technology.heatdriven.DrivenChiller;
import org.anergy.technology.heatdriven.DrivenPlant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitAbsorptionCommandTest {
    private static final String HEADER = "time,cooling_kw,heat_kw,chilled_c,cooling_water_c,load,generator_c";

    private final Random random = new Random(1);

    @TempDir
    private Path folder;

    private static double capacityKw(double chilledC, double waterC) {
        double chilled = chilledC - 7;
        double water = waterC - 30;
        return 174
                * (1
                        + 0.04 * chilled
                        - 0.03 * water
                        - 0.002 * chilled * chilled
                        + 0.001 * chilled * water
                        - 0.002 * water * water);
    }

    private static double heatKw(double waterC, double load) {
        double water = waterC - 30;
        return 174
                / 1.34
                * (1 + 0.015 * water + 0.001 * water * water)
                * (0.05 + 0.9 * load - 0.45 * load * load + 0.5 * Math.pow(load, 3));
    }

    private double metered(double kw) {
        return kw * (1 + 0.015 * random.nextGaussian()) + 0.3 * random.nextGaussian();
    }

    /** Ten-minute lines of a machine that starts at 9:00 and stops at 19:00, with time constants of 44 and 115. */
    private List<String> log(int days, double waterSpreadK) {
        List<String> lines = new ArrayList<>();
        double generatorC = 30;
        for (int step = 0; step < days * 144; step++) {
            boolean on = step % 144 >= 54 && step % 144 < 114;
            boolean running = on && generatorC >= 130;
            double chilledC = 5 + 6 * random.nextDouble();
            double waterC = 30 + waterSpreadK * (random.nextDouble() - 0.6);
            double load = running ? Math.min(1, 0.25 + random.nextDouble()) : 0;
            double heatKw = running ? heatKw(waterC, load) : on ? 7922 * (160 - generatorC) / (44 * 60) : 0;
            lines.add(String.format(
                    Locale.ROOT,
                    "%s,%.1f,%.1f,%.1f,%.1f,%.3f,%.1f",
                    LocalDateTime.of(2024, 7, 1, 0, 0).plusMinutes(10L * step),
                    metered(load * capacityKw(chilledC, waterC)),
                    metered(heatKw),
                    chilledC + 0.1 * random.nextGaussian(),
                    waterC + 0.1 * random.nextGaussian(),
                    load,
                    generatorC + 0.5 * random.nextGaussian()));
            generatorC = on
                    ? Math.min(130, 160 + (generatorC - 160) * Math.exp(-10.0 / 44))
                    : 30 + (generatorC - 30) * Math.exp(-10.0 / 115);
        }
        return lines;
    }

    private Run fit(String header, List<String> lines) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), header + "\n" + String.join("\n", lines) + "\n");
        return Run.of("fit", "absorption", file);
    }

    private static JsonNode printed(Run run, String block) throws IOException {
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new ObjectMapper().readTree(run.out()).get(block);
    }

    private static double curve(JsonNode keys, String key, double... terms) {
        assertThat(keys.get(key)).hasSize(terms.length);
        double sum = 0;
        for (int index = 0; index < terms.length; index++) {
            sum += keys.get(key).get(index).doubleValue() * terms[index];
        }
        return sum;
    }

    private static void assertCurvesAreTrue(JsonNode keys, double perCent) {
        double nominalKw = keys.get("nominalKw").doubleValue();
        for (double water : List.of(25.0, 30.0, 33.0)) {
            for (double chilled : List.of(5.0, 7.0, 10.0)) {
                assertThat(nominalKw
                                * curve(
                                        keys,
                                        "capacityCurve",
                                        1,
                                        chilled,
                                        water,
                                        chilled * chilled,
                                        chilled * water,
                                        water * water))
                        .isCloseTo(capacityKw(chilled, water), withinPercentage(perCent));
            }
            for (double load : List.of(0.3, 0.6, 1.0)) {
                assertThat(nominalKw
                                / keys.get("cop").doubleValue()
                                * curve(keys, "heatCurve", 1, water, water * water)
                                * curve(keys, "partLoadCurve", 1, load, load * load, load * load * load))
                        .isCloseTo(heatKw(water, load), withinPercentage(perCent));
            }
        }
    }

    @Test
    void recoversAKnownMachineFromANoisyLog() throws IOException {
        Run run = fit(HEADER, log(11, 10));
        JsonNode keys = printed(run, "absorptionChiller");

        assertCurvesAreTrue(keys, 2);
        assertThat(keys.get("nominalKw").doubleValue()).isCloseTo(174, withinPercentage(0.5));
        assertThat(keys.get("cop").doubleValue()).isCloseTo(1.34, withinPercentage(1));
        assertThat(keys.get("warmUpMinutes").doubleValue()).isCloseTo(44, withinPercentage(3));
        assertThat(keys.get("coolDownMinutes").doubleValue()).isCloseTo(115, withinPercentage(1));
        assertThat(keys.get("generatorKjPerK").doubleValue()).isCloseTo(7922, withinPercentage(2));
        assertThat(printed(run, "fit").at("/standardErrors/warmUpMinutes").doubleValue())
                .isBetween(0.1, 1.5);
        assertThat(run.err()).doesNotContain("not identified").contains("The coldest start took 70 minutes");
    }

    @Test
    void thePrintedKeysMakeTheSameMachineInANetwork() throws IOException {
        JsonNode keys = printed(fit(HEADER, log(11, 10)), "absorptionChiller");
        DrivenChiller chiller = NetworkDocument.read(Path.of("networks/tropical-hotel.json"), Catalog.TECHNOLOGIES)
                .with("clusters.hotel.absorptionChiller", keys.toString())
                .with("clusters.hotel.absorptionChiller.burner", "{}")
                .with("clusters.hotel.well.temperatureC", "160")
                .open()
                .network()
                .clusters()
                .get(0)
                .find(DrivenPlant.class)
                .chiller();
        PerformanceMap.Point full = chiller.map().at(160, 28);

        assertThat(full.capacityKw()).isCloseTo(capacityKw(7, 28), withinPercentage(1));
        assertThat(0.6
                        * full.capacityKw()
                        * full.heatPerCooling()
                        * chiller.partLoad().at(0.6))
                .isCloseTo(heatKw(28, 0.6), withinPercentage(1));
        assertThat(chiller.generator().warmUpMinutes())
                .isEqualTo(keys.get("warmUpMinutes").doubleValue());
    }

    @Test
    void reproducesACatalogueThatHasNoTimes() throws IOException {
        List<String> lines = new ArrayList<>();
        for (double water : List.of(24.0, 28.0, 32.0)) {
            for (double chilled : List.of(5.0, 8.0, 11.0)) {
                for (double load : List.of(0.25, 0.5, 0.75, 1.0)) {
                    lines.add(load * capacityKw(chilled, water) + "," + heatKw(water, load) + "," + chilled + ","
                            + water + "," + load);
                }
            }
        }

        Run run = fit("Cooling kW,Burner kW,Chilled C,Cooling water C,Load", lines);

        assertCurvesAreTrue(printed(run, "absorptionChiller"), 0.01);
        assertThat(printed(run, "absorptionChiller").has("warmUpMinutes")).isFalse();
        assertThat(run.err()).contains("warmUpMinutes is not identified: it takes time stamps");
    }

    @Test
    void theRejectedHeatOfTheStopsShowsThePapersSecondHeatCapacity() throws IOException {
        List<String> lines = log(6, 10).stream()
                .map(line -> line + ","
                        + metered(8547
                                * (Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)) - 30)
                                / (115 * 60)))
                .toList();

        assertThat(printed(fit(HEADER + ",rejected_kw", lines), "absorptionChiller")
                        .get("coolDownKjPerK")
                        .doubleValue())
                .isCloseTo(8547, withinPercentage(2));
    }

    @Test
    void theSunsShareOfTheLightAndTheBurnersRestAreRecovered() throws IOException {
        JsonNode fit = printed(
                fit(
                        "cooling_kwh,heat_kwh,burner_kwh,incident_kwh",
                        List.of("1200,600,400,2000", "840,300,400,1000", "600,450,50,1500", "1800,750,750,2500")),
                "fit");

        assertThat(fit.get("solarHeatPerIncident").doubleValue()).isEqualTo(0.3);
        assertThat(fit.at("/burnerHeat/points").intValue()).isEqualTo(4);
        assertThat(fit.at("/burnerHeat/rmsErrorKwh").doubleValue()).isLessThan(0.01);
    }

    @Test
    void theSevilleDaysGiveTheSolarHeatAndTheGasOfTableA2InTheirSum() throws IOException {
        JsonNode fit = printed(Run.of("fit", "absorption", "demand-data/seville-days.csv"), "fit");

        assertThat(fit.at("/heldOutSolarHeat/biasShare").doubleValue()).isCloseTo(0, within(0.15));
        assertThat(fit.at("/heldOutBurnerHeat/biasShare").doubleValue()).isCloseTo(0, within(0.1));
        assertThat(fit.at("/heldOutSolarRatio/biasShare").doubleValue()).isCloseTo(0, within(0.1));
    }

    @Test
    void aLogWithTheNewestLineFirstGivesTheSameTimeConstant() throws IOException {
        List<String> lines = log(3, 10);
        JsonNode forwards = printed(fit(HEADER, lines), "absorptionChiller");
        Collections.reverse(lines);

        assertThat(printed(fit(HEADER, lines), "absorptionChiller")).isEqualTo(forwards);
    }

    @Test
    void aTemperatureThatStandsStillGetsNoEffect() throws IOException {
        Run run = fit(HEADER, log(3, 0));

        assertThat(printed(run, "absorptionChiller").get("heatCurve")).hasToString("[1,0,0]");
        assertThat(run.err()).contains("heatCurve has no effect of cooling_water_c: that varies too little");
    }

    @Test
    void withoutTheLoadTheCapacityIsNotClaimed() throws IOException {
        Run run = fit(HEADER.replace("load", "other"), log(3, 10));

        assertThat(printed(run, "absorptionChiller").get("capacityCurve")).hasToString("[1,0,0,0,0,0]");
        assertThat(printed(run, "fit").get("standardErrors").has("nominalKw")).isFalse();
        assertThat(run.err()).contains("The capacity is not identified");
    }

    @Test
    void heldOutLinesJudgeTheFitAndDoNotShapeIt() throws IOException {
        Run run = fit("cooling_kw,heat_kw,held_out", List.of("120,100,0", "60,50,", "90,75,0", "120,80,1"));

        assertThat(printed(run, "absorptionChiller").get("cop").doubleValue()).isEqualTo(1.2);
        assertThat(printed(run, "fit").at("/heldOutHeat/biasShare").doubleValue())
                .isEqualTo(0.25);
    }

    @Test
    void dailyTotalsShowTheHeatOfAStartWhereTheyAreExactEnough() throws IOException {
        List<String> lines = new ArrayList<>();
        for (int heatKwh = 400; heatKwh < 1600; heatKwh += 40) {
            lines.add(metered(1.3 * (heatKwh - 220)) + "," + heatKwh);
        }

        JsonNode keys = printed(fit("cooling_kwh,heat_kwh", lines), "absorptionChiller");

        assertThat(keys.get("cop").doubleValue()).isCloseTo(1.3, within(0.03));
        assertThat(keys.get("generatorKjPerK").doubleValue()).isCloseTo(220 * 3600 / 103.0, withinPercentage(10));
    }

    @Test
    void theSevilleDaysShowACopAndNoMore() throws IOException {
        Run run = Run.of("fit", "absorption", "demand-data/seville-days.csv", "--nominal-kw", 174);

        assertThat(run.err()).contains("The heat of a start is not identified");
        assertThat(printed(run, "fit").at("/heldOutCooling/points").intValue()).isEqualTo(22);
        for (String figure : List.of("heldOutCooling", "heldOutSolarHeat", "heldOutBurnerHeat")) {
            assertThat(Path.of("docs/method/validation.md"))
                    .content()
                    .contains(printed(run, "fit").get(figure).get("rmsErrorKwh") + " kWh");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cooling_kw,power_kw|90,70|no column heat_kw",
                "cooling_kw,heat_kw|0,70|but finds 0",
                "cooling_kwh,heat_kwh|900,0|at least 3 days",
                "cooling_kw,heat_kw|90000,70|different units",
                "cooling_kw,heat_kw,chilled_c|90,70,280.15|Did you mean 7?",
                "cooling_kw,heat_kw,load|90,70,80|1 for full load",
                "cooling_kw,heat_kw,held_out|90,70,2|it must be 1"
            })
    void refusesWhatCannotBeAChillersLog(String header, String line, String message) throws IOException {
        fit(header, Collections.nCopies(5, line)).assertRefused(message);
    }
}
