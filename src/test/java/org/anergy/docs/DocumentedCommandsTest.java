package org.anergy.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentedCommandsTest {
    private static DocumentedCommands of(String text) {
        return new DocumentedCommands(new MarkdownPage(Path.of("page.md"), text));
    }

    @Test
    void everyCommandLineParsesAndNamesFilesThatExist() throws IOException {
        List<String> faults = new ArrayList<>();
        int count = 0;
        for (MarkdownPage page : MarkdownPage.all()) {
            DocumentedCommands commands = new DocumentedCommands(page);
            commands.faults().forEach(fault -> faults.add(page.file() + ": " + fault));
            count += commands.count();
        }

        assertThat(count).isGreaterThan(20);
        assertThat(faults)
                .as("faulty command lines; name a file of the reader's own my-...")
                .isEmpty();
    }

    @Test
    void readsLinesAsAShellWould() {
        DocumentedCommands commands = of("""
                ```sh
                mvn -q package && java -jar target/anergy.jar init grid   # or --another
                $ anergy sweep grid/network.yaml --out study \\
                    --vary 'clusters.*.heatPump.minLoad=0.1,0.2' > log.txt
                sbatch --wrap 'java -jar anergy.jar collect study --threads "$CPUS"' --other
                anergy plan NETWORK [--set PATH=VALUE]...
                            [--objective co2|cost]
                ```
                Then `anergy report`, `anergy plan --method rules` or `anergy validate my-grid.json`.
                """);

        assertThat(commands.faults()).isEmpty();
        assertThat(commands.count()).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        anergy plot networks/campus.json | there is no such command
        anergy fit boiler LOG | there is no such command
        anergy plan networks/campus.json --sead 2 | Unknown option
        anergy plan networks/campus.json --seed two | Invalid value for option '--seed'
        anergy plan | Missing required parameter
        anergy plan NETWORK [--out DIR] [--sead N] | there is no flag --sead
        anergy plan networks/gone.json | there is no file networks
        anergy compare networks/campus.json gone.json | there is no file gone.json
        anergy import gone.geojson new | there is no file gone.geojson
        anergy check networks/campus.json elsewhere | there is no file elsewhere
        """)
    void findsEachKindOfFault(String line, String fault) {
        assertThat(of("```sh\n" + line + "\n```\n").faults())
                .singleElement()
                .asString()
                .contains(fault);
    }
}
