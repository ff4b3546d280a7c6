import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Writes a town: estates like a given one, each with its own field, on a passive trunk of two pipes. The houses, the
 * fields and the pipes' lengths are drawn anew. One source in the middle takes the place of the estates' own.
 */
@Command(
        name = "java -cp target/anergy.jar src/benchmark/java/Town.java",
        description = "Write the network file of a town. It reads its series from the estate's files.")
public final class Town implements Callable<Integer> {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Sizes and lengths are drawn within this share of the estate's. */
    private static final double SPREAD = 0.15;

    private static final double TRUNK_LENGTH_M = 250;

    /** At the trunk's largest flow. */
    private static final double TRUNK_SPEED_M_PER_S = 1.5;

    private static final double DENSITY_KG_PER_M3 = 1000;
    private static final double TRUNK_SOIL_W_PER_M_K = 2;

    @Parameters(index = "0", paramLabel = "ESTATE", description = "A network with one field and one source.")
    private Path estateFile;

    @Parameters(index = "1", paramLabel = "TOWN", description = "The file to write.")
    private Path townFile;

    @Option(names = "--estates", paramLabel = "N", description = "Default: 10.")
    private int estates = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private Town() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Town()).execute(args));
    }

    @Override
    public Integer call() throws IOException {
        JsonNode estate = Files.isRegularFile(estateFile) ? JSON.readTree(estateFile.toFile()) : JSON.missingNode();
        if (estates < 1
                || estate.path("fields").size() != 1
                || estate.path("sources").size() != 1) {
            System.err.println("A town needs at least one estate, and " + estateFile
                    + " must be a network with one field and one source.");
            return 2;
        }
        Path folder =
                Files.createDirectories(townFile.toAbsolutePath().normalize().getParent());
        for (JsonNode series : estate.findParents("file")) {
            Path file = estateFile
                    .toAbsolutePath()
                    .resolveSibling(series.get("file").asText())
                    .normalize();
            ((ObjectNode) series).put("file", folder.relativize(file).toString().replace('\\', '/'));
        }
        JSON.writerWithDefaultPrettyPrinter().writeValue(townFile.toFile(), town(estate));
        return 0;
    }

    private ObjectNode town(JsonNode estate) {
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode town = estate.deepCopy();
        ArrayNode houses = town.putArray("clusters");
        ArrayNode fields = town.putArray("fields");
        ArrayNode pipes = town.putArray("branches");
        JsonNode field = estate.get("fields").get(0);
        JsonNode source = estate.get("sources").get(0);
        JsonNode models = estate.path("clusters");
        for (int number = 1; number <= estates; number++) {
            for (JsonNode plot : models) {
                ObjectNode house = placed(models.get(random.nextInt(models.size())), plot, number);
                for (JsonNode demand : house.path("demand")) {
                    if (demand instanceof ObjectNode series) {
                        series.put("scale", rounded(series.path("scale").asDouble(1) * share(random)));
                    }
                }
                houses.add(house);
            }
            fields.add(placed(field, field, number)
                    .put("boreholes", Math.round(field.path("boreholes").asInt() * share(random))));
            for (JsonNode pipe : estate.path("branches")) {
                pipes.add(placed(pipe, pipe, number)
                        .put("lengthM", rounded(pipe.path("lengthM").asDouble() * share(random))));
            }
            addTrunk(pipes, field, number, random);
        }
        ObjectNode central = placed(source, field, 0).put("id", source.get("id").asText());
        for (String size : List.of("maxFlowKgPerS", "kwPerK")) {
            central.put(size, estates * source.path(size).asDouble());
        }
        town.putArray("sources").add(central);
        return town.put("name", houses.size() + " houses on " + estates + " fields");
    }

    /** The trunk leads both ways from the middle, which is number 0: to the odd estates, and to the even ones. */
    private void addTrunk(ArrayNode pipes, JsonNode field, int number, SplittableRandom random) {
        int estatesBeyond = (estates - number) / 2 + 1;
        double flowKgPerS = estatesBeyond * field.get("maxFlowKgPerS").asDouble();
        double lengthM = rounded(TRUNK_LENGTH_M * share(random));
        double areaM2 = flowKgPerS / DENSITY_KG_PER_M3 / TRUNK_SPEED_M_PER_S;
        for (String side : List.of("from", "to")) {
            String junction = field.get(side).asText();
            pipes.addObject()
                    .put("id", "trunk-" + junction + "-" + number)
                    .put("from", junction + "-" + Math.max(0, number - 2))
                    .put("to", junction + "-" + number)
                    .put("passive", true)
                    .put("maxFlowKgPerS", rounded(flowKgPerS))
                    .put("lengthM", lengthM)
                    .put("diameterM", rounded(Math.sqrt(4 * areaM2 / Math.PI)))
                    .put("soilWPerMK", TRUNK_SOIL_W_PER_M_K);
        }
    }

    /** A copy of an edge, with the id and the junctions that another has in the estate of that number. */
    private static ObjectNode placed(JsonNode edge, JsonNode place, int number) {
        ObjectNode copy = edge.deepCopy();
        for (String key : List.of("id", "from", "to")) {
            copy.put(key, place.get(key).asText() + "-" + number);
        }
        return copy;
    }

    private static double share(SplittableRandom random) {
        return random.nextDouble(1 - SPREAD, 1 + SPREAD);
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
