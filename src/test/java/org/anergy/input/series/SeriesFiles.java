package org.anergy.input.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkFile;
import org.anergy.input.network.NetworkReader;
import org.anergy.network.Service;
import org.anergy.testing.ProjectFiles;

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
}
