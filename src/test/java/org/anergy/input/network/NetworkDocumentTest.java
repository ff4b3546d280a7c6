package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.network.Cluster;
import org.anergy.network.GroundRule;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.technology.heatpump.HeatPump;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkDocumentTest {
    /** Cluster A inherits a chiller. A.1 has no heat pump, and B drops the chiller. */
    private static final String DEFAULTS = """
            `defaults`: {`clusters`: {`from`: `warm`, `to`: `cold`, `maxFlowKgPerS`: 3,
              `demand`: {`heatingKw`: {`file`: `demand.csv`, `column`: `heat`}},
              `highChiller`: {`cop`: 4, `maxPowerKw`: 7}}},
            `clusters`: [
              {`id`: `A.1`, `highChiller`: {`cop`: 5}, `demand`: {`heatingKw`: {`scale`: 2}}},
              {`id`: `B`, `highChiller`: null, `demand`: {`heatingKw`: 3}}, {""";

    @TempDir
    private Path folder;

    private NetworkDocument document;

    @BeforeEach
    void readProject() {
        document = NetworkDocument.read(
                new ProjectFiles(folder).edit("`clusters`: [{", DEFAULTS).write(), Catalog.TECHNOLOGIES);
    }

    private static Cluster cluster(NetworkDocument document, String id) {
        return document.open().network().clusters().stream()
                .filter(cluster -> cluster.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double chillerKw(NetworkDocument document, String id) {
        return cluster(document, id).demand(Service.HIGH_COOLING).backup().ratedOutputKw();
    }

    @Test
    void mergesDefaultsAtEveryDepth() {
        assertThat(chillerKw(document, "A")).isEqualTo(28);
        assertThat(chillerKw(document, "A.1")).isEqualTo(35);
        assertThat(chillerKw(document, "B")).isZero();
        assertThat(cluster(document, "A").link().maxFlowKgPerS()).isEqualTo(5);
        assertThat(cluster(document, "A.1").demand(Service.HEAT).kw().toArray()).containsExactly(20, 40, 0);
        assertThat(cluster(document, "B").demand(Service.HEAT).kw().toArray()).containsExactly(3, 3, 3);
    }

    @Test
    void overridesOneValueAndLeavesTheOriginal() {
        NetworkDocument changed = document.with("clusters.A.1.highChiller.maxPowerKw=10");

        assertThat(chillerKw(changed, "A.1")).isEqualTo(50);
        assertThat(chillerKw(changed, "A")).isEqualTo(28);
        assertThat(chillerKw(document, "A.1")).isEqualTo(35);
        assertThat(changed.open().overrides()).containsExactly("clusters.A.1.highChiller.maxPowerKw=10");
    }

    @Test
    void aStarMeansEveryElementThatHasTheParent() {
        NetworkDocument changed = document.with("clusters.*.highChiller.cop", "2");

        assertThat(document.expand("clusters.*.highChiller.cop"))
                .containsExactly("clusters.A.1.highChiller.cop", "clusters.A.highChiller.cop");
        assertThat(chillerKw(changed, "A")).isEqualTo(14);
        assertThat(chillerKw(changed, "A.1")).isEqualTo(14);
        assertThat(changed.value("clusters.B.highChiller")).isEmpty();
    }

    @Test
    void aStarReachesObjectsThatAreLeftToTheirDefaults() {
        NetworkDocument changed = document.with("clusters.*.dissipation.lowShare=0.5");

        assertThat(changed.open().network().clusters())
                .map(cluster -> cluster.demand(Service.LOW_COOLING).dissipationShare())
                .containsOnly(0.5);
    }

    @Test
    void anOverriddenDefaultReachesThoseWhoInheritIt() {
        NetworkDocument changed = document.with("defaults.clusters.highChiller.cop=3");

        assertThat(chillerKw(changed, "A")).isEqualTo(21);
        assertThat(chillerKw(changed, "A.1")).isEqualTo(35);
    }

    @Test
    void nullRemovesKeysAndElements() {
        NetworkDocument changed = document.with("clusters.A.highChiller=null")
                .with("clusters.*.heatPump=null")
                .with("clusters.*.tank.minC=null")
                .with("clusters.B.tank.minC=null")
                .with("fields.F=null");

        assertThat(chillerKw(changed, "A")).isZero();
        assertThat(cluster(changed, "A").find(HeatPump.class)).isNull();
        assertThat(changed.open().network().fields()).isEmpty();
        assertThat(chillerKw(document.with("clusters.A.1=null").with("defaults.clusters.highChiller=null"), "A"))
                .isZero();
    }

    @Test
    void takesTextsObjectsAndNewElements() {
        Network network = document.with("name=Site: a=b, #2")
                .with("groundRule={type: balanced, toleranceMwh: 1e1}")
                .with("operation.startChargeMinutes = 7")
                .with("branches.007={\"id\":\"007\",\"from\":\"warm\",\"to\":\"cold\",\"maxFlowKgPerS\":1}")
                .open()
                .network();

        assertThat(network.name()).isEqualTo("Site: a=b, #2");
        assertThat(network.groundRule()).isEqualTo(new GroundRule.Balanced(10));
        assertThat(network.operation().startChargeMinutes()).isEqualTo(7);
        assertThat(network.branches().get(0).id()).isEqualTo("007");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clusters.A.heatPmp.minLoad=0       | clusters.A.heatPmp is not a known key. Did you mean heatPump?
            clusters.A.minLoad=0               | Did you mean heatPump.minLoad or lowNetworkChiller.minLoad or
            clusters.a.1.boiler=null           | clusters has nothing with the id a.1. Did you mean A.1?
            clusters.heatPump.minLoad=0        | as in clusters.*.heatPump.minLoad.
            branches.*.lenghtM=null            | Did you mean lengthM?
            clusters.*.tank.minC=40            | * matches nothing
            clusters.*.demand.heatingKw.scale=2 | clusters.B.demand.heatingKw is 3, so it has no scale.
            fields.F.coordinates.1=2           | Set it as a whole.
            fluid..minC=1                      | a key is missing in the path.
            pumpEfficiency                     | it must have the form PATH=VALUE
            groundRule={type: none             | this is not valid YAML
            clusters.A.heatPump.minLoad=20     | cluster A, heatPump.minLoad is 20, but it must be a fraction
            clusters.A.heatPump.minLoad=0,2    | Write it with a decimal point
            clusters.*.maxFlowKgPerS=5 kg/s    | cluster A.1 and 2 more, maxFlowKgPerS is "5 kg/s"
            groundRule=none                    | it must be an object that names the rule
            groundRule.years=5                 | it belongs to the type longTerm or life, not none.
            defaults.fields.id=G               | each edge needs an id of its own
            defaults={cluster: {}}             | defaults.cluster is not a known key. Did you mean clusters?
            """)
    void namesTheOverrideAtFault(String assignment, String message) {
        assertThatThrownBy(() -> document.with(assignment).open())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("--set " + assignment + ": ")
                .message()
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void looksUpValues() {
        assertThat(document.number("clusters.A.1.highChiller.maxPowerKw")).hasValue(7);
        assertThat(document.number("pumpEfficiency")).hasValue(0.75);
        assertThat(document.number("clusters.A.heatPump.heatOffsetKw")).hasValue(0);
        assertThat(document.number("clusters.B.heatPump.heatOffsetKw")).isEmpty();
        assertThat(document.value("groundRule")).hasValue("{\"type\": \"none\"}");
        assertThatThrownBy(() -> document.value("clusters.*.id")).hasMessageContaining("stands for 3 values");
    }

    @Test
    void listsEachDataFileOnce() {
        assertThat(document.with("fields.F.gFunction=ground\\g.csv").dataFiles())
                .containsExactly(folder.resolve("demand.csv"), folder.resolve("ground/g.csv"));
    }

    @Test
    void writesAFileThatReadsTheSameFromElsewhere() throws IOException {
        NetworkDocument changed = document.with("clusters.B.maxFlowKgPerS=+.5");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("a/b")));
        Path copy = link.resolve("case/network.json");

        changed.writeJson(copy);

        assertThat(NetworkReader.read(copy, Catalog.TECHNOLOGIES).clusters())
                .isEqualTo(changed.open().network().clusters());
        assertThat(copy)
                .content()
                .contains("\"../../../demand.csv\"", "\"name\": \"site\"")
                .doesNotContain("defaults", "null");
        assertThat(copy.getParent().toFile().list()).containsExactly("network.json");
    }
}
