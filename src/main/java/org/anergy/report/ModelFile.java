package org.anergy.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.anergy.files.FileSet;
import org.anergy.solver.LinearModel;
import org.anergy.solver.ModelFormat;

/** A MILP as a file for other solvers, in the format that its name ends with. */
public final class ModelFile {
    private static final String SIMPLIFICATIONS = """
            This model is an estimate on typical days. Its optimum is neither a plan nor a bound.
            Unless the flows are fixed, flow times temperature is relaxed by McCormick's envelope, the heat
            of a field or a source lies between limits, and a buried pipe has the effectiveness of a quarter
            of its full flow. Passive edges set their own flow here: pressures need not cancel round a loop.
            A table of ratings is read at the undisturbed ground's temperature, whatever the inlet.
            A COP that depends on the outlet is that of the middle of the outlet's range.
            """;

    private final Path file;
    private final ModelFormat format;

    private ModelFile(Path file, ModelFormat format) {
        this.file = file;
        this.format = format;
    }

    /**
     * Checks the name and the folder, so that no work is spent on a model that cannot be kept.
     *
     * @throws IOException with a message for the user
     */
    public static ModelFile at(Path file) throws IOException {
        String name = file.toString().toUpperCase(Locale.ROOT);
        ModelFormat format = Arrays.stream(ModelFormat.values())
                .filter(known -> name.endsWith("." + known))
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "The model cannot be written to " + file + ": the name must end with .lp or .mps."));
        FileSet.prepare(FileSet.folderOf(file), List.of(file.getFileName().toString()));
        return new ModelFile(file, format);
    }

    /**
     * Replaces the file whole, or leaves it as it was.
     *
     * @throws IOException with a message for the user
     */
    public void write(LinearModel model) throws IOException {
        String mark = format == ModelFormat.LP ? "\\ " : "* ";
        String head = SIMPLIFICATIONS.lines().map(line -> mark + line + "\n").collect(Collectors.joining());
        String text = format.write(model);
        FileSet.of(file, out -> {
                    out.write(head);
                    out.write(text);
                })
                .replace();
    }
}
