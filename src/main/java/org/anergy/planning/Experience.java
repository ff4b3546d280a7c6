package org.anergy.planning;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.ground.Lifespan;
import org.anergy.planning.life.LifeOutline;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Precedent;
import org.anergy.planning.year.SampledBlockCosts;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Past;
import org.jspecify.annotations.Nullable;

/** What the planning of one year hands on, so that a year like it need not be searched from nothing. */
public final class Experience {
    public static final Experience NONE = new Experience(Map.of(), Map.of());

    /** By the id of an island's first edge. */
    private final Map<String, Precedent> precedents;

    private final Map<String, LifeOutline> outlines;

    private Experience(Map<String, Precedent> precedents, Map<String, LifeOutline> outlines) {
        this.precedents = Map.copyOf(precedents);
        this.outlines = Map.copyOf(outlines);
    }

    static Experience of(Network island, @Nullable Precedent precedent, @Nullable LifeOutline outline) {
        return new Experience(
                precedent == null ? Map.of() : Map.of(key(island), precedent),
                outline == null ? Map.of() : Map.of(key(island), outline));
    }

    /** That of separate islands together. */
    Experience and(Experience other) {
        Map<String, Precedent> allPrecedents = new HashMap<>(precedents);
        allPrecedents.putAll(other.precedents);
        Map<String, LifeOutline> allOutlines = new HashMap<>(outlines);
        allOutlines.putAll(other.outlines);
        return new Experience(allPrecedents, allOutlines);
    }

    /**
     * The part that may serve other networks, any number of them at once. The rest is only for this one's next year.
     */
    public Experience forOtherNetworks() {
        return new Experience(precedents, Map.of());
    }

    Optional<Precedent> precedentFor(Network island, YearProblem problem) {
        return Optional.ofNullable(precedents.get(key(island))).filter(precedent -> precedent.suits(problem));
    }

    /**
     * The outline of the island's life, which its first year makes. Null where no later year feels what it does.
     */
    @Nullable
    LifeOutline outlineFor(ControlGraph grid, PlanSettings settings, Deadline deadline, Consumer<String> progress) {
        Network island = grid.whole.network;
        if (island.groundRule().plannedYears() == 1
                || IntStream.range(grid.clusters, grid.clusters + grid.fields).noneMatch(grid::canFlow)) {
            return null;
        }
        return Objects.requireNonNullElseGet(outlines.get(key(island)), () -> {
            progress.accept("Stage 2: outlining the life on sample hours");
            YearProblem whole = new YearProblem(grid, Past.none(island), settings.objective());
            return new LifeOutline(
                    island,
                    Lifespan.of(island, settings.objective()),
                    new SampledBlockCosts(whole, settings.seed(), deadline));
        });
    }

    private static String key(Network island) {
        return island.edges().get(0).id();
    }
}
