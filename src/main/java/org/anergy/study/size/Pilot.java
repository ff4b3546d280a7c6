package org.anergy.study.size;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.anergy.input.Spelling;
import org.anergy.input.network.NetworkDocument;
import org.anergy.network.Collector;
import org.anergy.network.Field;
import org.anergy.network.Network;
import org.anergy.planning.PlanSettings;
import org.anergy.run.Method;
import org.anergy.schedule.Past;
import org.anergy.schedule.Schedule;
import org.anergy.study.batch.Approach;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.Precision;

/**
 * The ground's loads in a year under ordinary rules, and what follows from them if they repeat. They tell a sizing
 * where to begin, and how cold the ground of a typical year is.
 */
final class Pilot {
    private final Drilling drilling;
    private final int years;
    private final Map<Integer, Network> networks = new HashMap<>();
    private final Map<String, double[]> extractionKw = new HashMap<>();

    /** Runs the year twice: on the largest fields, which refuse the least, and then on fields that just carry that. */
    Pilot(Drilling drilling, int years, Approach approach) {
        this.drilling = drilling;
        this.years = years;
        run(drilling.document(drilling.top()), approach);
        run(typicalYear(Math.min(drilling.top(), size())), approach);
    }

    private void run(NetworkDocument document, Approach approach) {
        Network network = document.with("groundRule", "{type: none}").open().network();
        PlanSettings settings =
                new PlanSettings(approach.objective(), approach.typicalDays(), approach.timeLimit(), 1, 1);
        Schedule year = Method.RULES
                .plan(network, Past.none(network), settings, line -> {})
                .schedule();
        network.fields().forEach(field -> extractionKw.put(field.id(), year.extractionKw(field)));
    }

    /** The smallest size that carries these loads for the life; one beyond the top if none does. */
    int size() {
        return sizeFor(UnaryOperator.identity());
    }

    /** The same if a source made up for the year's net extraction, evenly in all hours. */
    int balancedSize() {
        return sizeFor(Pilot::balanced);
    }

    /** Of the varied fields together. */
    double netExtractionKwh() {
        return drilling.ids().stream()
                .mapToDouble(id -> StatUtils.sum(loadsKw(id)))
                .sum();
    }

    /**
     * A year that stands for the life. Its ground is as cold as the life's is on average, so the heat pumps draw what
     * they draw on average. The walls' limits are lowered by as much, so that the long-term rule still sets the whole
     * life's fall against the true room.
     */
    NetworkDocument typicalYear(int size) {
        NetworkDocument document = longTerm(size);
        Network network = network(size);
        for (Field field : network.fields()) {
            if (field.collector() instanceof Collector.Loop) {
                continue;
            }
            double driftK = loaded(network, field, loadsKw(field.id())).meanDriftK(network.hours());
            Map<String, Double> temperatures = new TreeMap<>(Map.of(
                    "undisturbedC", field.undisturbedC(0), "minWallC", field.minWallC(), "maxWallC", field.maxWallC()));
            for (Map.Entry<String, Double> key : temperatures.entrySet()) {
                document = document.with(
                        Drilling.path(field.id(), key.getKey()),
                        Spelling.plain(Precision.round(key.getValue() - Precision.round(driftK, 2), 6)));
            }
        }
        return document;
    }

    private int sizeFor(UnaryOperator<double[]> change) {
        return drilling.first(size -> network(size).fields().stream()
                .filter(field -> drilling.ids().contains(field.id()))
                .allMatch(field -> loaded(network(size), field, change.apply(loadsKw(field.id())))
                        .keepsLimits()));
    }

    private static double[] balanced(double[] loadsKw) {
        double meanKw = StatUtils.mean(loadsKw);
        return Arrays.stream(loadsKw).map(kw -> kw - meanKw).toArray();
    }

    private LoadedField loaded(Network network, Field field, double[] loadsKw) {
        return new LoadedField(field, network.fluid(), loadsKw, years * network.hours());
    }

    private double[] loadsKw(String field) {
        return Objects.requireNonNull(extractionKw.get(field));
    }

    private Network network(int size) {
        return networks.computeIfAbsent(size, absent -> longTerm(size).open().network());
    }

    private NetworkDocument longTerm(int size) {
        return drilling.document(size).with("groundRule", "{type: longTerm, years: " + years + "}");
    }
}
