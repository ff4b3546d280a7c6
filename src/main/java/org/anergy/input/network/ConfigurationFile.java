package org.anergy.input.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.anergy.input.InputException;
import org.anergy.input.Location;
import org.anergy.input.document.Documents;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.network.Network;
import org.anergy.network.topology.Configuration;

/**
 * The flow configurations that a user names for a network, in a JSON or YAML file.
 *
 * @param warnings a line for each configuration that leaves a cluster or a field without flow, but does not close it
 */
public record ConfigurationFile(List<Configuration> configurations, List<String> warnings) {
    private static final String KEY = "configurations";

    public ConfigurationFile {
        configurations = List.copyOf(configurations);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads the file and checks it against the network.
     *
     * @param taken names in lower case that no configuration may have
     * @throws InputException with all the problems found, if there are any
     */
    public static ConfigurationFile read(Path file, Network network, Set<String> taken) {
        List<String> warnings = new ArrayList<>();
        Section root = Section.of(Documents.read(file, warnings::add));
        if (root.node().get("clusters") != null) {
            throw new InputException(
                    file + ": this is a network, but a file with a list of " + KEY + " is needed here.");
        }
        String expected = "a list of at least one configuration";
        if (root.require(KEY, expected) instanceof Node.Sequence list
                && list.items().isEmpty()) {
            root.refuse(KEY, "it must be " + expected + ".");
        }
        // Each names a folder, and some file systems take no notice of case.
        Map<String, Location> names = new HashMap<>();
        List<Configuration> configurations = new ArrayList<>();
        for (Section entry : root.elements(KEY, "configuration")) {
            Configuration configuration = new ConfigurationReader(entry, network).read();
            String name = configuration.name().toLowerCase(Locale.ROOT);
            Location earlier = names.putIfAbsent(name, entry.node().location());
            if (taken.contains(name)) {
                entry.refuse("id", "the comparison has a case of that name already. Rename this one.");
            } else if (earlier != null && !name.isEmpty()) {
                entry.refuse("id", "the configuration " + earlier.mention() + " has that id too. Rename one.");
            }
            configurations.add(configuration);
        }
        root.finish();
        warnings.addAll(root.warnings());
        return new ConfigurationFile(configurations, warnings);
    }
}
