package org.anergy.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.anergy.network.Series;
import org.anergy.report.DemandFile;
import org.anergy.starter.BuildingFile;
import org.anergy.starter.BuildingYear;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code anergy building}. */
@Command(
        name = "building",
        description = "Make hourly heating and cooling demand from a building's walls, windows and floor.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BuildingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "BUILDING",
            description = "A JSON or YAML file with the building and its weather.")
    private Path buildingFile;

    @Parameters(index = "1", paramLabel = "FILE", description = "The CSV file to write.")
    private Path file;

    @Option(names = "--overwrite", description = "Replace FILE if it exists.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        DemandOutput output = new DemandOutput(file, overwrite);
        output.requireFree(buildingFile, "building");
        BuildingFile read = BuildingFile.read(buildingFile);
        for (Path weather : read.weatherFiles()) {
            output.requireFree(weather, "weather");
        }
        BuildingYear year = new BuildingYear(read.building(), read.weather());
        Map<String, Series> demands = new LinkedHashMap<>();
        demands.put(BuildingFlags.HEATING, year.heatingKw());
        demands.put(BuildingFlags.COOLING, year.coolingKw());
        Map<String, Series> columns = new LinkedHashMap<>(demands);
        columns.putAll(year.temperaturesC());
        output.write(columns, read.timeline());

        PrintWriter out = spec.commandLine().getOut();
        (DemandFile.describe(demands) + "\n" + year.describe()).lines().forEach(out::println);
        out.println();
        read.remarks().forEach(out::println);
        year.warnings().forEach(warning -> out.println("Warning: " + warning));
        output.describe(demands.keySet(), out);
        return ExitCode.FINE;
    }
}
