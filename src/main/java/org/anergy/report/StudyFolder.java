package org.anergy.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.anergy.files.FileSet;
import org.anergy.report.format.CellText;
import org.anergy.report.format.Decimals;
import org.anergy.report.format.JsonOutput;
import org.anergy.report.format.NumberColumn;
import org.anergy.report.page.Page;
import org.jspecify.annotations.Nullable;

/** The files at the top of a study's folder. Every {@link IOException} has a message for the user. */
public final class StudyFolder {
    private static final String CSV = "study.csv";
    static final String JSON = "study.json";

    /** The files that a study's answer is written to. */
    public static final List<String> FILES = List.of(CSV, JSON, ReportFile.NAME);

    /** A gram in tonnes. */
    private static final int DECIMALS = 6;

    private StudyFolder() {}

    /** Replaces the answer in a folder, or leaves it as it was. */
    public static void write(Path folder, StudyTable table) throws IOException {
        StringWriter json = new StringWriter();
        writeJson(table, json);
        new FileSet(folder)
                .add(JSON, out -> out.write(json.toString()))
                .add(ReportFile.NAME, Page.ofStudy(json.toString())::writeTo)
                .add(CSV, out -> writeCsv(table, out))
                .replace();
    }

    private static void writeJson(StudyTable table, Writer out) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode tree = mapper.createObjectNode().put("format", 1);
        tree.setAll(mapper.<ObjectNode>valueToTree(table));
        try (JsonOutput json = new JsonOutput(out)) {
            mapper.writeTree(json, tree);
        }
    }

    private static void writeCsv(StudyTable table, Writer out) throws IOException {
        List<String> keys =
                table.headings().stream().map(StudyTable.Heading::key).toList();
        NumberColumn.writeLine(keys.stream().map(CellText::of).toList(), out);
        for (Map<String, Object> row : table.rows()) {
            NumberColumn.writeLine(keys.stream().map(key -> cell(row.get(key))).toList(), out);
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            StringBuilder text = new StringBuilder();
            Decimals.append(text, number.doubleValue(), DECIMALS);
            return text.toString();
        }
        return value == null ? "" : CellText.of(value.toString().replace('\n', ' '));
    }
}
