package org.anergy.input.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.anergy.catalog.Catalog;
import org.anergy.input.InputException;
import org.anergy.input.document.Documents;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.testing.ProjectFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkSyntaxTest {
    static final String YAML = """
            format: 1
            name: Zürich
            period: {hours: 2}
            electricity: {kgCo2PerKwh: &factor 0.1}
            gas: {kgCo2PerKwh: *factor}
            fluid: {specificHeatKjPerKgK: 4, minC: 2, maxC: 24}
            x-house: &house
              from: on
              to: off
              maxFlowKgPerS: 012
              boiler: {efficiency: 0.9, maxGasKw: 5e1}
            defaults:
              clusters:
                demand: {heatingKw: 10}
            clusters:
              - id: NO
                <<: *house
              - maxFlowKgPerS: 3  # its own, though it stands above the merge
                <<: *house
                id: 1e3
              - {<<: *house, id: 012, boiler: null}
              - {<<: *house, id: True}
            branches:
            """;

    @TempDir
    private Path folder;

    private NetworkFile open(String name, String text) throws IOException {
        return NetworkReader.open(Files.writeString(folder.resolve(name), text), Catalog.TECHNOLOGIES);
    }

    @Test
    void readsYamlAsItWasTyped() throws IOException {
        Network network = open("site.yaml", YAML).network();

        assertThat(network.clusters()).map(cluster -> cluster.id()).containsExactly("NO", "1e3", "012", "True");
        assertThat(network.junctions()).containsExactly("on", "off");
        assertThat(network.clusters())
                .map(cluster -> cluster.link().maxFlowKgPerS())
                .containsExactly(12., 3., 12., 12.);
        assertThat(network.clusters())
                .map(cluster -> cluster.demand(Service.HEAT).backup().maxInputKw())
                .containsExactly(50., 50., 0., 50.);
        assertThat(network.gas().kgCo2PerKwh().toArray()).containsExactly(0.1, 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachFormOfUnicodeWithAndWithoutItsMark(String encoding) throws IOException {
        String json = open("site.yaml", YAML).document().toJson(folder);
        for (String text : List.of(YAML, json, "\uFEFF" + YAML.replace("\n", "\r\n"), "\uFEFF" + json)) {
            NetworkFile file = NetworkReader.open(
                    Files.writeString(folder.resolve("site.txt"), text, Charset.forName(encoding)),
                    Catalog.TECHNOLOGIES);

            assertThat(file.network().name()).isEqualTo("Zürich");
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void saysThatItGuessedACodePage() throws IOException {
        NetworkFile file = NetworkReader.open(
                Files.writeString(folder.resolve("site.yml"), YAML, Charset.forName("windows-1252")),
                Catalog.TECHNOLOGIES);

        assertThat(file.network().name()).isEqualTo("Zürich");
        assertThat(file.warnings()).singleElement().asString().contains("read as Windows-1252");
    }

    @Test
    void keepsUtf8BesideAStrayByte() throws IOException {
        Path file = Files.writeString(folder.resolve("site.yml"), YAML + "# caf");
        Files.write(file, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);

        assertThat(NetworkReader.read(file, Catalog.TECHNOLOGIES).name()).isEqualTo("Zürich");
    }

    @Test
    void takesBothFormsOfAnAccentAsOneName() throws IOException {
        String text = YAML.replace("to: off", "to: S\u00FCd").replace("id: NO", "id: NO\n    to: Su\u0308d");

        assertThat(open("site.yaml", text).network().junctions()).containsExactly("on", "Süd");
    }

    @Test
    void takesHarmlessLibertiesInJson() {
        Path file = new ProjectFiles(folder)
                .edit("`format`: 1,", "`$schema`: `x.json`, // editors\n /* one */ format: 1, # only\n")
                .edit("`maxGasKw`: 50}", "'maxGasKw': +50.,},")
                .edit("`id`: `A`", "`id`: 1.10")
                .write();

        assertThat(NetworkReader.read(file, Catalog.TECHNOLOGIES)
                        .clusters()
                        .get(0)
                        .id())
                .isEqualTo("1.10");
    }

    static Stream<List<String>> mistakes() {
        return Stream.of(
                List.of("  to: off", "\tto: off", ":9: this is not valid YAML: it has a tab. Use spaces."),
                List.of("  to: off", "   to: off", ":9: this is not valid YAML: mapping values are not allowed here."),
                List.of(
                        "*factor",
                        "*facter",
                        ":5: *facter names no anchor that is complete above it. Did you mean factor?"),
                List.of("name: ", "name:\u00A0", "no-break"),
                List.of("  to: off", "  to: *house", "*house names no anchor"),
                List.of("0.9,", "90,", ":11: cluster NO and 2 more, boiler.efficiency is 90, but"),
                List.of("heatingKw: 10", "heatingKw: ", ":14: cluster NO and 3 more, demand.heatingKw is \"\", but"),
                List.of("heatingKw: 10", "heatingKw: null", "demand.heatingKw is null, but"),
                List.of("minC: 2,", "minC: 2,5,", "Is it the end of a number with a comma?"),
                List.of("minC: 2,", "minC:2,", "fluid.minC:2 is not a known key. Put a space after the colon."),
                List.of("012\n", "0x10\n", "maxFlowKgPerS is \"0x10\", but"),
                List.of("012\n", "1:30\n", "maxFlowKgPerS is \"1:30\", but"),
                List.of("id: 1e3", "id: 1e3\n    heatingKw: 3", "heatingKw is not a known key. It belongs in demand."),
                List.of("format: 1", "format: 1\nformat: 1", ":2: format is given twice, here and on line 1."),
                List.of("branches:", "---\nbranches:", ":24: a second document begins here."),
                List.of("Zürich", "a\u0007b", ":2: YAML allows no character U+0007."),
                List.of("Zürich", "[".repeat(40) + "]".repeat(40), ":2: objects and lists nest more than 32 deep"),
                List.of("Zürich", "x".repeat(600_000), ":2: this line has more than 500000 characters"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("mistakes")
    void namesAMistakeInYaml(List<String> mistake) {
        assertThatThrownBy(() -> open("site.yaml", YAML.replace(mistake.get(0), mistake.get(1))))
                .isInstanceOf(InputException.class)
                .message()
                .contains(mistake.get(2))
                .hasLineCount(1);
    }

    @Test
    void suggestsFixesForJson() {
        assertThatThrownBy(() -> open("a.json", "{\"file\": \"data\\demand.csv\"}"))
                .hasMessageContaining("with / in place of \\");
        assertThatThrownBy(() -> open("a.json", "{\"a\": 0,5}")).hasMessageContaining("with a decimal point");
        assertThatThrownBy(() -> open("a.json", "{\"a\": \u201Cb\u201D}")).hasMessageContaining("curly quotes");
        assertThatThrownBy(() -> open("a.json", "{\"a\": " + "[".repeat(100_000)))
                .hasMessageContaining("more than 32 deep");
    }

    @Test
    void refusesAliasesThatMultiplyOrNestPastTheLimits() {
        StringBuilder wide = new StringBuilder("a0: &a0 [1]\n");
        StringBuilder deep = new StringBuilder(wide);
        for (int i = 1; i < 40; i++) {
            String key = "a" + i + ": &a" + i + " [";
            wide.append(key).append(("*a" + (i - 1) + ", ").repeat(9)).append("]\n");
            deep.append(key).append("*a").append(i - 1).append("]\n");
        }

        assertThatThrownBy(() -> open("a.yaml", wide.toString())).hasMessageContaining("passes 1000000 values");
        assertThatThrownBy(() -> open("a.yaml", deep.toString())).hasMessageContaining("more than 32 deep");
    }

    @Test
    void refusesTooLargeAFile() throws IOException {
        Path file = folder.resolve("large.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((Documents.MOST_MEGABYTES << 20) + 1);
        }

        assertThatThrownBy(() -> NetworkReader.read(file, Catalog.TECHNOLOGIES))
                .hasMessageContaining("larger than 16 MB");
    }
}
