package org.anergy.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anergy.analysis.accounts.Label;
import org.anergy.network.Cluster;
import org.anergy.network.Network;
import org.anergy.network.Series;
import org.anergy.network.Service;
import org.anergy.planning.PlanSettings;
import org.anergy.planning.days.TimeSteps;
import org.anergy.planning.days.TypicalDays;

/** How well so many typical days stand for each demand of the whole grid. */
record DayFit(int days, long seed, List<Curve> curves) {
    /**
     * A demand's duration curves, from the highest hour to the lowest in equal steps.
     *
     * @param error the root mean square by which the typical hours miss the real ones, as a share of their range
     */
    record Curve(Label label, double error, List<Double> realKw, List<Double> typicalKw) {}

    /** One for each percent of the hours, and the peak. */
    private static final int POINTS = 101;

    /** Takes the number of days and the seed from the settings. */
    static DayFit of(Network network, PlanSettings settings) {
        TypicalDays days = TypicalDays.of(network, settings.objective(), settings.typicalDays(), settings.seed());
        TimeSteps steps = days.steps(TypicalDays.HOURS_PER_DAY);
        return new DayFit(
                days.count(),
                settings.seed(),
                Service.HEATING_AND_COOLING.stream()
                        .flatMap(service -> curve(network, service, steps).stream())
                        .toList());
    }

    private static Optional<Curve> curve(Network network, Service service, TimeSteps steps) {
        double[] realKw = new double[network.hours()];
        for (Cluster cluster : network.clusters()) {
            Series demandKw = cluster.demand(service).kw();
            Arrays.setAll(realKw, hour -> realKw[hour] + demandKw.at(hour));
        }
        Series real = Series.of(realKw);
        if (real.isZero()) {
            return Optional.empty();
        }
        double[] stepsKw = steps.means(real::at);
        double[] typicalKw = new double[realKw.length];
        Arrays.setAll(typicalKw, hour -> stepsKw[steps.stepOf(hour)]);
        return Optional.of(
                new Curve(Label.demand(service), steps.error(real, stepsKw), duration(realKw), duration(typicalKw)));
    }

    private static List<Double> duration(double[] hourlyKw) {
        double[] sortedKw = hourlyKw.clone();
        Arrays.sort(sortedKw);
        return IntStream.range(0, POINTS)
                .mapToObj(point -> sortedKw[(sortedKw.length - 1) * (POINTS - 1 - point) / (POINTS - 1)])
                .toList();
    }
}
