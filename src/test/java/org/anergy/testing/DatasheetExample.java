package org.anergy.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anergy.catalog.Catalog;
import org.anergy.input.network.NetworkDocument;
import org.anergy.input.network.NetworkFile;

/** The network of docs/how-to/enter-datasheets.md, which a test changes as a user would with {@code --set}. */
public final class DatasheetExample {
    private DatasheetExample() {}

    /** Each text may hold several overrides, parted by semicolons. */
    public static NetworkFile open(Path folder, String... overrides) {
        try {
            String code = Files.readString(Path.of("docs", "how-to", "enter-datasheets.md"))
                    .split("```yaml", 2)[1]
                    .split("```", 2)[0];
            NetworkDocument document =
                    NetworkDocument.read(Files.writeString(folder.resolve("flats.yaml"), code), Catalog.TECHNOLOGIES);
            for (String text : overrides) {
                for (String override : text.split("; ", -1)) {
                    document = document.with(override);
                }
            }
            return document.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
