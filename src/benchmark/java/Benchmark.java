import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plans each case in a fresh process and prints a Markdown table. It is one file, so that Java runs it unbuilt. */
@Command(
        name = "java -cp target/anergy.jar src/benchmark/java/Benchmark.java",
        description = "Print the saving, bound, time and peak memory of each case. Run it in the project's folder.")
public final class Benchmark implements Callable<Integer> {
    private static final Path NETWORKS = Path.of("networks");
    private static final Path DISTRICTS = NETWORKS.resolve("districts");
    private static final Path RESULTS = Path.of("results", "benchmark");
    private static final Path REFERENCE = Path.of("results", "reference");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String JAR = Path.of("target", "anergy.jar").toString();
    private static final String SUMMARY = "summary.json";
    private static final Pattern CAMPUSES = Pattern.compile("campus-x([1-9]\\d{0,2})");
    private static final String CAMPUS = "campus";
    private static final String TOWN = "town";

    /** With the memory that Java and the solvers need beside it, the town must fit in 6 GB. */
    private static final String TOWN_HEAP = "-Xmx5g";

    private static final ObjectMapper JSON = new ObjectMapper();

    /** The exit codes with which a plan was written. */
    private static final Set<Integer> PLANNED = Set.of(0, 3);

    /** A run that takes this much more than twice its time limit has hung, or is of no use to anyone. */
    private static final double GRACE_SECONDS = 120;

    @Parameters(
            paramLabel = "CASE",
            description = "A name in networks/ or networks/districts/, campus-xN for N campuses, or town for 1,000"
                    + " houses. Default: all, with 3 and 10 campuses. The campus is always run, and first.")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Of the default method. Default: 600.")
    private BigDecimal limitSeconds = BigDecimal.valueOf(600);

    @Option(
            names = "--published-time-limit",
            paramLabel = "SECONDS",
            description = "Of the published method. Default: 120.")
    private BigDecimal publishedLimitSeconds = BigDecimal.valueOf(120);

    @Option(names = "--skip-published", description = "Run the default method alone.")
    private boolean skipPublished;

    @Option(names = "--keep", description = "Copy the default method's summaries to results/reference/CASE.json.")
    private boolean keep;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** The measure of all times, since machines differ. */
    private double campusSeconds = Double.NaN;

    /** One process. The summary is a missing node where it wrote no plan. */
    private record Run(JsonNode summary, String failure, double seconds, double peakMb) {
        boolean failed() {
            return summary.isMissingNode();
        }

        double savingPercent() {
            return percentSaved("emissionsT");
        }

        double percentSaved(String key) {
            return 100
                    - 100
                            * summary.path(key).asDouble(Double.NaN)
                            / summary.path("baselineEmissionsT").asDouble(Double.NaN);
        }

        String saving() {
            return failed()
                    ? failure
                    : shown("%.2f%%", savingPercent())
                            + (summary.path("cutShort").asBoolean() ? " (cut)" : "");
        }

        List<String> effort() {
            return List.of(shown("%.1f", seconds), shown("%.0f", peakMb));
        }
    }

