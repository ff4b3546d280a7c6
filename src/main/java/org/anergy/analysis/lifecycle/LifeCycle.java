package org.anergy.analysis.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.anergy.analysis.accounts.Accounts;
import org.anergy.network.Cluster;
import org.anergy.network.Demand;
import org.anergy.network.Network;
import org.anergy.network.PressureDrop;
import org.anergy.network.Service;
import org.anergy.network.economics.ComponentKind;
import org.anergy.network.economics.Economics;
import org.anergy.network.economics.PriceScale;
import org.anergy.planning.ground.Lifespan;
import org.anergy.schedule.Schedule;
import org.anergy.simulation.Figures;

/**
 * The life-cycle figures of a plan and of its baseline, both built anew.
 *
 * @param unpriced the carriers that are bought but have no price, so that every cost lacks them
 * @param notes what else the figures leave out or take for granted
 */
public record LifeCycle(Appraisal plan, Appraisal baseline, List<String> unpriced, List<String> notes) {
    private static final String ELECTRICITY = "electricity";
    private static final String GAS = "gas";
    private static final int YEAR_HOURS = 8760;
    private static final int LEAP_YEAR_HOURS = 8784;

    public LifeCycle {
        unpriced = List.copyOf(unpriced);
        notes = List.copyOf(notes);
    }

    public static LifeCycle of(Network network, Schedule schedule, Figures figures) {
        return of(network, schedule, List.of(figures));
    }

    /** The same for years in a row. The last of them repeats until the period of the economics ends. */
    public static LifeCycle of(Network network, Schedule schedule, List<Figures> years) {
        Economics economics = network.economics();
        Figures figures = years.get(0);
        double scale = timesInAYear(network);
        double deliveredMwh = figures.demandKwh() / 1000;
        double baselineGasBill = figures.baselineGasCost();
        double discount = 1 + economics.discountRate();
        Appraisal plan = new Appraisal(
                economics,
                Inventory.ofPlan(network, schedule),
                level(
                        years,
                        year -> bill(network, ELECTRICITY, year.electricityKwh(), year.cost() - year.gasCost()),
                        economics,
                        (1 + economics.escalation().electricity()) / discount),
                level(
                        years,
                        year -> bill(network, GAS, year.gasKwh(), year.gasCost()),
                        economics,
                        (1 + economics.escalation().gas()) / discount),
                scale * 1000 * level(years, Figures::emissionsT, economics, 1),
                scale * deliveredMwh);
        Appraisal baseline = new Appraisal(
                network.economics(),
                Inventory.ofBaseline(network),
                bill(network, ELECTRICITY, baselineKwh(network, false), figures.baselineCost() - baselineGasBill),
                bill(network, GAS, baselineKwh(network, true), baselineGasBill),
                scale * 1000 * figures.baselineEmissionsT(),
                scale * deliveredMwh);
        return new LifeCycle(plan, baseline, unpriced(network), notes(network));
    }

    /** The one figure for all years that is worth as much, where each counts a factor times the one before it. */
    private static double level(
            List<Figures> years, ToDoubleFunction<Figures> figure, Economics economics, double yearlyFactor) {
        double first = figure.applyAsDouble(years.get(0));
        return first
                + new Lifespan(economics.years(), yearlyFactor)
                        .mean(year -> figure.applyAsDouble(years.get(Math.min(year, years.size() - 1))) - first);
    }

    /** The carriers that a network's demand needs and that have no price. */
    public static List<String> unpriced(Network network) {
        List<String> carriers = new ArrayList<>();
        if (network.electricity().pricePerKwh().isZero()
                && !network.economics().pricesByAmount().containsKey(ELECTRICITY)) {
            carriers.add(ELECTRICITY);
        }
        if (network.gas().pricePerKwh().isZero()
                && !network.economics().pricesByAmount().containsKey(GAS)
                && burnsGas(network)) {
            carriers.add(GAS);
        }
        return carriers;
    }

    /** What scales the totals of a network's hours to one year. */
    public static double timesInAYear(Network network) {
        return network.hours() == LEAP_YEAR_HOURS ? 1 : (double) YEAR_HOURS / network.hours();
    }

    /** The keys below {@code economics} that enter these figures and were left to their defaults. */
    public List<String> assumptions() {
        Economics economics = plan.economics();
        return Stream.concat(
                        economics.assumedRates().stream(),
                        kinds().stream().flatMap(kind -> economics.assumed(kind).stream()))
                .toList();
    }

    /** The {@link #assumptions} in a few sentences. */
    public List<String> assumptionsInWords() {
        return new Assumptions(plan.economics(), kinds()).sentences();
    }

    /** Those that the plan or the baseline has. */
    public List<ComponentKind> kinds() {
        return Stream.concat(plan.components().stream(), baseline.components().stream())
                .map(Component::kind)
                .distinct()
                .toList();
    }

    /** What a tonne costs that the plan avoids against the baseline; NaN if it avoids none. */
    public double costPerTonneAvoided() {
        double avoidedT = (baseline.yearlyKgCo2() - plan.yearlyKgCo2()) / 1000;
        return avoidedT > 0 ? (plan.yearlyCost() - baseline.yearlyCost()) / avoidedT : Double.NaN;
    }

    /** A year's bill: by the amount where the economics say so, and else at the prices of the planned hours. */
    private static double bill(Network network, String carrier, double plannedKwh, double plannedBill) {
        PriceScale prices = network.economics().pricesByAmount().get(carrier);
        return prices == null ? timesInAYear(network) * plannedBill : prices.bill(timesInAYear(network) * plannedKwh);
    }

    private static double baselineKwh(Network network, boolean gas) {
        double kwh = 0;
        for (Cluster cluster :
                network.economics().pricesByAmount().isEmpty() ? List.<Cluster>of() : network.clusters()) {
            for (Service service : Service.ALL) {
                Demand demand = cluster.demand(service);
                kwh += demand.backup().burnsGas(service) == gas
                        ? demand.backup().inputKwh(demand.kw().toArray())
                        : 0;
            }
        }
        return kwh;
    }

    private static boolean burnsGas(Network network) {
        return network.clusters().stream()
                        .anyMatch(cluster -> Service.ALL.stream()
                                .anyMatch(service ->
                                        cluster.demand(service).backup().burnsGas(service)
                                                && !cluster.demand(service).kw().isZero()))
                || network.parts(Accounts.class).stream()
                        .anyMatch(accounts -> network.edges().stream().anyMatch(accounts::burnsGas));
    }

    private static List<String> notes(Network network) {
        List<String> notes = new ArrayList<>();
        List<String> unpriced = unpriced(network);
        if (!unpriced.isEmpty()) {
            notes.add("The costs leave out " + String.join(" and ", unpriced) + ", for want of a pricePerKwh.");
        }
        if (timesInAYear(network) != 1) {
            notes.add("The planned hours are scaled to a year of 8,760.");
        }
        long unsized = network.branches().stream()
                .filter(branch -> !(branch.link().pressureDrop() instanceof PressureDrop.Pipe))
                .count();
        if (unsized > 0) {
            notes.add("Branches without lengthM and diameterM are left out: " + unsized + " of "
                    + network.branches().size() + ".");
        }
        return notes;
    }
}
