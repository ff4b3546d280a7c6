package org.anergy.planning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.anergy.network.Network;
import org.anergy.planning.controls.ControlGraph;
import org.anergy.planning.ground.Lifespan;
import org.anergy.planning.life.LifeOutline;
import org.anergy.planning.year.Deadline;
import org.anergy.planning.year.Precedent;
import org.anergy.planning.year.RuledCourses;
import org.anergy.planning.year.SampledBlockCosts;
import org.anergy.planning.year.YearProblem;
import org.anergy.schedule.Past;
import org.jspecify.annotations.Nullable;

/** What the planning of one year hands on, so that a year like it need not be searched from nothing. */
public final class Experience {
    public static final Experience NONE = new Experience(Map.of());

    /** By the id of an island's first edge. */
    private final Map<String, OfIsland> islands;

    private record OfIsland(
            @Nullable Precedent precedent,
            @Nullable RuledCourses ruled,
            @Nullable LifeOutline outline) {}

    private Experience(Map<String, OfIsland> islands) {
        this.islands = Map.copyOf(islands);
    }

    static Experience of(
            Network island,
            @Nullable Precedent precedent,
            @Nullable RuledCourses ruled,
            @Nullable LifeOutline outline) {
        return new Experience(Map.of(key(island), new OfIsland(precedent, ruled, outline)));
    }

    /** That of separate islands together. */
    Experience and(Experience other) {
        Map<String, OfIsland> all = new HashMap<>(islands);
        all.putAll(other.islands);
        return new Experience(all);
    }

    /**
     * The part that may serve other networks, any number of them at once. The rest is only for this one's next year.
     */
    public Experience forOtherNetworks() {
        Map<String, OfIsland> shared = new HashMap<>(islands);
        shared.replaceAll((key, known) -> new OfIsland(known.precedent(), known.ruled(), null));
        return new Experience(shared);
    }

    Optional<Precedent> precedentFor(Network island, YearProblem problem) {
        return at(island).map(OfIsland::precedent).filter(precedent -> precedent.suits(problem));
    }

    @Nullable
    RuledCourses ruledCoursesFor(Network island) {
        return at(island).map(OfIsland::ruled).orElse(null);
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
        return at(island).map(OfIsland::outline).orElseGet(() -> {
            progress.accept("Stage 2: outlining the life on sample hours");
            YearProblem whole = new YearProblem(grid, Past.none(island), settings.objective());
            return new LifeOutline(
                    island,
                    Lifespan.of(island, settings.objective()),
                    new SampledBlockCosts(whole, settings.seed(), deadline));
        });
    }

    private Optional<OfIsland> at(Network island) {
        return Optional.ofNullable(islands.get(key(island)));
    }

    private static String key(Network island) {
        return island.edges().get(0).id();
    }
}
