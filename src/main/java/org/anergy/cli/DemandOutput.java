package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;
import org.anergy.network.Series;
import org.anergy.network.Timeline;
import org.anergy.report.DemandFile;
import org.jspecify.annotations.Nullable;

/** The file to which a command writes hourly demand. */
record DemandOutput(Path file, boolean overwrite) {

    /** Takes the command's input, which must never be replaced, and what that is. */
    void requireFree(Path input, String what) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name the file to write, such as demand.csv.");
        }
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new InputException(file + " is the " + what + " itself. Name another file to write.");
        }
        if (Files.exists(file) && !overwrite) {
            throw new InputException(file + " is there already. Name another file, or give --overwrite.");
        }
    }

    void write(Map<String, Series> columns, @Nullable Timeline timeline) throws IOException {
        FileSet files = FileSet.of(file, out -> DemandFile.write(columns, timeline, out));
        if (overwrite) {
            files.replace();
        } else {
            files.create();
        }
    }

    /** Prints the lines that give a cluster these columns. */
    void describe(Set<String> columns, PrintWriter out) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(BuildingFlags.HEATING, "heatingKw");
        keys.put(BuildingFlags.COOLING, "highCoolingKw");
        keys.keySet().retainAll(columns);
        String name = String.valueOf(file.getFileName());
        out.println("Written to " + file + ". A cluster in a network file beside it takes:");
        out.println("\"demand\": {");
        keys.replaceAll((own, key) -> "  \"" + key + "\": {\"file\": \"" + name + "\", \"column\": \"" + own + "\"}");
        String.join(",\n", keys.values()).lines().forEach(out::println);
        out.println("}");
    }
}
