package org.anergy.technology.ratedheatpump;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.anergy.analysis.accounts.EdgeYear;
import org.anergy.network.Network;
import org.anergy.schedule.Schedule;

/** How much of a plan's heat its rated heat pumps made far from any point of their datasheets. */
final class BeyondRatings {
    /** Over this distance a COP changes by 10 to 15%, so that an error in the estimated slope begins to count. */
    private static final double FAR_K = 5;

    /** A few summer hours of hot water are not worth a warning. */
    private static final double LEAST_SHARE = 0.05;

    private final String id;
    private final RatedArea rated;
    private double allKwh;
    private double farKwh;
    private double farthestK;
    private double atSourceC;
    private double atSupplyC;

    private BeyondRatings(EdgeYear year, RatedHeatPump pump) {
        id = year.edge().id();
        rated = pump.rated();
        RatedYear run = new RatedYear(year, pump);
        for (int hour = 0; hour < year.network().hours(); hour++) {
            double sourceC = run.sourceC(hour, year.inletC(hour));
            run.eachHeat(hour, (kw, supplyC) -> add(kw, sourceC, supplyC));
        }
    }

    private void add(double kwh, double sourceC, double supplyC) {
        double outsideK = rated.outsideK(sourceC, supplyC);
        allKwh += kwh;
        farKwh += outsideK > FAR_K ? kwh : 0;
        if (outsideK > farthestK) {
            farthestK = outsideK;
            atSourceC = sourceC;
            atSupplyC = supplyC;
        }
    }

    /** At most one warning for the whole network, which names the heat pump that has most such heat. */
    static List<String> warnings(Network network, Schedule schedule) {
        List<BeyondRatings> beyond = network.clusters().stream()
                .flatMap(cluster -> cluster.all(RatedHeatPump.class).stream()
                        .map(pump -> new BeyondRatings(new EdgeYear(network, cluster, schedule), pump)))
                .filter(one -> one.farKwh > LEAST_SHARE * one.allKwh)
                .toList();
        return beyond.stream()
                .max(Comparator.comparingDouble(one -> one.farKwh))
                .map(worst -> String.format(
                        Locale.ROOT,
                        "The heat pump of %s makes %.0f%% of its heat more than %.0f K outside its "
                                + "ratings, as far as a source of %.0f C at a supply of %.0f C.%s"
                                + " Heat and COP are estimates there. Add ratings that cover it.",
                        worst.id,
                        100 * worst.farKwh / worst.allKwh,
                        FAR_K,
                        worst.atSourceC,
                        worst.atSupplyC,
                        beyond.size() > 1 ? " In all, " + beyond.size() + " heat pumps run far outside theirs." : ""))
                .stream()
                .toList();
    }
}
