package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.anergy.input.table.Table;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MapBrowserTest extends ReportsInBrowser {
    private static double onMap(String id, String side) {
        return number(browser.each("#map [data-id='" + id + "']", "node.getBoundingClientRect()." + side)
                .get(0));
    }

    private static String colourOnMap(String id, String attribute) {
        return browser.element("#map [data-id='" + id + "']").getDomAttribute(attribute);
    }

    private static void colourMapBy(String title) {
        int index = browser.texts("#map select option").indexOf(title);
        browser.element("#map select option:nth-child(" + (index + 1) + ")").click();
        browser.awaitDrawing();
    }

    /** By the bar in the map's corner. */
    private static double pixelsPerM() {
        return number(browser.each("#map path.scale", "node.getBBox().width").get(0))
                / number(browser.text("#map text.scale"));
    }

    @Test
    void drawsTheMapToScaleAndMovesIt() {
        open("plan", MappedLane.write(folder), "--method=rules");
        String far = "<i>far</i>";
        double whole = pixelsPerM();

        assertThat((onMap(far, "x") - onMap("near", "x")) / whole).isCloseTo(30, within(0.5));
        assertThat((onMap("near", "y") - onMap(far, "y")) / whole)
                .as("north is up")
                .isCloseTo(120, within(0.5));
        assertThat(Math.abs(onMap("W1", "y") - onMap("C1", "y")))
                .as("side by side")
                .isBetween(4.0, 12.0);
        double before = onMap("near", "x");
        browser.drag(".map svg", 40, 0);
        assertThat(onMap("near", "x") - before).isCloseTo(40, within(1.0));
        browser.click("#map button[title='Zoom in']");
        browser.awaitDrawing();
        assertThat(pixelsPerM()).isCloseTo(2 * whole, within(0.01));
        browser.element("#map input[type=search]").sendKeys("far", Keys.ENTER);
        browser.awaitDrawing();
        assertThat(browser.text("#map .tip b")).isEqualTo(far);
        assertThat(browser.texts("#map i:not([class])")).isEmpty();
    }

    @Test
    void coloursTheMapAndGivesDetails() throws IOException {
        Path out = open("plan", MappedLane.write(folder), "--method=rules");
        Table schedule = Table.read(out.resolve("schedule.csv"));

        assertFiguresMatch(out);
        assertThat(browser.texts("#hydraulics .beyond")).hasSize(2);
        assertThat(browser.text("#map-hour")).endsWith("(hour 2)");
        assertThat(number(browser.text("#map .ticks :last-child")))
                .isCloseTo(schedule.numbersWithGaps("w0.temperature_c")[1], within(0.06));
        assertThat(colourOnMap("W1", "stroke")).isNotEqualTo(colourOnMap("C1", "stroke"));
        colourMapBy("Flow, kg/s");
        assertThat(colourOnMap("W1", "stroke"))
                .isEqualTo(colourOnMap("C1", "stroke"))
                .isNotEqualTo(colourOnMap("W2", "stroke"));
        colourMapBy("Clusters: SPF");
        assertThat(colourOnMap("<i>far</i>", "fill"))
                .as("the worst is the darkest")
                .isEqualTo("rgba(68,1,84,1)");
        browser.point("#map [data-id=near]");
        assertThat(browser.text("#map .tip")).startsWith("near").contains("Heat pump: 9.00 kW", "SPF: ", "pump head");
        browser.click("#map input[type=checkbox]");
        browser.element("#map input[type=range]").sendKeys(Keys.END);
        colourMapBy("Flow, kg/s");
        assertThat(browser.texts("#map .critical")).hasSize(1);
        assertThat(browser.texts("#map .ticks")).isEmpty();
        assertThat(browser.text("#picked-hour")).endsWith("(hour 3)");
    }
}
