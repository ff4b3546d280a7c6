package org.anergy.run;

import java.nio.file.Path;
import java.util.List;
import org.anergy.catalog.Catalog;
import org.anergy.input.Memo;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;
import org.anergy.report.InputSummary;
import org.anergy.report.Provenance;

/** A network as a command reads it: the file, and how it came to be as it is. */
public record Site(NetworkFile file, Provenance provenance) {
    /** Reads a network file with each {@code PATH=VALUE} laid over it in turn. */
    public static Site open(Path networkFile, List<String> overrides) {
        return open(NetworkDocument.read(networkFile, Catalog.TECHNOLOGIES).withAll(overrides));
    }

    /** Reads the files that a document names. */
    public static Site open(NetworkDocument document) {
        return open(document, new Memo());
    }

    /** The same without repeating what the memo holds from other networks. */
    public static Site open(NetworkDocument document, Memo memo) {
        NetworkFile file = document.open(memo);
        return new Site(file, new Provenance(document.overrides(), file.notes(), file.warnings()));
    }

    /** What was read, with the warnings that planning would add before it begins. */
    public InputSummary summary() {
        return new InputSummary(file.network(), provenance.withWarnings(HistoryReview.cautions(file.network())));
    }
}
