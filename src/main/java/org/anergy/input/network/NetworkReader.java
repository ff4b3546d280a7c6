package org.anergy.input.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.anergy.input.Memo;
import org.anergy.input.Range;
import org.anergy.input.document.Node;
import org.anergy.input.document.Section;
import org.anergy.input.series.SeriesReader;
import org.anergy.input.series.WeatherReader;
import org.anergy.input.table.Tables;
import org.anergy.network.Branch;
import org.anergy.network.Carrier;
import org.anergy.network.Cluster;
import org.anergy.network.DirectionRule;
import org.anergy.network.ExergyBasis;
import org.anergy.network.Fluid;
import org.anergy.network.GroundRule;
import org.anergy.network.Link;
import org.anergy.network.Network;
import org.anergy.network.Operation;
import org.anergy.network.Series;
import org.anergy.network.Source;
import org.anergy.network.Technology;
import org.anergy.network.economics.Economics;
import org.anergy.network.map.Positions;

/** Reads a network file, with every series and g-function that it names. */
public final class NetworkReader {
    /** The largest network that is accepted: a town's grid, house by house. */
    static final int MOST_CLUSTERS = 2000;

    static final int MOST_BRANCHES = 10_000;

    /** Of each. Every field needs a g-function and a price of its own. */
    static final int MOST_FIELDS_OR_SOURCES = 250;

    private static final Range FORMAT = new Range("1, the format that this version reads", value -> value == 1);

    /** Beyond any design life, and few enough hours to hold the ground's response in memory. */
    private static final Range YEARS = Range.count(200);

    private static final int DEFAULT_YEARS = 25;

    private static final double DEFAULT_PUMP_EFFICIENCY = 0.75;

    private static final Map<String, DirectionRule> DIRECTIONS =
            Map.of("hourly", DirectionRule.HOURLY, "yearly", DirectionRule.YEARLY);

    /** The type of ground rule that each key belongs to. */
    private static final Map<String, List<String>> RULE_KEYS = new TreeMap<>(Map.of(
            "years",
            List.of("longTerm", "life"),
            "toleranceMwh",
            List.of("balanced"),
            "toleranceK",
            List.of("endTemperature")));

    private NetworkReader() {}

    /**
     * Reads the file, whose paths are relative to itself.
     *
     * @throws InputException with all the problems found, if there are any
     */
    public static Network read(Path file, List<Technology> technologies) {
        return open(file, technologies).network();
    }

    /** The same for a network that may be planned for several years. */
    public static NetworkFile open(Path file, List<Technology> technologies) {
        return NetworkDocument.read(file, technologies).open();
    }

    /** Refuses a later format at once, for its keys would all be reported as mistakes. */
    static void requireKnownFormat(Node.Mapping document) {
        if (document.get("format") instanceof Node.Numeral format && format.value() > 1) {
            Section root = Section.of(document);
            root.number("format", FORMAT);
            root.finishIgnoringOtherKeys();
        }
    }

    /** Refuses too large a network before any work is spent on it. */
    static void requireAcceptedSize(Node.Mapping document) {
        Section root = Section.of(document);
        limit(root, "clusters", MOST_CLUSTERS, "Join neighbouring buildings into one cluster.");
        limit(root, "fields", MOST_FIELDS_OR_SOURCES, "Join neighbouring fields into one.");
        limit(root, "sources", MOST_FIELDS_OR_SOURCES, "Join those that share a medium.");
        limit(root, "branches", MOST_BRANCHES, "Join pipes that lie in series.");
        root.finishIgnoringOtherKeys();
    }

    private static void limit(Section root, String list, int most, String fix) {
        if (root.length(list) > most) {
            root.refuse(
                    list,
                    "its " + root.length(list) + " are more than the " + most + " that a network may have. " + fix);
        }
    }

