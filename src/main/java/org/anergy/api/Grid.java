package org.anergy.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anergy.input.InputException;
import org.anergy.network.Network;
import org.anergy.planning.PlanningException;
import org.anergy.planning.published.PublishedPlanner;
import org.anergy.planning.published.PublishedSettings;
import org.anergy.report.ModelFile;
import org.anergy.report.StoredPlan;
import org.anergy.run.FolderCheck;
import org.anergy.run.Operator;
import org.anergy.run.Site;
import org.anergy.schedule.Past;
import org.anergy.solver.LinearModel;
import org.anergy.solver.SolverUnavailableException;
import org.anergy.technology.heatdriven.DrivenPlant;

/** A network with its year of demands, read and found sound. It can be planned and checked from many threads. */
public final class Grid {
    private static final String PLANT_NOT_EXPORTED = "Note: Heat-driven plants and hot water are not in the MILP."
            + " It leaves to the electric chillers what an absorption chiller would cool.";

    private final Site site;
    private final Network network;

    private Grid(Site site) {
        this.site = site;
        network = site.file().network();
    }

    /**
     * Reads a network file and the files that it names, and computes its fields' g-functions.
     *
     * @throws AnergyException if a file cannot be read or breaks a rule
     */
    public static Grid load(Path networkFile) {
        return load(networkFile, List.of());
    }

    /**
     * The same with some values replaced, as by {@code --set}. The file is not changed.
     *
     * @param overrides each a {@code PATH=VALUE}, applied in order
     */
    public static Grid load(Path networkFile, List<String> overrides) {
        try {
            return new Grid(Site.open(networkFile, overrides));
        } catch (InputException e) {
            throw new AnergyException(e);
        }
    }

    /** The name that the file gives the network, or else the file's own. */
    public String name() {
        return network.name();
    }

    /** The number of hours in the network's year. */
    public int hours() {
        return network.hours();
    }

    /**
     * Plans every hour of the year, or of all years of a life. The plan has passed the same replay as {@link #check}.
     *
     * @throws AnergyException if the options do not suit the network, it allows no valid plan, or the solvers cannot be
     * loaded on this machine
     */
    public PlanResult plan(PlanOptions options) {
        return plan(options, () -> Past.none(network));
    }

    /**
     * Keeps the hours that have happened and plans the rest of the year on this network's demands.
     *
     * @param executed a {@code schedule.csv}, or its folder, that holds at least the hours before {@code fromHour}
     * @param fromHour the first hour to plan, counted from 1
     * @throws AnergyException as {@link #plan} does, or if those hours are missing or break the network's rules
     */
    public PlanResult replan(Path executed, int fromHour, PlanOptions options) {
        return plan(options, () -> StoredPlan.readPast(network, executed, fromHour));
    }

    /**
     * Writes the published method's McCormick MILP for other solvers. Its time method is M1 by default.
     *
     * @param file its name ends with {@code .lp} or {@code .mps}, which sets the format
     * @throws IOException if it does not, or cannot be written; a file that was there is then left as it was
     * @throws AnergyException if the options do not suit the network, or the solvers cannot be loaded on this machine
     */
    public void exportMcCormick(Path file, PlanOptions options) throws IOException {
        export(file, options, published -> PublishedPlanner.mcCormickModel(network, options.settings(), published));
    }

    /** Like {@link #exportMcCormick}, but searches for the best flow profile and writes the MILP at those flows. */
    public void exportFixedFlows(Path file, PlanOptions options) throws IOException {
        export(
                file,
                options,
                published ->
                        PublishedPlanner.fixedFlowModel(network, options.settings(), published, options.progress()));
    }

    private void export(Path path, PlanOptions options, Function<PublishedSettings, LinearModel> model)
            throws IOException {
        try {
            site.provenance()
                    .withWarnings(
                            Operator.priceCautions(network, options.settings().objective()))
                    .remarks()
                    .forEach(options.progress());
            if (network.clusters().stream().anyMatch(cluster -> cluster.find(DrivenPlant.class) != null)) {
                options.progress().accept(PLANT_NOT_EXPORTED);
            }
            ModelFile target = ModelFile.at(path);
            target.write(
                    model.apply(options.published().orElseGet(() -> PublishedSettings.of(TimeMethod.M1.inPlanner()))));
        } catch (InputException | SolverUnavailableException e) {
            throw new AnergyException(e);
        }
    }

    private PlanResult plan(PlanOptions options, Supplier<Past> past) {
        try {
            return new PlanResult(Operator.plan(
                    site,
                    past.get(),
                    options.years(),
                    options.kept(),
                    options.method(),
                    options.settings(),
                    options.progress()));
        } catch (InputException | PlanningException | SolverUnavailableException e) {
            throw new AnergyException(e);
        }
    }

    /**
     * Replays the {@code schedule.csv} in a folder, whoever wrote it, and compares the folder's {@code summary.json},
     * if it has one, with the outcome. Where that lists several years, each is replayed in turn. The network is
     * this one, whatever overrides the summary records; the verdict says so where they differ.
     *
     * @throws AnergyException if the files cannot be read as a plan for this network
     */
    public CheckResult check(Path folder) {
        try {
            return new CheckResult(FolderCheck.of(site, folder));
        } catch (InputException e) {
            throw new AnergyException(e);
        }
    }
}
