package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReferencePagesTest {
    private static final Path FOLDER = Path.of("docs", "reference");

    @Test
    void theReferenceSaysWhatTheCodeDeclares() throws IOException {
        if (Boolean.getBoolean(Reference.WRITE)) {
            Reference.write(FOLDER);
        }

        assertThat(Reference.stale(FOLDER))
                .as("stale pages in %s; write them anew with: %s", FOLDER, Reference.COMMAND)
                .isEmpty();
    }
}
