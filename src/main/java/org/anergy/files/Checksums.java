package org.anergy.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lists of file names with their SHA-256, as {@code sha256sum} prints them. They tell our files from anyone else's. */
public final class Checksums {
    private static final String SEPARATOR = "  ";

    private Checksums() {}

    public static String of(Path file) throws IOException {
        MessageDigest digest = digest();
        try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
            bytes.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }

    static void write(Map<String, String> byName, Writer out) throws IOException {
        for (Map.Entry<String, String> file : byName.entrySet()) {
            out.write(file.getValue() + SEPARATOR + file.getKey() + "\n");
        }
    }

    /** The checksums by name, in their order; none if there is no such list. */
    static Map<String, String> read(Path list) throws IOException {
        Map<String, String> byName = new LinkedHashMap<>();
        if (Files.isRegularFile(list)) {
            new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(SEPARATOR, 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> byName.put(parts[1], parts[0]));
        }
        return byName;
    }
}
