package org.anergy.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
