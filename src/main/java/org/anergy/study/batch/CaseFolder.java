package org.anergy.study.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.anergy.files.Checksums;
import org.anergy.files.FileSet;
import org.anergy.input.Memo;
import org.anergy.report.PlannedYear;
import org.anergy.report.Provenance;
import org.anergy.report.ResultFolder;
import org.anergy.run.Site;
import org.jspecify.annotations.Nullable;

/** A case on disk: its network, its results, and a receipt that says what they were made from. */
final class CaseFolder {
    private static final String NETWORK = "network.json";
    private static final String RECEIPT = "case.json";
    private static final String SUMMARY = "summary.json";
    private static final String FINGERPRINT = "fingerprint";
    private static final String RESULTS = "results";
    private static final String FAILURE = "failure";
    private static final ObjectMapper JSON = new ObjectMapper();

    final Case asked;
    final Path path;

    /** The case that its search starts from. */
    final @Nullable CaseFolder neighbour;

    private final String fingerprint;
    private final Memo memo;

    CaseFolder(Case asked, Path path, @Nullable CaseFolder neighbour, Fingerprints fingerprints, Memo memo) {
        this.memo = memo;
        this.neighbour = neighbour;
        this.asked = asked;
        this.path = path;
        fingerprint = Checksums.of(fingerprints.of(asked, path) + (neighbour == null ? "" : neighbour.fingerprint));
    }

    /** How many neighbours must be planned before it, one after the other. */
    int depth() {
        return neighbour == null ? 0 : 1 + neighbour.depth();
    }

    /** The outcome that the folder holds, unless it was made from other input or has been changed since. */
    Optional<Outcome> read() throws IOException {
        FileSet.recover(path);
        JsonNode receipt = receipt();
        if (!fingerprint.equals(receipt.path(FINGERPRINT).asText())) {
            return Optional.empty();
        }
        if (receipt.has(FAILURE)) {
            return Optional.of(new Outcome(
                    asked, path, MissingNode.getInstance(), receipt.get(FAILURE).asText()));
        }
        return results().equals(receipt.path(RESULTS).asText())
                ? Optional.of(new Outcome(
                        asked, path, JSON.readTree(path.resolve(SUMMARY).toFile()), null))
                : Optional.empty();
    }

    /** The case's network. It records no overrides, since the folder's own network file has them built in. */
    Site site() {
        Site site = Site.open(asked.document(), memo);
        return new Site(
                site.file(),
                new Provenance(
                        List.of(), site.provenance().notes(), site.provenance().warnings()));
    }

    Outcome keep(List<PlannedYear> plan) throws IOException {
        FileSet files = withNetwork();
        ResultFolder.add(files, "", plan);
        files.replace();
        return sign(RESULTS, results());
    }

    /** Records a failure. Results that an earlier study wrote here go, so that they do not pass for this case's. */
    Outcome keepFailure(String reason) throws IOException {
        if (results().equals(receipt().path(RESULTS).asText())) {
            for (String name : ResultFolder.FILES) {
                Files.deleteIfExists(path.resolve(name));
            }
        }
        withNetwork().replace();
        return sign(FAILURE, reason);
    }

    private FileSet withNetwork() {
        return new FileSet(path).add(NETWORK, out -> out.write(asked.document().toJson(path)));
    }

    private Outcome sign(String key, String value) throws IOException {
        String receipt = JSON.createObjectNode().put(FINGERPRINT, fingerprint).put(key, value) + "\n";
        FileSet.of(path.resolve(RECEIPT), out -> out.write(receipt)).replace();
        return read().orElseThrow(
                        () -> new IOException(path + " was changed by another program while it was written."));
    }

    private JsonNode receipt() throws IOException {
        try {
            return Files.isRegularFile(path.resolve(RECEIPT))
                    ? JSON.readTree(path.resolve(RECEIPT).toFile())
                    : MissingNode.getInstance();
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    /** One checksum for the network and the results. */
    private String results() throws IOException {
        StringBuilder sums = new StringBuilder();
        for (String name : List.of(NETWORK, SUMMARY, "schedule.csv", "g-functions.csv")) {
            Path file = path.resolve(name);
            sums.append(Files.isRegularFile(file) ? Checksums.of(file) : "missing");
        }
        return Checksums.of(sums.toString());
    }
}
