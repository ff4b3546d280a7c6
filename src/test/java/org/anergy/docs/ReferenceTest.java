package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.cli.Commands;
import org.anergy.docs.ReferenceTable.Row;
import org.anergy.input.network.NetworkReader;
import org.anergy.input.network.NetworkSchemaTest;
import org.anergy.network.Column;
import org.anergy.schedule.ScheduleColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    private static final Map<String, String> PAGES = Reference.pages();

    /** A page's text from a heading to the next. */
    private static String section(String page, String heading) {
        return PAGES.get(page).split("# " + heading + "\n", 2)[1].split("\n#", 2)[0];
    }

    private static String withSharedFlags(String command) {
        return Pattern.compile("those of `(\\w+)`")
                .matcher(section("commands.md", "anergy " + command))
                .replaceAll(other ->
                        section("commands.md", "anergy " + other.group(1)).split("Shared flags:", 2)[1]);
    }

    @ParameterizedTest
    @CsvSource({
        "maxFlowKgPerS, kg/s",
        "soilWPerMK, W/(m K)",
        "resistanceMKPerW, m K/W",
        "ratedSpreadK, K",
        "kwPerK, kW/K",
        "tank_level_kwh, kWh",
        "max_velocity_m_s, m/s",
        "--nominal-kw, kW",
        "powerPerKw, ''",
        "sdr, ''",
        "from, ''"
    })
    void readsTheUnitFromAName(String name, String unit) {
        assertThat(Units.of(name)).isEqualTo(unit);
    }

    @Test
    void movesTheUnitAndAShortDefaultOutOfADescription() {
        assertThat(Row.of("x", "°C", "", "The water, in °C. The default is 7.5."))
                .isEqualTo(new Row("x", "°C", "7.5", "The water."));
        assertThat(Row.of("x", "kW", "", "Its pumps. The default follows its size."))
                .isEqualTo(new Row("x", "kW", "follows its size", "Its pumps."));
        assertThat(Row.of("x", "m", "", "Its depth in mm. The default is 1. Deeper costs more.")
                        .meaning())
                .isEqualTo("Its depth in mm. The default is 1. Deeper costs more.");
    }

    @Test
    void escapesWhatMarkdownWouldReadAndLeavesOutEmptyColumns() {
        assertThat(ReferenceTable.of("Flag", List.of(new Row("--aim a|b", "", "", "As in a.*.b or <c>."))))
                .isEqualTo("\nFlag|Meaning\n--|--\n`--aim a\\|b`|As in a.\\*.b or \\<c>.\n");
    }

    @Test
    void namesEveryKeyInItsPlaceAndASharedOneOnce() {
        String keys = PAGES.get("keys.md");

        assertThat(NetworkSchemaTest.keys().keySet())
                .allMatch(path -> keys.contains("\n`" + path.replaceFirst(".*\\.", "") + "`|")
                        || keys.contains("# " + path + "\n")
                        || keys.contains(path.replaceFirst(".*\\.", "") + "**|"));
        assertThat(keys).containsOnlyOnce("\n`timeZone`|").containsOnlyOnce("\n`from`|");
        assertThat(section("keys.md", "Every edge")).contains("\n`maxFlowKgPerS`|kg/s||", "\n`passive`||false|");
        assertThat(section("keys.md", "clusters"))
                .contains("**demand**|||What the buildings need.\n`heatingKw`|kW, series|0|Heating.\n");
        assertThat(section("keys.md", "groundRule")).contains("|longTerm|", "One of `longTerm`, ");
        assertThat(section("keys.md", "The top level")).contains("`gas`|carrier|required|");
    }

    @Test
    void namesEveryFlagUnderItsCommand() {
        Commands.all().getSubcommands().forEach((name, command) -> {
            if (command.getSubcommands().isEmpty()) {
                command.getCommandSpec().options().stream()
                        .filter(flag -> !flag.inherited() && !flag.hidden() && !flag.usageHelp() && !flag.versionHelp())
                        .forEach(flag ->
                                assertThat(withSharedFlags(name)).containsPattern("`" + flag.longestName() + "[ `]"));
            }
        });
        assertThat(section("commands.md", "anergy fit heat-pump")).contains("--carnot-fraction");
        assertThat(section("commands.md", "Shared flags")).containsPattern("`--seed N`\\|+1\\|");
        assertThat(PAGES.get("commands.md")).doesNotContain("${", "%n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"quarter", "campus-heat-recovery", "tropical-hotel", "solar-cooling"})
    void namesEveryColumnThatAScheduleHas(String network) {
        assertThat(NetworkReader.read(Path.of("networks", network + ".json"), Catalog.TECHNOLOGIES)
                        .edges())
                .flatMap(ScheduleColumns::of)
                .isNotEmpty()
                .allMatch(column -> PAGES.get("columns.md").contains("\n`" + column.name() + "`|"));
    }

    @Test
    void refusesAColumnWithoutAMeaning() {
        assertThatThrownBy(() -> ColumnReference.table(Stream.of(new Column("new_kw"))))
                .hasMessageContaining("new_kw needs a meaning");
    }

    @Test
    void findsAPageThatIsMissingOrChanged(@TempDir Path folder) throws IOException {
        Reference.write(folder);
        assertThat(Reference.stale(folder)).isEmpty();

        Files.delete(folder.resolve("columns.md"));
        Files.writeString(folder.resolve("keys.md"), PAGES.get("keys.md").replace("|0.75|", "|0.8|"));

        assertThat(Reference.stale(folder)).containsExactly("columns.md", "keys.md");
    }
}
