package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.anergy.analysis.accounts.Label;
import org.anergy.input.table.Table;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.report.Executed;
import org.anergy.report.PlannedYear;
import org.anergy.report.Provenance;
import org.anergy.report.ResultFolder;
import org.anergy.report.format.Amounts;
import org.anergy.schedule.DemandColumns;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Simulator;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ReportBrowserTest extends ReportsInBrowser {
    private static final String HOSTILE = "</script><img src=x onerror=alert(1)>{a|b}$1<!--";

    private static final String TANK = """
            `tank`: {`capacityKwh`: 10, `lossPerHour`: 0.05, `ambientLossPerHour`: 0, `chargeEfficiency`: 0.9,
                     `dischargeEfficiency`: 0.9, `minC`: 50, `maxC`: 80, `fullChargeHours`: 2},""";

    private static List<String> sections() {
        return browser.each("section", "node.id");
    }

    @Test
    void showsTheCampusAtAnyHour() throws IOException {
        // Two clusters need their boilers, so that there are clusters to choose from under "Why backup ran".
        Path out = open(
                "plan",
                "networks/campus.json",
                "--set",
                "period={\"start\": \"2018-04-01\", \"hours\": 48}",
                "--set=clusters.HPZ.heatPump.maxPowerKw=5",
                "--set=clusters.HPL.heatPump.maxPowerKw=100");
        Table schedule = Table.read(out.resolve("schedule.csv"));

        assertFiguresMatch(out);
        assertThat(browser.texts(".tile strong")).endsWith("Passed");
        assertThat(sections()).contains("network", "demand", "ground", "energy", "carpets", "backup", "day-fit");
        browser.element("input[type=range]").sendKeys(Keys.HOME);
        assertThat(browser.text("#picked-hour")).isEqualTo("1 Apr 2018, 00:00 (hour 1)");
        assertNetworkShows(schedule, 0);
        List<String> before = browser.texts(".card");
        browser.element("input[type=number]").sendKeys(Keys.END, Keys.BACK_SPACE, "37");
        assertThat(browser.text("#picked-hour")).isEqualTo("2 Apr 2018, 12:00 (hour 37)");
        assertNetworkShows(schedule, 36);
        assertThat(browser.texts(".card")).isNotEqualTo(before);

        for (String section : List.of("demand", "ground", "energy", "day-fit")) {
            browser.point("#" + section + " .chart");
        }
        browser.click("#demand button:nth-of-type(2)");
        browser.element("#demand option:nth-child(3)").click();
        browser.awaitDrawing();
        assertThat(browser.text("#demand .window")).isEqualTo("2 Apr 2018, hour by hour");
        browser.element("#backup option:nth-child(2)").click();
        assertFiguresMatch(out);
    }

    private static void assertNetworkShows(Table schedule, int hour) {
        List<String> stations = browser.texts(".card b");
        List<String> flows = browser.texts(".card header span");
        // The arrow at a station's "from" end follows its card, and points in or out.
        List<String> arrows = browser.each("foreignObject", "node.nextSibling?.getAttribute('transform')");
        assertThat(stations).hasSize(8);
        for (int index = 0; index < stations.size(); index++) {
            double flowKgPerS = schedule.numbers(stations.get(index) + ".flow_kg_s")[hour];
            assertThat(flows.get(index).endsWith("no flow") ? 0 : number(flows.get(index)))
                    .isCloseTo(Math.abs(flowKgPerS), within(0.06));
            if (flowKgPerS != 0) {
                boolean pointsIn = arrows.get(index).startsWith("translate(-")
                        == arrows.get(index).endsWith("rotate(0)");
                assertThat(pointsIn).as(stations.get(index)).isEqualTo(flowKgPerS > 0);
            }
        }
        List<String> junctions = browser.each("text.temperature", "node.nextSibling.lastChild.textContent");
        List<String> temperatures = browser.texts("text.temperature");
        assertThat(junctions).isNotEmpty();
        for (int index = 0; index < junctions.size(); index++) {
            assertThat(number(temperatures.get(index)))
                    .isCloseTo(schedule.numbersWithGaps(junctions.get(index) + ".temperature_c")[hour], within(0.06));
        }
    }

    @Test
    void keepsNamesAsText() throws IOException {
        Path network = new ProjectFiles(folder)
                .edit("`format`: 1,", "`format`: 1, `name`: `" + HOSTILE + "`,")
                .edit("`id`: `A`, `from`: `warm`", "`id`: `=" + HOSTILE + "`, `from`: `<b>&amp;`")
                .edit("`id`: `F`, `from`: `cold`, `to`: `warm`", "`id`: `__proto__`, `from`: `cold`, `to`: `<b>&amp;`")
                .edit("`boiler`", TANK + "`boiler`")
                .write();

        assertFiguresMatch(open("plan", network));
        browser.point("#stores .chart");

        assertThat(browser.text("#stores .tip")).contains(HOSTILE);
        assertThat(browser.text("h1")).isEqualTo(HOSTILE);
        assertThat(browser.texts(".card b")).containsExactly("=" + HOSTILE, "__proto__");
        assertThat(browser.text("#network svg")).contains("<b>&amp;");
        assertThat(browser.texts("img")).isEmpty();
    }

    @Test
    void warnsOfUnmetDemandAndLeavesOutEmptySections() throws IOException {
        Path network = new ProjectFiles(folder)
                .with("demand.csv", "heat\n0.5\n0.5\n0.5\n")
                .edit("`maxGasKw`: 50", "`maxGasKw`: 0.5")
                .write();

        assertFiguresMatch(open("plan", network));

        assertThat(browser.texts(".warning")).singleElement().asString().contains("0.300 kWh of demand is unmet");
        assertThat(sections()).contains("demand").doesNotContain("network", "carpets", "stores", "years");
    }

    @Test
    void doesNotVouchForAChangedSchedule() throws IOException {
        Path out = open("plan", new ProjectFiles(folder).write());
        Path schedule = out.resolve("schedule.csv");
        Files.writeString(schedule, Files.readString(schedule).replaceFirst("\n1,[^,]*,", "\n1,4.321,"));

        assertThat(Run.of("report", out).exitCode()).isZero();
        browser.open(out);

        assertThat(browser.texts(".tile strong")).endsWith("Unknown");
        assertThat(browser.text(".warning")).contains("schedule.csv is not the one that was checked");
    }

    @Test
    void leadsToLaterYears() throws IOException {
        Path out = open("plan", new ProjectFiles(folder).write(), "--years", 2, "--objective", "cost");
        assertFiguresMatch(out);

        browser.click("#years a");
        browser.awaitDrawing();

        assertThat(browser.text("h1")).endsWith("year 2");
        assertFiguresMatch(out.resolve("year-2"));
    }

    @Test
    void ranksASweepAndLeadsToItsCases() throws IOException {
        Path out = open("sweep", new ProjectFiles(folder).write(), "--vary", "clusters.A.heatPump.minLoad=0.1,0.3,0.9");
        List<String> cases = StudyFiles.column(out, "case");

        assertThat(browser.texts("#ranking a")).isEqualTo(cases);
        assertThat(browser.text("#picture .chart")).contains("Saving, %", "clusters.A.heatPump.minLoad");
        assertThat(number(browser.text("#ranking tbody tr:last-child td:nth-child(4)")))
                .isCloseTo(StudyFiles.numbers(out, "saving_percent").get(2), within(0.005));
        browser.element("#ranking a").click();
        browser.awaitDrawing();
        assertFiguresMatch(out.resolve("cases").resolve(cases.get(0)));
    }

    @Test
    void showsALoneBuildingsHeatDrivenPlant() throws IOException {
        Path out = open("plan", "networks/tropical-hotel.json", "--set", "period={\"hours\": 48}");
        JsonNode summary = JSON.readTree(out.resolve("summary.json").toFile());

        assertFiguresMatch(out);
        assertThat(sections()).contains("plants", "energy", "carpets", "stores").doesNotContain("network", "ground");
        assertThat(browser.text("#demand"))
                .contains(
                        "Absorption chiller",
                        "Into tank",
                        "From tank",
                        "Hot water, "
                                + Amounts.amount(summary.at("/drivenPlants/hotel/hotWaterKwh")
                                                .doubleValue()
                                        / 1000));
    }

    @Test
    void callsAReversibleHeatPumpsCoolingByItsName() throws IOException {
        Path network = new ProjectFiles(folder)
                .with("demand.csv", "heat,cold\n20,0\n0,20\n0,20\n")
                .edit("`format`: 1,", "`format`: 1, `airTemperatureC`: 5,")
                .edit("`heat`}", "`heat`}, `highCoolingKw`: {`file`: `demand.csv`, `column`: `cold`}")
                .edit("`minEvaporatingC`: 0", "`minEvaporatingC`: 0, `cooling`: {`capacityKw`: 30, `cop`: 4}")
                .write();

        assertFiguresMatch(open("plan", network));

        assertThat(browser.text("main")).doesNotContainIgnoringCase("network chiller");
        assertThat(browser.text("#demand")).contains("Heat pump's cooling");
        assertThat(browser.text("#energy")).contains("Heat pump's cooling");
        assertThat(browser.text("#carpets")).contains("High-temperature cooling: heat pump's cooling");
        assertThat(browser.text("#exergy"))
                .contains("Heat pumps' cooling", "MWh leave to the ground", "The balance closes.")
                .contains("outdoor air", "heating at 35.0 °C, high-temperature cooling at 20.0 °C");
        assertThat(browser.texts("#exergy td.number")).isNotEmpty().doesNotContain("0");
    }

    @Test
    void connectsAPartWhoseInflowsAreAllThin() throws IOException {
        Path out = open("plan", new ProjectFiles(folder).write());
        Path file = out.resolve("report.json");
        ObjectNode contents = (ObjectNode) JSON.readTree(file.toFile());
        for (Label label : List.of(Label.SURROUNDINGS, Label.AIR, Label.ELECTRICITY)) {
            contents.withObjectProperty("parts")
                    .putObject(label.key())
                    .put("label", label.text())
                    .put("colour", label.colour());
        }
        contents.set("flows", JSON.readTree("""
                [{"from": "SURROUNDINGS", "to": "HOT_WATER", "kwh": 1000}, {"from": "CHILLER", "to": "AIR", "kwh": 2.4},
                 {"from": "LOW_COOLING", "to": "CHILLER", "kwh": 1.8},
                 {"from": "ELECTRICITY", "to": "CHILLER", "kwh": 0.6}]
                """));
        JSON.writeValue(file.toFile(), contents);

        assertThat(Run.of("report", out).exitCode()).isZero();
        browser.open(out);

        assertThat(browser.text("#energy .chart"))
                .contains("Chiller", "Low-temperature cooling")
                .doesNotContain("Electricity");
    }

    @Test
    void drawsTheFront() {
        Path network = new ProjectFiles(folder)
                .with("demand.csv", "heat,price\n20,0.75\n20,1\n20,5\n")
                .edit("`pricePerKwh`: 0.2", "`pricePerKwh`: {`file`: `demand.csv`, `column`: `price`}")
                .write();

        open("pareto", network, "--points", 3);

        assertThat(browser.text("#picture")).contains("Knee", "least-cost", "CO2, t");
        assertThat(browser.texts("#picture .chart")).hasSize(1);
    }

    @Test
    void drawsASmallFrontCloseUpAndADesignsFiguresOnce() {
        Path network = new ProjectFiles(folder)
                .edit("`pricePerKwh`: 0.2", "`pricePerKwh`: 0.6")
                .write();

        open("design", network, "--vary", "clusters.A.heatPump.maxPowerKw=0.5:30", "--plans", 10);

        assertThat(browser.texts("#picture .chart")).hasSize(2);
        assertThat(browser.text("#picture")).contains("close-up", "kg CO2 a MWh");
        assertThat(browser.texts("#ranking th")).contains("Cost a MWh").doesNotContain("Life-cycle cost a MWh");
    }

    @Test
    void setsNetworksSideBySide() throws IOException {
        Path other = Files.copy(new ProjectFiles(folder).write(), folder.resolve("other.json"));
        Path network = new ProjectFiles(folder)
                .edit("`minLoad`: 0.1", "`minLoad`: 0.3")
                .write();

        Path out = open("compare", network, other);

        assertThat(browser.texts("#picture .chart text")).containsAll(StudyFiles.column(out, "case"));
    }

    @Test
    void keepsAnExcerptOfALargeSchedule() throws IOException {
        NetworkBuilder builder = new NetworkBuilder(8760);
        IntStream.rangeClosed(1, 120)
                .forEach(number -> builder.cluster(
                        "house-" + number, "warm", "cold", house -> house.demandKw(Service.HEAT, number, 0)));
        Network network = builder.field("F", "cold", "warm").build();
        Schedule schedule = new Schedule(network);
        for (Cluster house : network.clusters()) {
            Arrays.setAll(
                    schedule.of(house, DemandColumns.backupKw(Service.HEAT)),
                    house.demand(Service.HEAT).kw()::at);
            schedule.flowKgPerS(house)[100] = 0.1;
        }
        schedule.flowKgPerS(network.fields().get(0))[100] = 12;
        network.junctions().forEach(junction -> schedule.temperatureC(junction)[100] = 14);
        Arrays.fill(schedule.wallC(network.fields().get(0)), 14);
        Plan plan = new Plan(schedule, Simulator.replay(network, schedule), 0, List.of(), List.of(), false);
        ResultFolder.write(
                folder,
                List.of(new PlannedYear(
                        network, PlanSettings.defaults(), Executed.NOTHING, Provenance.PLAIN, plan, false)));
        String page = Files.readString(folder.resolve("report.html"));

        browser.open(folder);

        assertThat(browser.text("#picked-hour")).endsWith("(hour 101)");
        assertThat(browser.texts(".card"))
                .hasSize(40)
                .anyMatch(card -> card.startsWith("house-7Cluster, 0.10 kg/s") && card.endsWith("7.00 kW"));
        assertThat(browser.texts("#demand select[aria-label=Cluster] option"))
                .hasSize(9)
                .contains("house-120")
                .doesNotContain("house-1");
        // 7,260 kW in every other hour, so the daily means reach the axis's 3,000.
        assertThat(browser.text("#demand .chart")).contains("31,799 MWh in the year", "3,000");
        assertThat(Run.of("report", folder).exitCode()).isZero();
        assertThat(folder.resolve("report.html")).hasContent(page);
    }
}
