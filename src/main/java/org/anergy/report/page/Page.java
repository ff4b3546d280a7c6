package org.anergy.report.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One HTML file with its data, styles and scripts. Users' names enter it only as JSON, never as markup. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final List<String> LICENCES = List.of("NOTICE", "LICENSE", "licenses/LICENSE-d3");
    private static final Pattern SLOT = Pattern.compile("<!-- slot: (\\w+) -->");

    private final String script;
    private final String json;

    private Page(String script, String json) {
        this.script = script;
        this.json = json;
    }

    /**
     * From {@code summary.json}, {@code report.json} and the columns of {@code schedule.csv}. It takes out of the two
     * trees the long lists that no script reads.
     */
    public static Page ofPlan(JsonNode summary, JsonNode contents, PackedHours hours) {
        for (JsonNode appraisal : List.of(summary.path("lifeCycle"), summary.at("/lifeCycle/baseline"))) {
            remove(appraisal, "components");
        }
        remove(contents, Contents.COLUMNS);
        return new Page(
                "plan.js",
                "{\"summary\":" + summary + ",\"contents\":" + contents + ",\"packed\":" + hours.json() + "}");
    }

    /** From the text of {@code study.json}. */
    public static Page ofStudy(String study) {
        return new Page("study.js", study);
    }

    public void writeTo(Writer out) throws IOException {
        String licences =
                LICENCES.stream().map(name -> Assets.text(ECHARTS + name)).collect(Collectors.joining("\n"));
        Map<String, String> slots = Map.of(
                "style", "<style>\n" + Assets.text("page.css") + Assets.text("print.css") + "</style>",
                "licences", licences.replace("&", "&amp;").replace("<", "&lt;"),
                "data", "<script id=\"data\" type=\"application/json\">" + json.replace("<", "\\u003c") + "</script>",
                "library", "<script>" + Assets.text(ECHARTS + "dist/echarts.min.js") + "</script>",
                "script", "<script type=\"module\">\n" + Assets.bundle(script) + "</script>");
        String template = Assets.text("page.html");
        Matcher slot = SLOT.matcher(template);
        int done = 0;
        while (slot.find()) {
            out.append(template, done, slot.start()).append(slots.get(slot.group(1)));
            done = slot.end();
        }
        out.append(template, done, template.length());
    }

    private static void remove(JsonNode tree, String key) {
        if (tree instanceof ObjectNode object) {
            object.remove(key);
        }
    }
}
