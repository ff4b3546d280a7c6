package org.anergy.cli;

import static org.anergy.cli.StudyFiles.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkReader;
import org.anergy.technology.tank.Tank;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The demand of 4 kW lies below the heat pump's least 5 kW, so only a tank lets it run. */
class StorageCommandTest {
    private static final String LOSSLESS = "lossPerHour=0,chargeEfficiency=1,dischargeEfficiency=1,fullChargeHours=1";

    private static final String OWN_TANK = "clusters.A.tank={lossPerHour: 0, ambientLossPerHour: 0, minC: 40, maxC: 60,"
            + " chargeEfficiency: 1, dischargeEfficiency: 1, fullChargeHours: 1, capacityKwh: ";

    @TempDir
    private Path folder;

    private ProjectFiles project;
    private Path out;

    @BeforeEach
    void writeProject() {
        project = new ProjectFiles(folder)
                .with("demand.csv", "heat\n4\n4\n4\n4\n")
                .with("g.csv", "hours,g\n1,0.5\n900000,9\n");
        out = folder.resolve("study");
    }

    private Run storage(Object... flags) {
        return Run.of(Stream.concat(Stream.of("storage", project.write(), "--out", out), Stream.of(flags))
                .toArray());
    }

    private double figure(String name, String key) throws IOException {
        return Double.parseDouble(column(out, key).get(column(out, "case").indexOf(name)));
    }

    private Tank tankOf(String name) {
        return NetworkReader.read(out.resolve("cases").resolve(name).resolve("network.json"), Catalog.TECHNOLOGIES)
                .clusters()
                .get(0)
                .find(Tank.class);
    }

    private static String cluster(String id, double heatKw) {
        return "--set=clusters." + id + "={id: " + id + ", from: warm, to: cold, maxFlowKgPerS: 5, demand: {heatingKw: "
                + heatKw + "}, boiler: {efficiency: 0.8, maxGasKw: 50}, heatPump: {maxPowerKw: 10, minLoad: 0.1,"
                + " heatPerPower: 5, evaporatorKwPerK: 20, minEvaporatingC: 0}}";
    }

    @Test
    void weighsEachSizeAsWorkedByHand() throws IOException {
        Run run = storage(
                "--tank-kwh=20,200",
                "--boreholes=3",
                "--tank=" + LOSSLESS,
                "--set=economics={years: 10, discountRate: 0, escalation: {electricity: 0, gas: 0, maintenance: 0},"
                        + " components: {tank: {investment: {fixed: 3000, factor: 1000, exponent: 1},"
                        + " maintenance: {fixed: 100}, embodiedKgCo2: {fixed: 1000}, lifetimeYears: 10}}}");

        // A year's 35,040 kWh cost 0.04 in place of 0.125, and emit 0.02 kg in place of 0.3125.
        double saved = 35_040 * 0.085;
        double avoidedT = 35.04 * 0.2925 - 0.1;
        double investment = 3000 + 1000 * 20 / (7 * 4186.0 / 3600);
        double yearlyCost = investment / 10 + 100 - saved;
        assertThat(run.exitCode()).isZero();
        assertThat(figure("tank-A-20", "investment")).isCloseTo(investment, within(0.01));
        assertThat(figure("tank-A-20", "yearly_cost")).isCloseTo(yearlyCost, within(5.0));
        assertThat(figure("tank-A-20", "payback_years")).isCloseTo(investment / (saved - 100), within(0.01));
        assertThat(figure("tank-A-20", "cost_per_t_avoided")).isCloseTo(yearlyCost / avoidedT, within(1.0));
        assertThat(figure("boreholes-F-3", "investment")).isCloseTo(3 * 150 * 70, within(0.01));
        assertThat(run.out())
                .contains("A tank at A pays, best with 20 kWh", "Enlarging F changes the plan by less than")
                .contains("The field costs rest on assumptions");
        Path home = out.resolve("cases/tank-A-20");
        assertThat(Run.of("check", home.resolve("network.json"), home).exitCode())
                .isZero();
    }

