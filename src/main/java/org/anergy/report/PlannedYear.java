package org.anergy.report;

import java.util.List;
import java.util.stream.Stream;
import org.anergy.analysis.backup.BackupAttribution;
import org.anergy.analysis.exergy.ExergyBalance;
import org.anergy.analysis.hydraulics.Hydraulics;
import org.anergy.analysis.lifecycle.LifeCycle;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.network.Series;
import org.anergy.planning.BoundGuard;
import org.anergy.planning.Plan;
import org.anergy.planning.PlanSettings;
import org.anergy.report.life.LifeFigures;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;
import org.jspecify.annotations.Nullable;

/** One year's plan, with what it was made for. The analyses that several files need are made once. */
public final class PlannedYear {
    private final Network network;
    private final PlanSettings settings;
    private final Executed executed;
    private final Provenance provenance;
    private final Plan plan;
    private final boolean stopped;
    private final boolean hasHours;
    private final @Nullable LifeFigures life;
    private @Nullable BackupAttribution attribution;
    private @Nullable ExergyBalance exergy;
    private @Nullable Hydraulics hydraulics;

    public PlannedYear(
            Network network,
            PlanSettings settings,
            Executed executed,
            Provenance provenance,
            Plan plan,
            boolean stopped) {
        this(network, settings, executed, provenance, plan, stopped, true, null);
    }

    private PlannedYear(
            Network network,
            PlanSettings settings,
            Executed executed,
            Provenance provenance,
            Plan plan,
            boolean stopped,
            boolean hasHours,
            @Nullable LifeFigures life) {
        this.hasHours = hasHours;
        this.life = life;
        this.network = network;
        this.settings = settings;
        this.executed = executed;
        this.provenance = provenance;
        this.plan = plan;
        this.stopped = stopped;
    }

    /** With the ground, the tanks and the demands that this year was planned on. */
    public Network network() {
        return network;
    }

    public PlanSettings settings() {
        return settings;
    }

    public Executed executed() {
        return executed;
    }

    /** With what was doubtful about the input before planning began. */
    public Provenance provenance() {
        return provenance;
    }

    public Plan plan() {
        return plan;
    }

    /** Whether a request to stop cut this year's search short, or left later years unplanned. */
    public boolean stopped() {
        return stopped;
    }

    /** This year as the last of a run that was stopped before all its years were planned. */
    public PlannedYear asLastOf(int yearsAsked) {
        String note = "The run was stopped here, so the later years of the " + yearsAsked + " are not planned.";
        return new PlannedYear(network, settings, executed, provenance.withNote(note), plan, true, hasHours, life);
    }

    /** This year as the first of a life, which speaks for them all. */
    public PlannedYear asFirstOf(LifeFigures whole, List<String> notes) {
        Provenance noted = provenance;
        for (String note : notes) {
            noted = noted.withNote(note);
        }
        return new PlannedYear(network, settings, executed, noted, plan, stopped, hasHours, whole);
    }

    /** Null but in the first year of a life. */
    public @Nullable LifeFigures life() {
        return life;
    }

    /** This year with its figures and remarks, but with a network and a schedule of its fields' loads alone. */
    public PlannedYear withoutHours() {
        Network ground = network.withEdges(network.fields().stream()
                .map(field -> field.withHistory(Series.of()))
                .toList());
        Schedule loads = new Schedule(ground);
        new Past(network.hours(), plan.schedule()).copyInto(loads, ground);
        Plan brief = new Plan(loads, plan.replay(), plan.lowerBound(), plan.stages(), plan.notes(), plan.cutShort());
        return new PlannedYear(
                ground, settings, executed, provenance.withWarnings(Warnings.of(this)), brief, stopped, false, life);
    }

    boolean hasHours() {
        return hasHours;
    }

    public Objective objective() {
        return settings.objective();
    }

    public Figures figures() {
        return plan.replay().figures();
    }

    /** With this year repeated over the life of the plant, or with all the years of the life that it begins. */
    public LifeCycle lifeCycle() {
        return LifeCycle.of(network, plan.schedule(), life == null ? List.of(figures()) : life.years());
    }

    public List<String> notes() {
        return Stream.of(provenance.notes(), executed.notes(), plan.notes())
                .flatMap(List::stream)
                .toList();
    }

    /** Why the figures may promise more than a plant would give. */
    public List<String> warnings() {
        boolean disproved = life == null
                ? BoundGuard.isDisproved(network, objective(), plan.lowerBound(), minimised())
                : life.disprovesBound();
        return Stream.of(
                        provenance.warnings(),
                        hasHours ? Warnings.of(this) : List.<String>of(),
                        disproved ? List.of(BoundGuard.FAULT) : List.<String>of())
                .flatMap(List::stream)
                .toList();
    }

    /** The plan's emissions or its cost with the CO2 price, whichever was minimised. */
    double minimised() {
        return objective().total(figures().emissionsT(), figures().cost());
    }

    /** The same for the baseline. */
    double baselineMinimised() {
        return objective().total(figures().baselineEmissionsT(), figures().baselineCost());
    }

    synchronized BackupAttribution backupAttribution() {
        if (attribution == null) {
            attribution = new BackupAttribution(network, objective(), plan.schedule(), figures());
        }
        return attribution;
    }

    synchronized ExergyBalance exergy() {
        if (exergy == null) {
            exergy = ExergyBalance.of(network, plan.schedule());
        }
        return exergy;
    }

    synchronized Hydraulics hydraulics() {
        if (hydraulics == null) {
            hydraulics = Hydraulics.of(network, plan.schedule());
        }
        return hydraulics;
    }

    /** The proven bound on what was minimised. NaN where the plan disproves it. */
    double lowerBound() {
        return BoundGuard.reported(network, objective(), plan.lowerBound(), minimised());
    }

    /** The most of the baseline, in what was minimised, that any plan can save. */
    public double maxSaving() {
        return Figures.saving(lowerBound(), baselineMinimised());
    }

    /** The bound in tonnes of CO2, or NaN if cost was minimised. */
    public double lowerBoundT() {
        return objective().countsCost()
                ? Double.NaN
                : lowerBound() / objective().total(1, 0);
    }

    /** The bound on the cost with the CO2 price, or NaN if emissions were minimised. */
    public double lowerBoundCost() {
        return objective().countsCost() ? lowerBound() : Double.NaN;
    }

    /** What a plan of this year with these figures saves in what was minimised. */
    double saving(Figures other) {
        return Figures.saving(objective().total(other.emissionsT(), other.cost()), baselineMinimised());
    }

    double minimisedSaving() {
        return saving(figures());
    }
}
