package org.anergy.input.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.anergy.input.series.SeriesFiles.heatKw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.anergy.input.network.NetworkFile;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs than spreadsheets write them. */
class WorkbookTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad=\"1\"/>";
    private static final String HEADER = text("time") + text("q");

    @TempDir
    private Path folder;

    private static String text(String text) {
        return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    private static String number(Object value) {
        return "<c><v>" + value + "</v></c>";
    }

    /** A workbook whose style 1 has this format, with the settings and the rows of cells in place of its own. */
    static byte[] workbook(String format, String settings, List<String> rows) throws IOException {
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(plain, "test", "1.0")) {
            workbook.newWorksheet("Loads").style(0, 0).format(format).set();
        }
        String sheet = IntStream.range(0, rows.size())
                .mapToObj(row -> "<row r=\"" + (row + 1) + "\">" + rows.get(row) + "</row>")
                .collect(Collectors.joining(
                        "", "<worksheet xmlns=\"" + MAIN + "\"><sheetData>", "</sheetData></worksheet>"));
        Path file = Files.write(Files.createTempFile("workbook", ".zip"), plain.toByteArray());
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                String part = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().endsWith("sheet1.xml")
                                ? sheet
                                : part.replaceFirst("<workbookPr[^>]*/>", settings))
                        .getBytes(UTF_8));
            }
        } finally {
            Files.delete(file);
        }
        return changed.toByteArray();
    }

    private NetworkFile read(String keys, String settings, String... rows) throws IOException {
        return SeriesFiles.read(folder, keys, workbook("[h]:mm", settings, List.of(rows)));
    }

    @Test
    void refusesFormulasThatWereNeverCalculatedEvenAsGaps() throws IOException {
        String zero = "<c><f>2*3</f><v>0</v></c>";
        String[] rows = {text("q"), number(6), zero, zero};
        assertThatThrownBy(() -> read("`gaps`: `zero`", RECALCULATE, rows))
                .hasMessageContaining("demand.csv:3: q is \"=2*3\", but this formula was never calculated");
        assertThat(heatKw(read("", "", rows))).containsExactly(6, 0, 0);
        assertThat(heatKw(read("", RECALCULATE, text("q"), "<c><f>2*3</f><v>6</v></c>", zero)))
                .containsExactly(6, 0);
    }

    @Test
    void refusesTimesThatWereNeverCalculated() {
        String later = "<c><f>A2+900</f><v>0</v></c>" + number(1);
        assertThatThrownBy(() -> read("", RECALCULATE, HEADER, number(0) + number(1), later, later, later))
                .hasMessageContaining("never calculated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[h]:mm", "[hh]:mm:ss", "[mm]:ss", "h:mm"})
    void elapsedHoursAreTimes(String format) throws IOException {
        List<String> rows = new ArrayList<>(List.of(HEADER));
        IntStream.range(0, 192)
                .forEach(step -> rows.add("<c s=\"1\"><v>" + step / 96.0 + "</v></c>" + number(step % 4)));
        assertThat(heatKw(SeriesFiles.read(folder, "", workbook(format, "", rows))))
                .hasSize(48)
                .containsOnly(1.5);
    }

    @Test
    void readsDatesThatAreStoredAsIsoText() throws IOException {
        NetworkFile file = read(
                "",
                "",
                HEADER,
                "<c r=\"A2\" t=\"d\"><v>2023-07-01T00:00:00</v></c>" + number(1),
                "<c t=\"d\" s=\"1\"><v>2023-07-01T00:30:00.000</v></c>" + number(3));
        assertThat(heatKw(file)).containsExactly(2);
        assertThat(file.network().timeline().label(0)).isEqualTo("2023-07-01T00:00");
    }

    @Test
    void countsUnformattedDatesFrom1904() throws IOException {
        NetworkFile file = read(
                "",
                "<workbookPr date1904=\"true\"/>",
                HEADER,
                number(43_465) + number(1),
                number(43_465 + 1 / 24.0) + number(3));
        assertThat(file.network().timeline().label(1)).isEqualTo("2023-01-01T01:00");
    }

    @Test
    void readsDatesThatAFormulaGives() throws IOException {
        List<String> rows = List.of(
                HEADER,
                "<c s=\"1\"><v>44927</v></c>" + number(1),
                "<c s=\"1\"><f>A2+1/24</f><v>44927.041667</v></c>" + number(3));
        assertThat(SeriesFiles.read(folder, "", workbook("yyyy-mm-dd hh:mm", "", rows))
                        .network()
                        .timeline()
                        .label(1))
                .isEqualTo("2023-01-01T01:00");
    }

    @Test
    void decodesALineBreakInAName() throws IOException {
        assertThat(heatKw(read(
                        "`column`: `Heat load`", "", text("x") + text("Heat_x000D_\nload"), number(1) + number(5))))
                .containsExactly(5);
    }

    @Test
    void refusesACellFarBeyondTheLastColumn() {
        assertThatThrownBy(() -> read("", "", HEADER, "<c r=\"FXSHRXW2\"><v>1</v></c>"))
                .hasMessageContaining("a cell at FXSHRXW2");
    }
}