    public static NetworkFile interpret(NetworkDocument document, Section root, Memo memo) {
        requireAcceptedSize(root.node());
        root.number("format", FORMAT);
        Path file = document.file();
        Tables tables = new Tables(file, memo);
        SeriesReader series = new SeriesReader(root, tables);
        String name = root.has("name") ? root.text("name") : baseName(file);
        Carrier electricity = carrier(root.section("electricity"), series);
        Carrier gas = carrier(root.section("gas"), series);
        WeatherReader weather = new WeatherReader(root, series);
        List<Section> buildings = clusters(root);
        List<Declaration> declarations = Technology.parts(document.technologies(), Declaration.class);
        boolean piped = root.length("fields") + root.length("sources") + root.length("branches") > 0
                || !buildings.stream().allMatch(cluster -> ClusterReader.standsAlone(cluster, declarations));
        Fluid fluid = piped || root.has("fluid") ? FluidReader.read(root.section("fluid"), series) : FluidReader.UNUSED;
        double pumpEfficiency = root.number("pumpEfficiency", Range.EFFICIENCY, DEFAULT_PUMP_EFFICIENCY);
        DirectionRule directions = root.choice("directions", DIRECTIONS, DirectionRule.HOURLY);
        GroundRule groundRule = groundRule(groundRuleKeys(root));

        LinkReader links = new LinkReader(declarations);
        EdgeInput.Shared shared = new EdgeInput.Shared(series, weather, fluid, pumpEfficiency, new HashMap<>());
        ClusterReader clusterReader = new ClusterReader(shared, declarations);
        List<Cluster> clusters = buildings.stream()
                .map(cluster -> clusterReader.read(cluster, links.readCluster(cluster)))
                .toList();
        double lifeHours = (double) groundRule.years() * groundRule.plannedYears() * series.hours();
        FieldReader fieldReader = new FieldReader(tables, series, weather, fluid, lifeHours);
        List<FieldReader.Draft> fields = root.elements("fields", "field").stream()
                .map(field -> fieldReader.read(field, links.read(field)))
                .toList();
        List<Source> sources = root.elements("sources", "source").stream()
                .map(source -> source(source, links.read(source), shared, declarations))
                .toList();
        List<Branch> branches = new BranchReader(root.sectionOrEmpty("soil"), series, weather, links).readAll(root);
        Series airTemperatureC = airC(root, shared, clusterReader.needsAir());
        Operation operation = OperationReader.read(root.sectionOrEmpty("operation"), links.all());
        ExergyBasis exergy = ExergyReader.read(root.sectionOrEmpty("exergy"));
        Economics economics = EconomicsReader.read(root.sectionOrEmpty("economics"), document.technologies());
        Positions positions = PositionReader.read(root, links.entries(), branches.size());
        links.checkTopology(clusters);
        root.finish();
        Network network = new Network(
                name,
                series.timeline(),
                airTemperatureC,
                electricity,
                gas,
                fluid,
                pumpEfficiency,
                directions,
                groundRule,
                operation,
                economics,
                exergy,
                clusters,
                FieldReader.complete(fields, 0, memo),
                sources,
                branches,
                positions,
                document.technologies());
        UnitWarnings.checkTopLevel(root, network);
        links.warnOfUnitSlips(network);
        List<String> warnings = new ArrayList<>(document.warnings());
        warnings.addAll(root.warnings());
        return new NetworkFile(document, network, fields, series.notes(), warnings);
    }

    /** A file's name without its folder and its extension. */
    public static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    private static List<Section> clusters(Section root) {
        String expected = "a list of at least one cluster";
        if (root.require("clusters", expected) instanceof Node.Sequence list
                && list.items().isEmpty()) {
            root.refuse("clusters", "it must be " + expected + ".");
        }
        return root.elements("clusters", "cluster");
    }

    private static Source source(Section keys, Link link, EdgeInput.Shared shared, List<Declaration> declarations) {
        EdgeInput input = new EdgeInput(keys, link.id(), shared, Map.of());
        declarations.forEach(technology -> input.add(technology.readSource(input)));
        return new Source(link, input.equipment());
    }

    private static Series airC(Section root, EdgeInput.Shared shared, boolean needed) {
        return Objects.requireNonNullElseGet(
                shared.weather().airC(),
                () -> needed
                        ? shared.series().read(root, WeatherReader.AIR, Range.CELSIUS)
                        : Series.constant(shared.series().hours(), 0));
    }

    private static Carrier carrier(Section carrier, SeriesReader series) {
        return new Carrier(
                series.read(carrier, "kgCo2PerKwh", Range.ANY), series.read(carrier, "pricePerKwh", Range.ANY, 0));
    }

    private static Section groundRuleKeys(Section root) {
        if (root.find("groundRule") instanceof Node.Text) {
            root.refuse("groundRule", "it must be an object that names the rule, as in {\"type\": \"none\"}.");
            return root.absent("groundRule");
        }
        return root.sectionOrEmpty("groundRule");
    }

    private static GroundRule groundRule(Section rule) {
        Supplier<GroundRule> longTerm = () -> new GroundRule.LongTerm((int) rule.number("years", YEARS, DEFAULT_YEARS));
        Map<String, Supplier<GroundRule>> types = Map.of(
                "longTerm",
                longTerm,
                "life",
                () -> new GroundRule.Life(
                        (int) rule.number("years", Range.count(NetworkFile.MOST_YEARS), DEFAULT_YEARS)),
                "balanced",
                () -> new GroundRule.Balanced(rule.number("toleranceMwh", Range.NOT_NEGATIVE)),
                "endTemperature",
                () -> new GroundRule.EndTemperature(rule.number("toleranceK", Range.NOT_NEGATIVE)),
                "none",
                GroundRule.None::new);
        String type = rule.find("type") instanceof Node.Text text ? text.value() : "longTerm";
        RULE_KEYS.forEach((key, owners) -> {
            if (rule.has(key) && types.containsKey(type) && !owners.contains(type)) {
                rule.refuse(
                        key,
                        "it belongs to the type " + String.join(" or ", owners) + ", not " + type + ". Remove it.");
            }
        });
        return rule.choice("type", types, longTerm).get();
    }
}
