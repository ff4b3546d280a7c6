package org.anergy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in a browser. None may log an error or ask for anything. */
abstract class ReportsInBrowser {
    static final ObjectMapper JSON = new ObjectMapper();

    static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageKeptToItself() throws IOException {
        List<String> requests = browser.requests();
        assertThat(browser.console()).isEmpty();
        assertThat(requests).isEmpty();
    }

    Path open(Object... arguments) {
        Path out = folder.resolve("out");
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = "--out=" + out;
        Run run = Run.of(all);
        assertThat(run.exitCode()).as(run.err()).isIn(ExitCode.FINE, ExitCode.DEMAND_UNMET, ExitCode.STUDY_INCOMPLETE);
        browser.open(out);
        assertThat(browser.each(".chart", "node.querySelector('svg path') !== null"))
                .containsOnly("true");
        assertThat(browser.each("main", "node.innerText").get(0))
                .doesNotContain("undefined", "NaN", "null", "false", "[object");
        return out;
    }

    static double number(String text) {
        return Double.parseDouble(text.replaceAll("[^-.\\d]", ""));
    }

    /** Each figure that names its place in the summary is that number, to its last digit. */
    static void assertFiguresMatch(Path out) throws IOException {
        JsonNode summary = JSON.readTree(out.resolve("summary.json").toFile());
        List<String> pointers = browser.each("[data-figure]", "node.dataset.figure");
        List<String> texts = browser.texts("[data-figure]");
        assertThat(pointers)
                .contains("/objective/saving", "/objective/maxSaving", "/cost", "/coverage/total", "/emissionsT");
        for (int index = 0; index < pointers.size(); index++) {
            String pointer = pointers.get(index);
            String text = texts.get(index);
            if (summary.at(pointer).isNull()) {
                assertThat(text).as(pointer).isEqualTo("–");
                continue;
            }
            boolean inMwh = pointer.contains("Kwh") && !pointer.endsWith("heaterKwh");
            double expected = summary.at(pointer).doubleValue() * (text.endsWith("%") ? 100 : inMwh ? 0.001 : 1);
            double lastDigit = Math.pow(10, -text.replaceAll("^[^.]*\\.?|%", "").length());
            // The bound is rounded up.
            double middle = expected + (pointer.endsWith("maxSaving") ? lastDigit / 2 : 0);
            assertThat(number(text)).as(pointer).isCloseTo(middle, within(0.5001 * lastDigit));
        }
    }
}
