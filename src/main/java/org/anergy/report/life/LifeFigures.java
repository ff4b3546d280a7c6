package org.anergy.report.life;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.anergy.network.Network;
import org.anergy.network.Objective;
import org.anergy.planning.BoundGuard;
import org.anergy.planning.ground.Lifespan;
import org.anergy.simulation.Figures;

/**
 * What a plan makes of the ground's whole life.
 *
 * @param network that of the first year
 * @param years each as the simulator found it; fewer than the life has if the run was stopped
 * @param provenMean no plan of the life has a lower {@link #minimised}; NaN if nothing was proven
 * @param byRules the same years under an ordinary controller; empty if the plan was not set beside them
 */
public record LifeFigures(
        Network network, Objective objective, List<Figures> years, double provenMean, List<Figures> byRules) {
    public LifeFigures {
        years = List.copyOf(years);
        byRules = List.copyOf(byRules);
    }

    public double mean(ToDoubleFunction<Figures> figure) {
        return years.stream().mapToDouble(figure).average().orElseThrow();
    }

    public double unmetKwh() {
        return years.stream().mapToDouble(Figures::unmetKwh).sum();
    }

    /** The objective of the mean year. In a mean of costs, later years count less. */
    public double minimised() {
        return new Lifespan(years.size(), Lifespan.of(network, objective).yearlyFactor())
                .mean(year -> objective.total(
                        years.get(year).emissionsT(), years.get(year).cost()));
    }

    /** The same for the baseline. */
    public double baselineMinimised() {
        return new Lifespan(years.size(), Lifespan.of(network, objective).yearlyFactor())
                .mean(year -> objective.total(
                        years.get(year).baselineEmissionsT(), years.get(year).baselineCost()));
    }

    public double saving() {
        return Figures.saving(minimised(), baselineMinimised());
    }

    /** The proven bound. NaN where the plan disproves it. */
    public double lowerBound() {
        return BoundGuard.reported(network, objective, provenMean, minimised());
    }

    public boolean disprovesBound() {
        return BoundGuard.isDisproved(network, objective, provenMean, minimised());
    }

    public double maxSaving() {
        return Figures.saving(lowerBound(), baselineMinimised());
    }

    /** The life under an ordinary controller. */
    public Optional<LifeFigures> rules() {
        return byRules.isEmpty()
                ? Optional.empty()
                : Optional.of(new LifeFigures(network, objective, byRules, Double.NaN, List.of()));
    }
}
