package org.anergy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anergy.api.Grid;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.run.Site;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The first parameter of any command that reads a network, and the overrides to lay over it. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class NetworkFlags {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "The network file.")
    private Path file;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Replace a value for this run, as in clusters.HPL.heatPump.minLoad=0.2. Repeatable.")
    private List<String> overrides = new ArrayList<>();

    Path file() {
        return file;
    }

    NetworkDocument document() {
        return NetworkDocument.read(file, Catalog.TECHNOLOGIES).withAll(overrides);
    }

    Site site() {

        return Site.open(file, overrides);
    }

    Grid grid() {

        return Grid.load(file, overrides);
    }
}
