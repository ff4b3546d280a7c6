package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
    /** Links to other sites are not followed, since the tests need no network. */
    private static List<String> broken(MarkdownPage page) {
        return page.links().stream()
                .filter(link -> !link.matches("(https?|mailto):.+") && !resolves(page, link))
                .toList();
    }

    private static boolean resolves(MarkdownPage page, String link) {
        String[] parts = URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8)
                .split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        if (link.isEmpty() || link.startsWith("/") || !Files.exists(target)) {
            return false;
        }
        return parts.length == 1
                || (target.toString().endsWith(".md")
                        && MarkdownPage.read(target).anchors().contains(parts[1]));
    }

    @Test
    void everyLinkAndAnchorResolves() throws IOException {
        List<MarkdownPage> pages = MarkdownPage.all();

        assertThat(pages.stream().flatMap(page -> page.links().stream())).anyMatch(link -> link.contains(".md#"));
        assertThat(pages.stream().flatMap(page -> broken(page).stream().map(link -> page.file() + ": " + link)))
                .as("links that lead nowhere")
                .isEmpty();
    }

    @Test
    void findsEachKindOfBrokenLink(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("other page.md"), "# CO₂ and `summary.json`\n## Size\n## Size\n```sh\n# Run\n```\n");
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("below")).resolve("page.md"), """
                # Top
                [a](#top) [`b`](../other%20page.md#co-and-summaryjson) [c
                d](../other%20page.md#size-1 "title") [e](https://example.org/none) `f[0](x)` [g](..)
                [h](#Top) ![i](none.png) [j](../other%20page.md#run) [k](../other%20page.md#size-2) <img src="l.svg">

                [m]: gone.md
                ```text
                [n](in-a-block.md)
                ```
                """);

        assertThat(broken(MarkdownPage.read(file)))
                .containsExactly(
                        "#Top", "none.png", "../other%20page.md#run", "../other%20page.md#size-2", "l.svg", "gone.md");
    }
}