    @Test
    void joinsTheBestSitesAndShardsGiveTheSameTable() throws IOException {
        List<Object> flags =
                List.of(cluster("B", 2), cluster("C", 3), "--at=A,B,C", "--tank-kwh=20", "--tank=" + LOSSLESS);
        storage(flags.toArray());
        String whole = Files.readString(out.resolve("study.csv"));

        assertThat(column(out, "case"))
                .containsExactly("best-3-tanks", "best-2-tanks", "tank-A-20", "tank-C-20", "tank-B-20", "no-addition");
        assertThat(column(out, "description").get(1)).isEqualTo("20 kWh of tank at A, 20 kWh of tank at C");
        out = folder.resolve("shards");
        for (String shard : List.of("--shard=1/2", "--shard=2/2")) {
            storage(Stream.concat(flags.stream(), Stream.of(shard)).toArray());
        }
        assertThat(Run.of("collect", out).exitCode()).isZero();
        assertThat(out.resolve("study.csv")).hasContent(whole);
    }

    @Test
    void manySitesGetOneSizeEachAndOnlyTheBestGetTheRest() throws IOException {
        List<Object> flags = new ArrayList<>(List.of("--tank-kwh=20,40", "--set=fields.F.gFunction=g.csv"));
        for (int index = 1; index <= 7; index++) {
            flags.add(cluster("N" + index, index < 3 ? 6 : 3));
        }

        Run run = storage(flags.toArray());

        assertThat(column(out, "case"))
                .hasSize(1 + 8 + 6 + 6)
                .contains("tank-N1-20", "tank-N7-40", "best-6-tanks", "best-8-tanks")
                .doesNotContain("tank-N1-40", "tank-N2-40");
        assertThat(run.out()).contains("tried at one size", "Nothing was tried at F: a gFunction file");
    }

    @Test
    void aTankThatIsThereIsEnlargedAndOnlyTheEnlargementIsPaidFor() throws IOException {
        storage(
                "--at=A",
                "--tank-kwh=10",
                "--set=" + OWN_TANK + "30}",
                "--set=economics.components.tank.investment={fixed: 900}");

        assertThat(tankOf("tank-A-10")).isEqualTo(new Tank(40, 40, 0, 0, 1, 1, 40, 60, 1));
        assertThat(figure("tank-A-10", "investment")).isZero();
    }

    @Test
    void aTankThatWasLeftToBeSizedIsTriedWithinItsRange() throws IOException {
        storage("--at=A", "--set=" + OWN_TANK + "{max: 30}}");

        assertThat(column(out, "case")).containsExactlyInAnyOrder("no-addition", "tank-A-5", "tank-A-15", "tank-A-30");
        assertThat(tankOf("no-addition").maxCapacityKwh()).isZero();
    }

    @Test
    void withoutPricesNothingIsSaidToPay() throws IOException {
        Run run = storage("--at=A", "--tank-kwh=20", "--set=gas.pricePerKwh=0", "--set=electricity.pricePerKwh=0");

        assertThat(column(out, "payback_years")).containsOnly("");
        assertThat(run.out()).contains("cannot show what pays").doesNotContain("pays best", "does not pay");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --at=X                                  | no cluster or field has that id
            --tank-kwh=0                            | each size must be a number above 0
            --boreholes=-2                          | each number must be 1 or more
            --tank=maxc=60                          | Did you mean maxC?
            --tank=capacityKwh=5                    | Give the sizes with --tank-kwh
            --at=F --set=fields.F.gFunction=g.csv   | a gFunction file holds for today's boreholes only
            --set=clusters.A.heatPump=null --set=fields.F.boreholes=1 --set=fields.F.spacingM=null | needs a spacingM
            """)
    void refusesWhatItCannotTry(String flags, String message) {
        storage((Object[]) flags.split(" ")).assertRefused(message);
    }
}
