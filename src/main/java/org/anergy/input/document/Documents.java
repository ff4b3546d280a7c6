package org.anergy.input.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.anergy.input.InputException;
import org.anergy.input.Location;

/** Parses a JSON or a YAML file into a tree of {@link Node}s. */
public final class Documents {
    /** Over ten times the largest network that is accepted, written without defaults. */
    public static final int MOST_MEGABYTES = 16;

    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Documents() {}

    public static Node.Mapping read(Path file) {
        return read(file, warning -> {});
    }

    public static Node.Mapping read(Path file, Consumer<String> warnings) {
        String text = decode(file, bytes(file), warnings).replaceAll("\\A\uFEFF+|\u001A\\z", "");
        if (text.indexOf('\0') >= 0) {
            throw new InputException(file + ": this is not a text file, but JSON or YAML is needed.");
        }
        if (text.isBlank()) {
            throw new InputException(file + ": the file is empty.");
        }
        Location start = new Location(file.toString(), 1);
        Node root = isJson(file, text) ? JsonSyntax.parse(text, start) : YamlSyntax.parse(text, start);
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new InputException(file + ": the file must hold one JSON or YAML object of keys and values, but it holds "
                + root.shown() + ".");
    }

    private static boolean isJson(Path file, String text) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".yaml") || name.endsWith(".yml")) {
            return false;
        }
        return name.endsWith(".json") || "{/".indexOf(text.strip().charAt(0)) >= 0;
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(file + ": it is larger than " + MOST_MEGABYTES
                        + " MB, the most that is read of JSON or YAML. Is it the right file?");
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Bytes that are not Unicode are taken one by one, so that a stray one spoils nothing else. */
    private static String decode(Path file, byte[] bytes, Consumer<String> warnings) {
        CharsetDecoder decoder = unicodeForm(bytes).newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean guessed = false;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            guessed = true;
        }
        if (guessed) {
            warnings.accept(file + ": some of it is not UTF-8, and was read as Windows-1252."
                    + " If a name looks wrong, save the file as UTF-8.");
        }
        return out.flip().toString();
    }

    /** A document begins with a byte-order mark or with ASCII, so its first bytes tell (YAML 1.2, section 5.2). */
    private static Charset unicodeForm(byte[] bytes) {
        int first = bytes.length < Integer.BYTES ? -1 : ByteBuffer.wrap(bytes).getInt();
        int half = first >>> 16;
        if (half == 0 || (first & 0xFFFF) == 0) {
            return Charset.forName(half == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (half == 0xFEFF || half >> 8 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return half == 0xFFFE || (half & 0xFF) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
