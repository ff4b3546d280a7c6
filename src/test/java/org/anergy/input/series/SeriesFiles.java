package org.anergy.input.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Service;
import org.anergy.testing.ProjectFiles;
import org.jspecify.annotations.Nullable;

/** A small network whose heating demand is the series under test. */
final class SeriesFiles {
    private SeriesFiles() {}

    /** The demand is read from {@code demand.csv} with these keys, in which backticks stand for quotes. */
    static ProjectFiles project(Path folder, String keys) {
        return new ProjectFiles(folder).edit(", `column`: `heat`", keys.isEmpty() ? "" : ", " + keys);
    }

    static NetworkFile read(Path folder, String keys, byte[] content) {
        Path network = project(folder, keys).write();
        try {
            Files.write(folder.resolve("demand.csv"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return NetworkReader.open(network, Catalog.TECHNOLOGIES);
    }

    static double[] heatKw(NetworkFile file) {
        return file.network().clusters().get(0).demand(Service.HEAT).kw().toArray();
    }

    /** The same from a cell of a test's table, in which a tilde ends a line and null stands for no keys. */
    static NetworkFile readLines(Path folder, String lines, @Nullable String keys) {
        return read(
                folder,
                Objects.requireNonNullElse(keys, ""),
                lines.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }
}
