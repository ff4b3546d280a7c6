package org.anergy.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The page's resource files. Its scripts are ES modules, which a single file cannot import, so they are joined.
 *
 * <p>A new section of the page is a script among them, and an entry in the list in {@code plan.js}. Scripts put text on
 * the page only through {@code dom.js}, which never reads it as markup.
 */
final class Assets {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (\\{[^}]*}) from \"\\./([\\w.-]+)\";");
    private static final Pattern EXPORT = Pattern.compile("(?m)^export ((?:async )?(?:function|const|class) (\\w+))");

    /** A study writes many pages. */
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    private Assets() {}

    static String text(String name) {
        return TEXTS.computeIfAbsent(name, Assets::read);
    }

    /** A module after all that it imports, each in a scope of its own. Only named imports and exports are known. */
    static String bundle(String name) {
        Map<String, String> modules = new LinkedHashMap<>();
        gather(name, modules);
        return "const modules = {};\n" + String.join("", modules.values());
    }

    private static void gather(String name, Map<String, String> modules) {
        if (modules.containsKey(name)) {
            return;
        }
        String source = text(name);
        IMPORT.matcher(source).results().forEach(imported -> gather(imported.group(2), modules));
        Matcher exports = EXPORT.matcher(IMPORT.matcher(source).replaceAll("const $1 = modules[\"$2\"];"));
        String names = exports.results().map(exported -> exported.group(2)).collect(Collectors.joining(", "));
        modules.put(
                name,
                "modules[\"" + name + "\"] = (() => {\n" + exports.replaceAll("$1") + "return { " + names
                        + " };\n})();\n");
    }

    private static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
