package org.anergy.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anergy.catalog.Catalog;
import org.anergy.cli.Commands;
import org.anergy.input.network.Declaration;

/** The pages of the docs that are made from the code's own declarations. */
final class Reference {
    /** The system property that has the pages written anew. */
    static final String WRITE = "reference.write";

    static final String COMMAND = "mvn test -Dtest=ReferencePagesTest -D" + WRITE;

    private Reference() {}

    /** Each page's text by its file's name. */
    static Map<String, String> pages() {
        Map<String, String> pages = new TreeMap<>(Map.of(
                "keys.md", KeyReference.of(Declaration.schemaOf(Catalog.TECHNOLOGIES)),
                "commands.md", CommandReference.of(Commands.all()),
                "columns.md", ColumnReference.of(Catalog.TECHNOLOGIES)));
        pages.replaceAll((name, text) -> "<!-- Made from the code by: " + COMMAND + " -->\n" + text);
        return pages;
    }

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> page : pages().entrySet()) {
            Files.writeString(folder.resolve(page.getKey()), page.getValue());
        }
    }

    /** The pages that are missing from a folder, or differ from the code in more than their line ends. */
    static List<String> stale(Path folder) throws IOException {
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, String> page : pages().entrySet()) {
            Path file = folder.resolve(page.getKey());
            if (!Files.exists(file)
                    || !Files.readString(file).replace("\r\n", "\n").equals(page.getValue())) {
                stale.add(page.getKey());
            }
        }
        return stale;
    }
}
