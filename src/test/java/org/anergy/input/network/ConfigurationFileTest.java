package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Direction;
import org.anergy.network.DirectionRule;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;
import org.anergy.testing.Documented;
import org.anergy.testing.NetworkBuilder;
import org.anergy.testing.TestNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationFileTest {
    /** Along a street: the office and the north field, then the school, then the pool and the south field. */
    private static final Network STREET = new NetworkBuilder(1)
            .cluster("office", "w1", "c1", TestNetworks::standardPlant)
            .cluster("school", "w2", "c2", TestNetworks::standardPlant)
            .cluster("pool", "w3", "c3", TestNetworks::standardPlant)
            .edge("pool", edge -> edge.direction(Direction.FORWARD))
            .field("north", "c1", "w1")
            .field("south", "c3", "w3")
            .branch("w12", "w1", "w2")
            .branch("c12", "c1", "c2")
            .branch("w2x", "w2", "valve")
            .branch("wx3", "valve", "w3")
            .branch("c23", "c2", "c3")
            .build();

    @TempDir
    private Path folder;

    private ConfigurationFile read(String name, String text) throws IOException {
        return ConfigurationFile.read(Files.writeString(folder.resolve(name), text), STREET, Set.of("hourly"));
    }

    private ConfigurationFile entries(String... entries) throws IOException {
        return read("own.yaml", "configurations:\n  - {" + String.join("}\n  - {", entries) + "}\n");
    }

    @Test
    void edgesArePinnedAndClosedByAListOrASingleId() throws IOException {
        ConfigurationFile file = read("own.json", """
                {"configurations": [
                  {"id": 2030, "forward": ["office", "north"], "reverse": "school", "closed": ["south"],
                   "directions": "yearly"}]}
                """);

        assertThat(file.configurations())
                .containsExactly(new Configuration(
                        "2030",
                        "office, north forward; school reverse; south closed; yearly directions",
                        DirectionRule.YEARLY,
                        Map.of("office", Direction.FORWARD, "north", Direction.FORWARD, "school", Direction.REVERSE),
                        Set.of("south")));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aGroupKeepsThePipesThatJoinItAndTheRestStayTogether() throws IOException {
        assertThat(entries("id: a, groups: [[office, north]]", "id: b, groups: [[school, pool, south]]")
                        .configurations())
                .map(Configuration::closed)
                .containsOnly(Set.of("w12", "c12"));
    }

    @Test
    void theEducatedPairingCutsBothRingsOfTheCampusThrice() {
        ConfigurationFile file = ConfigurationFile.read(
                Path.of("networks/studies/campus-configurations.yaml"),
                NetworkReader.read(Path.of("networks/campus.json"), Catalog.TECHNOLOGIES),
                Set.of());

        assertThat(file.configurations())
                .map(Configuration::closed)
                .containsOnly(Set.of("warm-2", "warm-5", "warm-8", "cold-2", "cold-5", "cold-8"));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void theManualsExampleFitsTheCampus() throws IOException {
        String example = Files.readString(Path.of("docs/how-to/compare-flow-configurations.md"))
                .split("```yaml", 2)[1]
                .split("```", 2)[0];

        ConfigurationFile file = ConfigurationFile.read(
                Files.writeString(folder.resolve("example.yaml"), example),
                NetworkReader.read(Path.of("networks/campus.json"), Catalog.TECHNOLOGIES),
                Set.of());

        assertThat(file.configurations()).hasSize(3);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aClusterThatIsLeftWithoutFlowIsAWarning() throws IOException {
        assertThat(entries("id: cut, closed: [w12, wx3]").warnings())
                .singleElement()
                .asString()
                .contains("own.yaml:2: configuration cut, nothing can flow through school");
    }

    @Test
    void aConfigurationIsWithinThoseThatAllowAllItsPlans() throws IOException {
        List<Configuration> all = entries(
                        "id: free",
                        "id: yearly, directions: yearly",
                        "id: pinned, forward: office",
                        "id: alone, forward: [office, north], closed: [school, south, w12]")
                .configurations();

        assertThat(all)
                .map(own -> all.stream()
                        .filter(other -> own.isWithin(other, STREET))
                        .map(Configuration::name)
                        .toList())
                .containsExactly(
                        List.of("free"),
                        List.of("free", "yearly"),
                        List.of("free", "pinned"),
                        List.of("free", "yearly", "pinned", "alone"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id: b, forward: [ofice]                      | no edge with that id. Did you mean office?
            id: b, closed: "office, pool"                | Put a list in [ ].
            id: b, closed: valve                         | It is a junction.
            id: b, close: office                         | close is not a known key. Did you mean closed?
            id: b, forward: office, closed: office       | closed names "office", but so does forward.
            id: b, reverse: pool                         | the network pins it the other way
            id: b, directions: {office: forward}         | List single edges under forward, reverse and closed.
            id: b, groups: [office, north]               | each group must be a list of its own
            id: b, groups: [[office, w12]]               | that is a branch
            id: b, groups: [[office, north], [north]]    | Each belongs to one group.
            id: b, groups: [[office, school]]            | it shares the junction c1 with north
            id: b, groups: [[office, north, pool, south]] | no open pipes lead from it to office
            id: A                                        | the configuration on line 2 has that id too
            id: Hourly                                   | the comparison has a case of that name already
            forward: office                              | id is missing
            """)
    void aMistakeIsNamedWithItsLine(String entry, String message) {
        assertThatThrownBy(() -> entries("id: a", entry))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("own.yaml:3: configuration ")
                .hasMessageContaining(message);
    }

    @Test
    void aFileOfAnotherKindIsRefused() {
        assertThatThrownBy(() -> read("net.yaml", "clusters: []")).hasMessageContaining("this is a network");
        assertThatThrownBy(() -> read("none.yaml", "configurations: []")).hasMessageContaining("at least one");
    }

    @Test
    void theManualExplainsEveryKey() throws IOException {
        Path example = Files.writeString(folder.resolve("own.yaml"), "configurations: [{id: plain}]");

        Documented.in("docs/how-to/compare-flow-configurations.md")
                .assertNamesKeysOf(example, file -> ConfigurationFile.read(file, STREET, Set.of()));
    }
}
