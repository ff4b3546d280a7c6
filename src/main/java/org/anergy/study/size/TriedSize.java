package org.anergy.study.size;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anergy.input.Spelling;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.network.Service;
import org.anergy.report.format.Amounts;
import org.anergy.study.batch.Outcome;

/** What a case's summary says of its size. An estimate's one year stands for all. */
final class TriedSize {
    /** Less is rounding, as in the exit code of a single plan. */
    private static final double ROUNDING_KWH = 0.01;

    /** A wall that comes so near to a limit has reached it, as for the reasons why backup ran. */
    private static final double AT_LIMIT_K = 0.25;

    /** The reasons for backup that no field could remove. */
    private static final List<String> NOT_THE_GROUNDS =
            List.of("noUnit", "capacity", "minimumLoad", "backupBetter", "noDrivingHeat");

    private static final String YEARS = "years";

    private final Probe probe;
    private final Outcome outcome;
    private final Network network;
    private final Criterion criterion;
    private final List<Year> years;

    /**
     * One year.
     *
     * @param number from 1
     * @param backupKwh that ran for want of the ground
     */
    private record Year(int number, JsonNode figures, double rodKwh, double backupKwh) {
        double unmetKwh() {
            return figures.path("unmetKwh").asDouble();
        }
    }

    /** The network is the user's own, of which only the demands and the walls' limits are read. */
    TriedSize(Probe probe, Outcome outcome, Network network, Criterion criterion) {
        this.probe = probe;
        this.outcome = outcome;
        this.network = network;
        this.criterion = criterion;
        JsonNode summary = outcome.summary();
        years = summary.has(YEARS)
                ? summary.path(YEARS)
                        .valueStream()
                        .map(year -> year(
                                year.path("year").asInt(),
                                year,
                                year.path("heaterKwh").asDouble(),
                                year.path("totalCoverage").asDouble(),
                                year.path("sourceGasKwh").asDouble()))
                        .toList()
                : List.of(year(
                        1,
                        summary,
                        outcome.number("performance", "heaterKwh"),
                        outcome.number("coverage", "total"),
                        sum(summary.path("sources").findValues("gasKwh"))));
    }

    /** What the first year's backup did for reasons of the plant, it would do in every year on any field. */
    private Year year(int number, JsonNode figures, double rodKwh, double coverage, double sourceGasKwh) {
        JsonNode reasons = outcome.summary().path("backupKwh").path("total");
        // Backup that no limit explains may be a plan's way to spare the ground. The rules never look so far.
        double unavoidableKwh = Stream.concat(
                        NOT_THE_GROUNDS.stream(), probe.running().byRules() ? Stream.of("other") : Stream.empty())
                .mapToDouble(reason -> sum(reasons.findValues(reason)))
                .sum();
        double backupKwh =
                (1 - coverage) * demandKwh() - figures.path("unmetKwh").asDouble();
        return new Year(number, figures, rodKwh, Math.max(0, backupKwh - unavoidableKwh) + sourceGasKwh);
    }

    Probe probe() {
        return probe;
    }

    Outcome outcome() {
        return outcome;
    }

    boolean serves() {
        return !leavesDemandUnmet()
                && worstYear().backupKwh() <= criterion.maxBackupPercent() / 100 * demandKwh() + ROUNDING_KWH;
    }

    boolean leavesDemandUnmet() {
        return years.stream().anyMatch(year -> year.unmetKwh() > ROUNDING_KWH);
    }

    double worstBackupPercent() {
        return demandKwh() > 0 ? 100 * worstYear().backupKwh() / demandKwh() : 0;
    }

    double yearlyCost() {
        return outcome.number("lifeCycle", "yearlyCost");
    }

    double meanRodKwh() {
        return years.stream().mapToDouble(Year::rodKwh).average().orElseThrow();
    }

    boolean hasAssumedFieldCost() {
        return outcome.summary()
                .path("lifeCycle")
                .path("assumptions")
                .valueStream()
                .anyMatch(key -> key.asText().endsWith("field.investment"));
    }

    /** Why a life does not serve, and which limit it meets: the end of a sentence, and another. */
    String shortfall() {
        Year year =
                leavesDemandUnmet() ? Collections.max(years, Comparator.comparingDouble(Year::unmetKwh)) : worstYear();
        String failure = leavesDemandUnmet()
                ? Amounts.amount(year.unmetKwh()) + " kWh stay unmet"
                : "backup serves " + Amounts.fixed(worstBackupPercent(), 2) + "% of the demand";
        return failure + " in year " + year.number() + ". "
                + Stream.concat(Stream.of(year), years.stream())
                        .flatMap(each -> wallAtLimit(each).stream())
                        .findFirst()
                        .orElseGet(() -> otherLimit(year));
    }

    private Optional<String> wallAtLimit(Year year) {
        for (Field field : network.fields()) {
            JsonNode wall = year.figures().path("fields").path(field.id()).path("wall");
            boolean cold = wall.path("minC").asDouble() < field.minWallC() + AT_LIMIT_K;
            if (cold || wall.path("maxC").asDouble() > field.maxWallC() - AT_LIMIT_K) {
                return Optional.of("The wall of " + field.id() + " reaches its "
                        + (cold ? "minWallC" : "maxWallC") + " of "
                        + Spelling.plain(cold ? field.minWallC() : field.maxWallC()) + " C.");
            }
        }
        return Optional.empty();
    }

    private String otherLimit(Year year) {
        JsonNode reasons = outcome.summary().path("backupKwh").path("total");
        double coldKwh = sum(reasons.findValues("fluidTooCold"));
        double warmKwh = sum(reasons.findValues("fluidTooWarm"));
        String start = "No wall reaches a limit";
        if (leavesDemandUnmet() && years.get(0).unmetKwh() >= year.unmetKwh() - ROUNDING_KWH) {
            return start + ", and as much is unmet in the first year: look at the capacities, minimum loads and flows.";
        }
        if (warmKwh > coldKwh) {
            return start + ", but the fluid is too warm for the cooling: look at fluid.maxC, the exchangers' limits and"
                    + " the flows.";
        }
        JsonNode coldestC = year.figures().has("coldestInletC")
                ? year.figures().path("coldestInletC")
                : year.figures().path("performance").path("coldestInletC");
        return start + ": look at fluid.minC, the heat pumps' limits and the flows."
                + (coldestC.isNumber()
                        ? " The coldest fluid that a building gets has " + Amounts.fixed(coldestC.asDouble(), 1) + " C."
                        : "");
    }

    private Year worstYear() {
        return Collections.max(years, Comparator.comparingDouble(Year::backupKwh));
    }

    private double demandKwh() {
        return network.clusters().stream()
                .flatMap(cluster -> Service.ALL.stream().map(cluster::demand))
                .mapToDouble(demand -> demand.kw().sum())
                .sum();
    }

    private static double sum(List<JsonNode> numbers) {
        return numbers.stream().mapToDouble(JsonNode::asDouble).sum();
    }
}
