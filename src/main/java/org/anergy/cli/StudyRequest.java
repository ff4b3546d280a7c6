package org.anergy.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anergy.files.FileSet;
import org.anergy.input.InputException;

/**
 * The command line that began the study in a folder, from which {@code collect} makes the same question.
 *
 * @param workingFolder from which the arguments' paths lead
 */
record StudyRequest(Path workingFolder, List<String> arguments) {
    private static final String NAME = "request.json";
    private static final String WORKING_FOLDER = "workingFolder";
    private static final String ARGUMENTS = "arguments";
    private static final Pattern SHARD = Pattern.compile("\n--shard[=\n]\\d+/([1-9]\\d{0,8})");
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The working folder is kept relative to the study's, so that the two can be moved together. */
    static void write(Path folder, List<String> arguments) throws IOException {
        Path home = folder.toRealPath();
        Path working = Path.of("").toRealPath();
        ObjectNode request = JSON.createObjectNode().put("format", 1);
        Path way = Objects.equals(home.getRoot(), working.getRoot()) ? home.relativize(working) : working;
        request.put(WORKING_FOLDER, way.toString().replace('\\', '/'));
        arguments.forEach(request.putArray(ARGUMENTS)::add);
        FileSet.of(folder.resolve(NAME), out -> out.write(request + "\n")).replace();
    }

    /** The number of shards with which the study in a folder was begun, if these arguments ask the same question. */
    static OptionalInt shardCount(Path folder, List<String> arguments) throws IOException {
        List<String> begun;
        try {
            begun = read(folder).arguments();
        } catch (InputException e) {
            // There is no study yet, or its request is damaged and about to be replaced.
            return OptionalInt.empty();
        }
        Matcher shard = SHARD.matcher(String.join("\n", begun));
        return question(begun).equals(question(arguments)) && shard.find()
                ? OptionalInt.of(Integer.parseInt(shard.group(1)))
                : OptionalInt.empty();
    }

    /** The same arguments for the first of so many shards. */
    static List<String> withShardCount(List<String> arguments, int count) {
        List<String> changed = new ArrayList<>(arguments);
        for (int i = 1; i < changed.size(); i++) {
            if (arguments.get(i).startsWith("--shard=") || arguments.get(i - 1).equals("--shard")) {
                changed.set(i, arguments.get(i).replaceFirst("[^=]*$", "1/" + count));
            }
        }
        return changed;
    }

    /** The arguments without those that only say where and how a part is run. */
    private static String question(List<String> arguments) {
        return String.join("\n", arguments).replaceAll("\n--(?:shard|threads|out)[=\n].*", "");
    }

    static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(NAME));
    }

    static StudyRequest read(Path folder) throws IOException {
        FileSet.recover(folder);
        Path file = folder.resolve(NAME);
        if (!isIn(folder)) {
            throw new InputException(
                    folder + " holds no study: it has no " + NAME + ". Give the folder that the shards wrote to.");
        }
        try {
            JsonNode request = JSON.readTree(file.toFile());
            return new StudyRequest(
                    folder.toRealPath()
                            .resolve(request.path(WORKING_FOLDER).asText())
                            .normalize(),
                    request.path(ARGUMENTS).valueStream().map(JsonNode::asText).toList());
        } catch (JsonProcessingException e) {
            throw damaged(folder);
        }
    }

    static InputException damaged(Path folder) {
        return new InputException(
                folder.resolve(NAME) + " does not hold a study's command. Run any of the shards again.");
    }
}
