package org.anergy.study.batch;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.anergy.files.Checksums;

/** Sums up all that a case's plan depends on: its network, its data files, its approach and this program. */
final class Fingerprints {
    private static final String OWN_CLASSES = "org/anergy/";

    private final Map<Path, String> files = new ConcurrentHashMap<>();
    private final String program = program();

    String of(Case asked, Path folder) {
        StringBuilder text = new StringBuilder(program + asked.approach());
        text.append(asked.document().toJson(folder));
        asked.document().dataFiles().forEach(file -> text.append(files.computeIfAbsent(file, Fingerprints::contents)));
        return Checksums.of(text.toString());
    }

    private static String contents(Path file) {
        try {
            return Checksums.of(file);
        } catch (IOException e) {
            // The case will fail with the reader's message, which says more.
            return "unreadable";
        }
    }

    /** Two builds of one version may plan differently, so the classes themselves count. */
    private static String program() {
        try {
            Path code = Path.of(Fingerprints.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                try (Stream<Path> classes = Files.walk(code.resolve(OWN_CLASSES))) {
                    return Checksums.of(classes.filter(Files::isRegularFile)
                            .map(Fingerprints::contents)
                            .sorted()
                            .collect(Collectors.joining()));
                }
            }
            try (ZipFile jar = new ZipFile(code.toFile())) {
                return Checksums.of(jar.stream()
                        .filter(entry -> entry.getName().startsWith(OWN_CLASSES))
                        .map(entry -> entry.getName() + entry.getCrc())
                        .sorted()
                        .collect(Collectors.joining()));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Anergy cannot read its own classes.", e);
        }
    }
}
