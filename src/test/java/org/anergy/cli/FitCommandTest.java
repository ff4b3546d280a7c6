package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.technology.ratedheatpump.RatedHeatPump;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitCommandTest {
    private static final String CARNOT = "fit heat-pump --carnot-fraction 0.5 --condensing-c 35 --max-power-kw 100 "
            + "--min-load 0.9 --min-inlet-c 9 --max-inlet-c 11 --evaporator-kw-per-k 1e6";

    @TempDir
    private Path folder;

    private Run fit(String rows) throws IOException {
        String text = "power_kw,inlet_c,heat_kw\n" + rows.replace(' ', '\n');
        return Run.of("fit", "heat-pump", Files.writeString(folder.resolve("log.csv"), text));
    }

    private static Run run(String line) {
        return Run.of((Object[]) line.split(" "));
    }

    @Test
    void findsTheMapUnderErrorsThatCancel() throws IOException {
        // 5 P + 2 T - 10, off by 1 kW in a pattern that no plane follows.
        Run run = fit("10,5,51 10,15,69 0,12,0 20,5,99 20,15,121 15,,80");

        JsonNode json = new ObjectMapper().readTree(run.out());
        assertThat(json.get("heatPump").toString())
                .isEqualTo("{\"heatPerPower\":5,\"heatPerInletC\":2,\"heatOffsetKw\":-10}");
        assertThat(json.at("/fit/rmsErrorKw").doubleValue()).isEqualTo(1);
        assertThat(json.at("/fit/maxErrorShare").doubleValue()).isCloseTo(1.0 / 51, within(1e-5));
        assertThat(run.err()).contains("Left out 2 of 6 lines");
    }

    @Test
    void aNarrowCarnotRangeGivesTheTangentPlane() throws IOException {
        JsonNode map = new ObjectMapper().readTree(run(CARNOT).out()).get("heatPump");

        double cop = 0.5 * 308.15 / 25;
        assertThat(map.get("heatPerPower").doubleValue()).isCloseTo(cop, withinPercentage(0.5));
        assertThat(map.get("heatPerInletC").doubleValue()).isCloseTo(95 * cop / 25, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10,5,50 20,6,99 30,9,150              | at least 4
            10,5,50 10,6,51 10,7,52 10,8,53       | the power hardly varies
            10,5,50 20,5,99 30,5,150 40,5,200     | the inlet temperature hardly varies
            10,5,50 20,6,99 30,7,150 40,8,200     | move in step
            50,5,10 99,9,20 150,5,30 200,7,40     | Are heat and power swapped
            10,285,50 20,9,99 30,5,150 40,7,200   | log.csv:2: inlet_c is "285"
            """)
    void refusesDegenerateMeasurements(String rows, String message) throws IOException {
        fit(rows).assertRefused(message);
    }

    @Test
    void refusesFlagsThatDescribeNoMachine() {
        run("fit heat-pump").assertRefused("Give either");
        run(CARNOT + " log.csv").assertRefused("Give either");
        run("fit heat-pump --carnot-fraction 0.5").assertRefused("--condensing-c");
        run(CARNOT.replace("0.5", "50")).assertRefused("Did you mean 0.5?");
        run(CARNOT.replace("35", "10")).assertRefused("below --condensing-c");
        run(CARNOT.replace("0.5", "0.01")).assertRefused("less heat than it takes power");
    }

    private Run fitTable(String text) throws IOException {
        return Run.of("fit", "heat-pump", Files.writeString(folder.resolve("maker.csv"), text.replace('|', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source_c,supply_c,heat_kw,cop|0,35,10,5|0,55,9,3|10,35,12,6|10,55,10,4",
                "inlet_c,supply_c,heat_kw,power_kw|0,35,10,2|0,55,9,3|10,35,12,2|10,55,10,2.5",
                "sourceC,supplyC,heatKw,powerKw|0,35,10,2|0,55,9,3|10,35,12,2|10,55,10,2.5|-5,55,-,-",
                "Point,Heating power (W),Cooling capacity (W),Power "
                        + "input (W)|B0/W35,10000,8000,2000|B0/W55,9000,6000,3000|"
                        + "B10/W35,12000,10000,2000|B10/W55,10000,7500,2500",
                "Soleeintritt [\u00b0C];Vorlauftemperatur [\u00b0C];Heizleistung [kW];Leistungsaufnahme [kW]|"
                        + "0;35;10;2|0;55;9;3|10;35;12;2|10;55;10;2,5",
                "Brine in,Brine out,Water in,Flow temperature,Heat output kW,COP|0,-3,30,35,10,5|0,-3,47,55,9,3|"
                        + "10,7,30,35,12,6|10,7,47,55,10,4",
                "EWT (F),LWT (F),Capacity (kW),COP|32,95,10,5|32,131,9,3|50,95,12,6|50,131,10,4"
            })
    void readsAMakersTableUnderOrdinaryNames(String table) throws IOException {
        assertThat(fitTable(table).out())
                .contains("\"estimatedPoints\": 0")
                .containsSubsequence(
                        "{\"sourceC\": 0, \"supplyC\": 35, \"heatKw\": 10, \"cop\": 5},",
                                "{\"sourceC\": 0, \"supplyC\": 55, \"heatKw\": 9, \"cop\": 3},",
                        "{\"sourceC\": 10, \"supplyC\": 35, \"heatKw\": 12, \"cop\": 6},",
                                "{\"sourceC\": 10, \"supplyC\": 55, \"heatKw\": 10, \"cop\": 4}");
    }

    @Test
    void twoRatingsGiveABlockThatCanBePasted() throws IOException {
        Run run = fitTable("source_c,supply_c,heat_kw,cop|0,35,20,4.7|0,55,18,2.9");
        String pump = new ObjectMapper().readTree(run.out()).get("heatPump").toString();

        NetworkFile file = NetworkDocument.read(new ProjectFiles(folder).write(), Catalog.TECHNOLOGIES)
                .with("clusters.A.heatPump", pump)
                .with("clusters.A.heatPump.supplyC=35")
                .open();

        assertThat(run.err()).contains("8 more are estimated");
        assertThat(file.warnings()).isEmpty();
        assertThat(file.network()
                        .clusters()
                        .get(0)
                        .find(RatedHeatPump.class)
                        .ratings()
                        .cop(0, 55))
                .isEqualTo(2.9);
    }

    @Test
    void measurementsBesideASupplyTemperatureStillGiveTheLinearMap() throws IOException {
        assertThat(fitTable("power_kw,inlet_c,heat_kw,supply_c|1,5,9,35|2,5,13,35|1,10,14,35|2,10,18,35")
                        .out())
                .contains("\"heatPerPower\": 4,");
    }

    @Test
    void refusesATableThatIsNoMap() throws IOException {
        String head = "source_c,supply_c,heat_kw,cop|0,35,10,5";
        fitTable(head).assertRefused("but this has 1");
        fitTable(head + "|0,35,6,5.2").assertRefused("maker.csv:3: an earlier line has the same");
        fitTable(head + "|0,55,9,0.9").assertRefused("maker.csv:3: cop is \"0.9\"");
        fitTable("source_c,supply_c,cop|0,35,5|0,55,3").assertRefused("no column holds the heat");
    }

    @Test
    void warnsOfAMapThatGivesNoMoreHeatThanPower() {
        String flags =
                "fit heat-pump --carnot-fraction 0.5 --condensing-c 35 --max-power-kw 120 --evaporator-kw-per-k 275 ";
        assertThat(run(flags + "--min-inlet-c 0 --max-inlet-c 20").err())
                .contains("no more heat than power at an inlet of 0 C");
        assertThat(run(flags + "--min-inlet-c 8 --max-inlet-c 12").err()).isEmpty();
    }
}
