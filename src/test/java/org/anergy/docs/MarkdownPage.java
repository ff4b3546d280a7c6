package org.anergy.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the docs, with what a reader may follow or type. */
record MarkdownPage(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *(`{3,}|~{3,})([^\\n]*)\\n(.*?)^ *\\1 *$");
    private static final Pattern SPAN = Pattern.compile("`([^`]+)`");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*?) *$");

    /** An inline link or picture, a link's definition, and the same in HTML. */
    private static final Pattern LINK =
            Pattern.compile("(?m)]\\(\\s*([^)\\s]*)(?:\\s+\"[^\"]*\")?\\s*\\)|^\\[[^]^]+]: +(\\S+)"
                    + "|<(?:a|img) [^>]*(?:href|src)=\"([^\"]*)\"");

    /** A block of code, with the language that its fence names. */
    record Block(String language, String code) {}

    static MarkdownPage read(Path file) {
        try {
            return new MarkdownPage(file, Files.readString(file).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The two READMEs, and every page in or below {@code docs}. */
    static List<MarkdownPage> all() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md"), Path.of("demand-data", "README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .map(MarkdownPage::read)
                    .toList();
        }
    }

    /** The name by which a link reaches a heading, as code hosts make it. */
    static String anchor(String heading) {
        return heading.replaceAll("]\\([^)]*\\)", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                .replace(' ', '-');
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    /** A heading that comes again gets a number. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        for (MatchResult heading : HEADING.matcher(prose()).results().toList()) {
            String first = anchor(heading.group(1));
            int repeats = 0;
            while (!anchors.add(repeats == 0 ? first : first + "-" + repeats)) {
                repeats++;
            }
        }
        return anchors;
    }

    /** The targets of its links and pictures. */
    List<String> links() {
        return LINK.matcher(SPAN.matcher(prose()).replaceAll("code"))
                .results()
                .map(link ->
                        link.group(1) != null ? link.group(1) : link.group(2) != null ? link.group(2) : link.group(3))
                .toList();
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Block(block.group(2).strip(), block.group(3)))
                .toList();
    }

    /** The lines of its blocks of code. One that ends in a backslash, or before an indented flag, goes on. */
    List<String> codeLines() {
        List<String> lines = new ArrayList<>();
        for (Block block : blocks()) {
            lines.addAll(block.code()
                    .replaceAll("\\\\\\n|\\n +(?=\\[?--)", " ")
                    .lines()
                    .toList());
        }
        return lines;
    }

    /** The code within its sentences. */
    List<String> codeSpans() {
        return SPAN.matcher(prose())
                .results()
                .map(span -> span.group(1).replace('\n', ' ').replace("\\|", "|"))
                .toList();
    }
}