    private Benchmark() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isDirectory(NETWORKS)) {
            System.err.println("There is no networks/ here. Run the benchmark in the project's folder.");
            return 2;
        }
        List<String> names = cases.isEmpty() ? allCases() : cases;
        for (String name : names) {
            if (!CAMPUSES.matcher(name).matches() && !allCases().contains(name)) {
                System.err.println("There is no case " + name + ". The cases are " + String.join(", ", allCases()));
                return 2;
            }
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        printHead();
        boolean failed = false;
        for (String name :
                Stream.concat(Stream.of(CAMPUS), names.stream()).distinct().toList()) {
            failed |= !measure(name);
        }
        return failed ? 1 : 0;
    }

    private static List<String> allCases() throws IOException {
        return Stream.of(namesIn(NETWORKS), namesIn(DISTRICTS), List.of("campus-x3", "campus-x10", TOWN))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    private static Path shipped(String name) throws IOException {
        return (namesIn(DISTRICTS).contains(name) ? DISTRICTS : NETWORKS).resolve(name + ".json");
    }

    /** A case's network file, which is written first if the case is a generated one. */
    private static Path network(String name, Path folder) throws IOException, InterruptedException {
        Path written = folder.resolve("network.json");
        Matcher campuses = CAMPUSES.matcher(name);
        if (campuses.matches()) {
            JSON.writerWithDefaultPrettyPrinter()
                    .writeValue(written.toFile(), campuses(Integer.parseInt(campuses.group(1)), folder));
            return written;
        }
        if (!name.equals(TOWN)) {
            return shipped(name);
        }
        String generator = Path.of("src", "benchmark", "java", "Town.java").toString();
        if (new ProcessBuilder(JAVA, "-cp", JAR, generator, shipped("estate").toString(), written.toString())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException("The town could not be written.");
        }
        return written;
    }

    private void printHead() {
        System.out.printf(
                Locale.ROOT,
                "Java %s on %s (%s), %d cores. Time limit %s s%s.%n%n",
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                limitSeconds.toPlainString(),
                skipPublished ? "" : ", and " + publishedLimitSeconds.toPlainString() + " s for the published method");
        List<String> head = new ArrayList<>(
                List.of("Case", "Saving", "Bound", "Gap, points", "Time, s", "Time, campuses", "Memory, MB"));
        if (!skipPublished) {
            head.addAll(List.of("Published: saving", "Time, s", "Memory, MB"));
        }
        printRow(head);
        System.out.println("|---|" + "---:|".repeat(head.size() - 1));
    }

    /** Prints a case's row, and says whether the default method gave a plan. */
    private boolean measure(String name) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(RESULTS.resolve(name));
        Path network = network(name, folder);
        Run own = plan(network, folder, "default", limitSeconds);
        double boundPercent = own.percentSaved("lowerBoundT");
        List<String> row = new ArrayList<>(List.of(
                name, own.saving(), shown("%.2f%%", boundPercent), shown("%.2f", boundPercent - own.savingPercent())));
        campusSeconds = name.equals(CAMPUS) && !own.failed() ? own.seconds() : campusSeconds;
        row.addAll(List.of(
                shown("%.1f", own.seconds()),
                shown("%.2f", own.seconds() / campusSeconds),
                shown("%.0f", own.peakMb())));
        if (keep && !own.failed()) {
            Files.copy(
                    folder.resolve("default").resolve(SUMMARY),
                    Files.createDirectories(REFERENCE).resolve(name + ".json"),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        if (!skipPublished && isDistrict(network)) {
            row.addAll(List.of("-", "-", "-"));
        } else if (!skipPublished) {
            Run published = plan(network, folder, "published", publishedLimitSeconds);
            row.add(published.saving());
            row.addAll(published.effort());
        }
        printRow(row);
        return !own.failed();
    }

    /** The published method knows neither rated heat pumps nor passive pipes. */
    private static boolean isDistrict(Path network) throws IOException {
        JsonNode keys = JSON.readTree(network.toFile());
        return keys.findValue("ratings") != null || keys.findValue("passive") != null;
    }

    /** So many copies of the campus. Where each ring would close, it leads on to the next copy. */
    private static ObjectNode campuses(int copies, Path folder) throws IOException {
        ObjectNode network =
                (ObjectNode) JSON.readTree(NETWORKS.resolve("campus.json").toFile());
        for (JsonNode series : network.findParents("file")) {
            Path file = folder.relativize(
                    NETWORKS.resolve(series.get("file").asText()).normalize());
            ((ObjectNode) series).put("file", file.toString().replace('\\', '/'));
        }
        JsonNode first = network.get("clusters").get(0);
        Set<JsonNode> ringStarts = Set.of(first.get("from"), first.get("to"));
        for (String kind : List.of("clusters", "fields", "branches")) {
            JsonNode originals = network.get(kind);
            ArrayNode edges = network.putArray(kind);
            for (int copy = 1; copy <= copies; copy++) {
                for (JsonNode original : originals) {
                    boolean closesRing = kind.equals("branches") && ringStarts.contains(original.get("to"));
                    ObjectNode edge = original.deepCopy();
                    edge.put("id", original.get("id").asText() + "-" + copy);
                    edge.put("from", original.get("from").asText() + "-" + copy);
                    edge.put("to", original.get("to").asText() + "-" + (closesRing ? copy % copies + 1 : copy));
                    edges.add(edge);
                }
            }
        }
        return network.put("name", copies + " campuses on one pair of rings");
    }

    private static Run plan(Path network, Path folder, String method, BigDecimal limit)
            throws IOException, InterruptedException {
        Path out = folder.resolve(method);
        Path log = folder.resolve(method + ".log");
        List<String> command = new ArrayList<>(folder.endsWith(TOWN) ? List.of(JAVA, TOWN_HEAP) : List.of(JAVA));
        command.addAll(List.of("-jar", JAR, "plan", network.toString()));
        command.addAll(List.of("--out", out.toString(), "--method", method, "--time-limit", limit.toPlainString()));
        long startNanos = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Gauge gauge = Gauge.forThisSystem();
        double peakKb = 0;
        boolean stopped = false;
        while (!process.waitFor(gauge.intervalMillis, TimeUnit.MILLISECONDS)) {
            peakKb = Math.max(peakKb, gauge.kilobytes(process.pid()));
            if (secondsSince(startNanos) > 2 * limit.doubleValue() + GRACE_SECONDS) {
                stopped = true;
                process.destroyForcibly();
            }
        }
        double seconds = secondsSince(startNanos);
        double peakMb = peakKb > 0 ? peakKb * 1024 / 1e6 : Double.NaN;
        if (!stopped && PLANNED.contains(process.exitValue())) {
            return new Run(JSON.readTree(out.resolve(SUMMARY).toFile()), "", seconds, peakMb);
        }
        System.err.println("No plan: see " + log);
        return new Run(JSON.missingNode(), stopped ? "stopped" : "exit " + process.exitValue(), seconds, peakMb);
    }

    /** Reads a process's resident memory, which takes in the solvers' native memory. Java has no call for that. */
    private enum Gauge {
        LINUX(20),
        WINDOWS(1000),
        PS(200);

        /** Longer where a reading starts a program, which would take time from the plan. */
        private final int intervalMillis;

        Gauge(int intervalMillis) {
            this.intervalMillis = intervalMillis;
        }

        static Gauge forThisSystem() {
            String system = System.getProperty("os.name");
            return system.equals("Linux") ? LINUX : system.startsWith("Windows") ? WINDOWS : PS;
        }

        /** The peak so far, or for {@code ps} the present size; 0 where it cannot be read. */
        double kilobytes(long pid) {
            try {
                return switch (this) {
                    case LINUX -> find("VmHWM:\\s*(\\d+)", Files.readString(Path.of("/proc/" + pid + "/status")));
                    case WINDOWS ->
                        ask("powershell", "-NoProfile", "(Get-Process -Id " + pid + ").PeakWorkingSet64") / 1024;
                    case PS -> ask("ps", "-o", "rss=", "-p", String.valueOf(pid));
                };
            } catch (IOException e) {
                return 0;
            }
        }

        private static double ask(String... command) throws IOException {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            process.getOutputStream().close();
            return find("(\\d+)", new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII));
        }

        private static double find(String regex, String text) {
            Matcher number = Pattern.compile(regex).matcher(text);
            return number.find() ? Double.parseDouble(number.group(1)) : 0;
        }
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static String shown(String format, double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "-";
    }

    private static void printRow(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
